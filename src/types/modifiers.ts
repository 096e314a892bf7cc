// The limits on type modifiers, by the name of the function that reads them.
import { INTERVAL_FIELDS } from '../catalog/typed/type.js';
import { type ModifierRule, UNLIMITED } from './rules.js';

/** The modifiers as they are kept, or what the type expects. `lowered` says that a precision was cut to the limit. */
export type ReadModifiers =
  | { readonly ok: true; readonly mods: readonly number[] | undefined; readonly lowered?: boolean }
  | { readonly ok: false; readonly expected: string };

type Reader = (written: readonly number[]) => ReadModifiers;

const MOST_CHARACTERS = 10_485_760;
const MOST_DIGITS = 1000;
export const MOST_SECOND_DIGITS = 6;

function size(noun: string, most: number): Reader {
  return (mods) => {
    const [value = 0] = mods;
    const fits = mods.length === 1 && value >= 1 && value <= most;
    return fits ? { ok: true, mods } : { ok: false, expected: `one ${noun}, from 1 to ${most}` };
  };
}

const seconds: Reader = (mods) => {
  const [digits = -1] = mods;
  if (mods.length !== 1 || digits < 0) return { ok: false, expected: `one precision, from 0 to ${MOST_SECOND_DIGITS}` };
  return { ok: true, mods: [Math.min(digits, MOST_SECOND_DIGITS)], lowered: digits > MOST_SECOND_DIGITS };
};

const decimal: Reader = (mods) => {
  const [precision = 0, scale = 0] = mods;
  if (mods.length <= 2 && precision >= 1 && precision <= MOST_DIGITS && Math.abs(scale) <= MOST_DIGITS) {
    return { ok: true, mods: [precision, scale] };
  }
  return {
    ok: false,
    expected: `a precision from 1 to ${MOST_DIGITS}, and a scale from -${MOST_DIGITS} to ${MOST_DIGITS}`,
  };
};

const READERS: ReadonlyMap<string, Reader> = new Map([
  ['bpchartypmodin', size('length', MOST_CHARACTERS)],
  ['varchartypmodin', size('length', MOST_CHARACTERS)],
  ['bittypmodin', size('length', MOST_CHARACTERS * 8)],
  ['varbittypmodin', size('length', MOST_CHARACTERS * 8)],
  ['numerictypmodin', decimal],
  ['timetypmodin', seconds],
  ['timetztypmodin', seconds],
  ['timestamptypmodin', seconds],
  ['timestamptztypmodin', seconds],
  ['vector_typmod_in', size('number of dimensions', 16_000)],
  ['halfvec_typmod_in', size('number of dimensions', 16_000)],
  ['sparsevec_typmod_in', size('number of dimensions', 1_000_000_000)],
]);

/** The modifiers of a reader that we do not know are kept as written. */
export function readModifiers(reader: string, written: readonly number[]): ReadModifiers {
  return READERS.get(reader)?.(written) ?? { ok: true, mods: written };
}

export function readIntervalModifiers(fields: string | undefined, written: readonly number[]): ReadModifiers {
  const precision: ReadModifiers = written.length > 0 ? seconds(written) : { ok: true, mods: undefined };
  if (!precision.ok) return precision;
  return { ...precision, mods: [Math.max(0, INTERVAL_FIELDS.indexOf(fields ?? '')), precision.mods?.[0] ?? -1] };
}

/** Reads modifiers by a dialect's rule, and fills in those that were left out. */
export function readByRule(rule: ModifierRule, written: readonly number[], inCast: boolean): ReadModifiers {
  const { ranges, allowsMax, optional, scaleWithinPrecision } = rule;
  const defaults = (inCast ? rule.castDefaults : undefined) ?? rule.defaults ?? [];
  const mods = written.length === 0 && optional ? [] : [...written, ...defaults.slice(written.length)];
  const fits = written.every((value, at) => {
    const [least = 1, most = 0] = ranges[at] ?? [];
    return (value >= least && value <= most) || (allowsMax && value === UNLIMITED);
  });
  const isScaleTooLarge = scaleWithinPrecision && (mods[1] ?? 0) > (mods[0] ?? 0);
  if (fits && !isScaleTooLarge) return { ok: true, mods: mods.length > 0 ? mods : undefined };
  const limits = ranges.map(([least, most]) => `a number from ${least} to ${most}`).join(', and then ');
  return {
    ok: false,
    expected: fits ? 'a scale that is no more than its precision' : `${limits}${allowsMax ? ', or max' : ''}`,
  };
}
