// Which query level the columns and aggregates in an expression belong to.
import type { TypedExpr } from '../../catalog/typed/expression.js';
import { aggregationOf, findExpr, operandsOf } from '../../catalog/typed/walk.js';

/** The level of the query whose row a column reference reads. */
export function columnLevel(expr: TypedExpr): number | undefined {
  return 'source' in expr ? expr.source.level : undefined;
}

/** The level of the query whose rows an aggregate or GROUPING reads. */
export function aggregateLevel(expr: TypedExpr): number | undefined {
  if (expr.kind === 'grouping') return expr.level;
  const aggregation = aggregationOf(expr);
  return aggregation?.over ? undefined : aggregation?.level;
}

export function firstColumnOfLevel(expr: TypedExpr, level: number): TypedExpr | undefined {
  return findExpr(expr, (node) => columnLevel(node) === level);
}

export function firstAggregateOfLevel(expr: TypedExpr, level: number): TypedExpr | undefined {
  return findExpr(expr, (node) => aggregateLevel(node) === level);
}

/** The first window function in an expression, outside its subqueries. */
export function firstWindowCall(expr: TypedExpr): TypedExpr | undefined {
  if (aggregationOf(expr)?.over) return expr;
  for (const operand of operandsOf(expr)) {
    const found = firstWindowCall(operand);
    if (found) return found;
  }
  return undefined;
}
