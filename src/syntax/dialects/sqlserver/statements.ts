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
import { aliasType, commonStatements, inherited, ownType } from '../shared.js';
import { dml } from './dml.js';
import { assignsVariables } from './queries.js';
import { column, tables } from './tables.js';

const ADD_TYPE =
  /^exec\w*\s+(?:[\w.]+\.)?sp_addtype\s+N?['"[]?(\w+)['"\]]?\s*,\s*N?['"]?(\w+)\s*(?:\(([\d\s,]+)\))?['"]?(.*)/is;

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
  return attributes ? { kind: 'createComposite', name, attributes, span } : unchecked('this type', span);
}

/** `sp_addtype` is the old way to make an alias type. */
function execute(cx: Lowering, node: Cst): Statement {
  const { span } = node;
  const [, name, base, modifiers] = ADD_TYPE.exec(cx.text(node)) ?? [];
  if (!name || !base) return unchecked('EXECUTE', span);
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

export const statements: Handlers<Statement> = {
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
    options: sequenceOptions(cx, node).filter(({ name }) => name !== 'cache'),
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
  session_command: (_, node) => administrative(node.at(0).type, node),
  control_flow: (_, node) =>
    node.has('skipped')
      ? unchecked(`the condition of ${node.at(0).type}; what stands under it is checked as if it ran`, node.span)
      : administrative(node.words().toUpperCase(), node),
};
