import { withoutImplicitCasts } from '../../catalog/typed/equality.js';
import type { TypedExpr } from '../../catalog/typed/expression.js';
import { type Oid, plain, sameType, T, type Type } from '../../catalog/typed/type.js';
import { fail } from '../../diagnostics/problem.js';
import { commonType } from '../../types/common-type.js';
import { canConvert } from '../../types/conversion.js';
import type { Scope } from '../scope/scope.js';
import { changeType } from './convert.js';
import { locate } from './locate.js';
import * as problems from './problems/types.js';

/** The one type for the alternatives of a construct such as CASE or UNION. */
export function chooseCommonType(scope: Scope, exprs: readonly TypedExpr[], construct: string): Oid {
  const { cx } = scope;
  const ids = exprs.map((expr) => expr.type.id);
  if (ids.every((id) => id === T.unknown)) return cx.rules.untypedAs.id;
  const common = commonType(cx.catalog, ids, cx.rules.features.mixedAlternatives);
  const clash = common.found ? undefined : exprs[common.clashAt];
  if (clash) fail(problems.noCommonType(construct, cx.show(common.id), cx.show(clash.type.id)), locate(scope, clash));
  return common.id;
}

export function toCommonType(scope: Scope, expr: TypedExpr, id: Oid, construct: string): TypedExpr {
  const { cx } = scope;
  if (!canConvert(cx.catalog, expr.type.id, id, 'implicit')) {
    fail(problems.notConvertible(construct, cx.show(expr.type.id), cx.show(id)), locate(scope, expr));
  }
  return changeType(scope, expr, plain(id), 'implicit');
}

/** The type with the modifiers that all of the converted alternatives have, if they agree on them. */
export function withCommonModifiers({ cx }: Scope, id: Oid, exprs: readonly TypedExpr[]): Type {
  if (cx.rules.refineCommonType) return cx.rules.refineCommonType(id, exprs.map(withoutImplicitCasts), cx.catalog);
  const first = exprs[0]?.type;
  return id !== T.record && first?.id === id && exprs.every((expr) => sameType(expr.type, first)) ? first : plain(id);
}

/** Brings alternatives to their common type. */
export function unify(
  scope: Scope,
  exprs: readonly TypedExpr[],
  construct: string,
): { readonly type: Type; readonly exprs: readonly TypedExpr[] } {
  const id = chooseCommonType(scope, exprs, construct);
  const converted = exprs.map((expr) => toCommonType(scope, expr, id, construct));
  return { type: withCommonModifiers(scope, id, converted), exprs: converted };
}
