import type { TypedExpr } from '../../catalog/typed/expression.js';
import type { TypedQuery } from '../../catalog/typed/query.js';
import { T } from '../../catalog/typed/type.js';
import { fail } from '../../diagnostics/problem.js';
import type { Span } from '../../diagnostics/span.js';
import type { QualifiedName } from '../../syntax/ast/common.js';
import type { Expr, Subquery, SubqueryComparison } from '../../syntax/ast/expression.js';
import type { Query } from '../../syntax/ast/query.js';
import { checkQuery } from '../query/query.js';
import { hasUnknownWidth, outputRefs } from '../query/targets.js';
import type { Scope } from '../scope/scope.js';
import { arrayTypeOf, isSubarray } from './array.js';
import { checkExpr } from './expression.js';
import { faulty } from './faulty.js';
import { BOOLEAN, negate } from './logic.js';
import { requireSubqueryAllowed } from './placement.js';
import * as problems from './problems/values.js';
import { comparePairs } from './row-comparison.js';

/** A query inside an expression. `at` is where it is refused, if none may stand here. */
export function checkNestedQuery(scope: Scope, query: Query, at: Span): TypedQuery {
  requireSubqueryAllowed(scope, at);
  return checkQuery(scope.child(), query);
}

export function checkSubquery(scope: Scope, subquery: Subquery): TypedExpr {
  const { form, span } = subquery;
  const query = checkNestedQuery(scope, subquery.query, span);
  if (form === 'exists') return { kind: 'subquery', form, query, type: BOOLEAN, span };
  if (hasUnknownWidth(query.columns)) return faulty(scope, span);
  const [column] = query.columns;
  if (!column || query.columns.length > 1) fail(problems.subqueryWidth(1, query.columns.length), span);
  const { id, mods } = column.type;
  if (form === 'scalar') scope.shared.subqueryNames.set(subquery, column.name);
  const keepsType = form === 'scalar' || id === T.error || isSubarray(scope, id);
  const type = keepsType ? (id === T.record ? { id } : column.type) : { id: arrayTypeOf(scope, id, span), mods };
  return { kind: 'subquery', form, query, type, span };
}

function compareWithRows(
  scope: Scope,
  form: 'any' | 'all' | 'row',
  left: Expr,
  operator: QualifiedName,
  written: Query,
  span: Span,
): TypedExpr {
  const query = checkNestedQuery(scope, written, operator.span);
  const operand = checkExpr(scope, left);
  const fields = operand.kind === 'row' ? operand.fields : [operand];
  const known = !hasUnknownWidth(query.columns) && operand.kind !== 'faulty';
  if (known && fields.length !== query.columns.length)
    fail(problems.subqueryWidth(fields.length, query.columns.length), operator.span);
  const comparisons = comparePairs(scope, operator, fields, outputRefs(query.columns), span);
  if (comparisons) return { kind: 'subquery', form, query, comparisons, type: BOOLEAN, span };
  return faulty(scope, span, [operand, { kind: 'subquery', form: 'exists', query, type: BOOLEAN, span: written.span }]);
}

export function checkSubqueryComparison(
  scope: Scope,
  { left, operator, quantifier, query, negated, span }: SubqueryComparison,
): TypedExpr {
  const test = compareWithRows(scope, quantifier, left, operator, query, span);
  return negated ? negate(test, span) : test;
}

/** `(a, b) = (SELECT ...)`. */
export function compareRowWithSubquery(
  scope: Scope,
  row: Expr,
  operator: QualifiedName,
  query: Query,
  span: Span,
): TypedExpr {
  return compareWithRows(scope, 'row', row, operator, query, span);
}
