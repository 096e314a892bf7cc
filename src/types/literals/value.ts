/** An exact number: `digits` times ten to the `exponent`. */
export interface Decimal {
  readonly kind: 'decimal';
  readonly digits: bigint;
  readonly exponent: number;
}

/** A timestamp in microseconds on the clock of `zone`, whose offset we do not know. UTC is the zone ''. */
export interface Moment {
  readonly kind: 'moment';
  readonly micros: bigint;
  readonly zone: string;
}

/** As much of a literal's value as ordering needs; undefined when that is not known. Strings are collated text. */
export type Value = number | bigint | string | Decimal | Moment | undefined;

/** No two time zones are further apart. */
const WIDEST_ZONE_GAP = 32n * 3_600_000_000n;

/** The order of two values of one type, or undefined when it cannot be told. NaN is above all else. */
export function compareValues(a: Value, b: Value): number | undefined {
  if (a === undefined || b === undefined) return undefined;
  if (typeof a === 'string' || typeof b === 'string') return compareTexts(String(a), String(b));
  if (typeof a === 'object' && typeof b === 'object') {
    if (a.kind === 'decimal' && b.kind === 'decimal') return compareDecimals(a, b);
    return a.kind === 'moment' && b.kind === 'moment' ? compareMoments(a, b) : undefined;
  }
  // What stands beside a decimal or a moment here is not finite, so any finite number does for them.
  const [x, y] = [typeof a === 'object' ? 0 : a, typeof b === 'object' ? 0 : b];
  return Number.isNaN(x) || Number.isNaN(y) ? Number(Number.isNaN(x)) - Number(Number.isNaN(y)) : order(x, y);
}

/** The same text for all values that `compareValues` finds equal. */
export function equalityKey(value: Value): string | undefined {
  if (typeof value !== 'object') return value === undefined ? undefined : String(value);
  if (value.kind === 'moment') return `${value.micros} ${value.zone}`;
  const written = String(value.digits);
  const digits = written.replace(/0+$/, '');
  return digits ? `${digits}e${value.exponent + written.length - digits.length}` : '0';
}

function order(a: number | bigint, b: number | bigint): number {
  return Number(a > b) - Number(a < b);
}

function compareDecimals(a: Decimal, b: Decimal): number {
  if (a.digits === 0n || b.digits === 0n) return order(a.digits, b.digits);
  const exponent = Math.min(a.exponent, b.exponent);
  return order(a.digits * 10n ** BigInt(a.exponent - exponent), b.digits * 10n ** BigInt(b.exponent - exponent));
}

function compareMoments(a: Moment, b: Moment): number | undefined {
  const gap = a.micros - b.micros;
  return a.zone === b.zone || gap > WIDEST_ZONE_GAP || gap < -WIDEST_ZONE_GAP ? order(gap, 0n) : undefined;
}

/** The database's collation is not known, so an order counts only if bytes and language agree on it. */
function compareTexts(a: string, b: string): number | undefined {
  const bytewise = Number(a > b) - Number(a < b);
  return bytewise === Math.sign(a.localeCompare(b, 'en')) ? bytewise : undefined;
}
