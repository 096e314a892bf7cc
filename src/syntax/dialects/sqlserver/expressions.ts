import { fail } from '../../../diagnostics/problem.js';
import { didYouMean } from '../../../diagnostics/wording.js';
import type { TypeName } from '../../ast/common.js';
import type { Expr } from '../../ast/expression.js';
import { keywordSet } from '../../keywords.js';
import { literal, selectFrom, unchecked } from '../../lower/build.js';
import { invocation } from '../../lower/calls.js';
import type { Handlers, Lowering } from '../../lower/lowering.js';
import { postgresLowering } from '../../lower/postgres.js';
import { typePath } from '../../lower/types.js';
import { Cst } from '../../tree/cst.js';
import * as problems from '../problems.js';
import { inheritedExpr, mapHandlers, ownCall, ownType, sequenceCall, uncovered, windowFunction } from '../shared.js';
import { holderOf, isMethodCall, methodCall, staticCall } from './methods.js';
import { allowed } from './restrictions.js';
import { isMoney } from './uncovered.js';

const TAKES_DATE_PART = keywordSet('dateadd datediff datediff_big datename datepart datetrunc date_bucket');

/** Each part of a date, and its abbreviations. */
const DATE_PARTS = [
  'year yy yyyy',
  'quarter qq q',
  'month mm m',
  'dayofyear dy y',
  'day dd d',
  'week wk ww',
  'weekday dw w',
  'hour hh',
  'minute mi n',
  'second ss s',
  'millisecond ms',
  'microsecond mcs',
  'nanosecond ns',
  'tzoffset tz',
  'iso_week isowk isoww',
].map((names) => names.split(' '));

const MOST_REAL_BITS = 24;
const MOST_NAME_PARTS = 3;

const SYNONYMS: Record<string, string> = { '!<': '>=', '!>': '<=', '!=': '<>' };
const SHIFTS: Record<string, string> = { '<<': 'left_shift', '>>': 'right_shift' };
const SYSTEM_SCHEMAS = keywordSet('sys information_schema');

function datePart(cx: Lowering, node: Cst): Expr {
  const written = node.type === 'field' ? cx.word(node.at(-1)) : cx.text(node);
  const [part] = DATE_PARTS.find((names) => names.includes(written)) ?? [];
  return literal(
    'string',
    part ?? fail(problems.unknownDatePart(written, didYouMean(written, DATE_PARTS.flat())), node.span),
    node.span,
  );
}

/** DEFAULT for an argument fits any parameter, as NULL does. */
function withDefaultsAsNull(expr: Expr): Expr {
  if (expr.kind !== 'call') return expr;
  const args = expr.args.map((arg) =>
    arg.value.kind === 'default' ? { value: literal('null', 'null', arg.value.span) } : arg,
  );
  return { ...expr, args };
}

function call(cx: Lowering, node: Cst): Expr {
  const option = node.find('call_option');
  if (option) return unchecked(`a call with ${option.words().toUpperCase()}`, node.span);
  if (isMethodCall(cx, node)) return methodCall(cx, holderOf(cx, node.at(0)), node.at(0).at(-1), node, node.span);
  if (node.at(0).children.length > MOST_NAME_PARTS) return unchecked('this method', node.span);
  const name = node.at(0).children.length === 1 ? cx.word(node.at(0).at(0)) : '';
  const [first, ...others] = cx.among('expressions', node);
  if (TAKES_DATE_PART.has(name) && first) {
    const args = [datePart(cx, first), ...others.map((arg) => cx.expr(arg))];
    return { kind: 'call', name: cx.qualified(node.at(0)), args: args.map((value) => ({ value })), span: node.span };
  }
  if (name === 'grouping' || name === 'grouping_id') {
    const { span } = node;
    const operand: Expr = { kind: 'grouping', args: cx.exprs(node), span };
    return name === 'grouping'
      ? { kind: 'cast', operand, type: ownType(cx, 'tinyint', span), keyword: span, span }
      : operand;
  }
  if (name.endsWith('checksum') && node.has('*')) return unchecked('the checksum of a whole row', node.span);
  if (name === 'isjson' && others.length > 0) return unchecked('ISJSON with a kind of value', node.span);
  if (name !== 'iif') return withDefaultsAsNull(invocation(cx, node));
  const [when, result, otherwise, extra] = cx.exprs(node);
  if (!when || !result || !otherwise || extra) return fail(problems.argumentCount(name, 3), node.span);
  return { kind: 'case', branches: [{ when, result, span: when.span }], otherwise, span: node.span };
}

function conversion(cx: Lowering, node: Cst): Expr {
  const operand = cx.expr(cx.among('expressions', node)[0]);
  const lenient = node.at(0).type.startsWith('TRY_');
  return {
    kind: 'cast',
    operand,
    type: cx.type(node.get('type_name')),
    keyword: node.at(0).span,
    lenient,
    span: node.span,
  };
}

function specialCall(cx: Lowering, node: Cst): Expr {
  if (node.has('type_name')) return conversion(cx, node);
  return node.has('TRIM') ? ownCall(cx, 'trim', cx.exprs(node).reverse(), node.span) : inheritedExpr(cx, node);
}

function variable(cx: Lowering, node: Cst): Expr {
  const name = cx.word(node);
  if (name === '$action') return { kind: 'mergeAction', span: node.span };
  if (name.startsWith('$')) return unchecked(name, node.span);
  return name.startsWith('@@') ? ownCall(cx, name, [], node.span) : { ...cx.parameters.of(node), name: name.slice(1) };
}

function number(cx: Lowering, node: Cst): Expr {
  const written = cx.text(node);
  if (node.has('parameter') && !written.startsWith('$.')) cx.refuseToken(node.at(0).end);
  return written.startsWith('$') ? money(cx, node) : inheritedExpr(cx, node);
}

/** `$12.50`, or the same with another currency's sign. */
function money(cx: Lowering, { span }: Cst): Expr {
  return {
    kind: 'cast',
    operand: literal('decimal', cx.text(span).slice(1), span),
    type: ownType(cx, 'money', span),
    keyword: span,
    span,
  };
}

/** `UPDATE(column)` in a trigger asks about a column of `inserted`. */
function updatedColumn(cx: Lowering, node: Cst): Expr {
  const { span } = node;
  const table = { name: { name: 'inserted', qualifiers: [], span }, only: false, span };
  return {
    kind: 'subquery',
    form: 'exists',
    query: selectFrom(table, [cx.name(node.get('field').at(-1))], span),
    span,
  };
}

/** A system view goes by its own name, also where a column has its schema before that. */
function field(cx: Lowering, node: Cst): Expr {
  if (node.children.length === 1 && isMoney(cx.text(node))) return money(cx, node);
  if (node.children.length > MOST_NAME_PARTS + 1) return unchecked('this property', node.span);
  const expr = inheritedExpr(cx, node);
  if (expr.kind !== 'column' || expr.parts.length < 3 || !SYSTEM_SCHEMAS.has(expr.parts.at(-3) ?? '')) return expr;
  return { ...expr, parts: expr.parts.slice(-2) };
}

/** The `*` of EXISTS stands for no columns, and so may go with GROUP BY, or without FROM. */
function exists(cx: Lowering, node: Cst): Expr {
  const expr = inheritedExpr(cx, node);
  if (expr.kind !== 'subquery' || expr.query.kind !== 'select') return expr;
  const { groupBy, having, from } = expr.query;
  if (!groupBy && !having && from.length > 0) return expr;
  const targets = expr.query.targets.map((each) =>
    each.expr.kind === 'column' && each.expr.star ? { ...each, expr: literal('integer', '1', each.span) } : each,
  );
  return { ...expr, query: { ...expr.query, targets } };
}

/** `> =` is `>=`. */
function binary(cx: Lowering, written: Cst): Expr {
  const sign = written.at(1);
  const shift = SHIFTS[sign.type];
  if (shift) return ownCall(cx, shift, cx.exprs(written), written.span);
  const type = sign.type === 'spaced_comparison' ? sign.at(0).type + sign.at(1).type : sign.type;
  const expr = inheritedExpr(cx, written.with([written.at(0), new Cst(type, sign.start, sign.end), written.at(2)]));
  const name = SYNONYMS[type] ?? type;
  return 'operator' in expr && typeof expr.operator === 'object'
    ? { ...expr, operator: { ...expr.operator, name } }
    : expr;
}

const handlers: Handlers<Expr> = {
  ...postgresLowering.expressions,
  invocation: call,
  special_call: specialCall,
  cast: conversion,
  window_function: windowFunction,
  parameter: variable,
  integer: number,
  number,
  string: (cx, node) => ({
    ...literal('string', cx.string(node), node.span),
    national: !cx.text(node).startsWith("'"),
  }),
  bit_string: (cx, node) => literal('bits', `x${cx.text(node).slice(2)}`, node.span),
  next_value: (cx, node) => sequenceCall(cx, 'nextval', cx.reference(node), node.span),
  at_expression: (cx, node) => ownCall(cx, 'timezone', cx.exprs(node).reverse(), node.span),
  uncovered_expression: (_, node) => uncovered(node, node.has('{') ? 'this ODBC escape' : 'this expression'),
  binary_expression: binary,
  distinct_expression: (cx, node) =>
    node.has('quantified')
      ? unchecked('IS DISTINCT FROM with a subquery of many rows', node.span)
      : inheritedExpr(cx, node),
  like_expression: (cx, node) => inheritedExpr(cx, node.without('{', '}')),
  exists,
  field,
  updated_column: updatedColumn,
  static_call: staticCall,
  method_call: (cx, node) => methodCall(cx, cx.expr(node.at(0)), node.at(1), node.find('method_arguments'), node.span),
};

export const expressions = mapHandlers(handlers, (_, expr) => allowed(expr));

function namedType(cx: Lowering, node: Cst): TypeName {
  const { span } = node;
  if (node.has('DOUBLE')) return ownType(cx, 'float', span);
  const path = typePath(cx, node, 3);
  const list = node.find('type_arguments');
  // The argument of xml names a schema collection.
  const written = path.name === 'xml' ? [] : (list?.children.slice(1, -1) ?? []);
  const modifiers = written.map((item) =>
    literal(item.type === 'integer' ? 'integer' : 'string', cx.text(item).toLowerCase(), item.span),
  );
  if (path.name === 'float' && Number(modifiers[0]?.value) <= MOST_REAL_BITS) return ownType(cx, 'real', span);
  const isNational = node.has('NATIONAL') || path.name === 'nchar';
  const base = path.name === 'character' || path.name === 'nchar' ? 'char' : path.name;
  const name = `${isNational ? 'n' : ''}${node.has('VARYING') ? 'var' : ''}${base}`;
  const qualifiers = path.qualifiers.filter((qualifier) => qualifier !== 'sys');
  return { name: { ...path, name, qualifiers }, modifiers, isArray: false, span };
}

export const types: Handlers<TypeName> = { ...postgresLowering.types, named_type: namedType };
