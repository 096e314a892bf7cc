// The first pass, which does what PostgreSQL does at CREATE: it resolves variables and labels, and looks at no query.
import type { Dependency } from '../../../catalog/objects/base.js';
import { plain, T } from '../../../catalog/typed/type.js';
import { fail } from '../../../diagnostics/problem.js';
import type { Name } from '../../../syntax/ast/common.js';
import type * as Ast from '../../../syntax/plpgsql/ast.js';
import type { Context } from '../../context.js';
import { CONDITION_NAMES, codeOf, isOthers } from './conditions.js';
import { cursorArguments, requireCursor } from './cursors.js';
import { bindDeclaration, type Declaring } from './declarations.js';
import { type Heading, hasOutputs, outermostNames, variableOf } from './heading.js';
import { declare, enter, findVariable, type Level, levelsOf, type Namespace, variableNames } from './namespace.js';
import * as problems from './problems.js';

/** What the second pass needs of the first. */
export interface Bindings {
  readonly outermost: Namespace;
  /** What is in reach at a statement, and just past a declaration. */
  readonly names: ReadonlyMap<Ast.Step | Ast.Declaration, Namespace>;
  /** What is in reach in a block or loop as it begins. */
  readonly inside: ReadonlyMap<Ast.Block | Ast.Loop, Namespace>;
}

export class Binder implements Declaring, Bindings {
  readonly names = new Map<Ast.Step | Ast.Declaration, Namespace>();
  readonly inside = new Map<Ast.Block | Ast.Loop, Namespace>();
  readonly outermost: Namespace;

  constructor(
    readonly cx: Context,
    private readonly heading: Heading,
    readonly uses: Dependency[],
    readonly onShadow?: (name: Name) => void,
  ) {
    this.outermost = outermostNames(cx, heading);
  }

  /** Throws at the first mistake. */
  bind(steps: readonly Ast.Step[], names = this.outermost): void {
    for (const step of steps) {
      this.names.set(step, names);
      this.step(step, names);
    }
  }

  private step(step: Ast.Step, names: Namespace): void {
    switch (step.kind) {
      case 'block':
        this.block(step, names);
        break;
      case 'if':
      case 'case':
        for (const branch of step.branches) this.bind(branch.steps, names);
        this.bind(step.otherwise ?? [], names);
        break;
      case 'loop':
        this.loop(step, names);
        break;
      case 'exit':
      case 'continue':
        levelLeftBy(step, names);
        break;
      case 'assignment':
        requireTargets(names, [step.target]);
        break;
      case 'return':
      case 'return next':
      case 'return query':
        this.return(step);
        break;
      case 'raise':
        if (step.condition) requireCondition(step.condition);
        break;
      case 'diagnostics':
        for (const target of step.targets) requireScalar(names, target, problems.notScalar);
        break;
      case 'open':
        requireOpening(names, step.call, step.source);
        break;
      case 'fetch':
        requireCursor(names, step.cursor);
        requireTargets(names, step.into?.targets ?? []);
        break;
      case 'sql':
      case 'execute':
        requireTargets(names, step.into?.targets ?? []);
    }
  }

  private block(block: Ast.Block, outer: Namespace): void {
    let names = enter(outer, { label: block.label });
    this.inside.set(block, names);
    for (const declaration of block.declarations) {
      names = bindDeclaration(this, names, declaration);
      this.names.set(declaration, names);
    }
    this.bind(block.steps, names);
    for (const name of ['sqlstate', 'sqlerrm']) {
      names = declare(names, { ...variableOf(this.cx, name, plain(T.text)), constant: true });
    }
    for (const { conditions, steps } of block.handlers) {
      for (const condition of conditions) if (!isOthers(condition)) requireCondition(condition);
      this.bind(steps, names);
    }
  }

  private loop(loop: Ast.Loop, outer: Namespace): void {
    const { head, label } = loop;
    let names = enter(outer, { label, isLoop: true });
    if (head?.kind === 'range') names = declare(names, variableOf(this.cx, head.counter.text, plain(T.int4)));
    else if (head?.kind === 'cursor') {
      const { parts, span } = head.call.cursor;
      const cursor = findVariable(outer, parts)?.variable;
      if (!cursor?.cursor) fail(problems.loopNeedsBoundCursor(parts.join('.')), span);
      cursorArguments(cursor, head.call);
      names = declare(names, variableOf(this.cx, head.row.text, plain(T.record)));
    } else if (head && head.kind !== 'while') requireTargets(outer, head.targets);
    this.inside.set(loop, names);
    this.bind(loop.steps, names);
  }

  private return({ kind, value, span, semicolon }: Ast.Return): void {
    const { cx, heading } = this;
    const { returns, returnsSet, form } = heading;
    if (kind !== 'return' && !returnsSet) fail(problems.notASet(kind), span);
    if (kind === 'return query') return;
    const ends = kind === 'return';
    const objection =
      (ends && returnsSet && problems.valueFromSet()) ||
      (ends && form === 'procedure' && returns === T.void && problems.valueFromProcedure()) ||
      (ends && (returns === T.void || returns === T.eventTrigger) && problems.valueFromVoid()) ||
      (hasOutputs(heading) && problems.valueBesideOutputs(kind));
    if (objection && value) fail(objection, value.span);
    if (objection || value) return;
    fail(problems.returnNeedsValue(kind, cx.show(returns)), semicolon.span);
  }
}

/** The block or loop that EXIT leaves, or that CONTINUE repeats. */
export function levelLeftBy({ kind, label, span }: Ast.Exit, names: Namespace): Level {
  const levels = levelsOf(names);
  if (!label) return levels.find(({ isLoop }) => isLoop) ?? fail(problems.outsideLoop(kind), span);
  const labels = levels.flatMap((level) => level.label ?? []);
  const level =
    levels.find((candidate) => candidate.label === label.text) ??
    fail(problems.unknownLabel(label.text, labels), label.span);
  return kind === 'continue' && !level.isLoop ? fail(problems.continueOfBlock(label.text), label.span) : level;
}

function requireCondition(condition: Ast.ErrorCondition): void {
  if (!codeOf(condition)) fail(problems.unknownCondition(condition.text, CONDITION_NAMES), condition.span);
}

/** Whether the target is a whole row. */
function requireTarget(names: Namespace, { parts, span }: Ast.Reference): boolean {
  const { variable, used } =
    findVariable(names, parts) ?? fail(problems.notAVariable(parts, variableNames(names)), span);
  if (variable.constant) fail(problems.constantAssigned(variable.name), span);
  return variable.holds === 'row' && used === parts.length;
}

function requireScalar(names: Namespace, target: Ast.Reference, problem: typeof problems.notScalar): void {
  if (requireTarget(names, target)) fail(problem(target.parts.join('.')), target.span);
}

/** One row, or any number of single values. */
function requireTargets(names: Namespace, [first, ...others]: readonly Ast.Reference[]): void {
  if (first && requireTarget(names, first) && others.length > 0) {
    fail(problems.rowAmongTargets(first.parts.join('.')), { start: first.span.end, end: first.span.end + 1 });
  }
  for (const target of others) requireScalar(names, target, problems.rowAmongTargets);
}

function requireOpening(names: Namespace, call: Ast.CursorCall, source: Ast.RowSource | undefined): void {
  const cursor = requireCursor(names, call.cursor);
  if (cursor.cursor && source) fail(problems.openHasQuery(cursor.name), call.next.span);
  if (!cursor.cursor && !source) fail(problems.openNeedsQuery(cursor.name), call.next.span);
  if (cursor.cursor) cursorArguments(cursor, call);
}
