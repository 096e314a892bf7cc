// What sorting and grouping demand of a value's type.
import type { TypedExpr } from '../../catalog/typed/expression.js';
import type { TypedSortKey } from '../../catalog/typed/query.js';
import type { Oid } from '../../catalog/typed/type.js';
import { fail } from '../../diagnostics/problem.js';
import type { Span } from '../../diagnostics/span.js';
import type { QualifiedName, SortKey } from '../../syntax/ast/common.js';
import { hasEquality, hasOrdering, orderingStrategies } from '../../types/operator-class.js';
import type { Scope } from '../scope/scope.js';
import { untypedAsText } from './convert.js';
import { locate } from './locate.js';
import { findOperator } from './operator.js';
import * as problems from './problems/types.js';

export function requireEquality(scope: Scope, expr: TypedExpr, at?: Span): void {
  const { cx } = scope;
  if (!hasEquality(cx.catalog, expr.type.id) && !cx.rules.ordersItself?.(cx, expr.type.id))
    fail(problems.noEquality(cx.show(expr.type.id)), at ?? locate(scope, expr));
}

export function requireOrdering(scope: Scope, expr: TypedExpr, at?: Span): void {
  const { cx } = scope;
  if (!hasOrdering(cx.catalog, expr.type.id) && !cx.rules.ordersItself?.(cx, expr.type.id))
    fail(problems.noOrdering(cx.show(expr.type.id)), at ?? locate(scope, expr));
}

function orderingOperator(scope: Scope, name: QualifiedName, expr: TypedExpr): Oid | undefined {
  const found = findOperator(scope, name, [expr.type.id, expr.type.id], [expr], name.span);
  if ('kind' in found) return undefined;
  const orders = orderingStrategies(scope.cx.catalog, found.id).some((strategy) => strategy === 1 || strategy === 5);
  return orders ? found.id : fail(problems.notOrderingOperator(name.name), name.span);
}

/** The key that sorts by `value`, as `written` asks. */
export function sortKey(scope: Scope, written: SortKey, value: TypedExpr): TypedSortKey {
  const expr = untypedAsText(scope, value);
  const { direction, nulls } = written;
  if (written.using) return { expr, using: orderingOperator(scope, written.using, expr), nulls };
  requireOrdering(scope, expr, written.expr.span);
  return { expr, direction, nulls };
}
