import type { Name, TypedName } from '../../ast/common.js';
import type { RoutineParameter } from '../../ast/routine.js';
import type { Statement } from '../../ast/statement.js';
import { administrative } from '../../lower/administration.js';
import { literal, unchecked } from '../../lower/build.js';
import type { Handlers, Lowering } from '../../lower/lowering.js';
import { sequenceOptions } from '../../lower/options.js';
import { objectReference } from '../../lower/references.js';
import { createView } from '../../lower/relations.js';
import type { Cst } from '../../tree/cst.js';
import type { DialectStatement } from '../extras.js';
import { aliasType, commonStatements, inherited, mapHandlers, ownType, uncheckedMaker } from '../shared.js';
import { dml } from './dml.js';
import { assignsVariables } from './queries.js';
import { column, tables } from './tables.js';

const ADD_TYPE =
  /^exec\w*\s+(?:[\w.]+\.)?sp_addtype\s+N?['"[]?(\w+)['"\]]?\s*,\s*N?['"]?(\w+)\s*(?:\(([\d\s,]+)\))?['"]?(.*)/is;

const RENAME =
  /^exec\w*\s+(?:[\w.[\]]+\.)?\[?sp_rename\]?\s+(?:@\w+\s*=\s*)?n?'([^']+)'\s*,\s*(?:@\w+\s*=\s*)?n?'([^']+)'(?:\s*,\s*(?:@\w+\s*=\s*)?n?'(\w+)')?/;

function variableName(cx: Lowering, node: Cst): Name {
  return { text: cx.word(node).slice(1), span: node.span };
}

function typedColumns(cx: Lowering, list: Cst): TypedName[] | undefined {
  const columns = list.all('column_definition').map((each) => column(cx, each));
  const typed = columns.flatMap(({ name, type, span }) => (type ? [{ name, type, span }] : []));
  return typed.length === columns.length ? typed : undefined;
}

function parameter(cx: Lowering, node: Cst): RoutineParameter {
  return {
    name: variableName(cx, node.at(0)),
    mode: node.keyword('out', 'output') && 'inout',
    type: node.map('type_name', (type) => cx.type(type)) ?? ownType(cx, 'cursor', node.span),
    default: cx.exprAfter(node, '='),
    span: node.span,
  };
}

function createRoutine(cx: Lowering, node: Cst): Statement {
  const routineKind = node.keyword('function') ?? 'procedure';
  const returnsTable = node.map('column_definitions', (list) => typedColumns(cx, list));
  const returnsUnknownRows = node.has('TABLE') && !returnsTable;
  return {
    kind: 'createRoutine',
    routineKind,
    name: cx.reference(node),
    orReplace: node.has('ALTER'),
    parameters:
      node
        .find('function_arguments')
        ?.all('function_argument')
        .map((each) => parameter(cx, each)) ?? [],
    returns: returnsUnknownRows
      ? { ...ownType(cx, 'table', node.get('TABLE').span), setOf: true }
      : node.map('type_name', (type) => cx.type(type)),
    returnsTable,
    options: [],
    body: { kind: 'unchecked', what: `the body of this ${routineKind}`, span: node.at(-1).span },
    span: node.span,
  };
}

function createType(cx: Lowering, node: Cst): Statement {
  const [name, { span }] = [cx.reference(node), node];
  // The NOT NULL of an alias type is only a default for its columns.
  if (node.has('FROM')) return aliasType(name, cx.type(node.get('type_name')), false, span);
  const attributes = node.map('column_definitions', (list) => typedColumns(cx, list));
  return attributes ? { kind: 'createComposite', name, attributes, span } : uncheckedMaker(cx, 'this type', node);
}

/** `sp_rename` of a table, a view or a column. */
function renaming(cx: Lowering, node: Cst): Statement | undefined {
  const { span } = node;
  const [, old, text, kind = 'object'] = RENAME.exec(cx.text(node).toLowerCase()) ?? [];
  if (!old || !text || (kind !== 'column' && kind !== 'object')) return undefined;
  const parts = old.split('.').map((part) => part.replace(/^\[|\]$/g, ''));
  const newName = { text, span };
  const column = kind === 'column' || parts.length > 2 ? parts.pop() : undefined;
  const name = { name: parts.pop() ?? '', qualifiers: parts, span };
  const action = column
    ? ({ kind: 'renameColumn', column: { text: column, span }, newName, span } as const)
    : ({ kind: 'rename', newName, span } as const);
  // An object may also be a constraint or a routine, whose name we leave as it is.
  return {
    kind: 'alterTable',
    objectKind: 'table',
    table: { name, only: false, span },
    ifExists: !column,
    actions: [action],
    span,
  };
}

/** SET IDENTITY_INSERT names a table, and has an `action` when it is ON. */
function sessionCommand(cx: Lowering, node: Cst): Statement {
  const { span } = node;
  const [, dotted, state] =
    /^set\s+identity_insert\s+(.+?)\s*\b(on|off)\b\W*$/s.exec(cx.text(node).toLowerCase()) ?? [];
  if (!dotted) return administrative(node.at(0).type, node);
  const parts = dotted.split('.').map((part) => part.replace(/^["[]|["\]]$/g, ''));
  const name = { name: parts.pop() ?? '', qualifiers: parts.slice(-1).filter(Boolean), span };
  return administrative('SET', node, {
    tables: [{ name, only: false, columns: [], span }],
    action: state === 'on' ? 'set' : undefined,
  });
}

/** `sp_addtype` is the old way to make an alias type. */
function execute(cx: Lowering, node: Cst): Statement {
  const { span } = node;
  const [, name, base, modifiers] = ADD_TYPE.exec(cx.text(node)) ?? [];
  if (!name || !base) return renaming(cx, node) ?? uncheckedMaker(cx, 'EXECUTE', node);
  const lengths = modifiers?.split(',').map((length) => literal('integer', length.trim(), span));
  return aliasType(ownType(cx, name, span).name, ownType(cx, base, span, lengths), false, span);
}

function drop(cx: Lowering, node: Cst): Statement {
  const objectKind = node.keyword('table', 'view', 'sequence', 'type', 'schema', 'function') ?? 'procedure';
  const objects = node
    .all('object_reference')
    .map((name) =>
      objectKind === 'function' || objectKind === 'procedure'
        ? ({ kind: objectKind, name: cx.qualified(name), span: name.span } as const)
        : objectReference(cx, objectKind, name),
    );
  const ifExists = node.has('if_exists') || (cx.options.conditional ?? false);
  return { kind: 'drop', objectKind, objects, ifExists, concurrently: false, span: node.span };
}

function transaction(cx: Lowering, node: Cst): Statement {
  const [name] = cx.names(node);
  const action = node.keyword('begin', 'commit', 'rollback') ?? 'savepoint';
  // We cannot know whether it runs, nor whether a name after ROLLBACK is a savepoint's or the transaction's.
  if (cx.options.conditional || action === 'savepoint' || (action === 'rollback' && name))
    return unchecked(node.words().toUpperCase(), node.span);
  return { kind: 'transaction', action, chain: false, modes: [], span: node.span };
}

const handlers: Handlers<Statement> = {
  ...commonStatements,
  ...dml,
  ...tables,
  create_function: createRoutine,
  create_type: createType,
  execute,
  drop,
  transaction,
  query: (cx, node) => (assignsVariables(node) ? unchecked('an assignment to variables', node.span) : cx.query(node)),
  create_view: (cx, node) => ({ ...createView(cx, node), orReplace: node.has('ALTER') }),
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
  declare: (cx, node) => ({
    kind: 'declareVariables',
    variables: node.all('variable').map((variable) => ({
      name: variableName(cx, variable.at(0)),
      type: cx.type(variable.get('type_name')),
      value: cx.exprAfter(variable, '='),
      span: variable.span,
    })),
    span: node.span,
  }),
  session_command: sessionCommand,
  control_flow: (_, node) =>
    node.has('skipped')
      ? unchecked(`the condition of ${node.at(0).type}; what stands under it is checked as if it ran`, node.span)
      : administrative(node.words().toUpperCase(), node),
};

export const statements = mapHandlers(
  handlers,
  (cx, statement): DialectStatement => (cx.options.conditional ? { ...statement, guarded: true } : statement),
);
