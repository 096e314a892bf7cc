// The files that ship in this package, found from the sources and from dist/ alike.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { TREE_SITTER_ASSET } from '../../base/runtime.js';

/** A program's bundle may lie in a package too, but not in one that has this. */
const LANDMARK = 'grammars/plpgsql/plpgsql.wasm';

let root: string | undefined;

/** The folder of the file that holds this code, which in a build is dist/. */
export function codeFolder(): string | undefined {
  try {
    return dirname(fileURLToPath(import.meta.url));
  } catch {
    // A CommonJS bundle has no `import.meta`.
    return undefined;
  }
}

/** Undefined when this code runs from another program's bundle, away from the package. */
export function packageRoot(): string | undefined {
  if (root !== undefined) return root;
  let folder = codeFolder();
  if (folder === undefined) return undefined;
  while (!existsSync(join(folder, 'package.json')) && folder !== dirname(folder)) folder = dirname(folder);
  if (existsSync(join(folder, LANDMARK))) root = folder;
  return root;
}

/** The place of a file that is given from the package's root. */
export function assetPath(path: string): string {
  const folder = packageRoot();
  if (folder === undefined) throw new Error(`cannot find ${path}: the installation is incomplete`);
  return join(folder, path);
}

export function readAsset(path: string): Buffer {
  const usual = assetPath(path);
  // Node's resolver is slow to start, so the usual place comes first.
  if (path !== TREE_SITTER_ASSET || existsSync(usual)) return readFileSync(usual);
  return readFileSync(createRequire(usual).resolve(path.replace('node_modules/', '')));
}
