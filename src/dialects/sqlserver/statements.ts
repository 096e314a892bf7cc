// The statements whose meaning in SQL Server is not PostgreSQL's.

import { T, type Type } from '../../catalog/typed/type.js';
import type { Context } from '../../check/context.js';
import { change } from '../../check/ddl/relation-store.js';
import { findNamed, findRelation, mayExistUnseen, requireRelation } from '../../check/names.js';
import { dropObjects } from '../../check/objects/drop.js';
import { addRelation, place } from '../../check/relations/new-relation.js';
import type { StatementRule } from '../../check/rules.js';
import { findType, resolveType } from '../../check/type-name.js';
import { withEntry } from '../../check/utility-state.js';
import { type Diagnostic, fail } from '../../diagnostics/problem.js';
import { SYSTEM_ROWS } from '../../syntax/dialects/sqlserver/rowsets.js';
import { hasSystemPrefix } from '../../syntax/dialects/sqlserver/words.js';
import { nodesIn } from '../../syntax/walk.js';
import { baseId, baseType, compositeOf } from '../../types/kinds.js';
import { UNLIMITED } from '../../types/rules.js';
import { nameOf } from '../derive/results.js';
import { specialColumns } from '../statements/columns.js';
import { keepDefinitions } from '../statements/definitions.js';
import { releaseDependents } from '../statements/dependents.js';
import { completeInsertions } from '../statements/insertions.js';
import * as problems from '../statements/problems.js';
import { freeSignatures } from '../statements/routines.js';
import { storedQueries } from '../statements/stored-queries.js';
import { addUnseen, attempt, createdName, excuseUnseen } from '../statements/unseen.js';
import { numberByPlace } from './error-numbers.js';
import { proceduralStatements } from './execute.js';
import { hiddenColumns } from './hidden-columns.js';
import { modules } from './modules.js';
import { largeKey, laterColumn, systemProcedure } from './problems.js';
import { quotedStrings } from './quoted-strings.js';
import { renames } from './renames.js';
import { isDecimal } from './sizes.js';
import { keepSpellings, spellMessages } from './spellings.js';
import { nestedTransactions, unseenTransactions } from './transactions.js';
import { typeNames } from './type-names.js';
import { writes } from './writes.js';

/** The setting that holds the id of the one table whose identity column takes values. */
const IDENTITY_INSERT = 'identity_insert';

const identityInsert: StatementRule = (cx, statement, next) => {
  const [named] = statement.kind === 'administrative' && statement.tag === 'SET' ? statement.tables : [];
  if (!named || statement.kind !== 'administrative') return next(statement);
  const table = requireRelation(cx, named.name);
  if (!table.columns.some(({ identity }) => identity)) fail(problems.noIdentity(table.name), named.span);
  const id = String(table.id);
  const isOn = statement.action === 'set';
  if (isOn || cx.setting(IDENTITY_INSERT) === id)
    cx.environment = {
      ...cx.environment,
      settings: withEntry(cx.environment.settings, IDENTITY_INSERT, isOn ? id : undefined),
    };
  return {};
};

/** A variable of a table type is a table. */
const tableVariables: StatementRule = (cx, statement, next) => {
  if (statement.kind !== 'declareVariables') return next(statement);
  for (const { name: variable, type, span } of statement.variables) {
    const fields = compositeOf(cx.catalog, findType(cx, type)?.id ?? T.error);
    if (!fields) continue;
    const name = { name: `@${variable.text}`, qualifiers: [], span };
    const earlier = findRelation(cx, name);
    if (earlier) dropObjects(cx, [{ id: earlier.id }], 'quietly');
    addRelation(cx, place(cx, name, 'temporary'), { form: 'table', columns: fields.columns });
  }
  return next(statement);
};

/** The index of a view is not kept, and only its columns are looked up. */
const indexedViews: StatementRule = (cx, statement, next) => {
  if (statement.kind !== 'createIndex' || findRelation(cx, statement.table.name)?.form !== 'view')
    return next(statement);
  const { table, keys, span } = statement;
  const tables = [{ ...table, columns: keys.flatMap(({ column }) => column ?? []) }];
  return next({ kind: 'administrative', tag: 'CREATE INDEX', tables, objects: [], options: [], span });
};

function canCount(cx: Context, type: Type): boolean {
  const name = nameOf(cx.catalog, type);
  return name.endsWith('int') || (isDecimal(name) && type.mods?.[1] === 0);
}

/** A sequence can count in any such type, and from the least of its values. We keep its type and step alone. */
const sequences: StatementRule = (cx, statement, next) => {
  if (statement.kind !== 'createSequence') return next(statement);
  const written = statement.options.find(({ name }) => name === 'as')?.value;
  const type = written?.kind === 'type' ? baseId(cx.catalog, resolveType(cx, written.type).id) : T.int8;
  const answer = next({ ...statement, options: statement.options.filter(({ name }) => name === 'increment') });
  const made = findRelation(cx, statement.name);
  if (made?.sequence) change(cx, made, { sequence: { ...made.sequence, type } });
  return answer;
};

/** GRANT names a routine as it does a table. */
const grantsOnRoutines: StatementRule = (cx, statement, next) => {
  const isGrant = statement.kind === 'administrative' && ['GRANT', 'DENY', 'REVOKE'].includes(statement.tag);
  const [object] = isGrant ? statement.tables : [];
  if (!object || findRelation(cx, object.name)) return next(statement);
  const { name } = object;
  const isSystem = hasSystemPrefix(name.name);
  if (isSystem) cx.report(systemProcedure(name.name), name.span);
  return isSystem || findNamed(cx, 'routine', name) || mayExistUnseen(cx, 'table', name) ? {} : next(statement);
};

/** Each version adds columns to the system views. So beside one, only a name near to a known one is taken for a slip. */
const laterColumns: StatementRule = (cx, statement, next) => {
  const { answer, error } = attempt(cx, () => next(statement));
  const isDoubtful = ({ missing, hint }: Diagnostic): boolean => missing?.kind === 'column' && hint === undefined;
  if (
    !error ||
    statement.kind === 'createRoutine' ||
    !cx.diagnostics.every((each) => each.severity !== 'error' || isDoubtful(each))
  )
    return answer;
  const tables = nodesIn(statement, 'table');
  if (tables.length > 0 || !nodesIn(statement, 'call').some(({ name }) => name.name === SYSTEM_ROWS)) return answer;
  for (const [at, { severity, missing, span }] of cx.diagnostics.entries())
    if (severity === 'error') cx.diagnostics[at] = { ...laterColumn(missing?.name ?? ''), span };
  addUnseen(cx, [createdName(statement)?.name ?? []].flat());
  return answer;
};

/** In a view or a routine, a bare name is looked for in its own schema first. */
const ownSchemaFirst: StatementRule = (cx, statement, next) => {
  const schema =
    statement.kind === 'createView' || statement.kind === 'createRoutine'
      ? statement.name.qualifiers.at(-1)
      : undefined;
  if (schema === undefined) return next(statement);
  const { searchPath } = cx.environment;
  cx.environment = { ...cx.environment, searchPath: [schema, ...searchPath] };
  try {
    return next(statement);
  } finally {
    cx.environment = { ...cx.environment, searchPath };
  }
};

const KEYED: readonly string[] = ['createTable', 'alterTable', 'createIndex'];

/** A value of `max` length cannot be part of a key. */
const smallKeys: StatementRule = (cx, statement, next) => {
  const answer = next(statement);
  if (!KEYED.includes(statement.kind)) return answer;
  for (const update of cx.updates) {
    const made = update.kind === 'put' && update.object.kind === 'relation' ? update.object : undefined;
    const table = made?.index && made.owner ? cx.catalog.relation(made.owner) : undefined;
    const large = table?.columns.find(
      ({ number, type }) =>
        baseType(cx.catalog, type).mods?.[0] === UNLIMITED && made?.index?.keys.some((key) => key.column === number),
    );
    if (large) fail(largeKey(large.name, cx.show(large.type)), statement.span);
  }
  return answer;
};

export const statementRules: readonly StatementRule[] = [
  spellMessages,
  keepDefinitions,
  excuseUnseen,
  numberByPlace,
  keepSpellings,
  laterColumns,
  quotedStrings,
  nestedTransactions,
  unseenTransactions,
  grantsOnRoutines,
  writes,
  renames,
  proceduralStatements,
  releaseDependents,
  ownSchemaFirst,
  storedQueries,
  modules,
  freeSignatures,
  smallKeys,
  typeNames,
  indexedViews,
  identityInsert,
  tableVariables,
  sequences,
  hiddenColumns,
  specialColumns({
    canCount,
    canRefer: ({ catalog }, own, other) =>
      own.id === other.id || [own, other].every((type) => isDecimal(nameOf(catalog, type))),
  }),
  completeInsertions({
    impliedColumns({ catalog }, { columns }, given) {
      const open = columns.filter(({ identity, generated, hidden }) => !identity && !generated && !hidden);
      return given === open.length ? open : open.filter(({ type }) => nameOf(catalog, type) !== 'timestamp');
    },
    takesIdentity: (cx, { id }) => cx.setting(IDENTITY_INSERT) === String(id),
  }),
];
