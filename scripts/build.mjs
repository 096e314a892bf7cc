// Builds dist/:
//   sequent.cjs   the command, which only chooses between sequent.js and check.cjs
//   sequent.js    the whole command line as ES modules, beside the library; each dynamic import is a chunk
//   index.js      the library, and browser.js its entry for browsers; the two share their chunks
//   packed-assets.js  the grammars and the catalog as code, for a bundle of either
//   check.cjs     `sequent check` once more, as one script with its dependencies and its bytecode, to start quickly
//   screen.js     the REPL's screen with Ink and React, whose hundreds of files take a second to load one by one
//   *.platform    the catalog of each platform on each version, to be decoded as it is needed
//   web/          the styles and scripts that `sequent doc` copies into a site
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { licencesOf } from '../build/licences.mjs';
import { writePackedAssets } from '../build/packed-assets.mjs';
import { ownTreeSitter } from '../build/tree-sitter.mjs';
import { buildWeb } from '../build/web.mjs';

const SHARED = { bundle: true, platform: 'node', target: 'node20', logLevel: 'warning' };

/** What `check` needs only for some inputs stays in node_modules. */
const SELDOM_NEEDED = ['pg', 'iconv-lite', '@viz-js/viz', 'yaml', 'json5', 'picomatch'];

const ON_A_HISTORY = ['--format', 'json', '--schema', 'scripts/warm-up/migrations', 'scripts/warm-up/queries.sql'];

/** The bytecode that is kept is that of the functions which these calls of `check` run. The last finds the cache filled. */
const WARM_UP = [
  ['fixtures/sessions/shop.sql', 'scripts/warm-up/application.sql'],
  ['--format', 'json', 'scripts/warm-up/migrations'],
  ON_A_HISTORY,
  ON_A_HISTORY,
];

/** Leaves the imports that match as they are, or as `path`. */
function leaving(/** @type {RegExp} */ filter, /** @type {string=} */ path) {
  /** @type {import('esbuild').Plugin} */
  const plugin = { name: 'leave', setup: (to) => to.onResolve({ filter }, () => ({ path, external: true })) };
  return plugin;
}

/** Modules that are slow to load and that `check` seldom calls, each with a stand-in that loads it on the first call. */
const ON_FIRST_CALL = new Map([
  ['string-width', "export default (text) => require('string-width').default(text);"],
  ['node:child_process', "exports.spawn = (...args) => require('node:child_process').spawn(...args);"],
]);

/** @type {import('esbuild').Plugin} */
const deferring = {
  name: 'defer',
  setup(to) {
    to.onResolve({ filter: new RegExp(`^(${[...ON_FIRST_CALL.keys()].join('|')})$`) }, ({ path, namespace }) =>
      namespace === 'deferred' ? undefined : { path, namespace: 'deferred' },
    );
    to.onLoad({ filter: /./, namespace: 'deferred' }, ({ path }) => ({
      contents: ON_FIRST_CALL.get(path),
      resolveDir: '.',
    }));
  },
};

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

mkdirSync('dist', { recursive: true });
for (const name of readdirSync('dist')) {
  if (name !== 'types' && name !== 'packed-assets.js') rmSync(join('dist', name), { recursive: true });
}

const [check, screen, library] = await Promise.all([
  build({
    ...SHARED,
    entryPoints: ['cli/main.ts'],
    outfile: 'dist/check.cjs',
    format: 'cjs',
    external: SELDOM_NEEDED,
    plugins: [
      deferring,
      ownTreeSitter,
      leaving(/^\.\/packed-assets\.js$/),
      leaving(/^\.\/commands\/(repl|init|replay|doc|order|impact|lsp|kernel)\.js$/),
    ],
    supported: { 'dynamic-import': false },
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false, verbatimModuleSyntax: true } },
    define: { 'import.meta.url': 'bundleUrl' },
    banner: { js: "'use strict';const bundleUrl = require('node:url').pathToFileURL(__filename).href;" },
    minify: true,
    metafile: true,
  }),
  build({
    ...SHARED,
    entryPoints: ['repl/screen.tsx'],
    outdir: 'dist',
    format: 'esm',
    splitting: true,
    chunkNames: 'screen-[hash]',
    external: ['react-devtools-core', 'ws', 'string-width'],
    define: { 'process.env.NODE_ENV': '"production"' },
    banner: { js: "import { createRequire } from 'node:module';const require = createRequire(import.meta.url);" },
    metafile: true,
  }),
  build({
    ...SHARED,
    entryPoints: {
      sequent: 'cli/main.ts',
      index: 'src/index.ts',
      browser: 'src/browser.ts',
      'kernel-worker': 'kernel/worker.ts',
      'prepare-platforms': 'scripts/prepare-platforms.ts',
    },
    outdir: 'dist',
    format: 'esm',
    splitting: true,
    external: Object.keys(dependencies).filter((name) => name !== 'web-tree-sitter'),
    plugins: [ownTreeSitter, leaving(/^\.\/(screen|packed-assets)\.js$/)],
    metafile: true,
  }),
  build({
    ...SHARED,
    entryPoints: ['cli/launcher.ts'],
    outfile: 'dist/sequent.cjs',
    format: 'cjs',
    plugins: [leaving(/^\.\/main\.js$/, './sequent.js')],
  }),
  writePackedAssets('dist/packed-assets.js'),
  buildWeb(licencesOf),
]).catch((thrown) => {
  // esbuild has printed its own errors.
  if (!thrown.errors) console.error(thrown);
  process.exit(1);
});

writeFileSync('dist/index.js.LICENSES', licencesOf(library.metafile));
writeFileSync('dist/check.cjs.LICENSES', licencesOf(check.metafile));
writeFileSync('dist/screen.js.LICENSES', licencesOf(screen.metafile));

// The cache's keys start from all the code and data that a result can depend on.
const identity = createHash('sha256');
for (const name of readdirSync('dist').filter((each) => /\.c?js$/.test(each)))
  identity.update(readFileSync(join('dist', name)));
writeFileSync('dist/build-id', identity.digest('hex'));

const platforms = spawnSync(process.execPath, ['dist/prepare-platforms.js'], { stdio: 'inherit' });
if (platforms.status !== 0) process.exit(1);
rmSync('dist/prepare-platforms.js');

const scratch = mkdtempSync(join(tmpdir(), 'sequent-build-'));
const trials = WARM_UP.map((args) =>
  spawnSync(process.execPath, ['dist/sequent.cjs', 'check', ...args], {
    env: { ...process.env, SEQUENT_CODE_CACHE: 'write', XDG_CACHE_HOME: scratch },
    stdio: ['ignore', 'ignore', 'inherit'],
  }),
);
rmSync(scratch, { recursive: true });
if (trials.some(({ status }) => status !== 0 && status !== 1)) process.exit(1);
