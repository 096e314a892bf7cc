// How a test comes out, or else what it may be asking about.

import { isBuiltin } from '../../../catalog/catalog.js';
import type { TypedExpr } from '../../../catalog/typed/expression.js';
import type { TypedStatement } from '../../../catalog/typed/query.js';
import { type Visitor, walkExpr, walkStatement } from '../../../catalog/typed/walk.js';
import { evaluate } from '../decide/evaluate.js';
import { readsCatalog } from '../decide/reads-catalog.js';
import { bothDoubts, type Doubts, NO_DOUBTS } from './path.js';
import type { Run, Site } from './run.js';
import { knowledgeAt } from './values.js';

export type Verdict = boolean | Doubts;

function doubtsIn(run: Run, walk: (visitor: Visitor) => void): Doubts {
  const { catalog } = run.environment;
  const doubts = { trigger: false, catalog: false };
  const add = (more: Partial<Doubts> | undefined): void => {
    doubts.trigger ||= more?.trigger ?? false;
    doubts.catalog ||= more?.catalog ?? false;
  };
  const isTriggerRow = (expr: TypedExpr): boolean =>
    expr.kind === 'cast' ? isTriggerRow(expr.operand) : expr.kind === 'variable' && /^(?:new|old)$/.test(expr.name);
  walk({
    source(source) {
      add({ catalog: source.kind === 'relation' && isBuiltin(source.relation) });
    },
    expr(expr) {
      if (expr.kind === 'variable') add(expr.name.startsWith('tg_') ? { trigger: true } : run.tainted.get(expr.name));
      if (expr.kind !== 'call') return true;
      doubts.catalog ||= readsCatalog(run.current, catalog.routine(expr.routine));
      doubts.trigger ||= expr.args.some(isTriggerRow);
      return true;
    },
  });
  return doubts;
}

/** Notes that these variables take their values from an expression or a query. */
export function taint(run: Run, names: readonly string[], tree: TypedExpr | TypedStatement): void {
  const doubts = doubtsIn(run, (visitor) => ('ctes' in tree ? walkStatement(tree, visitor) : walkExpr(tree, visitor)));
  for (const name of names) {
    // FOUND speaks of the last statement alone.
    run.tainted.set(name, name === 'found' ? doubts : bothDoubts(doubts, run.tainted.get(name) ?? NO_DOUBTS));
  }
}

/** `test` is absent if it did not check. One that is not `plain` has a FROM or WHERE, and so may give no row. */
export function verdictOn(site: Site, test: TypedExpr | undefined, plain: boolean): Verdict {
  if (!test) return { trigger: true, catalog: false };
  const { run } = site;
  const knowledge = knowledgeAt(site);
  const value = plain ? evaluate(test, knowledge) : undefined;
  if (typeof value === 'boolean' || value === null) return value === true;
  const open = (expr: TypedExpr): Doubts => {
    if (plain && evaluate(expr, knowledge) !== undefined) return NO_DOUBTS;
    if (expr.kind === 'connective') return expr.operands.map(open).reduce(bothDoubts);
    return doubtsIn(run, (visitor) => walkExpr(expr, visitor));
  };
  return open(test);
}
