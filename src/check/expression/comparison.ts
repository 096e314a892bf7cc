// The comparisons that are written with keywords: IS DISTINCT FROM, BETWEEN, IN, ANY and ALL.
import type { OperatorCall, TypedExpr } from '../../catalog/typed/expression.js';
import { plain, T } from '../../catalog/typed/type.js';
import { fail } from '../../diagnostics/problem.js';
import type { Span } from '../../diagnostics/span.js';
import type { QualifiedName } from '../../syntax/ast/common.js';
import type { Between, DistinctTest, Expr, InList, Quantified } from '../../syntax/ast/expression.js';
import { usableCommonType } from '../../types/common-type.js';
import { baseElementOf, isPolymorphic } from '../../types/kinds.js';
import type { Scope } from '../scope/scope.js';
import { arrayTypeOf } from './array.js';
import { bindArguments } from './bind.js';
import { changeType, requireBoolean } from './convert.js';
import { checkExpr } from './expression.js';
import { faulty, isFaulty } from './faulty.js';
import { firstColumnOfLevel } from './levels.js';
import { BOOLEAN, connect, negate } from './logic.js';
import { applyOperator, compareWith, findOperator, operatorNamed } from './operator.js';
import * as problems from './problems/values.js';
import { compareRows } from './row-comparison.js';

function isNullLiteral(expr: Expr): boolean {
  return expr.kind === 'literal' && expr.form === 'null';
}

/** Two row constructors compare field by field; anything else by the operator alone. */
function compare(
  scope: Scope,
  name: QualifiedName,
  left: TypedExpr,
  right: TypedExpr,
  span: Span,
  construct: string,
): TypedExpr {
  if (left.kind === 'row' && right.kind === 'row') return compareRows(scope, name, left.fields, right.fields, span);
  return requireBoolean(scope, applyOperator(scope, name, [left, right], span), construct);
}

export function checkDistinctTest(scope: Scope, { left, right, negated, keyword, span }: DistinctTest): TypedExpr {
  // Against a bare NULL this is a test, which needs no operator.
  if (isNullLiteral(left) || isNullLiteral(right)) {
    const operand = checkExpr(scope, isNullLiteral(right) ? left : right);
    return { kind: 'test', value: 'null', negated: !negated, asValue: true, operand, type: BOOLEAN, span };
  }
  const first = checkExpr(scope, left);
  const second = checkExpr(scope, right);
  const test = (operands: readonly TypedExpr[], form: 'distinct' | 'not distinct'): TypedExpr => {
    const equals = compareWith(scope, operatorNamed('=', keyword), operands, span, 'IS DISTINCT FROM');
    return equals.kind === 'faulty' ? equals : { kind: 'comparison', form, equals, type: BOOLEAN, span };
  };
  if (first.kind !== 'row' || second.kind !== 'row')
    return test([first, second], negated ? 'not distinct' : 'distinct');
  if (first.fields.length !== second.fields.length)
    fail(problems.rowWidths(first.fields.length, second.fields.length), keyword);
  const tests = first.fields.map((field, at) => test([field, ...second.fields.slice(at, at + 1)], 'distinct'));
  const never: TypedExpr = { kind: 'constant', form: 'boolean', value: 'false', type: BOOLEAN, span };
  const distinct = tests.length > 0 ? connect('or', tests, span) : never;
  return negated ? negate(distinct, span) : distinct;
}

export function checkBetween(
  scope: Scope,
  { operand, low, high, negated, symmetric, keyword, span }: Between,
): TypedExpr {
  const checked = new Map<Expr, TypedExpr>();
  // An untyped parameter is looked up again at each use, as the use before may have given it its type.
  const value = (expr: Expr): TypedExpr => {
    const known = checked.get(expr);
    const typed = known && known.kind !== 'parameter' ? known : checkExpr(scope, expr);
    checked.set(expr, typed);
    return typed;
  };
  const bound = (operator: string, limit: Expr): TypedExpr =>
    compare(scope, operatorNamed(operator, keyword), value(operand), value(limit), span, 'BETWEEN');
  const range = (from: Expr, to: Expr): TypedExpr => {
    const lower = bound(negated ? '<' : '>=', from);
    return isFaulty(lower) ? lower : connect(negated ? 'or' : 'and', [lower, bound(negated ? '>' : '<=', to)], span);
  };
  const forwards = range(low, high);
  return symmetric && !isFaulty(forwards)
    ? connect(negated ? 'and' : 'or', [forwards, range(high, low)], span)
    : forwards;
}

function compareWithElements(
  scope: Scope,
  name: QualifiedName,
  quantifier: 'any' | 'all',
  [left, array]: readonly [TypedExpr, TypedExpr],
  span: Span,
): TypedExpr {
  const { cx } = scope;
  if (isFaulty(left) || isFaulty(array)) return faulty(scope, span, [left, array]);
  const element = array.type.id === T.unknown ? T.unknown : baseElementOf(cx.catalog, array.type.id);
  if (!element) fail(problems.quantifiedNotArray(cx.show(array.type)), name.span);
  const types = [left.type.id, element];
  const found = findOperator(scope, name, types, [left, array], span);
  if ('kind' in found) return found;
  const { operator, takes, resolution } = found;
  const {
    parameters: [leftType = T.error, rightType = T.error],
    result,
  } = bindArguments(scope, types, takes, operator.result, name.span);
  if (result !== T.bool || cx.catalog.routine(operator.routine).returnsSet) {
    fail(problems.quantifiedNotBoolean(name.name, cx.show(result)), name.span);
  }
  const arrayType = isPolymorphic(rightType) ? array.type.id : arrayTypeOf(scope, rightType, name.span);
  const args = [
    changeType(scope, left, plain(leftType), 'implicit'),
    changeType(scope, array, plain(arrayType), 'implicit'),
  ];
  const comparison: OperatorCall = { kind: 'operator', operator: operator.id, args, resolution, type: BOOLEAN, span };
  return { kind: 'arrayComparison', quantifier, comparison, type: BOOLEAN, span };
}

export function checkQuantified(scope: Scope, { left, operator, quantifier, array, span }: Quantified): TypedExpr {
  return compareWithElements(scope, operator, quantifier, [checkExpr(scope, left), checkExpr(scope, array)], span);
}

/** The items as one array, if they and the operand have a common type. */
function asArray(scope: Scope, operand: TypedExpr, items: readonly TypedExpr[], span: Span): TypedExpr | undefined {
  const { catalog } = scope.cx;
  const common = usableCommonType(catalog, [...new Set([operand, ...items].map((expr) => expr.type.id))]);
  const id = common && common !== T.record ? catalog.type(common).array : undefined;
  if (!common || !id) return undefined;
  return {
    kind: 'array',
    elements: items.map((item) => changeType(scope, item, plain(common), 'implicit')),
    type: plain(id),
    span,
  };
}

/** The items that read no column are compared together, where there are several; the others one by one. */
export function checkInList(
  scope: Scope,
  { operand: written, items: list, negated, keyword, span }: InList,
): TypedExpr {
  const operand = checkExpr(scope, written);
  const items = list.map((item) => checkExpr(scope, item));
  if (isFaulty(operand) || items.some(isFaulty)) return faulty(scope, span, [operand, ...items]);
  const name = operatorNamed(negated ? '<>' : '=', keyword);
  const varying = new Set(items.filter((item) => item.kind !== 'constant' && firstColumnOfLevel(item, scope.level)));
  const fixed = items.filter((item) => !varying.has(item));
  const array = fixed.length > 1 ? asArray(scope, operand, fixed, span) : undefined;
  const together = array && compareWithElements(scope, name, negated ? 'all' : 'any', [operand, array], span);
  const tests: TypedExpr[] = !together
    ? []
    : [together.kind === 'arrayComparison' ? { ...together, fromList: true } : together];
  for (const item of array ? varying : items) {
    if (tests.at(-1)?.kind !== 'faulty') tests.push(compare(scope, name, operand, item, span, 'IN'));
  }
  return connect(negated ? 'and' : 'or', tests, span);
}
