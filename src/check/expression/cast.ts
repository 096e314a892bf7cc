import type { TypedExpr } from '../../catalog/typed/expression.js';
import { T, type Type } from '../../catalog/typed/type.js';
import { fail } from '../../diagnostics/problem.js';
import type { Span } from '../../diagnostics/span.js';
import type { Cast, Collate } from '../../syntax/ast/expression.js';
import { baseType, elementOf, isRowType } from '../../types/kinds.js';
import { resolveCollation } from '../names.js';
import type { Scope } from '../scope/scope.js';
import { resolveType } from '../type-name.js';
import { checkArray } from './array.js';
import { convert } from './convert.js';
import { checkExpr } from './expression.js';
import { faulty, isFaulty } from './faulty.js';
import * as problems from './problems/types.js';

/** A written cast. It is always a node, also when it only gives a literal its type. `at` is where a failure shows. */
export function castTo(scope: Scope, operand: TypedExpr, type: Type, span: Span, at: Span): TypedExpr {
  const { cx } = scope;
  if (type.id === T.error) return faulty(scope, span, [operand]);
  if (type.id === T.unknown && operand.type.id === T.unknown) return operand;
  const converted =
    convert(scope, operand, type, 'explicit', at) ??
    fail(problems.noCast(cx.show(operand.type.id), cx.show(type.id), !isRowType(cx.catalog, operand.type.id)), at);
  if (converted !== operand && converted.kind === 'cast') return { ...converted, span };
  const result = isFaulty(converted) ? type : converted.type;
  return { kind: 'cast', operand: converted, type: result, context: 'explicit', method: 'relabel', span };
}

export function checkCast(scope: Scope, cast: Cast): TypedExpr {
  const { catalog } = scope.cx;
  const type = resolveType(scope.cx, cast.type, { inCast: true });
  const base = baseType(catalog, type);
  const operand =
    cast.operand.kind === 'array' && (type.id === T.error || elementOf(catalog, base.id))
      ? checkArray(scope, cast.operand, base)
      : checkExpr(scope, cast.operand);
  const result = castTo(scope, operand, type, cast.span, cast.keyword);
  return cast.lenient && result.kind === 'cast' ? { ...result, lenient: true } : result;
}

export function checkCollate(scope: Scope, { operand: written, collation, keyword, span }: Collate): TypedExpr {
  const { cx } = scope;
  const operand = checkExpr(scope, written);
  const { id } = operand.type;
  if (id !== T.unknown && id !== T.error && !cx.catalog.type(id).collation)
    fail(problems.notCollatable(cx.show(id)), keyword);
  cx.namesCollation = true;
  return {
    kind: 'collate',
    operand,
    collation: resolveCollation(cx, collation, keyword),
    keyword,
    type: operand.type,
    span,
  };
}
