// Builds dist/: the extension, and the server with all that it needs. Sequent itself must be built first.
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'esbuild';
import { licencesOf } from '../../build/licences.mjs';
import { ownTreeSitter } from '../../build/tree-sitter.mjs';

const { version } = JSON.parse(readFileSync('../../package.json', 'utf8'));

/** @type {import('esbuild').Plugin} */
const packedAssets = {
  name: 'packed-assets',
  setup: (to) =>
    to.onResolve({ filter: /^\.\/packed-assets\.js$/ }, () => ({ path: resolve('../../dist/packed-assets.js') })),
};

const { metafile } = await build({
  entryPoints: ['extension.ts', 'server.ts'],
  outdir: 'dist',
  outExtension: { '.js': '.cjs' },
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  // The CommonJS build of jsonc-parser loads its parts in a way that no bundler can follow.
  alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
  external: ['vscode', 'pg-native'],
  define: {
    SEQUENT_VERSION: JSON.stringify(version),
    SEQUENT_BUILD: JSON.stringify(readFileSync('../../dist/build-id', 'utf8')),
    'import.meta.url': 'undefined',
  },
  plugins: [ownTreeSitter, packedAssets],
  metafile: true,
  logLevel: 'warning',
});

writeFileSync('dist/LICENSES', `${readFileSync('../../LICENSE', 'utf8')}\n\n${licencesOf(metafile)}`);
copyFileSync('../../sequent.schema.json', 'dist/sequent.schema.json');
