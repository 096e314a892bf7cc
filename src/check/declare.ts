import type { TypedExpr } from '../catalog/typed/expression.js';
import { fail } from '../diagnostics/problem.js';
import type { Statement } from '../syntax/ast/statement.js';
import type { Context } from './context.js';
import { wrongType } from './dml/problems.js';
import { assignEmbedded, checkEmbedded } from './embedded.js';
import type { Answer } from './outcome.js';
import { resolveType } from './type-name.js';

/** DECLARE gives a named parameter its type for the statements that follow. */
export function declareVariables(cx: Context, { variables }: Extract<Statement, { kind: 'declareVariables' }>): Answer {
  const values: TypedExpr[] = [];
  for (const { name, type: written, value } of variables) {
    const type = resolveType(cx, written);
    const initial = value && checkEmbedded(cx, value, { place: 'routine', inferParameters: true });
    if (initial && !assignEmbedded(cx, initial, type)) {
      fail(wrongType(`@${name.text}`, cx.show(type), cx.show(initial.type), false), initial.span);
    }
    if (initial) values.push(initial);
    cx.environment = { ...cx.environment, declared: new Map(cx.environment.declared).set(name.text, type) };
  }
  return { values };
}
