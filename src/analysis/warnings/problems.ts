import type { Relation } from '../../catalog/objects/relation.js';
import { type Advice, type Problem, warning } from '../../diagnostics/problem.js';
import type { Condition } from '../../diagnostics/sqlstate.js';
import { listOf, shown } from '../../diagnostics/wording.js';

/** The stable names of the warnings that the analysis raises. */
export const WARNING_NAMES = [
  'null-into-not-null',
  'missing-required-column',
  'value-does-not-fit',
  'no-conflict-index',
  'null-comparison',
  'not-in-nullable',
  'division-by-zero',
] as const;

const named: (name: (typeof WARNING_NAMES)[number], condition: Condition, message: string, advice?: Advice) => Problem =
  warning;

function columnName(table: Relation, column: string): string {
  return `${shown(table.name)}.${shown(column)}`;
}

export function nullIntoNotNull(table: Relation, column: string): Problem {
  return named('null-into-not-null', 'not_null_violation', `${columnName(table, column)} cannot be set to NULL`, {
    hint: 'the column is NOT NULL, so writing this row fails',
  });
}

export function missingRequired(table: Relation, columns: readonly string[]): Problem {
  const [names, one] = [listOf(columns.map(shown)), columns.length === 1];
  return named('missing-required-column', 'not_null_violation', `${shown(table.name)} needs a value for ${names}`, {
    hint: `${one ? 'it is' : 'they are'} NOT NULL with no default, so writing this row fails`,
  });
}

/** `cause` is the error that storing the value raises. */
export function doesNotFit(table: Relation, column: string, type: string, cause: Problem): Problem {
  const message = `this value does not fit ${columnName(table, column)}, which is ${type}`;
  return { ...named('value-does-not-fit', 'warning', message, { hint: cause.message }), code: cause.code };
}

export function outOfRange(value: string, least: bigint, most: bigint): Problem {
  return named('value-does-not-fit', 'numeric_value_out_of_range', `${value} is not between ${least} and ${most}`);
}

export function noConflictIndex(table: Relation, keys: readonly string[], partial: boolean): Problem {
  const message = `no unique index of ${shown(table.name)} matches this ON CONFLICT target, so the statement fails`;
  const known = keys.length > 0 ? `it has unique keys on ${listOf(keys)}` : 'it has no unique key';
  return named('no-conflict-index', 'invalid_column_reference', message, {
    hint: partial ? "the index on these columns is partial: repeat its WHERE after the target's parentheses" : known,
  });
}

export function deferrableConflictIndex(name: string): Problem {
  const message = `ON CONFLICT cannot use ${shown(name)}, which is DEFERRABLE, so the statement fails`;
  return named('no-conflict-index', 'object_not_in_prerequisite_state', message);
}

export function constraintWithoutIndex(name: string): Problem {
  return named('no-conflict-index', 'wrong_object_type', `${shown(name)} has no index, so the statement fails`, {
    hint: 'ON CONFLICT needs a primary key, or a unique or exclusion constraint',
  });
}

export function nullComparison(symbol: string): Problem {
  return named('null-comparison', 'warning', `${symbol} NULL is never true, not even for NULL`, {
    hint: `write IS ${symbol === '=' ? '' : 'NOT '}NULL`,
  });
}

export function notInNullable(reason: string): Problem {
  return named('not-in-nullable', 'warning', 'NOT IN is never true once its subquery gives a NULL', {
    hint: 'use NOT EXISTS, or leave the NULLs out with IS NOT NULL',
    notes: [reason],
  });
}

export function notInNull(): Problem {
  return named('not-in-nullable', 'warning', 'NOT IN is never true, as its list holds NULL', {
    hint: 'leave NULL out of the list',
  });
}

export function divisionByZero(): Problem {
  return named('division-by-zero', 'division_by_zero', 'this divides by zero, which fails when it is computed');
}
