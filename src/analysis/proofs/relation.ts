// What the catalog promises about the rows of a table or view.

import type { Catalog } from '../../catalog/catalog.js';
import type { Column, Relation } from '../../catalog/objects/relation.js';
import type { Constraint } from '../../catalog/objects/relation-parts.js';
import type { TypedExpr } from '../../catalog/typed/expression.js';
import type { RelationSource } from '../../catalog/typed/query.js';
import type { Oid } from '../../catalog/typed/type.js';
import { familyOf } from '../family.js';
import { FamilyTraits } from '../family-traits.js';
import { changedSince, Fingerprints, type Renaming } from '../fingerprints.js';
import { CatalogMemo } from '../memo.js';
import { implied, NULL, TRUE } from '../nulls/implications.js';
import * as reasons from '../nulls/reasons.js';
import { anyRows, type ColumnProof, firstNullness, isSingle, type Nullness, type Proof } from '../proof.js';
import type { AnalysisRules } from '../rules.js';
import { type AnalysisInput, newScope } from '../scope.js';
import { nullnessOf } from './expression-nullness.js';
import { statementProof } from './statement.js';

const memos = new WeakMap<AnalysisRules, CatalogMemo<Proof>>();

function proofsOf({ catalog, rules }: AnalysisInput): Map<string, Proof> {
  const memo = memos.get(rules) ?? new CatalogMemo();
  memos.set(rules, memo);
  return memo.for(catalog);
}

function keyOf(id: Oid, only: boolean, { snapshot, unsettled, bodies }: AnalysisInput): string {
  return `${id} ${only} ${snapshot?.id} ${!!unsettled} ${bodies?.key}`;
}

export function relationProof(relation: Relation, only: boolean, basis: AnalysisInput): Proof {
  const proofs = proofsOf(basis);
  const key = keyOf(relation.id, only, basis);
  let proof = proofs.get(key);
  if (!proof) {
    // A view can be replaced by one that reads itself.
    proofs.set(key, anyRows(relation.columns.map(() => ({ nullness: reasons.UNKNOWN }))));
    try {
      proof = relation.query ? viewProof(relation, basis) : tableProof(relation, only, basis);
    } finally {
      proofs.delete(key);
    }
    proofs.set(key, proof);
  }
  return proof;
}

/** A stored view knows its table as it was: columns may have come and gone since. */
export function relationSourceProof(source: RelationSource, basis: AnalysisInput): Proof {
  const relation = basis.catalog.relation(source.relation);
  const proof = relationProof(relation, source.only, basis);
  if (source.columns === relation.columns) return proof;
  if (source.columns.every((column, at) => column.number === relation.columns[at]?.number)) return proof;
  const places = source.columns.map(({ number }) => relation.columns.findIndex((column) => column.number === number));
  return anyRows(places.map((at) => proof.columns[at] ?? { nullness: reasons.UNKNOWN }));
}

function ownColumn(catalog: Catalog, relation: Relation, column: Column, nullness: Nullness): ColumnProof {
  const schema = catalog.get(relation.schema)?.name ?? '';
  return { nullness, origin: { schema, table: relation.name, column: column.name }, comment: column.comment };
}

function viewProof(view: Relation, basis: AnalysisInput): Proof {
  const { catalog, snapshot } = basis;
  const stored = view.form === 'materialized view';
  if (view.unproven?.columns.length)
    return anyRows(view.columns.map((column) => ownColumn(catalog, view, column, reasons.unfollowed(view))));
  if (!view.query || snapshot) {
    const nullness = snapshot ? reasons.snapshot(snapshot) : reasons.UNKNOWN;
    return anyRows(view.columns.map((column) => ownColumn(catalog, view, column, nullness)));
  }
  if (!stored) for (const inner of viewsBelow(view, basis)) relationProof(inner, false, basis);
  const proof = statementProof(view.query, newScope(stored ? storedIn(view, basis) : basis));
  const columns = view.columns.map((column, at): ColumnProof => {
    const inner = proof.columns[at] ?? { nullness: reasons.UNKNOWN };
    if (!inner.origin) return ownColumn(catalog, view, column, inner.nullness);
    return { ...inner, comment: column.comment ?? inner.comment };
  });
  if (stored) return anyRows(columns);
  // Asked now, so that the answer for views on views needs no deep stack.
  isSingle(proof);
  return { ...proof, columns };
}

/** The rows of a materialized view, or a generated column's values, were worked out by an earlier statement, perhaps with other routines. */
function storedIn(view: Relation, { catalog, rules }: AnalysisInput): AnalysisInput {
  return { catalog, rules, snapshot: view, unsettled: true };
}

/** The views under a view that are not yet judged, lowest first, so that a tall stack of them needs no deep calls. */
function viewsBelow(top: Relation, basis: AnalysisInput): Relation[] {
  const [found, proofs] = [new Set([top]), proofsOf(basis)];
  for (const view of found) {
    for (const { id } of view.dependencies) {
      const object = proofs.has(keyOf(id, false, basis)) ? undefined : basis.catalog.get(id);
      if (object?.kind === 'relation' && object.form === 'view') found.add(object);
    }
  }
  return [...found].slice(1).reverse();
}

/** The columns that are not plainly declared NOT NULL. */
const DOUBTED_COLUMNS = new FamilyTraits(({ form, columns, unproven }) =>
  columns.flatMap(({ name, number, notNull }) =>
    form === 'table' && notNull && !unproven?.columns.includes(number) ? [] : name,
  ),
);
const FORMS = new FamilyTraits(({ form }) => [form]);

function tableProof(table: Relation, only: boolean, basis: AnalysisInput): Proof {
  const { catalog, snapshot } = basis;
  const own = ownNullness(table, basis);
  const doubted = only || catalog.childList(table.id).isEmpty ? [] : DOUBTED_COLUMNS.of(catalog, table);
  let family: (typeof own)[] | undefined;
  const inFamily = (name: string): Nullness => {
    family ??= familyOf(catalog, table).map((member) => ownNullness(member, basis));
    return firstNullness(family, (nullnessIn) => nullnessIn(name));
  };
  const columns = table.columns.map((column) => {
    const nullness = own(column.name) ?? (doubted.includes(column.name) ? inFamily(column.name) : undefined);
    const stale = snapshot && !isKeyedBefore(table, column, snapshot, catalog) ? reasons.snapshot(snapshot) : undefined;
    return ownColumn(catalog, table, column, nullness ?? stale);
  });
  return anyRows(columns);
}

function provenConstraints(catalog: Catalog, { id, unproven }: Relation): readonly Constraint[] {
  return catalog.owned('constraint', id).filter((constraint) => !unproven?.objects.includes(constraint.id));
}

/** A primary key is valid from its start, so one that is older than a materialized view held at every refresh. */
function isKeyedBefore(table: Relation, column: Column, view: Relation, catalog: Catalog): boolean {
  return provenConstraints(catalog, table).some(
    ({ form, id, columns }) => form === 'primary key' && id < view.id && columns.includes(column.number),
  );
}

/** Judges the columns of one table by name, without its children. */
function ownNullness(table: Relation, basis: AnalysisInput): (name: string) => Nullness {
  if (table.form === 'foreign table') return () => reasons.foreign(table);
  if (table.form === 'view') return () => reasons.systemView(table);
  // Of thousands of partitions, most are asked only about columns that are declared NOT NULL.
  let constraints: readonly Constraint[] | undefined;
  let checked: ReadonlySet<number> | undefined;
  const nullnessOfColumn = (column: Column | undefined): Nullness => {
    if (!column) return reasons.UNKNOWN;
    if (table.unproven?.columns.includes(column.number)) return reasons.unfollowed(table);
    if (column.notNull) return undefined;
    constraints ??= provenConstraints(basis.catalog, table);
    checked ??= checkedColumns(constraints, basis.catalog);
    if (checked.has(column.number)) return undefined;
    if (column.generated && column.default) return generatedNullness(column.default);
    const declared = constraints.some(({ form, columns }) => form === 'not null' && columns.includes(column.number));
    return (declared ? reasons.notValid : reasons.unconstrained)(table, column.name);
  };
  const generatedNullness = (expr: TypedExpr): Nullness => {
    const mask = (node: TypedExpr): ColumnProof | undefined => {
      if (node.kind !== 'column') return undefined;
      const number = columnNumber(node);
      return { nullness: nullnessOfColumn(table.columns.find((column) => column.number === number)) };
    };
    return nullnessOf(expr, { ...newScope(storedIn(table, basis)), mask });
  };
  return (name) => nullnessOfColumn(table.columns.find((column) => column.name === name));
}

/** The number of the relation's column that an expression is, if it is one. */
export function columnNumber(expr: TypedExpr | undefined): number | undefined {
  return expr?.kind === 'column' && expr.source.kind === 'relation'
    ? expr.source.columns[expr.index]?.number
    : undefined;
}

/** A CHECK passes when it is true or NULL, so `CHECK (a > 0)` proves nothing, and `CHECK (a IS NOT NULL)` does. */
function checkedColumns(constraints: readonly Constraint[], catalog: Catalog): ReadonlySet<number> {
  const facts = constraints.flatMap(({ id, valid, check }) => {
    // A column's fingerprint is its negated number, which no other can be.
    const renaming: Renaming = (expr) =>
      expr.kind === 'column' ? -(columnNumber(expr) ?? 0) : changedSince(catalog, expr, id) ? null : undefined;
    return valid && check ? implied(check, TRUE | NULL, new Fingerprints(catalog, renaming)) : [];
  });
  return new Set(facts.flatMap((fact) => (typeof fact === 'number' && fact < 0 ? -fact : [])));
}

/** The CHECK constraints that no row of a source makes false. */
export function checksOf(source: RelationSource, { catalog, snapshot }: AnalysisInput): readonly Constraint[] {
  const table = catalog.relation(source.relation);
  const checks = provenConstraints(catalog, table).filter(({ check, valid }) => check && valid);
  if (snapshot || checks.length === 0) return [];
  const isAlone = source.only || catalog.childList(table.id).isEmpty;
  if ((isAlone ? [table.form] : FORMS.of(catalog, table)).some((form) => form !== 'table')) return [];
  return checks.filter(({ noInherit }) => !noInherit || isAlone);
}
