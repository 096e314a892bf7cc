// Variables, cursors and control flow, one statement at a time.
import { fail } from '../../../diagnostics/problem.js';
import type { Name } from '../../ast/common.js';
import type { Expr } from '../../ast/expression.js';
import type { Action, Procedural } from '../../ast/procedural.js';
import type { Statement } from '../../ast/statement.js';
import { administrative } from '../../lower/administration.js';
import type { Handlers, Lowering } from '../../lower/lowering.js';
import type { Cst } from '../../tree/cst.js';
import { ownType } from '../shared.js';
import { methodCall } from './methods.js';
import * as problems from './problems.js';
import { assignedVariable, compounded } from './queries.js';

export function procedural(tag: string, node: Cst, action: Action): Procedural {
  return { kind: 'procedural', tag, action, span: node.span };
}

export function variableName(cx: Lowering, node: Cst): Name {
  return { text: cx.word(node).slice(1), span: node.span };
}

/** `SELECT @a = x, @b = y` sets variables, and returns no rows. */
export function selectIntoVariables(cx: Lowering, node: Cst): Statement | undefined {
  const terms = node.find('select')?.get('select_expression').children ?? [];
  const targets = terms.flatMap((term) => assignedVariable(term) ?? []);
  if (targets.length === 0) return undefined;
  const plain = terms.find((term) => !assignedVariable(term));
  if (plain) fail(problems.assignmentWithRows(), plain.span);
  const action = { targets: targets.map((target) => cx.expr(target)), query: cx.query(node) };
  return procedural('SELECT', node, { kind: 'selectInto', ...action });
}

function declareCursor(cx: Lowering, node: Cst, name: Cst): Statement {
  const query = cx.query(node.get('cursor_definition').at(-1));
  return procedural('DECLARE CURSOR', node, { kind: 'defineCursor', cursor: cx.name(name), query });
}

function setVariable(cx: Lowering, node: Cst): Statement {
  if (node.has('cursor_definition')) return declareCursor(cx, node, node.at(1));
  const target = cx.expr(node.at(1));
  if (node.has('::'))
    return procedural('SET', node, {
      kind: 'evaluate',
      values: [target],
      unchecked: 'a member of a type in an assembly',
    });
  if (node.at(2).type !== 'identifier') {
    const value = compounded(target, node.at(2), cx.expr(node.at(3)));
    return procedural('SET', node, { kind: 'assign', target, value });
  }
  const value = node.has('=') ? cx.expr(node.at(-1)) : methodCall(cx, target, node.at(2), node.at(3), node.span);
  return procedural('SET', node, { kind: 'evaluate', values: [value] });
}

function useCursor(cx: Lowering, node: Cst): Statement {
  const cursor = cx.name(node.get('cursor_name').at(-1));
  const into = node.children.findIndex(({ type }) => type === 'INTO');
  const targets = into < 0 ? [] : node.children.slice(into + 1).map((variable) => cx.expr(variable));
  return procedural(node.at(0).type, node, { kind: 'useCursor', cursor, targets });
}

function evaluate(node: Cst, values: readonly Expr[]): Statement {
  return procedural(node.at(0).type, node, { kind: 'evaluate', values });
}

function controlFlow(cx: Lowering, node: Cst): Statement {
  const word = node.at(0).type;
  if (word === 'IF' || word === 'WHILE')
    return procedural(word, node, { kind: 'test', condition: cx.expr(node.at(1)) });
  if (word === 'GOTO') return procedural(word, node, { kind: 'goto', label: cx.name(node.at(1)) });
  const jump = node.keyword('break', 'continue');
  if (jump) return procedural(word, node, { kind: jump });
  return administrative(node.has('ATOMIC') ? word : node.words().toUpperCase(), node);
}

export const proceduralStatements: Handlers<Statement> = {
  declare: (cx, node) => ({
    kind: 'declareVariables',
    variables: node.all('variable').map((variable) => ({
      name: variableName(cx, variable.at(0)),
      type: variable.map('type_name', (type) => cx.type(type)) ?? ownType(cx, 'cursor', variable.span),
      value: cx.exprAfter(variable, '='),
      span: variable.span,
    })),
    span: node.span,
  }),
  declare_cursor: (cx, node) => declareCursor(cx, node, node.at(1)),
  set_variable: setVariable,
  cursor_command: useCursor,
  fetch: useCursor,
  print: (cx, node) => evaluate(node, cx.exprs(node)),
  raise: (cx, node) =>
    node.children.length === 1
      ? procedural('THROW', node, { kind: 'rethrow' })
      : evaluate(node, cx.exprs(node.find('list') ?? node)),
  return: (cx, node) => procedural('RETURN', node, { kind: 'return', value: cx.exprs(node)[0] }),
  control_flow: controlFlow,
};
