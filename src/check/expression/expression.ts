import type { TypedExpr } from '../../catalog/typed/expression.js';
import { fail, notChecked } from '../../diagnostics/problem.js';
import type { Expr } from '../../syntax/ast/expression.js';
import type { Place } from '../scope/place.js';
import type { Scope } from '../scope/scope.js';
import { checkGrouping } from './aggregate.js';
import { checkArray } from './array.js';
import { checkCall } from './call.js';
import { checkCast, checkCollate } from './cast.js';
import { checkColumn } from './column.js';
import { checkBetween, checkDistinctTest, checkInList, checkQuantified } from './comparison.js';
import { checkCase, checkConditional } from './conditional.js';
import { checkConstant, checkCurrentValue, checkMergeAction } from './constant.js';
import { requireBoolean } from './convert.js';
import { faulty } from './faulty.js';
import { checkIndirection } from './indirection.js';
import { checkJsonConstructor, checkJsonTest } from './json-constructor.js';
import { checkJsonQuery } from './json-query.js';
import { checkBooleanTest, checkLogical, checkNot, checkNullTest } from './logic.js';
import { checkOperation } from './operator.js';
import * as problems from './problems/values.js';
import { checkRow } from './row.js';
import { checkSubquery, checkSubqueryComparison } from './subquery.js';
import { checkXml } from './xml.js';

/** Types an expression. Where the statement recovers from errors, one that fails becomes a faulty node. */
export function checkExpr(scope: Scope, expr: Expr): TypedExpr {
  try {
    switch (expr.kind) {
      case 'literal':
        return checkConstant(scope, expr);
      case 'parameter':
        return scope.shared.parameters.use(expr);
      case 'column':
        return checkColumn(scope, expr);
      case 'indirection':
        return checkIndirection(scope, expr);
      case 'operation':
        return checkOperation(scope, expr);
      case 'logical':
        return checkLogical(scope, expr);
      case 'not':
        return checkNot(scope, expr);
      case 'nullTest':
        return checkNullTest(scope, expr);
      case 'booleanTest':
        return checkBooleanTest(scope, expr);
      case 'distinctTest':
        return checkDistinctTest(scope, expr);
      case 'between':
        return checkBetween(scope, expr);
      case 'inList':
        return checkInList(scope, expr);
      case 'quantified':
        return checkQuantified(scope, expr);
      case 'subquery':
        return checkSubquery(scope, expr);
      case 'subqueryComparison':
        return checkSubqueryComparison(scope, expr);
      case 'call':
        return checkCall(scope, expr);
      case 'cast':
        return checkCast(scope, expr);
      case 'collate':
        return checkCollate(scope, expr);
      case 'case':
        return checkCase(scope, expr);
      case 'conditional':
        return checkConditional(scope, expr);
      case 'array':
        return checkArray(scope, expr);
      case 'row':
        return checkRow(scope, expr);
      case 'grouping':
        return checkGrouping(scope, expr);
      case 'currentValue':
        return checkCurrentValue(scope, expr);
      case 'mergeAction':
        return checkMergeAction(scope, expr);
      case 'jsonConstructor':
        return checkJsonConstructor(scope, expr);
      case 'jsonQuery':
        return checkJsonQuery(scope, expr);
      case 'jsonTest':
        return checkJsonTest(scope, expr);
      case 'xml':
        return checkXml(scope, expr);
      case 'default':
        return fail(problems.defaultNotAllowed(), expr.span);
      case 'unchecked':
        scope.cx.report(notChecked(expr.what), expr.span);
        return faulty(scope, expr.span);
    }
  } catch (thrown) {
    scope.recoverFrom(thrown);
    return faulty(scope, expr.span);
  }
}

export function checkExprIn(scope: Scope, place: Place, expr: Expr): TypedExpr {
  return scope.within(place, () => checkExpr(scope, expr));
}

/** An operand that must be a boolean. `construct` names what needs it. */
export function checkBoolean(scope: Scope, expr: Expr, construct: string): TypedExpr {
  const typed = checkExpr(scope, expr);
  return scope.attempt(() => requireBoolean(scope, typed, construct)) ?? faulty(scope, expr.span, [typed]);
}

/** The condition of a clause such as WHERE, if it has one. */
export function checkCondition(
  scope: Scope,
  place: Place,
  expr: Expr | undefined,
  construct: string,
): TypedExpr | undefined {
  return expr && scope.within(place, () => checkBoolean(scope, expr, construct));
}
