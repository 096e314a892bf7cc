// The server as one script. Away from Sequent's package, its grammars and catalogs come from the bundle.

import { serve } from '../../lsp/server.js';
import { runtime } from '../../src/base/runtime.js';
import { FileCache } from '../../src/hosts/node/cache.js';

/** The build fills it in. */
declare const SEQUENT_VERSION: string;
declare const SEQUENT_BUILD: string;

void runtime()
  .loadAssets()
  .then(() => serve(SEQUENT_VERSION, new FileCache(undefined, undefined, `${SEQUENT_BUILD} in VS Code`)));
