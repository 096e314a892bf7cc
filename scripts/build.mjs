// Bundles the command and the library into dist/. What is imported dynamically becomes a chunk that loads on demand.
import { rmSync } from 'node:fs';
import { build } from 'esbuild';

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: { sequent: 'cli/main.ts', index: 'src/index.ts', 'kernel-worker': 'kernel/worker.ts' },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  logLevel: 'warning',
});
