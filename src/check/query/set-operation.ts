import type { TypedExpr } from '../../catalog/typed/expression.js';
import type { Output, TypedArm, TypedQuery, TypedSetOperation } from '../../catalog/typed/query.js';
import { type Oid, plain, T } from '../../catalog/typed/type.js';
import { fail } from '../../diagnostics/problem.js';
import type { Query, SetOperation } from '../../syntax/ast/query.js';
import { commonType } from '../../types/common-type.js';
import { armsCollation, requireCollation } from '../expression/collation.js';
import { locate } from '../expression/locate.js';
import { requireEquality } from '../expression/sort-key.js';
import { chooseCommonType, toCommonType, withCommonModifiers } from '../expression/unify.js';
import type { Scope } from '../scope/scope.js';
import { outputTable } from '../scope/table.js';
import { Keys } from './keys.js';
import { checkLimits } from './limit.js';
import * as problems from './problems/clauses.js';
import { checkQuery, hasOwnClauses, type QueryOptions } from './query.js';
import { hasUnknownWidth } from './targets.js';
import { checkWith } from './with.js';

/** A set operation with no clause of its own is a part of the one around it, and shares its level. */
export function isBareSetOperation(query: Query): query is SetOperation {
  return query.kind === 'setOperation' && !hasOwnClauses(query);
}

/** Brings an arm's columns to the common types. An untyped literal or parameter takes the type in its own place. */
function convertArm(scope: Scope, query: TypedQuery, types: readonly Oid[], construct: string): TypedArm {
  const columns = query.columns.map((column, at): Output => {
    if (column.type.id !== T.unknown || column.expr.kind === 'collate') return column;
    const expr = toCommonType(scope, column.expr, types[at] ?? T.error, construct);
    return { ...column, expr, type: expr.type, collation: scope.cx.catalog.type(expr.type.id).collation };
  });
  const conversions = columns.map(({ type, expr }, index): TypedExpr => {
    const common = types[index] ?? T.error;
    const own = type.id === T.unknown ? plain(common) : type;
    return toCommonType(scope, { kind: 'output', index, type: own, span: locate(scope, expr) }, common, construct);
  });
  return {
    query: columns.some((column, at) => column !== query.columns[at]) ? { ...query, columns } : query,
    conversions,
  };
}

function combine(
  scope: Scope,
  { operator, all, span }: SetOperation,
  first: TypedQuery,
  second: TypedQuery,
): TypedSetOperation {
  const { cx } = scope;
  const construct = operator.toUpperCase();
  const [firstOfRight] = second.columns;
  if (first.columns.length !== second.columns.length && !hasUnknownWidth([...first.columns, ...second.columns])) {
    fail(
      problems.armWidths(construct, first.columns.length, second.columns.length),
      firstOfRight && locate(scope, firstOfRight.expr),
    );
  }
  const pairs = first.columns.map(({ expr }, at): TypedExpr[] => [expr, second.columns[at]?.expr ?? expr]);
  const types = pairs.map((pair) => chooseCommonType(scope, pair, construct));
  const left = convertArm(scope, first, types, construct);
  const right = convertArm(scope, second, types, construct);
  const compares = operator !== 'union' || !all;
  const columns = left.query.columns.map((column, index): Output => {
    const pair = pairs[index] ?? [];
    const type = withCommonModifiers(
      scope,
      types[index] ?? T.error,
      [left, right].flatMap((arm) => arm.conversions[index] ?? []),
    );
    const common = commonType(
      cx.catalog,
      pair.map((side) => side.type.id),
    );
    // Errors about the column are shown at the arm that gave it its type.
    const expr: TypedExpr = {
      kind: 'output',
      index,
      type,
      span: locate(scope, pair[common.found ? common.chosenAt : 0] ?? column.expr),
    };
    const own = cx.catalog.type(type.id).collation;
    const collation = own && armsCollation(cx, [column, right.query.columns[index] ?? column], compares);
    if (compares) requireEquality(scope, expr);
    return { name: column.name, spelling: column.spelling, type, collation, expr };
  });
  return { kind: 'setOperation', operator, all, left, right, columns, ctes: [], orderBy: [], level: scope.level, span };
}

/** Gives each untyped column of a chain's first arm the type of the first later arm that has one. */
function typedByLater(scope: Scope, first: TypedQuery, later: readonly TypedQuery[]): TypedQuery {
  const types = first.columns.map((_, at) => {
    const typed = [first, ...later].map((arm) => arm.columns[at]?.type).find((type) => type && type.id !== T.unknown);
    return (typed ?? scope.cx.rules.untypedAs).id;
  });
  return convertArm(scope, first, types, 'UNION').query;
}

/** A chain of thousands of UNIONs leans to the left, so that side is followed by a loop. */
function checkChain(
  scope: Scope,
  top: SetOperation,
  afterFirstStep?: QueryOptions['afterFirstStep'],
): TypedSetOperation {
  const checkArm = (arm: Query): TypedQuery =>
    isBareSetOperation(arm) ? checkChain(scope, arm) : checkQuery(scope.child(), arm, { keepUnknown: true });
  const inner: SetOperation[] = [];
  let first = top.left;
  for (; isBareSetOperation(first); first = first.left) inner.push(first);
  if (scope.cx.rules.features.nullsFollowChain && inner.length > 0 && !afterFirstStep) {
    const steps = [...inner.toReversed(), top];
    const [start, ...others] = [checkArm(first), ...steps.map((step) => checkArm(step.right))];
    let result = typedByLater(scope, start, others);
    for (const [at, arm] of others.slice(0, -1).entries()) result = combine(scope, steps[at] ?? top, result, arm);
    return combine(scope, top, result, others.at(-1) ?? start);
  }
  const left = inner.reduceRight(
    (result, step): TypedQuery => combine(scope, step, result, checkArm(step.right)),
    checkArm(first),
  );
  afterFirstStep?.(left);
  return combine(scope, top, left, checkArm(top.right));
}

export function checkSetOperation(scope: Scope, query: SetOperation, options: QueryOptions): TypedSetOperation {
  const [locking] = query.locking ?? [];
  if (locking) fail(problems.cannotLock(locking.strength, query.operator.toUpperCase()), locking.span);
  const ctes = checkWith(scope, query.with);
  const result = checkChain(scope, query, options.afterFirstStep);
  scope.add({ ...outputTable(result.columns), opaque: hasUnknownWidth(result.columns) }, { named: false });
  scope.outputs = result.columns;
  const keys = new Keys(scope, result.columns);
  const orderBy = keys.sort(query.orderBy);
  scope.entries = [];
  const stray = orderBy.find((key) => !keys.isSelected(key.expr));
  if (stray) fail(problems.setOrderNotOutput(), locate(scope, stray.expr));
  for (const { expr } of orderBy) requireCollation(scope.cx, expr, result.columns);
  return { ...result, ctes, orderBy, ...checkLimits(scope, query) };
}
