import { isAscii } from 'node:buffer';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { Script } from 'node:vm';

/**
 * Runs a CommonJS bundle with the bytecode that the build kept from trial runs, which saves parsing and compiling it.
 * Another version of Node ignores the bytecode, and is only slower.
 */
export function runCached(bundle: string): void {
  const cache = `${bundle}.cache`;
  const mode = process.env.SEQUENT_CODE_CACHE;
  const source = readFileSync(bundle);
  const script = new Script(asFunction(source), {
    filename: bundle,
    cachedData: mode === 'off' ? undefined : bytecodeFor(source, cache),
  });
  if (mode === 'write')
    process.on('exit', () => writeFileSync(cache, Buffer.concat([source, script.createCachedData()])));
  script.runInThisContext()(createRequire(bundle), bundle, dirname(bundle));
}

/** ASCII is taken over as it is. Other text is decoded, and V8 then keeps two bytes for each character. */
function asFunction(source: Buffer): string {
  const text = Buffer.concat([
    Buffer.from('(function (require, __filename, __dirname) {'),
    source,
    Buffer.from('\n})'),
  ]);
  return text.toString(isAscii(source) ? 'latin1' : 'utf8');
}

/**
 * V8 compares only the length of a source with its bytecode's, so the cache starts with the source that it was made
 * from. Comparing the two is quicker than loading a hash function.
 */
function bytecodeFor(source: Buffer, cache: string): Buffer | undefined {
  try {
    const kept = readFileSync(cache);
    return source.equals(kept.subarray(0, source.length)) ? kept.subarray(source.length) : undefined;
  } catch {
    return undefined;
  }
}
