import { NOWHERE, type Span } from './span.js';
import { type Condition, SQLSTATE } from './sqlstate.js';

/** An error is what PostgreSQL would refuse; a warning may fail later or was not checked; a notice only informs. */
export type Severity = 'error' | 'warning' | 'notice';

/** The optional parts of a problem, which show the way out. */
export interface Advice {
  /** One short line, shown beside the carets. */
  readonly hint?: string | undefined;
  /** Lines shown under the code frame, such as candidate signatures. */
  readonly notes?: readonly string[] | undefined;
  /** The object whose absence is the cause, for what waits for it or puts statements in order. */
  readonly missing?: MissingObject | undefined;
}

export interface MissingObject {
  readonly kind: 'schema' | 'relation' | 'type' | 'routine' | 'operator' | 'column' | 'other';
  readonly name: string;
  readonly schema?: string | undefined;
}

/** What is wrong, without the place. */
export interface Problem extends Advice {
  readonly severity: Severity;
  /** The SQLSTATE. */
  readonly code: string;
  readonly message: string;
  /** The stable name of a warning, by which a comment can silence it. */
  readonly name?: string;
}

export interface Diagnostic extends Problem {
  readonly span: Span;
}

export function error(condition: Condition, message: string, advice?: Advice): Problem {
  return { severity: 'error', code: SQLSTATE[condition], message, ...advice };
}

export function warning(name: string, condition: Condition, message: string, advice?: Advice): Problem {
  return { severity: 'warning', name, code: SQLSTATE[condition], message, ...advice };
}

export function notice(message: string, advice?: Advice): Problem {
  return { severity: 'notice', code: SQLSTATE.successful_completion, message, ...advice };
}

/** The warning for what we cannot judge, in place of a guess. */
export function notChecked(what: string, advice?: Advice): Problem {
  return warning('not-checked', 'warning', `not checked: ${what}`, advice);
}

/** Carries a diagnostic to the nearest point of recovery. It is no `Error`, as stack traces are slow and unused. */
export class Refusal {
  constructor(readonly diagnostic: Diagnostic) {}
}

/** Gives up on the current expression or statement. */
export function fail(problem: Problem, span: Span = NOWHERE): never {
  throw new Refusal({ ...problem, span });
}
