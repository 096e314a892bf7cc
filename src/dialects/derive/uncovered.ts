import type { CheckRules } from '../../check/rules.js';
import { nearestNames } from '../../diagnostics/wording.js';

interface Names {
  /** Matches the dotted names of the server's own tables, types and packages. */
  readonly system: RegExp;
  /** Built-in functions that we do not type, and whose names are near to those of some that we do. */
  readonly untyped: RegExp;
  /** The functions of other dialects that people try in this one. */
  readonly foreign: readonly string[];
}

/**
 * A server has more built-ins than we list. So a function that we lack is wrong only if it looks like a slip of one
 * that we have, or is another dialect's.
 */
export function uncoveredNames({ system, untyped, foreign }: Names): NonNullable<CheckRules['isUncovered']> {
  return (what, { qualifiers, name }, known) => {
    if (system.test([...qualifiers, name].join('.'))) return true;
    if (what !== 'function' || qualifiers.length > 0 || foreign.includes(name.toLowerCase())) return false;
    return untyped.test(name) || nearestNames(name, known()).length === 0;
  };
}
