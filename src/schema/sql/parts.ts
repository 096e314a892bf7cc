// The SQL of what is attached to a table.
import type { IndexDefinition, Relation } from '../../catalog/objects/relation.js';
import type { Constraint, Policy, Rule, Statistics, Trigger } from '../../catalog/objects/relation-parts.js';
import type { Oid } from '../../catalog/typed/type.js';
import { literal, type Speller, words } from '../speller.js';
import { keyClause, withClause } from './clauses.js';

/** A constraint without its name: `PRIMARY KEY (id)`. */
export function constraintClause(s: Speller, constraint: Constraint): string {
  return words(
    constraintRule(s, constraint),
    constraint.noInherit && (constraint.form === 'check' || constraint.form === 'not null') && 'NO INHERIT',
    timingClause(constraint),
    constraint.notEnforced ? 'NOT ENFORCED' : !constraint.valid && 'NOT VALID',
  );
}

function timingClause(of: { readonly deferrable: boolean; readonly initiallyDeferred?: boolean | undefined }): string {
  return words(of.deferrable && 'DEFERRABLE', of.initiallyDeferred && 'INITIALLY DEFERRED');
}

function constraintRule(s: Speller, constraint: Constraint): string {
  const { form, check, owner, columns, references, temporal } = constraint;
  if (check) return `CHECK (${s.expr(check)})`;
  if (form === 'not null') return words('NOT NULL', columns.length > 0 && s.columns(owner, columns));
  if (references) {
    const list = (relation: Oid | undefined, numbers: readonly number[]): string =>
      temporal
        ? `(${s.columns(relation, numbers.slice(0, -1))}, PERIOD ${s.columns(relation, numbers.slice(-1))})`
        : `(${s.columns(relation, numbers)})`;
    return words(
      `FOREIGN KEY ${list(owner, columns)}`,
      `REFERENCES ${s.name(references.relation)} ${list(references.relation, references.columns)}`,
      references.matchFull && 'MATCH FULL',
      references.onUpdate && `ON UPDATE ${references.onUpdate.toUpperCase()}`,
      references.onDelete && `ON DELETE ${references.onDelete.toUpperCase()}`,
      references.onDeleteColumns?.length && `(${s.columns(owner, references.onDeleteColumns)})`,
    );
  }
  const served = constraint.index ? s.catalog.relation(constraint.index) : undefined;
  const index = served?.index;
  const keys =
    form === 'exclusion' && index
      ? `EXCLUDE ${indexKeys(s, owner, index)}`
      : words(
          form.toUpperCase(),
          index?.nullsNotDistinct && 'NULLS NOT DISTINCT',
          `(${s.columns(owner, columns)}${temporal ? ' WITHOUT OVERLAPS' : ''})`,
        );
  return words(
    keys,
    index?.include?.length && `INCLUDE (${s.columns(owner, index.include)})`,
    withClause(s, served?.options),
    index?.predicate && `WHERE (${s.expr(index.predicate)})`,
  );
}

function indexKeys(s: Speller, owner: Oid | undefined, { method, keys }: IndexDefinition): string {
  const table = s.catalog.relation(owner ?? 0);
  const list = keys.map((key) => keyClause(s, table, key, method)).join(', ');
  return words(method !== 'btree' && `USING ${s.quote(method)}`, `(${list})`);
}

/** What follows the table's name in CREATE INDEX. */
export function indexClause(s: Speller, { owner, options }: Relation, index: IndexDefinition): string {
  return words(
    indexKeys(s, owner, index),
    index.include?.length && `INCLUDE (${s.columns(owner, index.include)})`,
    index.nullsNotDistinct && 'NULLS NOT DISTINCT',
    withClause(s, options),
    index.predicate && `WHERE ${s.expr(index.predicate)}`,
  );
}

/** What follows the name in CREATE TRIGGER. */
export function triggerClause(s: Speller, trigger: Trigger): string {
  const { owner, columns, constraint, oldTable, newTable } = trigger;
  const events = trigger.events.map((event) =>
    event === 'update' && columns?.length ? `UPDATE OF ${s.columns(owner, columns)}` : event.toUpperCase(),
  );
  return words(
    `${trigger.timing.toUpperCase()} ${events.join(' OR ')} ON ${s.name(owner)}`,
    constraint?.from && `FROM ${s.name(constraint.from)}`,
    constraint && timingClause(constraint),
    (oldTable || newTable) && 'REFERENCING',
    oldTable && `OLD TABLE AS ${s.quote(oldTable)}`,
    newTable && `NEW TABLE AS ${s.quote(newTable)}`,
    `FOR EACH ${trigger.forEachRow ? 'ROW' : 'STATEMENT'}`,
    trigger.when && `WHEN (${s.expr(trigger.when)})`,
    trigger.routine !== 0 &&
      `EXECUTE FUNCTION ${s.name(trigger.routine)}(${(trigger.args ?? []).map(literal).join(', ')})`,
  );
}

/** What follows AS in CREATE RULE. */
export function ruleClause(s: Speller, rule: Rule): string {
  const actions = rule.actions.map((action) =>
    action.kind === 'notify' ? `NOTIFY ${s.quote(action.channel)}` : s.statement(action),
  );
  return words(
    `ON ${rule.event.toUpperCase()} TO ${s.name(rule.owner)}`,
    rule.condition && `WHERE ${s.expr(rule.condition)}`,
    rule.instead ? 'DO INSTEAD' : 'DO',
    actions.length > 1 ? `(${actions.join(';\n')})` : (actions[0] ?? 'NOTHING'),
  );
}

const ROLE_KEYWORDS = /^(public|current_role|current_user|session_user)$/;

/** What follows the table's name in CREATE POLICY. */
export function policyClause(s: Speller, policy: Policy): string {
  const roles = policy.roles.map((role) => (ROLE_KEYWORDS.test(role) ? role.toUpperCase() : s.quote(role)));
  return words(
    !policy.permissive && 'AS RESTRICTIVE',
    `FOR ${policy.command.toUpperCase()}`,
    roles.length > 0 && `TO ${roles.join(', ')}`,
    policy.using && `USING (${s.expr(policy.using)})`,
    policy.check && `WITH CHECK (${s.expr(policy.check)})`,
  );
}

/** What follows the name in CREATE STATISTICS. */
export function statisticsClause(s: Speller, { owner, kinds, keys }: Statistics): string {
  const list = keys.map(({ column, expr }) => (expr ? `(${s.expr(expr)})` : s.columns(owner, [column ?? 0])));
  return words(kinds.length > 0 && `(${kinds.join(', ')})`, `ON ${list.join(', ')} FROM ${s.name(owner)}`);
}
