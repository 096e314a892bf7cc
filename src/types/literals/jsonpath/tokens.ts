import * as flaws from '../flaws.js';
import { checkCodePoint } from '../json.js';
import { readNumeric } from '../numbers.js';
import { reject } from '../rejection.js';
import type { Scanner } from '../scanner.js';

export interface Token {
  readonly kind: 'word' | 'string' | 'variable' | 'integer' | 'number' | 'mark' | 'end';
  /** Without quotes and escapes. */
  readonly text: string;
  readonly start: number;
}

const BLANKS = /(?:[ \t\n\r\f]|\/\*.*?\*\/)*/sy;
const WORD_CHARACTERS = /[^?%$.[\]{}()|&!=<>@#,*:\-+/\\" \t\n\r\f]+/y;
const MARK = /&&|\|\||\*\*|<=|>=|==|<>|!=|./sy;
const PREFIXED_INTEGER = /0x[\da-f](?:_?[\da-f])*|0o[0-7](?:_?[0-7])*|0b[01](?:_?[01])*/iy;
const DECIMAL = /(?:(?:0|[1-9](?:_?\d)*)(?:\.(?:\d(?:_?\d)*)?)?|\.\d(?:_?\d)*)(?:e[+-]?\d(?:_?\d)*)?/iy;
const UNICODE_ESCAPE = /\\u(?:[\da-fA-F]{4}|\{[\da-fA-F]{1,6}\})/y;

export function scanToken(scanner: Scanner): Token {
  scanner.match(BLANKS);
  const start = scanner.at;
  if (scanner.done) return { kind: 'end', text: '', start };
  if (scanner.take('/*')) reject(flaws.expected('*/', ''));
  if (scanner.take('"')) return { kind: 'string', text: scanQuoted(scanner), start };
  if (scanner.take('$')) {
    const name = scanner.take('"') ? scanQuoted(scanner) : scanner.match(WORD_CHARACTERS);
    return name === undefined ? { kind: 'mark', text: '$', start } : { kind: 'variable', text: name, start };
  }
  const number = scanNumber(scanner);
  if (number) return { kind: /^0[xob]|^[\d_]+$/i.test(number) ? 'integer' : 'number', text: number, start };
  const word = scanPieces(scanner, WORD_CHARACTERS);
  return word ? { kind: 'word', text: word, start } : { kind: 'mark', text: scanner.match(MARK) ?? '', start };
}

function scanNumber(scanner: Scanner): string | undefined {
  const prefixed = scanner.sees(PREFIXED_INTEGER);
  const number = prefixed ?? scanner.sees(DECIMAL);
  if (number === undefined) return undefined;
  // The longest reading wins: `1ab` is a word, while `1a` is a number with junk after it.
  const wordLength = scanner.sees(WORD_CHARACTERS)?.length ?? 0;
  if (wordLength > number.length + (prefixed ? 0 : 1)) return undefined;
  scanner.at += number.length;
  if (scanner.sees(WORD_CHARACTERS)) scanner.stuck('the end of the number');
  readNumeric(number);
  return number;
}

function scanQuoted(scanner: Scanner): string {
  const text = scanPieces(scanner, /[^"\\]+/y);
  scanner.expect('"');
  return text;
}

/** Runs of plain characters, with escapes between them. */
function scanPieces(scanner: Scanner, plain: RegExp): string {
  let text = scanner.match(plain) ?? '';
  while (scanner.peek() === '\\') text += scanEscape(scanner) + (scanner.match(plain) ?? '');
  return text;
}

function scanEscape(scanner: Scanner): string {
  const simple = scanner.match(/\\[^ux\n]/y)?.charAt(1);
  if (simple) return { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' }[simple] ?? simple;
  const codeOf = (written: string): number => Number.parseInt(written.slice(2).replace('{', ''), 16);
  const codes: number[] = [];
  const byte = scanner.match(/\\x[\da-fA-F]{2}/y);
  if (byte) codes.push(codeOf(byte));
  else {
    for (let unit = scanner.match(UNICODE_ESCAPE); unit; unit = scanner.match(UNICODE_ESCAPE)) codes.push(codeOf(unit));
    if (codes.length === 0 || scanner.take('\\u')) scanner.stuck('a complete escape');
  }
  if (codes.some((code) => code > 0x10ffff)) reject(flaws.because('noSuchCharacter'));
  // Joined into a string, the halves of a surrogate pair become one code point.
  const text = codes.map((code) => String.fromCodePoint(code)).join('');
  for (const character of text) checkCodePoint(character.codePointAt(0) ?? 0);
  return text;
}
