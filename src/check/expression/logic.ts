import type { TypedExpr } from '../../catalog/typed/expression.js';
import { plain, T } from '../../catalog/typed/type.js';
import type { Span } from '../../diagnostics/span.js';
import type { BooleanTest, Logical, Not, NullTest } from '../../syntax/ast/expression.js';
import type { Scope } from '../scope/scope.js';
import { checkBoolean, checkExpr } from './expression.js';

export const BOOLEAN = plain(T.bool);

/** Joins conditions with AND or OR. One alone stays as it is. */
export function connect(operator: 'and' | 'or', operands: readonly TypedExpr[], span: Span): TypedExpr {
  const [only] = operands;
  return only && operands.length === 1 ? only : { kind: 'connective', operator, operands, type: BOOLEAN, span };
}

export function negate(operand: TypedExpr, span: Span): TypedExpr {
  return { kind: 'connective', operator: 'not', operands: [operand], type: BOOLEAN, span };
}

export function checkLogical(scope: Scope, { operator, operands, span }: Logical): TypedExpr {
  const construct = operator.toUpperCase();
  const conditions = operands.map((operand) => checkBoolean(scope, operand, construct));
  return connect(operator, conditions, span);
}

export function checkNot(scope: Scope, { operand, span }: Not): TypedExpr {
  return negate(checkBoolean(scope, operand, 'NOT'), span);
}

export function checkNullTest(scope: Scope, { operand, negated, span }: NullTest): TypedExpr {
  return { kind: 'test', value: 'null', negated, operand: checkExpr(scope, operand), type: BOOLEAN, span };
}

export function checkBooleanTest(scope: Scope, { operand, value, negated, span }: BooleanTest): TypedExpr {
  const construct = `IS ${negated ? 'NOT ' : ''}${value.toUpperCase()}`;
  return { kind: 'test', value, negated, operand: checkBoolean(scope, operand, construct), type: BOOLEAN, span };
}
