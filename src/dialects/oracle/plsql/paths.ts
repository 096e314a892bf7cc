// What the paths through a body show: statements that none reaches, and a function that can end without RETURN.
import { deadCode } from '../../../check/plpgsql/advice/problems.js';
import { missingReturn } from '../../../check/plpgsql/run/problems.js';
import { type Flow, reachability } from '../../../check/reachability.js';
import type { Diagnostic } from '../../../diagnostics/problem.js';
import type { Span } from '../../../diagnostics/span.js';
import type { Action, BodyStep, Procedural } from '../../../syntax/ast/procedural.js';

function proceduralIn(step: BodyStep | undefined): Procedural | undefined {
  return step?.kind === 'statement' && step.statement.kind === 'procedural' ? step.statement : undefined;
}

function raises(action: Action): boolean {
  if (action.kind !== 'invoke') return action.kind === 'rethrow';
  return action.callee.kind === 'call' && action.callee.name.name === 'RAISE_APPLICATION_ERROR';
}

function flowOf(step: BodyStep, around: readonly BodyStep[]): Flow<BodyStep> {
  if (step.kind === 'label') return { kind: 'label' };
  if (step.kind === 'branch') return { kind: 'choice', parts: step.arms };
  if (step.kind === 'block') return { kind: 'choice', parts: [step.steps, ...step.handlers] };
  if (step.kind === 'loop') return { kind: 'loop', steps: step.steps, isEndless: !!step.isEndless, id: step };
  const statement = proceduralIn(step);
  if (!statement) return { kind: 'passes' };
  const { action, tag } = statement;
  if (action.kind === 'break') {
    const isLeft = (each: BodyStep): boolean =>
      each.kind === 'loop' && (!action.label || each.label?.text === action.label.text);
    return { kind: 'leaves', target: around.findLast(isLeft), isConditional: false };
  }
  const stops = tag === 'RAISE' || raises(action) || ['return', 'goto', 'continue'].includes(action.kind);
  return { kind: stops ? 'stops' : 'passes' };
}

/** A procedure that is called last may be there to raise an error. */
function flowToEnd(step: BodyStep, around: readonly BodyStep[]): Flow<BodyStep> {
  const holder = around.at(-1);
  const parts =
    holder?.kind === 'block' ? [holder.steps, ...holder.handlers] : holder?.kind === 'branch' ? holder.arms : [];
  const isCall =
    proceduralIn(step)?.action.kind === 'invoke' || (step.kind === 'statement' && step.statement.kind === 'unchecked');
  return isCall && parts.some((part) => part.at(-1) === step) ? { kind: 'stops' } : flowOf(step, around);
}

function spanOf(step: BodyStep | undefined): Span | undefined {
  if (step?.kind === 'statement') return step.statement.span;
  if (step?.kind === 'branch') return step.test.span;
  return step && step.kind !== 'label' ? spanOf(step.steps[0]) : undefined;
}

export function pathFindings(body: BodyStep, needsReturn: boolean): Diagnostic[] {
  const spans = reachability([body], flowOf).unreached.flatMap((step) => spanOf(step) ?? []);
  const found = spans.map((span) => ({ ...deadCode(), span }));
  const end = needsReturn && body.kind === 'block' && body.end;
  return end && reachability([body], flowToEnd).reachesEnd ? [...found, { ...missingReturn(), span: end }] : found;
}
