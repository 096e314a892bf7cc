import * as flaws from './flaws.js';
import type { PartReader } from './reader.js';
import { reject } from './rejection.js';
import { Scanner } from './scanner.js';
import { compareValues, type Value } from './value.js';

export function readRecord(text: string, fields: readonly PartReader[]): undefined {
  const scanner = new Scanner(text).skipSpace().expect('(');
  for (const [i, readField] of fields.entries()) {
    if (i > 0 && !scanner.take(',')) reject(flaws.fieldCount(fields.length, 'fewer'));
    readField(scanPart(scanner, ',)'));
  }
  if (!scanner.take(')')) reject(flaws.fieldCount(fields.length, 'more'));
  scanner.finish();
}

/** How the bounds of a range type are read. */
export interface Subtype {
  readonly read: PartReader;
  /** For a discrete range: rejects a bound that has no next value. */
  readonly step?: ((bound: Value) => void) | undefined;
}

export function readRange(text: string, subtype: Subtype): undefined {
  const scanner = new Scanner(text);
  const bounds = scanBounds(scanner);
  scanner.finish();
  if (bounds) checkBounds(bounds, subtype);
}

export function readMultirange(text: string, subtype: Subtype): undefined {
  const scanner = new Scanner(text).skipSpace().expect('{');
  if (!scanner.skipSpace().take('}')) {
    do {
      const bounds = scanBounds(scanner);
      if (bounds) checkBounds(bounds, subtype);
    } while (scanner.skipSpace().take(','));
    scanner.expect('}');
  }
  scanner.finish();
}

interface Bounds {
  readonly lower: string | null;
  readonly upper: string | null;
  readonly includesLower: boolean;
  readonly includesUpper: boolean;
}

/** Undefined for the empty range. */
function scanBounds(scanner: Scanner): Bounds | undefined {
  if (scanner.skipSpace().match(/empty/iy)) return undefined;
  const opening = scanner.match(/[[(]/y) ?? scanner.stuck("'[' or '('");
  const lower = scanPart(scanner, ',)]');
  const upper = scanPart(scanner.expect(','), ',)]');
  const closing = scanner.match(/[\])]/y) ?? scanner.stuck("']' or ')'");
  return { lower, upper, includesLower: opening === '[', includesUpper: closing === ']' };
}

function checkBounds(bounds: Bounds, { read, step }: Subtype): void {
  const [lower, upper] = [bounds.lower, bounds.upper].map((bound) => (bound === null ? undefined : read(bound)));
  const order = compareValues(lower, upper);
  if (order === 1) reject(flaws.because('reversedRange'));
  if (order === 0 && !(bounds.includesLower && bounds.includesUpper)) return;
  // A discrete range is stored as [lower, upper), so these bounds move up by one.
  if (!bounds.includesLower) step?.(lower);
  if (bounds.includesUpper) step?.(upper);
}

/** A field of a record or a bound of a range, up to one of `enders`, without its quoting. Nothing at all is NULL. */
function scanPart(scanner: Scanner, enders: string): string | null {
  const start = scanner.at;
  let part = '';
  let quoted = false;
  while (quoted || scanner.done || !enders.includes(scanner.peek())) {
    const character = scanner.next(quoted ? '"' : ')');
    if (character === '\\') part += scanner.next('a character');
    else if (character !== '"' || (quoted && scanner.take('"'))) part += character;
    else quoted = !quoted;
  }
  return scanner.at === start ? null : part;
}
