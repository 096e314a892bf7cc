// What the checker sees at each step of a body in T-SQL or PL/SQL.
import type { StepSeen } from '../check/scope/scope.js';
import { attempt, type StatementContext } from './context.js';

/** `text` is the statement that holds the body. There are no steps if it has a syntax error. */
export function stepsOf(context: Pick<StatementContext, 'language' | 'environment'>, text: string): StepSeen[] {
  const steps: StepSeen[] = [];
  attempt(context, text, (cx) => {
    cx.suggests = false;
    cx.probe = Object.assign(() => {}, { step: (step: StepSeen) => steps.push(step) });
    const span = { start: 0, end: text.length };
    cx.rules.examineBody?.(cx, { kind: 'code', text, statement: text, span, anchors: [[0, 0]] });
  });
  return steps;
}
