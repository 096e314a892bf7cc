// The heads of loops, and what a loop may have done to records by its second round.
import { plain, T } from '../../../catalog/typed/type.js';
import type { LoopHead, Reference, Step } from '../../../syntax/plpgsql/ast.js';
import { baseElementOf } from '../../../types/kinds.js';
import { requireCursor } from '../bind/cursors.js';
import { findVariable, type Namespace } from '../bind/namespace.js';
import { assignElement, assignRow, targetType } from './assignments.js';
import { checkAs } from './conversion.js';
import { OPAQUE, type Path, withShape } from './path.js';
import * as problems from './problems.js';
import { checkExpression } from './queries.js';
import type { Run, Site } from './run.js';
import { checkRowSource } from './statements.js';
import { openCursor } from './steps.js';

/** The path into the first round of a loop over numbers, rows or elements. `inside` has the loop's own variable. */
export function checkLoopHead(site: Site, head: Exclude<LoopHead, { kind: 'while' }>, inside: Namespace): Path {
  const { run, names, path } = site;
  switch (head.kind) {
    case 'range': {
      const [, , step] = head.bounds.map((bound) => checkAs(site, bound, plain(T.int4), 'a bound or step of FOR'));
      if (step?.expr.kind === 'constant' && Number(step.expr.value) <= 0) {
        run.report(path, problems.stepNotPositive(), step.piece.span);
      }
      return path;
    }
    case 'cursor': {
      const row = openCursor(site, requireCursor(names, head.call.cursor), head.call);
      return inside.name === undefined ? path : withShape(path, inside.variable, row);
    }
    case 'rows': {
      const columns = checkRowSource(site, head.source, { targets: head.targets.flatMap(({ parts }) => parts) });
      return assignRow({ ...site, path: { ...path, certain: false } }, head.targets, columns, head.source.span);
    }
    case 'array':
      return checkForeach(site, head);
  }
}

function checkForeach(site: Site, { targets, slice, array }: LoopHead & { kind: 'array' }): Path {
  const { run, path } = site;
  const { catalog } = run.environment;
  const type = checkExpression(site, array)?.expr.type ?? OPAQUE;
  const element = baseElementOf(catalog, type.id);
  if (!element && type.id !== T.error) run.report(path, problems.notAnArray(run.current.show(type)), array.span);
  const [target, second] = targets;
  const held = target && !second ? targetType(site, target).id : T.record;
  if (target && held !== T.error && slice > 0 !== (baseElementOf(catalog, held) !== undefined)) {
    run.report(path, problems.wrongLoopVariable(slice > 0), target.span);
    return path;
  }
  const uncertain = { ...site, path: { ...path, certain: false } };
  return slice > 0 ? path : assignElement(uncertain, targets, element ? plain(element) : OPAQUE, array.span);
}

function innerSteps(step: Step): readonly Step[] {
  if (step.kind === 'block') return [...step.steps, ...step.handlers.flatMap((handler) => handler.steps)];
  if ('branches' in step) return [...step.branches.flatMap((branch) => branch.steps), ...(step.otherwise ?? [])];
  return step.kind === 'loop' ? step.steps : [];
}

function targetsOf(step: Step): readonly Pick<Reference, 'parts'>[] {
  if (step.kind === 'assignment') return [step.target];
  if (step.kind === 'open') return [step.call.cursor];
  if (step.kind === 'loop') return step.head && 'targets' in step.head ? step.head.targets : [];
  if (step.kind === 'sql' && step.sql.value.kind === 'callProcedure') {
    return step.sql.value.call.args.flatMap(({ value }) => (value.kind === 'column' ? value : []));
  }
  return 'into' in step ? (step.into?.targets ?? []) : [];
}

/** The path on which any part of these statements may have run: the records that they assign are opaque. */
export function afterAnyOf(run: Run, steps: readonly Step[], from: Path): Path {
  let path = from;
  for (const step of steps) {
    const names = run.compiled.names.get(step);
    for (const { parts } of targetsOf(step)) {
      const found = names && findVariable(names, parts);
      const type = found?.used === parts.length ? found.variable.type.id : undefined;
      if (found && (type === T.record || type === T.refcursor)) path = withShape(path, found.variable, OPAQUE);
    }
    path = afterAnyOf(run, innerSteps(step), path);
  }
  return path;
}
