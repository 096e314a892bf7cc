// Walks the body of a routine, and checks each statement in it as one of a script, on a schema that only the body sees.
import { usesOf } from '../../catalog/access.js';
import type { Dependency } from '../../catalog/objects/base.js';
import { plain, T, type Type } from '../../catalog/typed/type.js';
import { type Diagnostic, type Problem, Refusal } from '../../diagnostics/problem.js';
import type { Span } from '../../diagnostics/span.js';
import type { BodyStep, Procedural } from '../../syntax/ast/procedural.js';
import type { Statement } from '../../syntax/ast/statement.js';
import { objectsIn } from '../../syntax/walk.js';
import { Context } from '../context.js';
import { checkExpr } from '../expression/expression.js';
import type { Answer } from '../outcome.js';
import { runByRules } from '../statement.js';
import { declare, declareUnknown, inScope, store } from './actions.js';
import * as problems from './problems.js';

/** What differs between dialects, and between kinds of routine. */
export interface BodyRules {
  /** What RETURN gives. Absent where it takes no value. */
  readonly returns?: { readonly type: Type; readonly required: boolean } | undefined;
  /** Runs before each statement is checked, in its context. It may report, fail, or set `cx.variables`. */
  before?(cx: Context, statement: Statement): void;
  /** The dialect's own check of a statement, in place of its statement rules. */
  check?(cx: Context, statement: Statement): Answer | undefined;
  /** Makes what a block declares, and calls `follow` for its statements. */
  inBlock?(block: Extract<BodyStep, { kind: 'block' }>, follow: () => void): void;
  /** Labels belong to their blocks, so a body can have one twice. */
  readonly labelsRepeat?: boolean;
  /** Runs after a statement has failed, to leave behind what keeps its error from causing others. */
  afterFailure?(cx: Context, statement: Statement): void;
}

/** What the check of one statement of a body found, as errors and warnings of a script. */
export interface Checked {
  /** Absent for a mistake in the body's structure. */
  readonly statement?: Statement | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

/** Where in the blocks a step stands. */
interface Nesting {
  readonly inLoop: boolean;
  readonly inHandler: boolean;
}

/** `cx` is the body's own, and holds the schema and the variables as the steps so far have left them. */
export class BodyWalk {
  private readonly labels = new Set<string>();

  constructor(
    readonly cx: Context,
    private readonly rules: BodyRules,
    readonly checked: Checked[] = [],
    readonly uses: Dependency[] = [],
  ) {}

  /** The walk of a routine inside this body, whose findings are this one's too. */
  inner(rules: BodyRules): BodyWalk {
    return new BodyWalk(this.cx, rules, this.checked, this.uses);
  }

  walk(steps: readonly BodyStep[]): void {
    for (const step of objectsIn(steps)
      .filter(isLabel)
      .sort((a, b) => a.name.span.start - b.name.span.start)) {
      if (this.labels.has(step.name.text) && !this.rules.labelsRepeat)
        this.refuse(problems.labelTwice(step.name.text), step.name.span);
      this.labels.add(step.name.text);
    }
    this.follow(steps, { inLoop: false, inHandler: false });
  }

  refuse(problem: Problem, span: Span): void {
    this.checked.push({ diagnostics: [{ ...problem, span }] });
  }

  /** Checks one statement. The answer is absent if it failed. */
  run(statement: Statement): Answer | undefined {
    const { rules } = this;
    return this.attempt((cx) => {
      rules.before?.(cx, statement);
      return this.checkReturn(cx, statement) ?? rules.check?.(cx, statement) ?? runByRules(cx, statement);
    }, statement);
  }

  /** Runs a check in a context of its own, and keeps what it finds. */
  attempt(check: (cx: Context) => Answer, statement?: Statement): Answer | undefined {
    const { cx: outer } = this;
    const cx = new Context(outer.language, outer.environment, outer.text);
    cx.probe = outer.probe;
    cx.suggests = outer.suggests;
    let answer: Answer | undefined;
    try {
      answer = check(cx);
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      cx.diagnostics.push(thrown.diagnostic);
    }
    const diagnostics = cx.diagnostics.filter(({ severity }) => severity !== 'notice');
    if (diagnostics.length > 0) this.checked.push({ statement, diagnostics });
    for (const tree of [...(answer?.tree ? [answer.tree] : []), ...(answer?.values ?? [])])
      this.uses.push(...usesOf(cx.catalog, tree));
    if (answer?.calls) this.uses.push({ id: answer.calls, kind: 'normal' });
    if (!cx.failed) outer.environment = cx.environment;
    else if (statement) this.recover(statement);
    cx.probe?.step?.({ statement, environment: outer.environment, variables: cx.variables, answer });
    return cx.failed ? undefined : answer;
  }

  private recover(statement: Statement): void {
    const { cx } = this;
    if (statement.kind === 'procedural') declareUnknown(cx, statement);
    if (statement.kind === 'declareVariables')
      for (const { name } of statement.variables) declare(cx, name.text, plain(T.error));
    this.rules.afterFailure?.(cx, statement);
  }

  private checkReturn(cx: Context, statement: Statement): Answer | undefined {
    if (statement.kind !== 'procedural' || statement.action.kind !== 'return') return undefined;
    const { returns } = this.rules;
    const { value } = statement.action;
    if (value && !returns) this.refuse(problems.returnTakesNoValue(), value.span);
    if (!value && returns?.required) this.refuse(problems.returnNeedsValue(), statement.span);
    return inScope(cx, (scope) => {
      const typed = value && checkExpr(scope, value);
      if (typed && returns) store(scope, 'the result', returns.type, typed);
      return { values: typed ? [typed] : [] };
    });
  }

  private checkJump({ action, tag, span }: Procedural, { inLoop, inHandler }: Nesting): void {
    const { kind } = action;
    if ((kind === 'break' || kind === 'continue') && !inLoop) this.refuse(problems.outsideLoop(kind, tag), span);
    if (kind === 'rethrow' && !inHandler) this.refuse(problems.outsideHandler(tag), span);
    if (kind === 'goto' && !this.labels.has(action.label.text))
      this.refuse(problems.unknownLabel(action.label.text, this.labels), action.label.span);
  }

  private follow(steps: readonly BodyStep[], nesting: Nesting): void {
    for (const step of steps) {
      if (step.kind === 'statement') {
        if (step.statement.kind === 'procedural') this.checkJump(step.statement, nesting);
        this.run(step.statement);
      } else if (step.kind === 'block') {
        const follow = (): void => {
          this.follow(step.steps, nesting);
          for (const handler of step.handlers) this.follow(handler, { ...nesting, inHandler: true });
        };
        if (this.rules.inBlock) this.rules.inBlock(step, follow);
        else follow();
      } else if (step.kind === 'branch') {
        this.run(step.test);
        for (const arm of step.arms) this.follow(arm, nesting);
      } else if (step.kind === 'loop') {
        if (step.test) this.run(step.test);
        this.follow(step.steps, { ...nesting, inLoop: true });
      }
    }
  }
}

function isLabel(node: object): node is Extract<BodyStep, { kind: 'label' }> {
  return 'kind' in node && node.kind === 'label';
}
