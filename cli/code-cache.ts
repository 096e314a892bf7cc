import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { Script } from 'node:vm';

/**
 * Runs a CommonJS bundle with the bytecode that the build kept from a trial run, which saves parsing and compiling it.
 * Another version of Node ignores the bytecode, and is only slower.
 */
export function runCached(bundle: string): void {
  const cache = `${bundle}.cache`;
  const mode = process.env.SEQUENT_CODE_CACHE;
  const script = new Script(`(function (require, __filename, __dirname) {${readFileSync(bundle, 'utf8')}\n})`, {
    filename: bundle,
    cachedData: mode === undefined ? readIfThere(cache) : undefined,
  });
  if (mode === 'write') process.on('exit', () => writeFileSync(cache, script.createCachedData()));
  else if (process.versions.v8.startsWith('11.')) setTimeout(tuneForLongRun, 100).unref();
  script.runInThisContext()(createRequire(bundle), bundle, dirname(bundle));
}

/**
 * A check runs much code a little, and in Node 20 compiling it with inlining takes as long as the check itself.
 * The flags are set late, since bytecode is only accepted under the flags that it was made with.
 */
function tuneForLongRun(): void {
  const { setFlagsFromString }: typeof import('node:v8') = createRequire(__filename)('node:v8');
  setFlagsFromString('--no-turbo-inlining --semi-space-growth-factor=16');
  // A run that lasts this long has hot loops, for which inlining does pay.
  setTimeout(() => setFlagsFromString('--turbo-inlining'), 4000).unref();
}

function readIfThere(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}
