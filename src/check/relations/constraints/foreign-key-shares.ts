// A foreign key has a share on each partition of its own table, and one for each partition of the table that it
// refers to. Each is a constraint with the key as its `parent`.
import type { CatalogObject } from '../../../catalog/objects/index.js';
import type { Relation } from '../../../catalog/objects/relation.js';
import type { Constraint } from '../../../catalog/objects/relation-parts.js';
import { fail } from '../../../diagnostics/problem.js';
import type { Span } from '../../../diagnostics/span.js';
import type { Context } from '../../context.js';
import { carryColumns, eachChild } from '../family.js';
import { constraintById, constraintNamed, type ForeignKeyOf, foreignKeysOf, indexesOf } from '../find.js';
import { chooseConstraintName } from '../naming.js';
import { partitionsInOrder } from '../partitions/overlap.js';
import * as shared from '../problems.js';
import { addConstraint, change } from '../store.js';
import { validate } from './alter.js';
import * as problems from './problems.js';

function addShare(cx: Context, table: Relation, key: ForeignKeyOf, fields: Partial<Constraint>): ForeignKeyOf {
  const isTaken = constraintNamed(cx, table, key.name) !== undefined;
  const name = isTaken ? chooseConstraintName(cx, table.schema, rootName(cx, key), undefined, '') : key.name;
  const share = addConstraint(cx, table, { ...key, name, parent: key.id, comment: undefined, ...fields });
  return { ...key, ...share, references: share.references ?? key.references, owner: table.id };
}

function rootName(cx: Context, key: Constraint): string {
  const parent = constraintById(cx, key.parent);
  return parent && parent.owner === key.owner ? rootName(cx, parent) : key.name;
}

/** Extends a foreign key to one partition of the table that it refers to. */
export function coverReferencedPartition(cx: Context, key: ForeignKeyOf, partition: Relation): void {
  const { references } = key;
  const columns = carryColumns(references.columns, cx.catalog.relation(references.relation), partition);
  const index = indexesOf(cx, partition).find((each) => each.index.parent === references.index)?.id;
  const fields = { references: { ...references, relation: partition.id, columns, index } };
  coverReferencedPartitions(cx, addShare(cx, cx.catalog.relation(key.owner), key, fields));
}

export function coverReferencedPartitions(cx: Context, key: ForeignKeyOf): void {
  const referenced = cx.catalog.relation(key.references.relation);
  if (!referenced.partitioning) return;
  for (const partition of partitionsInOrder(cx, referenced)) coverReferencedPartition(cx, key, partition);
}

/** Whether this is a foreign key's share for a partition of the referenced table. */
export function isReferencedShare(cx: Context, key: Constraint): boolean {
  return key.parent !== undefined && constraintById(cx, key.parent)?.owner === key.owner;
}

function behavesAlike(a: ForeignKeyOf, b: ForeignKeyOf): boolean {
  const traits = ({ deferrable, initiallyDeferred, references }: ForeignKeyOf): string =>
    [deferrable, !!initiallyDeferred, references.onDelete, references.onUpdate, !!references.matchFull].join();
  return traits(a) === traits(b);
}

/** Gives a partition its share of a foreign key: an equal key that it has already, or else a new one. */
export function shareForeignKey(cx: Context, key: ForeignKeyOf, partition: Relation, span: Span): void {
  if (partition.form === 'foreign table') fail(shared.cannotHave(partition, 'foreign keys'), span);
  const table = cx.catalog.relation(key.owner);
  const columns = carryColumns(key.columns, table, partition);
  const { references } = key;
  for (const own of foreignKeysOf(cx, partition)) {
    const sameTarget =
      own.references.relation === references.relation && `${own.references.columns}` === `${references.columns}`;
    if (!sameTarget || `${own.columns}` !== `${columns}`) continue;
    if (!own.notEnforced !== !key.notEnforced) fail(problems.enforcementDiffers(partition, own), span);
    if (own.parent || !behavesAlike(own, key)) continue;
    const covers = cx.catalog.dependents(own.id).filter((share) => share.owner === own.owner);
    const adopted = change<Constraint>(cx, own, { parent: key.id });
    dropShares(cx, covers);
    if (key.valid) validate(cx, partition, adopted, true, span);
    return;
  }
  const onDeleteColumns = references.onDeleteColumns && carryColumns(references.onDeleteColumns, table, partition);
  const share = addShare(cx, partition, key, { columns, references: { ...references, onDeleteColumns } });
  if (partition.partitioning) eachChild(cx, partition, (child) => shareForeignKey(cx, share, child, span));
}

/** Removes shares for referenced partitions, with those for the partitions below. */
export function dropShares(cx: Context, shares: readonly CatalogObject[]): void {
  for (const share of shares) {
    dropShares(
      cx,
      cx.catalog.dependents(share.id).filter(({ owner }) => owner === share.owner),
    );
    cx.remove(share.id);
  }
}
