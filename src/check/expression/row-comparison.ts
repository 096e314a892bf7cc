import type { OperatorCall, TypedExpr } from '../../catalog/typed/expression.js';
import { fail } from '../../diagnostics/problem.js';
import type { Span } from '../../diagnostics/span.js';
import type { QualifiedName } from '../../syntax/ast/common.js';
import { orderingStrategies } from '../../types/operator-class.js';
import type { Scope } from '../scope/scope.js';
import { faulty, isFaulty } from './faulty.js';
import { BOOLEAN } from './logic.js';
import { compareWith } from './operator.js';
import * as problems from './problems/values.js';

/** Rows compare by a btree operator, or by the negator of a btree equality. */
function comparesRows({ cx: { catalog } }: Scope, { operator }: OperatorCall): boolean {
  const { negator } = catalog.operator(operator);
  return (
    orderingStrategies(catalog, operator).length > 0 || (!!negator && orderingStrategies(catalog, negator).includes(3))
  );
}

/** Applies an operator to each pair of fields. Undefined when one of them failed. */
export function comparePairs(
  scope: Scope,
  name: QualifiedName,
  left: readonly TypedExpr[],
  right: readonly TypedExpr[],
  span: Span,
): OperatorCall[] | undefined {
  if (left.some(isFaulty) || right.some(isFaulty)) return undefined;
  if (left.length !== right.length) fail(problems.rowWidths(left.length, right.length), name.span);
  if (left.length === 0) fail(problems.emptyRows(), name.span);
  const calls = left.map((field, at) =>
    compareWith(scope, name, [field, ...right.slice(at, at + 1)], span, 'a comparison'),
  );
  const pairs = calls.filter((call) => call.kind === 'operator');
  if (pairs.length < calls.length) return undefined;
  if (pairs.length > 1 && !pairs.every((pair) => comparesRows(scope, pair)))
    fail(problems.notRowOperator(name.name), name.span);
  return pairs;
}

export function compareRows(
  scope: Scope,
  name: QualifiedName,
  left: readonly TypedExpr[],
  right: readonly TypedExpr[],
  span: Span,
): TypedExpr {
  const pairs = comparePairs(scope, name, left, right, span);
  return pairs ? { kind: 'rowComparison', pairs, type: BOOLEAN, span } : faulty(scope, span, [...left, ...right]);
}
