import { fail } from '../../../diagnostics/problem.js';
import type { TypeName } from '../../ast/common.js';
import type { Expr } from '../../ast/expression.js';
import { keywordSet } from '../../keywords.js';
import { literal, unchecked } from '../../lower/build.js';
import { invocation } from '../../lower/calls.js';
import type { Handlers, Lowering } from '../../lower/lowering.js';
import { postgresLowering } from '../../lower/postgres.js';
import { orderBy } from '../../lower/windows.js';
import type { Cst } from '../../tree/cst.js';
import { inheritedExpr, ownCall, ownType, requireDay, sequenceCall, uncovered, windowFunction } from '../shared.js';
import { cursorAttribute, deepCall, memberAccess } from './members.js';
import * as problems from './problems.js';
import { requireWindowOrder } from './restrictions.js';
import { intervalType } from './types.js';

const PSEUDOCOLUMNS = /^(?:CONNECT_BY_ISLEAF|CONNECT_BY_ISCYCLE|ORA_ROWSCN|BINARY_(?:FLOAT|DOUBLE)_(?:NAN|INFINITY))$/;

/** Some arguments of these are keywords, or the names of domains. */
const TAKE_WORDS = keywordSet('vector to_vector vector_distance domain_check domain_check_type');
/** In parts: a user, a package and a routine. */
const LONGEST_NAME = 3;

function field(cx: Lowering, node: Cst): Expr {
  const { span } = node;
  const last = cx.text(node.at(-1)).toUpperCase();
  if (node.children.length > 1 && (last === 'NEXTVAL' || last === 'CURRVAL')) {
    // Every user's schema that we know is on the search path.
    return sequenceCall(cx, last, cx.qualified(node.at(-2)), span);
  }
  if (last === 'OBJECT_VALUE' || last === 'SYS_NC_ROWINFO$') return unchecked(last, span);
  if (last === 'ROWID' || PSEUDOCOLUMNS.test(last)) return { kind: 'currentValue', name: last.toLowerCase(), span };
  return { kind: 'column', parts: node.children.map((part) => cx.word(part)), star: false, span };
}

function call(cx: Lowering, node: Cst): Expr {
  const option = node.find('call_option');
  if (option?.keyword('using', 'default')) return unchecked('this form of conversion', node.span);
  if (option?.has('null_treatment') && option.children.length > 1)
    return unchecked('the arguments after IGNORE NULLS', node.span);
  if (/^(?:MAKE_REF|REF|VALUE)$/i.test(cx.text(node.at(0)))) return unchecked('a reference to an object', node.span);
  const name = cx.text(node.at(0)).toLowerCase();
  if (TAKE_WORDS.has(name)) return unchecked(name.toUpperCase(), node.span);
  if (node.at(0).children.length > LONGEST_NAME) return deepCall(cx, node);
  const plain = invocation(cx, node);
  // DISTINCT does not change what LISTAGG gives, and its WITHIN GROUP is only an order.
  const lowered = { ...plain, distinct: !!node.keyword('distinct', 'unique') && plain.name.name !== 'LISTAGG' };
  const isGrouping = /^GROUPING(?:_ID)?$/.test(lowered.name.name);
  return isGrouping ? { kind: 'grouping', args: lowered.args.map(({ value }) => value), span: node.span } : lowered;
}

function specialCall(cx: Lowering, node: Cst): Expr {
  const lowered = inheritedExpr(cx, node);
  const [first] = node.has('NULLIF') ? cx.exprs(node) : [];
  if (first?.kind === 'literal' && first.form === 'null') fail(problems.nullFirst(), first.span);
  if (lowered.kind !== 'call') return lowered;
  return ownCall(
    cx,
    lowered.name.name.replace('btrim', 'trim'),
    lowered.args.map(({ value }) => value),
    node.span,
  );
}

function binary(cx: Lowering, node: Cst): Expr {
  const list = node.at(-1).find('list');
  if (list && node.at(-1).type === 'quantified') {
    // `a > ANY (1, 2)` is `a > 1 OR a > 2`.
    const operands = cx.among('expressions', list).map((item) => binary(cx, node.with([node.at(0), node.at(1), item])));
    return { kind: 'logical', operator: node.at(-1).has('ALL') ? 'and' : 'or', operands, span: node.span };
  }
  const expr = inheritedExpr(cx, node);
  return 'operator' in expr && expr.kind !== 'logical' && expr.operator.name === '^='
    ? { ...expr, operator: { ...expr.operator, name: '<>' } }
    : expr;
}

/** A suffix makes a number binary: `1f`, `2.5d`. */
function number(cx: Lowering, node: Cst): Expr {
  const { span } = node;
  const [, digits, suffix] = /^(.*)([fd])$/i.exec(cx.text(node)) ?? [];
  if (!digits) return inheritedExpr(cx, node);
  const type = ownType(cx, suffix?.toLowerCase() === 'f' ? 'binary_float' : 'binary_double', span);
  return { kind: 'cast', operand: literal('decimal', digits, span), type, keyword: span, span };
}

function typedLiteral(cx: Lowering, node: Cst): Expr {
  const text = cx.string(node.at(1));
  if (!node.has('INTERVAL')) requireDay(text, node.at(1).span);
  const isZoned = node.has('TIMESTAMP') && /:\d+(?:\.\d+)?\s*[-+a-z]/i.test(text);
  const type =
    node.map('interval_fields', (fields) => intervalType(cx, fields)) ??
    ownType(cx, node.words() + (isZoned ? ' with time zone' : ''), node.at(0).span);
  return {
    kind: 'cast',
    operand: literal('string', text, node.at(1).span),
    type,
    keyword: node.at(0).span,
    span: node.span,
  };
}

/** `(a - b) DAY TO SECOND`. Two DATEs would give a number, so the first is taken as a timestamp. */
function intervalDifference(cx: Lowering, node: Cst): Expr {
  const [difference, { span }] = [cx.expr(node.at(0)), node];
  if (difference.kind !== 'operation' || !difference.left || node.has('YEAR'))
    return unchecked('this interval expression', span);
  const cast = (operand: Expr, type: TypeName): Expr => ({
    kind: 'cast',
    operand,
    type,
    keyword: node.at(1).span,
    span,
  });
  const left = cast(difference.left, ownType(cx, 'timestamp', span));
  return cast({ ...difference, left }, intervalType(cx, node.without('parenthesized_expression')));
}

export const expressions: Handlers<Expr> = {
  ...postgresLowering.expressions,
  field,
  member_access: memberAccess,
  cursor_attribute: cursorAttribute,
  invocation: call,
  special_call: specialCall,
  binary_expression: binary,
  number,
  in_expression(cx, node) {
    const value = node.at(-1);
    if (value.type === 'list' || value.type === 'subquery') return inheritedExpr(cx, node);
    // One value needs no parentheses.
    return {
      kind: 'inList',
      operand: cx.expr(node.at(0)),
      items: [cx.expr(value)],
      negated: node.has('NOT'),
      keyword: node.get('IN').span,
      span: node.span,
    };
  },
  cast(cx, node) {
    const cast = inheritedExpr(cx, node);
    // The value for a conversion that fails may be NULL.
    return cast.kind === 'cast' && node.has('CONVERSION') ? { ...cast, lenient: true } : cast;
  },
  typed_literal: typedLiteral,
  optional_field: (cx, node) => field(cx, node.at(0)),
  string: (cx, node) => ({
    ...literal('string', cx.string(node), node.span),
    national: /^n/i.test(cx.text(node).charAt(0)),
  }),
  unary_expression: (cx, node) =>
    node.at(0).isKeyword ? ownCall(cx, node.words(), [cx.expr(node.at(1))], node.span) : inheritedExpr(cx, node),
  is_expression: (cx, node) =>
    node.keyword('nan', 'infinite', 'empty', 'of', 'json')
      ? unchecked(node.words(1).toUpperCase(), node.span)
      : inheritedExpr(cx, node),
  at_expression: (cx, node) => ownCall(cx, 'timezone', cx.exprs(node).reverse(), node.span),
  interval_difference: intervalDifference,
  window_function(cx, node) {
    const lowered = windowFunction(cx, node);
    if (lowered.kind === 'call') requireWindowOrder(lowered);
    const keep = node.find('keep_clause');
    if (!keep || lowered.kind !== 'call') return lowered;
    // KEEP chooses among the rows, and leaves the aggregate's type as it is. A window has no order of that kind.
    return lowered.over ? lowered : { ...lowered, orderBy: orderBy(cx, keep) };
  },
  uncovered_expression: (_, node) =>
    uncovered(node, node.has('&') ? 'a substitution variable' : 'an attribute or method of an object'),
};
