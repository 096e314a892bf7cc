// The checker words its messages for PostgreSQL. This puts them in a dialect's terms.
import type { Diagnostic } from '../../diagnostics/problem.js';
import { type Condition, SQLSTATE } from '../../diagnostics/sqlstate.js';

/** A vendor's number for an error of a condition. With a pattern, only where that matches `message; hint`. */
export type VendorCode = readonly [Condition, string, RegExp?];

/** What to find in a message, hint or note, and what to put in its place. */
export type Rewording = readonly [RegExp, string];

const COMMON: readonly Rewording[] = [
  [/^if its text is a valid .*/, ''],
  [/cast (.*) with ::(.*)/, 'cast $1 with CAST(... AS $2)'],
  [/pg_catalog\./g, ''],
  [/ !~~ /g, ' NOT LIKE '],
  [/ ~~ /g, ' LIKE '],
  [/^cast it to a type that has an = operator/, 'cast it to a type that can be compared'],
];

interface Wording {
  quoteName(name: string): string;
  readonly rewordings?: readonly Rewording[];
  readonly codes?: readonly VendorCode[];
}

/** Rewords a diagnostic, and adds the first of the vendor's numbers that fits. */
export function inTermsOf({ quoteName, rewordings = [], codes = [] }: Wording): (diagnostic: Diagnostic) => Diagnostic {
  const reword = (text: string): string =>
    [...COMMON, ...rewordings]
      .reduce((result, [pattern, replacement]) => result.replace(pattern, replacement), text)
      .replace(/"([^"]+)"/g, (quoted, name: string) => (quoteName(name) === name ? name : quoted));
  return (diagnostic) => {
    const { severity, code, message, hint, notes } = diagnostic;
    const [, number] =
      codes.find(
        ([condition, , pattern]) =>
          severity === 'error' && SQLSTATE[condition] === code && (pattern?.test(`${message}; ${hint}`) ?? true),
      ) ?? [];
    return {
      ...diagnostic,
      message: reword(message) + (number ? ` (${number})` : ''),
      hint: (hint && reword(hint)) || undefined,
      notes: notes?.map(reword),
    };
  };
}
