// What the dialects of vendors have in common.
import type { CheckRules } from '../../check/rules.js';
import type { Diagnostic } from '../../diagnostics/problem.js';
import { type Condition, SQLSTATE } from '../../diagnostics/sqlstate.js';
import { nearestNames } from '../../diagnostics/wording.js';

/** A vendor's number for an error of a condition. With a pattern, only for one whose message matches. */
export type VendorCode = readonly [Condition, string, RegExp?];

/** Adds the first number that fits to the message. */
export function withVendorCodes(codes: readonly VendorCode[]): (diagnostic: Diagnostic) => Diagnostic {
  return (diagnostic) => {
    const { severity, code, message } = diagnostic;
    const found = codes.find(
      ([condition, , pattern]) => SQLSTATE[condition] === code && (pattern?.test(message) ?? true),
    );
    return severity === 'error' && found ? { ...diagnostic, message: `${message} (${found[1]})` } : diagnostic;
  };
}

/**
 * A server has more built-ins than we list. So a function that we lack is wrong only if it looks like a slip of one
 * that we have, or is another dialect's (`foreign`); a table or type is wrong unless `system` matches its dotted name.
 */
export function uncoveredNames(system: RegExp, foreign: readonly string[]): NonNullable<CheckRules['isUncovered']> {
  return (what, { qualifiers, name }, known) => {
    if (system.test([...qualifiers, name].join('.'))) return true;
    if (what !== 'function' || qualifiers.length > 0 || foreign.includes(name.toLowerCase())) return false;
    return name.length < 5 || nearestNames(name, known()).length === 0;
  };
}
