import type { TypedExpr } from '../../catalog/typed/expression.js';
import { sameType } from '../../catalog/typed/type.js';
import { operandsOf } from '../../catalog/typed/walk.js';
import type { Span } from '../../diagnostics/span.js';
import type { Scope } from '../scope/scope.js';

function startOf(text: string, expr: TypedExpr): number {
  // A cast that only gives a literal its type, or does nothing, is shown at its operand: `date 'x'` at the string.
  if (expr.kind === 'cast' && (expr.context !== 'explicit' || sameType(expr.type, expr.operand.type))) {
    return startOf(text, expr.operand);
  }
  const ownsParenthesis = expr.kind === 'row' || (expr.kind === 'subquery' && !expr.comparisons);
  if (ownsParenthesis || text[expr.span.start] !== '(') return expr.span.start;
  const starts = operandsOf(expr).map((operand) => startOf(text, operand));
  const first = starts.reduce((a, b) => Math.min(a, b), Number.POSITIVE_INFINITY);
  return first >= expr.span.start && first < expr.span.end ? first : expr.span.start;
}

/** Where an error about a whole expression is shown: as in PostgreSQL, from its first token that is no parenthesis. */
export function locate(scope: Scope, expr: TypedExpr): Span {
  const start = startOf(scope.cx.text, expr);
  return start === expr.span.start ? expr.span : { start, end: expr.span.end };
}
