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
  script.runInThisContext()(createRequire(bundle), bundle, dirname(bundle));
}

function readIfThere(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}
