import { fail } from '../../diagnostics/problem.js';
import type { Span } from '../../diagnostics/span.js';
import type { QualifiedName } from '../ast/common.js';
import type { Expr, Logical } from '../ast/expression.js';
import * as problems from '../problems/grammar.js';
import { type Cst, spanning } from '../tree/cst.js';
import { keywordCall, literal } from './build.js';
import type { Handlers, Lowering } from './lowering.js';

const COMPARISONS = new Set(['<', '>', '=', '<=', '>=', '<>', '!=']);
const PATTERN_OPERATORS = { like: '~~', ilike: '~~*', similar: '~' } as const;

/** A bare operator, `schema.op`, or either inside `OPERATOR()`. */
export function operatorName(cx: Lowering, node: Cst): QualifiedName {
  const parts = (node.find('operator_name') ?? node).children;
  const symbol = cx.text(parts.at(-1) ?? node);
  if (symbol.length > cx.rules.nameBytes)
    fail(problems.misplaced(symbol.slice(0, 20), 'the operator is too long'), node.span);
  return {
    name: symbol === '!=' ? '<>' : symbol,
    qualifiers: parts.slice(0, -1).map((part) => cx.word(part)),
    span: node.span,
  };
}

/** The level of an operator that does not chain. */
function strictLevel(node: Cst): 'comparison' | 'is' | 'like' | undefined {
  switch (node.type) {
    case 'binary_expression':
      return COMPARISONS.has(node.at(1).type) ? 'comparison' : undefined;
    case 'is_expression':
    case 'distinct_expression':
      return 'is';
    case 'like_expression':
    case 'between_expression':
    case 'in_expression':
      return 'like';
    default:
      return undefined;
  }
}

/** Lowers the last operand of an operator, refusing `a = b = c`, which the grammar groups to the right. */
function lastOperand(cx: Lowering, node: Cst, operand = node.at(-1)): Expr {
  const level = strictLevel(node);
  let chained: Cst | undefined;
  // In `a = b = ANY (c) + 1`, the second comparison is down the left side of the operand.
  for (let inner: Cst | undefined = operand; level && inner; inner = inner.children[0]) {
    if (strictLevel(inner) === level) chained = inner.at(1);
  }
  return chained ? fail(problems.chainedOperator(cx.text(chained)), chained.span) : cx.expr(operand);
}

function applyOperator(cx: Lowering, node: Cst, operator: QualifiedName, right: () => Expr): Expr {
  const left = cx.expr(node.at(0));
  const { span } = node;
  const quantified = node.at(-1);
  if (quantified.type !== 'quantified') return { kind: 'operation', operator, left, right: right(), span };
  const quantifier = quantified.has('ALL') ? 'all' : 'any';
  return quantified.at(1).type === 'subquery'
    ? {
        kind: 'subqueryComparison',
        left,
        operator,
        quantifier,
        query: cx.query(quantified.at(1)),
        negated: false,
        span,
      }
    : { kind: 'quantified', left, operator, quantifier, array: cx.expr(quantified.at(2)), span };
}

/** The one or two keywords of an operator that NOT may precede. */
function keywordsOf(node: Cst): Span {
  return spanning(node.at(1), node.at(node.at(1).type === 'NOT' ? 2 : 1));
}

function logical(cx: Lowering, node: Cst, operator: Logical['operator']): Logical {
  const reversed: Cst[] = [];
  let first = node;
  for (; first.type === node.type; first = first.at(0)) reversed.push(first.at(2));
  reversed.push(first);
  return {
    kind: 'logical',
    operator,
    operands: reversed.reverse().map((operand) => cx.expr(operand)),
    span: node.span,
  };
}

function like(cx: Lowering, node: Cst): Expr {
  const form = node.keyword('like', 'ilike') ?? 'similar';
  const keyword = keywordsOf(node);
  const operator = { name: (node.has('NOT') ? '!' : '') + PATTERN_OPERATORS[form], qualifiers: [], span: keyword };
  return applyOperator(cx, node, operator, () => {
    const operands = cx.among('expressions', node).slice(1);
    const args = operands.map((operand) => lastOperand(cx, node, operand));
    if (form !== 'similar' && args.length === 1 && args[0]) return args[0];
    return keywordCall(
      form === 'similar' ? 'similar_to_escape' : 'like_escape',
      keyword,
      args,
      spanning(keyword, node),
    );
  });
}

function is(cx: Lowering, node: Cst): Expr {
  const operand = cx.expr(node.at(0));
  const { span } = node;
  const negated = node.has('NOT') || node.has('NOTNULL');
  const value = node.keyword('true', 'false', 'unknown');
  if (value) return { kind: 'booleanTest', operand, value, negated, span };
  if (node.has('JSON')) {
    const item = node.keyword('value', 'array', 'object', 'scalar');
    return {
      kind: 'jsonTest',
      operand,
      negated,
      item,
      uniqueKeys: node.find('json_uniqueness')?.has('WITH') ?? false,
      span,
    };
  }
  const negate = (test: Expr): Expr => (negated ? { kind: 'not', operand: test, span } : test);
  if (node.has('DOCUMENT')) return negate({ kind: 'xml', form: 'is document', named: [], args: [operand], span });
  if (!node.has('NORMALIZED')) return { kind: 'nullTest', operand, negated, span };
  const form = node.at(-2);
  const args = form.type.startsWith('NF') ? [operand, literal('string', form.type, form.span)] : [operand];
  return negate(keywordCall('is_normalized', node.at(1).span, args, span));
}

function overlaps(cx: Lowering, node: Cst): Expr {
  const args = [node.at(0), node.at(2)].flatMap((side) => {
    const fields = cx.exprs(side);
    if (side.type !== 'row' && fields.length === 1) cx.refuseToken(side === node.at(0) ? side.end : side.end - 1);
    return fields.length === 2 ? fields : fail(problems.overlapsArity(fields.length), side.span);
  });
  return keywordCall('overlaps', node.at(1).span, args, node.span);
}

export const operators: Handlers<Expr> = {
  binary_expression: (cx, node) => applyOperator(cx, node, operatorName(cx, node.at(1)), () => lastOperand(cx, node)),
  unary_expression(cx, node) {
    const right = cx.expr(node.at(1));
    if (node.at(0).type === '-' && right.kind === 'literal' && (right.form === 'integer' || right.form === 'decimal')) {
      return literal(right.form, right.value.startsWith('-') ? right.value.slice(1) : `-${right.value}`, node.span);
    }
    return { kind: 'operation', operator: operatorName(cx, node.at(0)), right, span: node.span };
  },
  or_expression: (cx, node) => logical(cx, node, 'or'),
  and_expression: (cx, node) => logical(cx, node, 'and'),
  not_expression: (cx, node) => ({ kind: 'not', operand: cx.expr(node.at(1)), span: node.span }),
  is_expression: is,
  like_expression: like,
  overlaps_expression: overlaps,
  distinct_expression: (cx, node) => ({
    kind: 'distinctTest',
    left: cx.expr(node.at(0)),
    right: lastOperand(cx, node),
    negated: node.has('NOT'),
    keyword: spanning(node.at(1), node.at(-2)),
    span: node.span,
  }),
  between_expression: (cx, node) => ({
    kind: 'between',
    operand: cx.expr(node.at(0)),
    low: cx.expr(node.at(-3)),
    high: lastOperand(cx, node),
    negated: node.has('NOT'),
    symmetric: node.has('SYMMETRIC'),
    keyword: keywordsOf(node),
    span: node.span,
  }),
  in_expression(cx, node) {
    const [left, set, keyword, { span }] = [cx.expr(node.at(0)), node.at(-1), keywordsOf(node), node];
    const negated = node.has('NOT');
    if (set.type === 'list') return { kind: 'inList', operand: left, items: cx.exprs(set), negated, keyword, span };
    const operator = { name: '=', qualifiers: [], span: keyword };
    return { kind: 'subqueryComparison', left, operator, quantifier: 'any', query: cx.query(set), negated, span };
  },
  at_expression: (cx, node) => keywordCall('timezone', node.at(1).span, cx.exprs(node).reverse(), node.span),
  collate_expression: (cx, node) => ({
    kind: 'collate',
    operand: cx.expr(node.at(0)),
    collation: cx.qualified(node.at(2)),
    keyword: node.at(1).span,
    span: node.span,
  }),
  implicit_cast: (cx, node) => ({
    kind: 'cast',
    operand: cx.expr(node.at(0)),
    type: cx.type(node.at(2)),
    keyword: node.at(1).span,
    span: node.span,
  }),
  unique_predicate: (_, node) => fail(problems.notImplemented('the UNIQUE predicate'), node.span),
};
