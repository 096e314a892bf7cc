import * as flaws from './flaws.js';
import { readNumeric } from './numbers.js';
import { reject } from './rejection.js';
import { Scanner } from './scanner.js';

const SPACE = /[ \t\n\r]*/y;
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
const PLAIN_CHARACTERS = /[ !#-[\]-\uffff]*/y;

export function readJson(text: string): undefined {
  walk(new Scanner(text), false);
}

/** Unlike json, which keeps its text, jsonb must be able to store each string and number. */
export function readJsonb(text: string): undefined {
  walk(new Scanner(text), true);
}

/** A loop with a stack of its own, as the nesting can be deeper than ours. */
function walk(scanner: Scanner, decodes: boolean): void {
  const closers: string[] = [];
  const take = (mark: string): boolean => scanner.match(SPACE) !== undefined && scanner.take(mark);
  do {
    if (closers.at(-1) === '}') {
      if (!take('"')) scanner.stuck('a key in double quotes');
      scanString(scanner, decodes);
      if (!take(':')) scanner.stuck(':');
    }
    const closer = take('{') ? '}' : take('[') ? ']' : undefined;
    if (!closer) scanScalar(scanner, decodes);
    else if (!take(closer)) {
      closers.push(closer);
      continue;
    }
    while (closers.length > 0 && !take(',')) {
      const wanted = closers.pop() ?? '';
      if (!take(wanted)) scanner.stuck(`',' or '${wanted}'`);
    }
  } while (closers.length > 0);
  scanner.match(SPACE);
  if (!scanner.done) reject(flaws.leftOver(scanner.rest));
}

function scanScalar(scanner: Scanner, decodes: boolean): void {
  if (scanner.take('"')) {
    scanString(scanner, decodes);
    return;
  }
  const scalar = scanner.match(SCALAR) ?? scanner.stuck('a value');
  const mayOverflow = scalar.length > 10_000 || /\d[eE]/.test(scalar);
  if (decodes && mayOverflow && !scanner.sees(/\w/y)) readNumeric(scalar);
}

function scanString(scanner: Scanner, decodes: boolean): void {
  for (scanner.match(PLAIN_CHARACTERS); !scanner.take('"'); scanner.match(PLAIN_CHARACTERS)) {
    if (scanner.peek() !== '\\') scanner.stuck('"');
    const pair = /\\u[dD][89abAB][\da-fA-F]{2}\\u[dD][c-fC-F][\da-fA-F]{2}/y;
    if (scanner.match(/\\["\\/bfnrt]/y) || scanner.match(pair)) continue;
    const unit = scanner.match(/\\u[\da-fA-F]{4}/y) ?? scanner.stuck('a known escape');
    if (decodes) checkCodePoint(Number.parseInt(unit.slice(2), 16));
  }
}

/** Rejects a code point that an escape names but text cannot hold. */
export function checkCodePoint(code: number): void {
  if (code === 0) reject(flaws.because('nulEscape'));
  if (code >= 0xd800 && code <= 0xdfff) reject(flaws.because('loneSurrogate'));
  if (code > 0x10ffff) reject(flaws.because('noSuchCharacter'));
}
