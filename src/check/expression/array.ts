import type { TypedExpr } from '../../catalog/typed/expression.js';
import { type Oid, T, type Type } from '../../catalog/typed/type.js';
import { fail } from '../../diagnostics/problem.js';
import type { Span } from '../../diagnostics/span.js';
import type { ArrayConstructor } from '../../syntax/ast/expression.js';
import { elementOf } from '../../types/kinds.js';
import { noArrayType } from '../problems.js';
import type { Scope } from '../scope/scope.js';
import { castTo } from './cast.js';
import { checkExpr } from './expression.js';
import { faulty, isFaulty } from './faulty.js';
import { locate } from './locate.js';
import * as problems from './problems/types.js';
import { chooseCommonType, toCommonType, withCommonModifiers } from './unify.js';

export function arrayTypeOf(scope: Scope, element: Oid, span: Span): Oid {
  return scope.cx.catalog.type(element).array ?? fail(noArrayType(scope.cx.show(element)), span);
}

/** Whether values of this type add a dimension when they are gathered in an array. */
export function isSubarray(scope: Scope, id: Oid): boolean {
  return id !== T.int2vector && id !== T.oidvector && elementOf(scope.cx.catalog, id) !== undefined;
}

/** Under a cast to the array type `target`, each element is cast itself, and so they need no common type. */
export function checkArray(scope: Scope, { elements: written, span }: ArrayConstructor, target?: Type): TypedExpr {
  const elements = written.map((item) =>
    item.kind === 'array' ? checkArray(scope, item, target) : checkExpr(scope, item),
  );
  const nested = elements.some((element) => isSubarray(scope, element.type.id));
  if (target) {
    const type = nested ? target : { id: elementOf(scope.cx.catalog, target.id) ?? T.error, mods: target.mods };
    const cast = elements.map((element) => castTo(scope, element, type, element.span, locate(scope, element)));
    return { kind: 'array', elements: cast, type: target, span };
  }
  if (elements.length === 0) fail(problems.emptyArray(), span);
  if (elements.some(isFaulty)) return faulty(scope, span, elements);
  const common = chooseCommonType(scope, elements, 'ARRAY');
  const id = nested ? common : arrayTypeOf(scope, common, span);
  const converted = elements.map((element) => toCommonType(scope, element, common, 'ARRAY'));
  return {
    kind: 'array',
    elements: converted,
    type: { id, mods: withCommonModifiers(scope, common, converted).mods },
    span,
  };
}
