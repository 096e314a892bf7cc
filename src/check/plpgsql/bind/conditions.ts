// The names of errors, in RAISE and in exception handlers.
import { type Condition, SQLSTATE } from '../../../diagnostics/sqlstate.js';
import type { ErrorCondition } from '../../../syntax/plpgsql/ast.js';

/** Successes and warnings have no names in PL/pgSQL. */
export const CONDITION_NAMES: readonly string[] = Object.entries(SQLSTATE).flatMap(([name, code]) =>
  /^0[012]/.test(code) ? [] : name,
);

export function codeOf({ text, isCode }: Pick<ErrorCondition, 'text' | 'isCode'>): string | undefined {
  if (isCode) return text;
  return CONDITION_NAMES.includes(text) ? SQLSTATE[text as Condition] : undefined;
}

export function isOthers({ text, isCode }: ErrorCondition): boolean {
  return !isCode && text === 'others';
}

/** Whether a condition names this SQLSTATE, or its whole class. */
export function namesCode(condition: ErrorCondition, code: string): boolean {
  const own = codeOf(condition);
  return own === code || own === `${code.slice(0, 2)}000`;
}
