import type { Faulty, Resolution, TypedExpr } from '../../catalog/typed/expression.js';
import { plain, T } from '../../catalog/typed/type.js';
import { type Problem, Refusal } from '../../diagnostics/problem.js';
import type { Span } from '../../diagnostics/span.js';
import type { Scope } from '../scope/scope.js';

export function isFaulty(expr: TypedExpr): boolean {
  return expr.type.id === T.error;
}

/** Stands for what failed or cannot be checked. What is built on it is faulty too, and raises no error of its own. */
export function faulty(scope: Scope, span: Span, operands: readonly TypedExpr[] = [], resolution?: Resolution): Faulty {
  scope.shared.incomplete = true;
  return { kind: 'faulty', operands, resolution, type: plain(T.error), span };
}

/** Reports an error, where the caller has a better stand-in to go on with than an empty faulty node. */
export function reportError(scope: Scope, problem: Problem, span: Span): void {
  scope.recoverFrom(new Refusal({ ...problem, span }));
}
