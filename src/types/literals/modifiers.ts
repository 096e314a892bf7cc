import { T, type Type } from '../../catalog/typed/type.js';
import type { Problem } from '../../diagnostics/problem.js';
import { readNumeric } from './numbers.js';
import * as problems from './problems.js';
import { attempt } from './rejection.js';
import { countBits } from './scalars.js';

/**
 * The error that storing a constant in varchar(n), char(n), bit(n), varbit(n) or numeric(p,s) raises, if it is too
 * long or too large. A text that is no literal of the type at all gives none.
 */
export function exceedsModifiers(text: string, type: Type): Problem | undefined {
  const [size, scale = 0] = type.mods ?? [];
  if (size === undefined) return undefined;
  return attempt(
    () => excess(text, type, size, scale),
    () => undefined,
  );
}

function excess(text: string, { id }: Type, size: number, scale: number): Problem | undefined {
  if (id === T.varchar || id === T.bpchar) {
    const characters = [...text];
    // Spaces beyond the limit are dropped without complaint.
    const fits = characters.slice(size).every((character) => character === ' ');
    return fits ? undefined : problems.tooLong(text, characters.length, size, 'character');
  }
  if (id === T.bit || id === T.varbit) {
    const bits = countBits(text);
    if (id === T.bit) return bits === size ? undefined : problems.wrongBitCount(text, bits, size);
    return bits <= size ? undefined : problems.tooLong(text, bits, size, 'bit');
  }
  return id === T.numeric && !fitsNumeric(text, size, scale) ? problems.tooLarge(text, size, scale) : undefined;
}

function fitsNumeric(text: string, precision: number, scale: number): boolean {
  const value = readNumeric(text);
  if (typeof value === 'number') return Number.isNaN(value);
  if (value.digits === 0n) return true;
  const size = value.digits < 0n ? -value.digits : value.digits;
  // One digit more than the scale is kept, to round by.
  const shift = value.exponent + scale + 1;
  const tenths = shift >= 0 ? size * 10n ** BigInt(shift) : size / 10n ** BigInt(-shift);
  return (tenths + 5n) / 10n < 10n ** BigInt(precision);
}
