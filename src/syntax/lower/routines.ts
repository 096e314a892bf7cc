import { fail } from '../../diagnostics/problem.js';
import type { ObjectStatement } from '../ast/object.js';
import type { CreateRoutine, InlineBody, ReturnStatement, RoutineOption } from '../ast/routine.js';
import * as problems from '../problems/grammar.js';
import type { Cst } from '../tree/cst.js';
import type { Handlers, Lowering } from './lowering.js';
import { definitions, setting } from './options.js';
import { aggregateParameters, objectKind, objectReference, parameters } from './references.js';
import { codeString } from './strings.js';
import { typeList } from './types.js';

function routineOption(cx: Lowering, node: Cst): RoutineOption {
  const { span } = node;
  const last = node.at(-1);
  switch (node.at(0).type) {
    case 'AS':
      return { kind: 'as', code: codeString(cx, node.at(1)), symbol: node.children[2] && cx.string(last), span };
    case 'LANGUAGE':
      return { kind: 'language', name: cx.name(last), span };
    case 'CALLED':
    case 'RETURNS':
    case 'STRICT':
      return { kind: 'strict', value: !node.has('CALLED'), span };
    case 'NOT':
    case 'LEAKPROOF':
    case 'WINDOW':
      return { kind: node.keyword('window') ?? 'leakproof', value: !node.has('NOT'), span };
    case 'EXTERNAL':
    case 'SECURITY':
      return { kind: 'security', value: node.has('DEFINER'), span };
    case 'COST':
    case 'ROWS':
      return { kind: node.words(), value: cx.number(last), span } as RoutineOption;
    case 'PARALLEL':
      return { kind: 'parallel', value: cx.word(last), span };
    case 'SUPPORT':
      return { kind: 'support', name: cx.qualified(last), span };
    case 'TRANSFORM':
      return { kind: 'transform', types: typeList(cx, node), span };
    case 'SET':
    case 'RESET':
      return { kind: 'set', setting: setting(cx, node), span };
    default:
      return { kind: 'volatility', value: node.words(), span };
  }
}

function routineOptions(cx: Lowering, parent: Cst): RoutineOption[] {
  return parent.all('routine_option').map((option) => routineOption(cx, option));
}

function returnStatement(cx: Lowering, node: Cst): ReturnStatement {
  return { kind: 'return', expr: cx.expr(node.at(1)), span: node.span };
}

function atomicBody(cx: Lowering, node: Cst): InlineBody {
  if (!node.has('END')) fail(problems.missingEnd(), cx.tokenAfter(node.end));
  const statements = node.children
    .filter((child) => !child.isKeyword && child.type !== ';')
    .map((child) => (child.type === 'return_statement' ? returnStatement(cx, child) : cx.statement(child)));
  return { kind: 'atomic', statements, span: node.span };
}

export function createRoutine(cx: Lowering, node: Cst): CreateRoutine {
  const declared = node.map('function_arguments', (list) => parameters(cx, list)) ?? [];
  const returnsTable = node.map('result_columns', (list) => parameters(cx, list));
  const output = returnsTable && declared.find(({ mode }) => mode === 'out' || mode === 'inout');
  if (output) fail(problems.tableFunctionOutput(), output.span);
  const [returns] = cx.among('types', node);
  return {
    kind: 'createRoutine',
    routineKind: node.keyword('function') ?? 'procedure',
    name: cx.reference(node),
    orReplace: node.has('or_replace'),
    parameters: declared,
    returns: returns && cx.type(returns),
    returnsTable,
    options: routineOptions(cx, node),
    body:
      node.map('return_statement', (body) => returnStatement(cx, body)) ??
      node.map('function_body', (body) => atomicBody(cx, body)),
    span: node.span,
  };
}

export const routines: Handlers<ObjectStatement> = {
  create_function: createRoutine,
  alter_function: (cx, node) => ({
    kind: 'alterRoutine',
    routine: objectReference(cx, objectKind(node, 1), node.at(2)),
    options: routineOptions(cx, node),
    span: node.span,
  }),
  create_aggregate: (cx, node) => ({
    kind: 'createAggregate',
    name: cx.reference(node),
    orReplace: node.has('or_replace'),
    ...node.map('function_arguments', (list) => aggregateParameters(cx, list)),
    options: definitions(cx, node),
    span: node.span,
  }),
};
