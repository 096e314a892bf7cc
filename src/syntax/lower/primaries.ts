import { fail } from '../../diagnostics/problem.js';
import type { TypeName } from '../ast/common.js';
import type { ArrayConstructor, Expr, Step } from '../ast/expression.js';
import * as problems from '../problems/grammar.js';
import type { Cst } from '../tree/cst.js';
import { builtinType, literal } from './build.js';
import type { Handlers, Lowering } from './lowering.js';
import { intervalType, keywordType } from './types.js';

function subscript(cx: Lowering, node: Cst): Step {
  const { span } = node;
  if (!node.has(':')) return { kind: 'index', index: cx.expr(node.at(1)), span };
  const lower = node.at(1).type === ':' ? undefined : cx.expr(node.at(1));
  return { kind: 'slice', lower, upper: node.at(-2).type === ':' ? undefined : cx.expr(node.at(-2)), span };
}

/** The fields and subscripts that follow a node's first child. */
export function steps(cx: Lowering, node: Cst): Step[] {
  return node.children.slice(1).map((step) => {
    if (step.type === 'subscript') return subscript(cx, step);
    if (step.type === 'identifier') return { kind: 'field', name: cx.word(step), span: step.span };
    return step === node.at(-1)
      ? { kind: 'star', span: step.span }
      : fail(problems.starNotLast(), cx.tokenAfter(node.end));
  });
}

function isRow(node: Cst): boolean {
  return node.type === 'parenthesized_expression' && node.children.length > 3;
}

function parenthesized(cx: Lowering, node: Cst): Expr {
  if (isRow(node)) return { kind: 'row', fields: cx.exprs(node), explicit: false, span: node.span };
  let inner = node.at(1);
  while (inner.type === 'parenthesized_expression' && !isRow(inner)) inner = inner.at(1);
  return cx.expr(inner);
}

function literalType(cx: Lowering, node: Cst): TypeName {
  const head = node.at(0);
  if (head.type === 'INTERVAL') return intervalType(cx, node);
  if (head.type === 'builtin_type') return keywordType(cx, head, false);
  if (head.type !== 'invocation') return { name: cx.qualified(head), modifiers: [], isArray: false, span: head.span };
  const modifiers = cx.exprs(head);
  const odd = head.find('named_argument') ?? head.find('order_by')?.at(2);
  if (odd) fail(problems.typeModifierForm(), odd.span);
  if (modifiers.length === 0 || modifiers.length !== head.children.length - 3) cx.refuseToken(head.end);
  return { name: cx.reference(head), modifiers, isArray: false, span: head.span };
}

function arrayElements(cx: Lowering, node: Cst): ArrayConstructor {
  return { kind: 'array', elements: cx.exprs(node), span: node.span };
}

function caseExpression(cx: Lowering, node: Cst): Expr {
  const operand = node.at(1).type === 'case_branch' ? undefined : cx.expr(node.at(1));
  const branches = node
    .all('case_branch')
    .map((branch) => ({ when: cx.expr(branch.at(1)), result: cx.expr(branch.at(3)), span: branch.span }));
  return { kind: 'case', operand, branches, otherwise: cx.exprAfter(node, 'ELSE'), span: node.span };
}

export const primaries: Handlers<Expr> = {
  integer: (cx, node) => literal('integer', cx.text(node), node.span),
  number(cx, node) {
    const value = cx.text(node);
    return literal(/^(?:0x.*|[^.e]*)$/i.test(value) ? 'integer' : 'decimal', value, node.span);
  },
  string(cx, node) {
    const { span } = node;
    const operand = literal('string', cx.string(node), span);
    const isNational = (cx.source.charCodeAt(node.start) | 32) === 'n'.charCodeAt(0);
    return isNational ? { kind: 'cast', operand, type: builtinType('bpchar', span), keyword: span, span } : operand;
  },
  bit_string: (cx, node) => literal('bits', cx.text(node).charAt(0).toLowerCase() + cx.string(node), node.span),
  literal: (_, node) => literal(node.has('NULL') ? 'null' : 'boolean', node.words(), node.span),
  typed_literal(cx, node) {
    const type = literalType(cx, node);
    const text = node.get('string');
    return {
      kind: 'cast',
      operand: literal('string', cx.string(text), text.span),
      type,
      keyword: node.at(0).span,
      span: node.span,
    };
  },
  parameter: (cx, node) => cx.parameters.of(node),
  default_value: (_, node) => ({ kind: 'default', span: node.span }),

  field: (cx, node) => ({
    kind: 'column',
    parts: node.children.map((part) => cx.word(part)),
    star: false,
    span: node.span,
  }),
  all_fields: (cx, node) => ({
    kind: 'column',
    parts: cx.names(node).map(({ text }) => text),
    star: true,
    span: node.span,
  }),
  indirection(cx, node) {
    if (isRow(node.at(0))) cx.refuseToken(node.at(0).end, 'put the row in parentheses of its own');
    return { kind: 'indirection', base: cx.expr(node.at(0)), steps: steps(cx, node), span: node.span };
  },

  parenthesized_expression: parenthesized,
  row: (cx, node) => ({ kind: 'row', fields: cx.exprs(node), explicit: true, span: node.span }),
  grouping: (cx, node) => ({ kind: 'grouping', args: cx.exprs(node.at(1)), span: node.span }),
  subquery: (cx, node) => ({ kind: 'subquery', form: 'scalar', query: cx.query(node), span: node.span }),
  exists: (cx, node) => ({ kind: 'subquery', form: 'exists', query: cx.query(node.at(1)), span: node.span }),
  array: (cx, node) =>
    node.has('subquery')
      ? { kind: 'subquery', form: 'array', query: cx.query(node.at(1)), span: node.span }
      : { ...arrayElements(cx, node.at(1)), span: node.span },
  array_elements: arrayElements,
  case: caseExpression,
  cast: (cx, node) => ({
    kind: 'cast',
    operand: cx.expr(node.at(2)),
    type: cx.type(node.at(4)),
    keyword: node.at(0).span,
    span: node.span,
  }),
  current_value: (cx, node) => ({
    kind: 'currentValue',
    name: node.words(),
    precision: node.map('precision', (precision) => cx.number(precision.at(1))),
    span: node.span,
  }),
};
