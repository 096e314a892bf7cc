// The statements whose meaning in Oracle is not PostgreSQL's.

import type { Context } from '../../check/context.js';
import { change } from '../../check/ddl/relation-store.js';
import { findRelation, requireRelation } from '../../check/names.js';
import { dropObjects } from '../../check/objects/drop.js';
import { constraintsOf, indexesOf } from '../../check/relations/find.js';
import type { StatementRule } from '../../check/rules.js';
import { notChecked } from '../../diagnostics/problem.js';
import type { Name } from '../../syntax/ast/common.js';
import type { Statement } from '../../syntax/ast/statement.js';
import { type DialectStatement, THE_PRIMARY_KEY } from '../../syntax/dialects/extras.js';
import { isUnit } from '../../syntax/dialects/oracle/statements.js';
import type { NullDefaults } from '../../syntax/dialects/oracle/tables.js';
import { inCategoryOf } from '../derive/results.js';
import { specialColumns } from '../statements/columns.js';
import { keepDefinitions } from '../statements/definitions.js';
import { releaseDependents } from '../statements/dependents.js';
import { completeInsertions } from '../statements/insertions.js';
import { storedQueries } from '../statements/stored-queries.js';
import { subtypes } from '../statements/subtypes.js';
import { addUnseen, createdName, ensureSchema, excuseUnseen } from '../statements/unseen.js';
import { numberByStatement } from './error-numbers.js';
import { objectRows, objectViews } from './objects.js';
import { objectTypes } from './plsql/object-types.js';
import { dropQuietly } from './plsql/stored.js';
import { units } from './plsql/units.js';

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
  const owner =
    current ??
    (isUnit(statement) && statement.unit.verb === 'create'
      ? statement.unit.name
      : createdName(statement)
    )?.qualifiers.at(-1);
  const { searchPath } = cx.environment;
  if (owner && ensureSchema(cx, owner)) setPath(cx, [...searchPath, owner]);
  if (current) setPath(cx, [current, ...searchPath]);
  return next(statement);
};

/** A key takes over the index that was made for it under its name. */
const keyIndexes: StatementRule = (cx, statement, next) => {
  const table = statement.kind === 'alterTable' && findRelation(cx, statement.table.name);
  if (!table) return next(statement);
  const names = statement.actions.map(
    (action) => action.kind === 'addConstraint' && isKey(action.constraint) && action.constraint.name?.text,
  );
  const taken = indexesOf(cx, table).filter(({ name, index }) => names.includes(name) && !index.constraint);
  dropObjects(
    cx,
    taken.map(({ id }) => ({ id })),
    'quietly',
  );
  return next(statement);
};

const primaryKeyDrops: StatementRule = (cx, statement, next) => {
  const [action] = statement.kind === 'alterTable' ? statement.actions : [];
  if (statement.kind !== 'alterTable' || action?.kind !== 'dropConstraint' || action.name.text !== THE_PRIMARY_KEY)
    return next(statement);
  const [key] = constraintsOf(cx, requireRelation(cx, statement.table.name), 'primary key');
  return next(key ? { ...statement, actions: [{ ...action, name: { ...action.name, text: key.name } }] } : statement);
};

function isKey({ kind }: { readonly kind: string }): boolean {
  return kind === 'primaryKey' || kind === 'unique';
}

/** An index or key may be named like a table. The catalog has one namespace for them, so it then chooses another name. */
const indexNames: StatementRule = (cx, statement, next) => {
  const own = createdName(statement)?.name;
  const freed = <Part extends { readonly kind: string; readonly name?: Name | undefined }>(part: Part): Part => {
    const name = isKey(part) || part.kind === 'createIndex' ? part.name?.text : undefined;
    const holder = name === undefined ? undefined : cx.lookup.first('relation', name);
    return name !== undefined && (name === own || (holder && !holder.index)) ? { ...part, name: undefined } : part;
  };
  if (statement.kind === 'createIndex') return next(freed(statement));
  if (statement.kind === 'alterTable') {
    const actions = statement.actions.map((each) =>
      each.kind === 'addConstraint' ? { ...each, constraint: freed(each.constraint) } : each,
    );
    return next({ ...statement, actions });
  }
  if (statement.kind !== 'createTable') return next(statement);
  const elements = statement.elements.map((each) =>
    each.kind === 'columnDefinition' ? { ...each, constraints: each.constraints.map(freed) } : freed(each),
  );
  return next({ ...statement, elements });
};

const nullDefaults: StatementRule = (cx, statement: Statement & NullDefaults, next) => {
  const answer = next(statement);
  const { defaultsOnNull: names = [] } = statement;
  const name = statement.kind === 'alterTable' ? statement.table.name : createdName(statement);
  const table = names.length > 0 && name && findRelation(cx, name);
  if (table)
    change(cx, table, {
      columns: table.columns.map((column) =>
        names.includes(column.name) ? { ...column, defaultOnNull: true } : column,
      ),
    });
  return answer;
};

/** What we cannot keep is known by name: an object of SYS, and a table that got a part that we could not read. */
const unknownObjects: StatementRule = (cx, statement: DialectStatement, next) => {
  const made = isUnit(statement) && statement.unit.verb === 'create' ? statement.unit.name : createdName(statement);
  if (made?.qualifiers.at(-1) === 'SYS') {
    cx.report(notChecked('an object of SYS'), made.span);
    addUnseen(cx, [made.name]);
    return {};
  }
  if (statement.kind === 'unchecked' && statement.replaces)
    dropQuietly(
      cx,
      (statement.defines ?? []).flatMap((name) => cx.lookup.first('relation', name)?.id ?? []),
    );
  return next(statement);
};

/** COMMENT ON TABLE serves for views too. */
const comments: StatementRule = (cx, statement, next) => {
  if (statement.kind !== 'comment' || statement.object.kind !== 'table') return next(statement);
  const form = findRelation(cx, statement.object.name)?.form;
  const isView = form === 'view' || form === 'materialized view';
  return next(isView ? { ...statement, object: { ...statement.object, kind: form } } : statement);
};

export const statementRules: readonly StatementRule[] = [
  keepDefinitions,
  numberByStatement,
  excuseUnseen,
  unknownObjects,
  users,
  units,
  objectTypes,
  objectViews,
  objectRows,
  releaseDependents,
  storedQueries,
  subtypes,
  comments,
  nullDefaults,
  primaryKeyDrops,
  keyIndexes,
  indexNames,
  specialColumns({
    canCount: ({ catalog }, { id }) => catalog.type(id).category === 'N',
    canRefer: ({ catalog }, own, other) => inCategoryOf(catalog, own.id, other),
  }),
  completeInsertions(),
];
