// What each built grammar is made from. A test compares these hashes with the ones that the build recorded.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = dirname(fileURLToPath(import.meta.url));

/** @returns {string[]} */
export function grammarNames() {
  return readdirSync(ROOT).filter((name) => existsSync(join(ROOT, name, 'grammar.js')));
}

/**
 * The hash of a grammar's rules and scanner, and of all that they import or include.
 * @param {string} name
 * @returns {string}
 */
export function sourceHash(name) {
  const hash = createHash('sha256');
  const files = new Set([
    join(ROOT, name, 'grammar.js'),
    join(ROOT, name, 'src/scanner.c'),
    join(ROOT, 'keyword-lexer.js'),
  ]);
  for (const file of files) {
    const text = readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
    hash.update(text);
    for (const [, path] of text.matchAll(/(?:from '|#include ")(\.[^'"]+)/g)) files.add(join(dirname(file), path));
  }
  return hash.digest('hex');
}
