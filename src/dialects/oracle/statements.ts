// The statements whose meaning in Oracle is not PostgreSQL's.
import type { Context } from '../../check/context.js';
import { findRelation } from '../../check/names.js';
import { dropObjects } from '../../check/objects/drop.js';
import { indexesOf, relationNamed } from '../../check/relations/find.js';
import type { StatementRule } from '../../check/rules.js';
import type { Name } from '../../syntax/ast/common.js';
import { inCategoryOf } from '../derive/results.js';
import { specialColumns } from '../statements/columns.js';
import { releaseDependents } from '../statements/dependents.js';
import { completeInsertions } from '../statements/insertions.js';
import { freeSignatures } from '../statements/routines.js';
import { storedQueries } from '../statements/stored-queries.js';
import { subtypes } from '../statements/subtypes.js';
import { createdName, ensureSchema, excuseUnseen } from '../statements/unseen.js';

function setPath(cx: Context, searchPath: readonly string[]): void {
  cx.environment = { ...cx.environment, searchPath: [...new Set(searchPath)] };
}

/**
 * A user's schema comes to be when something is made in it. As the session may be that user's, a bare name is looked
 * for there too.
 */
const users: StatementRule = (cx, statement, next) => {
  const current =
    statement.kind === 'administrative' && statement.tag === 'ALTER SESSION' ? statement.name?.text : undefined;
  const owner = current ?? createdName(statement)?.qualifiers.at(-1);
  const { searchPath } = cx.environment;
  if (owner && ensureSchema(cx, owner)) setPath(cx, [...searchPath, owner]);
  if (current) setPath(cx, [current, ...searchPath]);
  return next(statement);
};

/** Indexes and constraints each have names of their own, which in the catalog they share with tables. */
const indexNames: StatementRule = (cx, statement, next) => {
  if (statement.kind !== 'createIndex' && statement.kind !== 'alterTable') return next(statement);
  const table = findRelation(cx, statement.table.name);
  if (!table) return next(statement);
  const isOfTable = (name: Name | undefined): boolean => {
    const holder = name && relationNamed(cx, table.schema, name.text);
    return !!holder && !holder.index;
  };
  if (statement.kind === 'createIndex')
    return next(isOfTable(statement.name) ? { ...statement, name: undefined } : statement);
  // A key takes over the index that was made for it under its name.
  const keys = statement.actions.flatMap((action) => (action.kind === 'addConstraint' ? action.constraint : []));
  const names = keys.filter(({ kind }) => kind === 'primaryKey' || kind === 'unique').map(({ name }) => name?.text);
  const taken = indexesOf(cx, table).filter(({ name, index }) => names.includes(name) && !index.constraint);
  dropObjects(
    cx,
    taken.map(({ id }) => ({ id })),
    'quietly',
  );
  return next(statement);
};

export const statementRules: readonly StatementRule[] = [
  excuseUnseen,
  users,
  releaseDependents,
  storedQueries,
  freeSignatures,
  subtypes,
  indexNames,
  specialColumns({
    canCount: ({ catalog }, { id }) => catalog.type(id).category === 'N',
    canRefer: ({ catalog }, own, other) => inCategoryOf(catalog, own.id, other),
  }),
  completeInsertions(),
];
