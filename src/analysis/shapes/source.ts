// The items of FROM.
import type { TypedExpr } from '../../catalog/typed/expression.js';
import type { FromNode, FunctionSource, Source, TypedJoin } from '../../catalog/typed/query.js';
import { sourcesOf } from '../../catalog/typed/walk.js';
import { isRowType } from '../../types/kinds.js';
import { behaviorOf, returnsSet } from '../builtins.js';
import { nullnessOf } from '../nulls/expression.js';
import type { Fact } from '../nulls/facts.js';
import { implied, TRUE } from '../nulls/implications.js';
import * as reasons from '../nulls/reasons.js';
import type { Scope } from '../scope.js';
import { anyRows, type ColumnShape, NOT_NULL, type Shape } from '../shape.js';
import { relationSourceShape } from './relation.js';
import { cteShape, statementShape } from './statement.js';

const UNKNOWN: ColumnShape = { nullness: reasons.UNKNOWN };

/** The scope of the rows that pass FROM and WHERE. The items of `optional` may have no row. */
export function enterFrom(
  from: readonly FromNode[],
  where: TypedExpr | undefined,
  outer: Scope,
  optional: readonly FromNode[] = [],
): Scope {
  const nodes = [...from, ...optional];
  for (const node of nodes) place(node, undefined, outer);
  const scope = { ...outer, facts: outer.facts.with([...from, ...implied(where, TRUE, outer.prints)]) };
  // Afresh, as a recursive CTE is judged several times. A lateral source looks only at those to its left.
  for (const source of sourcesOf(nodes)) scope.sources.set(source, newShape(source, scope));
  return scope;
}

function place(node: FromNode, parent: TypedJoin | undefined, scope: Scope): void {
  let facts: readonly Fact[] | undefined;
  const matched = (): readonly Fact[] => {
    facts ??= implied(parent?.on, TRUE, scope.prints);
    return facts;
  };
  scope.placements.set(node, { parent, matched });
  if (node.kind !== 'join') return;
  place(node.left, node, scope);
  place(node.right, node, scope);
}

/** The rows of a source itself, whatever joins do to them. */
export function sourceShape(source: Source, scope: Scope): Shape {
  const shape = scope.sources.get(source) ?? newShape(source, scope);
  scope.sources.set(source, shape);
  return shape;
}

function newShape(source: Source, scope: Scope): Shape {
  if (source.kind === 'relation') return relationSourceShape(source, scope);
  if (source.kind === 'subquery') return statementShape(source.query, scope);
  if (source.kind === 'cte') return cteShape(source.cte, scope);
  return source.kind === 'function' ? functionShape(source, scope) : anyRows(source.columns.map(() => UNKNOWN));
}

function functionShape({ calls, ordinality }: FunctionSource, outer: Scope): Shape {
  const scope = { ...outer, frame: outer.frame && { ...outer.frame, padded: false } };
  const sets = calls.filter(({ expr }) => returnsSet(expr)).length;
  const columns = calls.flatMap(({ expr, columns: fields }) =>
    fields.map((_, at): ColumnShape => {
      return { nullness: sets > 0 && calls.length > 1 ? reasons.PADDED : functionColumnNullness(expr, at, scope) };
    }),
  );
  if (ordinality) columns.push(NOT_NULL);
  return { columns, nonEmpty: sets < calls.length, isUniqueOn: () => sets === 0 };
}

function functionColumnNullness(expr: TypedExpr, at: number, scope: Scope): ColumnShape['nullness'] {
  const { catalog, rules } = scope;
  if (!isRowType(catalog, expr.type.id)) return nullnessOf(expr, scope);
  if (expr.kind !== 'call') return reasons.UNKNOWN;
  const routine = catalog.routine(expr.routine);
  const behavior = behaviorOf(catalog, rules, routine);
  const isKnown = behavior === 'never' || (behavior === 'not in the first column' && at === 0);
  return isKnown && expr.returnsSet ? undefined : reasons.mayReturnNull(`${routine.name}()`);
}
