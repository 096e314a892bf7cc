import { fail } from '../../diagnostics/problem.js';
import type { QualifiedName, TypedName, TypeName } from '../ast/common.js';
import type { CollateClause } from '../ast/constraint.js';
import type { Expr } from '../ast/expression.js';
import * as problems from '../problems/grammar.js';
import { Cst, spanning } from '../tree/cst.js';
import { builtinType, literal } from './build.js';
import type { Handlers, Lowering } from './lowering.js';

const CATALOG_NAMES: Record<string, string> = {
  INT: 'int4',
  INTEGER: 'int4',
  SMALLINT: 'int2',
  BIGINT: 'int8',
  REAL: 'float4',
  DOUBLE: 'float8',
  BOOLEAN: 'bool',
  JSON: 'json',
  DECIMAL: 'numeric',
  DEC: 'numeric',
  NUMERIC: 'numeric',
  VARCHAR: 'varchar',
};

function modifiers(cx: Lowering, node: Cst): Expr[] {
  const list = node.find('list') ?? node.find('precision');
  return list ? cx.exprs(list) : [];
}

export function typePath(cx: Lowering, node: Cst, mostParts: number): QualifiedName {
  const parts = node.all('identifier');
  return cx.qualified(new Cst('object_reference', parts[0]?.start ?? 0, parts.at(-1)?.end ?? 0, parts), mostParts);
}

function floatType(cx: Lowering, node: Cst): TypeName {
  const precision = node.find('precision')?.at(1);
  const bits = precision ? cx.number(precision) : 53;
  if (bits < 1 || bits > 53) fail(problems.floatPrecision(), precision?.span);
  return builtinType(bits <= 24 ? 'float4' : 'float8', node.span);
}

/** `char` and `bit` mean a length of one, but not before a string. */
export function keywordType(cx: Lowering, node: Cst, impliesLength = true): TypeName {
  const keyword = node.at(0).type;
  const { span } = node;
  if (keyword === 'FLOAT') return floatType(cx, node);
  const written = modifiers(cx, node);
  const name = CATALOG_NAMES[keyword];
  if (name) return builtinType(name, span, written);
  if (keyword.startsWith('TIME'))
    return builtinType(keyword.toLowerCase() + (node.has('WITH') ? 'tz' : ''), span, written);
  if (node.has('VARYING')) return builtinType(keyword === 'BIT' ? 'varbit' : 'varchar', span, written);
  const length = written.length === 0 && impliesLength ? [literal('integer', '1', span)] : written;
  return builtinType(keyword === 'BIT' ? 'bit' : 'bpchar', span, length);
}

export function intervalType(cx: Lowering, node: Cst): TypeName {
  const fields = node.find('interval_fields');
  return {
    ...builtinType('interval', node.span, modifiers(cx, fields ?? node)),
    intervalFields: fields?.without('leading_precision', 'precision').words(),
  };
}

export function collateClause(cx: Lowering, node: Cst): CollateClause {
  return { name: cx.reference(node), keyword: node.at(0).span };
}

export function typedName(cx: Lowering, node: Cst): TypedName {
  const collation = node.map('collate_clause', (clause) => cx.reference(clause));
  return { name: cx.name(node.at(0)), type: cx.type(node.at(1)), collation, span: node.span };
}

export function typeList(cx: Lowering, node: Cst | undefined): TypeName[] {
  return node?.all('type_name').map((type) => cx.type(type)) ?? [];
}

export const types: Handlers<TypeName> = {
  type_name(cx, node) {
    const setOf = node.has('SETOF');
    const simple = node.at(setOf ? 1 : 0);
    const type = cx.type(simple);
    if (node.children.length === 1) return type;
    return { ...type, isArray: node.has('array_bounds'), setOf, span: { start: simple.start, end: node.end } };
  },
  named_type: (cx, node) => ({
    name: typePath(cx, node, 3),
    modifiers: modifiers(cx, node),
    isArray: false,
    span: node.span,
  }),
  builtin_type: keywordType,
  interval_type: intervalType,
  column_type(cx, node) {
    const name = typePath(cx, node, 4);
    return {
      name,
      modifiers: [],
      isArray: false,
      setOf: node.has('SETOF'),
      ofColumn: true,
      span: spanning(name.span, node),
    };
  },
};
