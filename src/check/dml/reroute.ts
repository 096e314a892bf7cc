// Follows a write through rules and views to the table that takes it, and refuses what cannot get there.
import type { Relation } from '../../catalog/objects/relation.js';
import type { Rule, WriteEvent } from '../../catalog/objects/relation-parts.js';
import type { TypedStatement } from '../../catalog/typed/query.js';
import type { TypedWrite } from '../../catalog/typed/write.js';
import { fail } from '../../diagnostics/problem.js';
import type { Span } from '../../diagnostics/span.js';
import type { Context } from '../context.js';
import { type Action, actionsOf, type Effects, type Written } from './effects.js';
import * as problems from './problems.js';
import { baseColumns, viewBase, viewUpdateObstacle } from './updatable.js';

class Router {
  /** The relations and events that led here, to notice a loop. */
  private readonly trail: string[] = [];

  constructor(
    private readonly cx: Context,
    /** The target of the statement that the user wrote. */
    private readonly span: Span,
    /** That statement is a CTE, so it must stay exactly one write. */
    private readonly inCte: boolean,
  ) {}

  follow(write: TypedWrite, returns: boolean): void {
    this.route(
      { write, relation: this.cx.catalog.relation(write.target.relation), actions: actionsOf(write) },
      returns,
    );
  }

  private route(effects: Effects, returns: boolean): void {
    const { write, relation, actions } = effects;
    const { span, trail } = this;
    for (const action of actions) this.requireWritable(relation, action);
    const rules = this.rulesFor(relation, write.kind === 'merge' ? actions.map(({ event }) => event) : [write.kind]);
    if (write.kind === 'merge' && rules.length > 0) fail(problems.cannotMerge(relation.name, 'it has rules'), span);
    const replaced = rules.some((rule) => rule.instead && !rule.condition);
    const step = `${relation.id} ${write.kind}`;
    if (trail.includes(step)) fail(problems.endlessRules(relation.name), span);
    trail.push(step);
    const passesOn = relation.form === 'view' && !replaced && !this.hasTriggers(effects);
    if (passesOn)
      this.throughView(
        effects,
        rules.some((rule) => rule.instead),
        returns,
      );
    for (const rule of rules) {
      for (const action of rule.actions)
        if ('target' in action) this.follow(action, returns && action.columns.length > 0);
    }
    trail.pop();
    if (rules.length > 0) this.requireRulesFit(effects, rules, returns);
    const hasRules = rules.some((rule) => rule.actions.length > 0) || this.rulesFor(relation, ['update']).length > 0;
    if (write.kind === 'insert' && write.onConflict && hasRules && !passesOn)
      fail(problems.conflictWithRules(relation.name), span);
  }

  private rulesFor({ id }: Relation, events: readonly WriteEvent[]): Rule[] {
    const fires = ({ state }: Rule): boolean => state !== 'disable' && state !== 'enable replica';
    return this.cx.catalog.owned('rule', id).filter((rule) => events.includes(rule.event) && fires(rule));
  }

  private requireRulesFit({ write, relation }: Effects, rules: readonly Rule[], returns: boolean): void {
    const products = rules.flatMap((rule) => rule.actions);
    const answers = products.some((action) => 'target' in action && action.columns.length > 0);
    if (returns && !answers && rules.some((rule) => rule.instead))
      fail(problems.ruleReturnsNothing(relation.name, write.kind), this.span);
    const replaced = rules.some((rule) => rule.instead && !rule.condition);
    const count = products.filter((action) => action.kind !== 'notify').length + (replaced ? 0 : 1);
    const isOneWrite = replaced && products.length === 1 && products.every((action) => 'target' in action);
    const changesNothing = products.length === 0 && !rules.some((rule) => rule.instead);
    if (this.inCte && !isOneWrite && !changesNothing) fail(problems.rulesInCte(relation.name), this.span);
    const isInsertSelect = products.some((action) => action.kind === 'insert' && action.query);
    if ((write.ctes.length > 0 && count > 1) || (isInsertSelect && write.ctes.some((cte) => 'target' in cte.body))) {
      fail(problems.rulesRepeatCte(relation.name), this.span);
    }
  }

  /** No column is set twice, and those that generate their values are given none. */
  private requireWritable({ columns }: Relation, { event, columns: written, overriding }: Action): void {
    for (const [at, { number, partly, defaulted, span }] of written.entries()) {
      const column = columns.find((candidate) => candidate.number === number);
      if (!column) continue;
      const isTwice = (other: Written, place: number): boolean =>
        place < at && other.number === number && !(partly && other.partly);
      if (written.some(isTwice)) fail(problems.assignedTwice(column.name), span);
      const isIdentity = column.identity === 'always' && !(event === 'insert' && overriding);
      if (!defaulted && (isIdentity || column.generated))
        fail(problems.generatedWritten(column.name, isIdentity, event === 'insert'), span);
    }
  }

  /** Whether INSTEAD OF triggers take the write. For MERGE they must take all of its actions, or none. */
  private hasTriggers({ write, relation, actions }: Effects): boolean {
    const triggers = this.cx.catalog.owned('trigger', relation.id).filter(({ timing }) => timing === 'instead of');
    const taken = (write.kind === 'merge' ? actions : actions.slice(0, 1)).map(({ event }) =>
      triggers.some(({ events }) => events.includes(event)),
    );
    return taken.every(Boolean);
  }

  private throughView(
    { write, relation: view, actions }: Effects,
    hasConditionalRule: boolean,
    returns: boolean,
  ): void {
    const { cx, span } = this;
    // The system's views keep no query, so nothing can be said of them.
    if (!view.query) return;
    const event = actions[0]?.event ?? 'update';
    const base = viewBase(cx.catalog, view.query);
    const needsColumns = actions.some((action) => action.event !== 'delete');
    const obstacle = hasConditionalRule
      ? 'it has a conditional DO INSTEAD rule'
      : needsColumns && viewUpdateObstacle(cx.catalog, view.query);
    if ((obstacle || typeof base === 'string') && cx.rules.features.looseViewWrites) {
      cx.report(problems.viewWriteNotChecked(view.name), span);
      return;
    }
    if (obstacle || typeof base === 'string')
      fail(problems.viewNotWritable(view.name, event, obstacle || String(base)), span);
    const numbers = baseColumns(view.query, base);
    const mapped = actions.map((action): Action => {
      const columns = this.withViewDefaults(view, action).map((written): Written => {
        const at = view.columns.findIndex(({ number }) => number === written.number);
        return {
          ...written,
          number:
            numbers[at] ?? fail(problems.viewColumnNotWritable(view.name, view.columns[at]?.name ?? ''), written.span),
        };
      });
      return { ...action, columns };
    });
    const isPartlyTaken =
      write.kind === 'merge' &&
      actions.some((action) => this.hasTriggers({ write, relation: view, actions: [action] }));
    if (isPartlyTaken)
      fail(problems.cannotMerge(view.name, 'INSTEAD OF triggers take some of the actions and not the others'), span);
    this.route({ write, relation: cx.catalog.relation(base.relation), actions: mapped }, returns);
  }

  /** A view's own default counts as a value. With none, DEFAULT is left to the base in an INSERT, and is NULL in an UPDATE. */
  private withViewDefaults({ columns }: Relation, { event, columns: written }: Action): Written[] {
    const defaults = columns.filter((column) => column.default).map(({ number }) => number);
    const given = written.map((item) =>
      event === 'update' || defaults.includes(item.number) ? { ...item, defaulted: false } : item,
    );
    const implied =
      event === 'insert' ? defaults.filter((number) => !written.some((item) => item.number === number)) : [];
    return [...given, ...implied.map((number) => ({ number, partly: false, defaulted: false, span: this.span }))];
  }
}

/** The checks that PostgreSQL makes when it rewrites a statement, after its names and types are settled. */
export function checkRouting(cx: Context, statement: TypedStatement): void {
  for (const { body } of statement.ctes) {
    if ('target' in body) new Router(cx, body.target.span, true).follow(body, body.columns.length > 0);
  }
  if ('target' in statement)
    new Router(cx, statement.target.span, false).follow(statement, statement.columns.length > 0);
}
