// The unique keys of a table, and the equalities that agree with them.

import { type Catalog, isBuiltin } from '../../catalog/catalog.js';
import { memoize } from '../../catalog/memoize.js';
import type { IndexDefinition, Key, Relation } from '../../catalog/objects/relation.js';
import type { OperatorCall, TypedExpr } from '../../catalog/typed/expression.js';
import type { RelationSource } from '../../catalog/typed/query.js';
import { type Oid, T } from '../../catalog/typed/type.js';
import { findExpr } from '../../catalog/typed/walk.js';
import { baseId } from '../../types/kinds.js';
import { defaultOperatorClass } from '../../types/operator-class.js';
import { isStrict, standardSymbol } from '../builtins.js';
import { FamilyTraits } from '../family-traits.js';
import { INTEGERS } from '../literals.js';
import { CatalogMemo } from '../memo.js';
import { collationAt, isNondeterministicCollation, withoutLosslessCasts } from '../values.js';

export interface UniqueIndex extends IndexDefinition {
  /** The lowest id among it and its partitions. */
  readonly since: Oid;
}

const indexesByTable = new CatalogMemo<readonly UniqueIndex[]>();

/** The partitions' shares of a unique index that say more than it does: those that are older, or may not hold. */
const ODD_SHARES = new FamilyTraits((table, catalog) =>
  catalog
    .owned('relation', table.id)
    .filter((each) => each.index?.unique && each.index.parent)
    .flatMap((share) => (share.id > (share.index?.parent ?? 0) && alwaysHolds(catalog, share) ? [] : 'odd')),
);

/** The unique indexes that hold for all rows of a source, at every moment of a transaction. */
export function uniqueIndexes(catalog: Catalog, source: RelationSource): readonly UniqueIndex[] {
  const table = catalog.relation(source.relation);
  // An index does not reach into the tables that inherit from its own, as it does into partitions.
  if (!source.only && !table.partitioning && !catalog.childList(table.id).isEmpty) return [];
  return memoize(indexesByTable.for(catalog), `${table.id}`, () =>
    catalog.owned('relation', table.id).flatMap((object) => {
      const { index } = object;
      if (!index?.unique || !index.keys.every((key) => usesOwnEquality(catalog, table, key))) return [];
      if (!alwaysHolds(catalog, object)) return [];
      if (ODD_SHARES.of(catalog, table).length === 0) return { ...index, since: object.id };
      // A partition may have brought an index of its own, which the parent's then adopted.
      const shares = [object];
      for (const { id, owner } of shares) {
        for (const child of catalog.children(owner ?? 0))
          shares.push(...catalog.owned('relation', child.id).filter((each) => each.index?.parent === id));
      }
      const since = shares.reduce((lowest, { id }) => Math.min(lowest, id), object.id);
      return shares.every((share) => alwaysHolds(catalog, share)) ? { ...index, since } : [];
    }),
  );
}

function alwaysHolds(catalog: Catalog, { id, owner, index }: Relation): boolean {
  const doubted = catalog.relation(owner ?? 0).unproven?.objects;
  if (!index || doubted?.some((each) => each === id || each === index.constraint)) return false;
  return !index.incomplete && !isDeferrable(catalog, index);
}

export function isDeferrable(catalog: Catalog, index: IndexDefinition): boolean {
  const constraint = index.constraint ? catalog.get(index.constraint) : undefined;
  return constraint?.kind === 'constraint' && constraint.deferrable;
}

/** Whether an index tells values apart no more finely than the `=` of its key does. */
function usesOwnEquality(catalog: Catalog, table: Relation, key: Key): boolean {
  const column = table.columns.find(({ number }) => number === key.column);
  if (isNondeterministicCollation(catalog, column?.collation) && key.collation && key.collation !== column?.collation)
    return false;
  if (!key.operatorClass) return true;
  const type = baseId(catalog, (column ?? key.expr)?.type.id ?? T.error);
  if (type === T.text || type === T.varchar) return isBuiltin(key.operatorClass);
  return key.operatorClass === defaultOperatorClass(catalog, type, 'btree')?.id;
}

/** Whether, for a given other operand, all values of the one at `side` that pass are equal by their own `=`. */
export function matchesOneValue(catalog: Catalog, call: OperatorCall, side: number): boolean {
  const [own, other] = [call.args[side], call.args[1 - side]];
  if (!own || !other || standardSymbol(catalog, call) !== '=' || !isStrict(catalog, call)) return false;
  const { left, right } = catalog.operator(call.operator);
  // Two local times can be one instant, so `timestamp = timestamptz` does not single out its left operand.
  const comparable =
    left === right ||
    (INTEGERS.includes(left) && INTEGERS.includes(right)) ||
    ([left, right].includes(T.name) && [left, right].includes(T.text)) ||
    ([left, right].includes(T.date) && [left, right].includes(T.timestamp)) ||
    (side === 0 ? left : right) === T.timestamptz;
  if (!comparable) return false;
  return !catalog.type(own.type.id).collation || keepsCollation(catalog, withoutLosslessCasts(catalog, own), other);
}

/** A collation that is not deterministic makes more values equal, which is harmless only if it is the column's own. */
function keepsCollation(catalog: Catalog, own: TypedExpr, other: TypedExpr): boolean {
  const allowed = own.kind === 'column' ? collationAt(catalog, own) : undefined;
  const isForeign = (node: TypedExpr): boolean => {
    const collation = collationAt(catalog, node);
    return collation !== allowed && isNondeterministicCollation(catalog, collation);
  };
  return !findExpr(own, isForeign) && !findExpr(other, isForeign);
}
