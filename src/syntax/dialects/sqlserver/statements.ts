import type { Name, QualifiedName, TypedName } from '../../ast/common.js';
import type { Statement } from '../../ast/statement.js';
import { administrative } from '../../lower/administration.js';
import { unchecked } from '../../lower/build.js';
import { tableName } from '../../lower/from.js';
import type { Handlers, Lowering } from '../../lower/lowering.js';
import { sequenceOptions } from '../../lower/options.js';
import { objectReference } from '../../lower/references.js';
import { createView } from '../../lower/relations.js';
import type { Cst } from '../../tree/cst.js';
import type { DialectStatement } from '../extras.js';
import { aliasType, commonStatements, inherited, mapHandlers, uncovered } from '../shared.js';
import { dml } from './dml.js';
import { execute } from './execute.js';
import { proceduralStatements, selectIntoVariables } from './procedural.js';
import { innerQuery, isTemporary, withDefaultSchema } from './queries.js';
import { routines } from './routines.js';
import { column, tables, uncheckedObject } from './tables.js';

/** In a routine these are bound when it is made, whatever IF they stand under. */
const ALWAYS_BOUND: readonly Statement['kind'][] = [
  'select',
  'setOperation',
  'insert',
  'update',
  'delete',
  'merge',
  'procedural',
  'declareVariables',
  'truncate',
];

function typedColumns(cx: Lowering, list: Cst): TypedName[] | undefined {
  const columns = list.all('column_definition').map((each) => column(cx, each));
  const typed = columns.flatMap(({ name, type, span }) => (type ? [{ name, type, span }] : []));
  return typed.length === columns.length ? typed : undefined;
}

function createType(cx: Lowering, node: Cst): Statement {
  const [name, { span }] = [cx.reference(node), node];
  // The NOT NULL of an alias type is only a default for its columns.
  if (node.has('FROM')) return aliasType(name, cx.type(node.get('type_name')), false, span);
  const attributes = node.map('column_definitions', (list) => typedColumns(cx, list));
  return attributes ? { kind: 'createComposite', name, attributes, span } : uncheckedObject(cx, 'this type', node);
}

/** A statement of which only the table is checked, with any columns that it lists. */
function onTable(cx: Lowering, tag: string, node: Cst, action?: 'set'): Statement {
  const table = withDefaultSchema(cx, tableName(cx, node.get('object_reference')));
  return administrative(tag, node, { tables: [{ ...table, columns: cx.names(node.find('column_list')) }], action });
}

/** `class::name`, or a name alone, which is an object's. */
function securableName(cx: Lowering, node: Cst): { readonly kind: string; readonly name: QualifiedName } {
  const parts = node.children.map((part) => cx.word(part));
  const kind = parts.splice(0, parts.indexOf('::') + 1).slice(0, -1);
  return { kind: kind.join(' ') || 'object', name: { name: parts.pop() ?? '', qualifiers: parts, span: node.span } };
}

/** ALTER SCHEMA ... TRANSFER. It stays unchecked unless the catalog has the object. */
export interface Transfer {
  readonly transfers: { readonly kind: string; readonly name: QualifiedName; readonly schema: Name };
}

function uncoveredObject(cx: Lowering, node: Cst): DialectStatement & Partial<Transfer> {
  const transfers = node.map('securable', (each) => ({ ...securableName(cx, each), schema: cx.name(node.at(2)) }));
  return { ...uncheckedObject(cx, node.words().toUpperCase(), node), ...(transfers && { transfers }) };
}

/** Principals are not tracked. Of what is granted on, a table with columns and a schema are looked up. */
function grant(cx: Lowering, node: Cst): Statement {
  const securable = node.find('securable');
  const tag = node.at(0).type;
  if (!securable) return unchecked(tag, node.span);
  const { kind, name } = securableName(cx, securable);
  if (kind !== 'schema' && kind !== 'object') return unchecked(tag, node.span);
  const { span } = securable;
  const columns = node.all('column_list').flatMap((list) => cx.names(list));
  return kind === 'schema'
    ? administrative(tag, node, { objects: [{ kind, name, span }] })
    : administrative(tag, node, { tables: [{ name, only: false, columns, span }] });
}

/** Without its schema, the name of a routine could mean a built-in too. */
function inSchema(name: QualifiedName): QualifiedName {
  return name.qualifiers.length > 0 || isTemporary(name.name) ? name : { ...name, qualifiers: ['dbo'] };
}

function drop(cx: Lowering, node: Cst): Statement {
  const objectKind =
    node.keyword('table', 'view', 'sequence', 'type', 'schema') ??
    (node.keyword('function', 'trigger') ? 'function' : 'procedure');
  const objects = node
    .all('object_reference')
    .map((name) =>
      objectKind === 'function' || objectKind === 'procedure'
        ? ({ kind: objectKind, name: inSchema(cx.qualified(name)), span: name.span } as const)
        : objectReference(cx, objectKind, name),
    );
  const ifExists = node.has('if_exists') || node.has('TRIGGER') || (cx.options.conditional ?? false);
  return { kind: 'drop', objectKind, objects, ifExists, concurrently: false, span: node.span };
}

function transaction(cx: Lowering, node: Cst): Statement {
  const [name] = cx.names(node);
  const action = node.keyword('begin', 'commit', 'rollback') ?? 'savepoint';
  if (cx.options.within) return administrative(`${action.toUpperCase()} TRANSACTION`, node);
  // We cannot know whether it runs, nor whether a name after ROLLBACK is a savepoint's or the transaction's.
  if (cx.options.conditional || action === 'savepoint' || (action === 'rollback' && name))
    return unchecked(node.words().toUpperCase(), node.span);
  return { kind: 'transaction', action, chain: false, modes: [], span: node.span };
}

const handlers: Handlers<Statement> = {
  ...commonStatements,
  ...dml,
  ...tables,
  ...routines,
  ...proceduralStatements,
  create_type: createType,
  execute,
  drop,
  transaction,
  query: (cx, node) =>
    cx.options.within === 'query' ? innerQuery(cx, node) : (selectIntoVariables(cx, node) ?? cx.query(node)),
  create_view: (cx, node) => ({
    ...createView(cx, node),
    query: innerQuery(cx, node.after('AS')),
    orReplace: node.has('ALTER'),
    // Any view may have it, as one of a join takes writes too.
    checkOption: undefined,
  }),
  create_schema: (cx, node) => ({
    ...inherited(commonStatements, cx, node),
    ifNotExists: cx.options.conditional ?? false,
  }),
  create_sequence: (cx, node) => ({
    kind: 'createSequence',
    name: cx.reference(node),
    persistence: 'permanent',
    ifNotExists: cx.options.conditional ?? false,
    options: sequenceOptions(cx, node),
    span: node.span,
  }),
  session_command: (_, node) => administrative(node.at(0).type, node),
  identity_insert: (cx, node) => onTable(cx, 'SET', node, node.has('ON') ? 'set' : undefined),
  special_index: (cx, node) => onTable(cx, 'CREATE INDEX', node),
  bulk_insert: (cx, node) => onTable(cx, 'BULK INSERT', node),
  grant,
  uncovered_object: uncoveredObject,
  uncovered_statement: (_, node) => uncovered(node, 'this statement'),
};

export const statements = mapHandlers(handlers, ({ options }, statement): DialectStatement => {
  const isGuarded = options.conditional && !(options.within && ALWAYS_BOUND.includes(statement.kind));
  return isGuarded ? { ...statement, guarded: true } : statement;
});
