import type { Alias, TableName, TypedName } from '../ast/common.js';
import type { FromItem, FunctionItem, Join, TableItem } from '../ast/query.js';
import type { Cst } from '../tree/cst.js';
import { jsonTable } from './json.js';
import type { Handlers, Lowering } from './lowering.js';
import { typedName } from './types.js';
import { xmlTable } from './xml.js';

/** From a `table_name`, or a bare dotted name. */
export function tableName(cx: Lowering, node: Cst): TableName {
  const name = node.type === 'object_reference' ? cx.qualified(node) : cx.reference(node);
  return { name, only: node.has('ONLY'), span: name.span };
}

export function fromList(cx: Lowering, parent: Cst): FromItem[] {
  return parent.map('from', (from) => cx.among('fromItems', from).map((item) => cx.fromItem(item))) ?? [];
}

export function tableAlias(cx: Lowering, parent: Cst): Alias | undefined {
  const node = parent.find('table_alias') ?? parent.find('record_alias');
  return node?.map('identifier', (name) => ({
    name: cx.word(name),
    columns: cx.names(node.find('column_list')),
    span: { start: name.start, end: node.end },
  }));
}

function definitions(cx: Lowering, parent: Cst | undefined): TypedName[] | undefined {
  return parent?.map('typed_names', (list) => list.all('typed_name').map((column) => typedName(cx, column)));
}

export function relation(cx: Lowering, node: Cst): TableItem {
  const sample = node.map('table_sample', (clause) => ({
    method: cx.reference(clause),
    args: cx.exprs(clause.get('list')),
    repeatable: cx.exprs(clause)[0],
  }));
  return { kind: 'table', ...tableName(cx, node.at(0)), alias: tableAlias(cx, node), sample };
}

function functionTable(cx: Lowering, node: Cst): FunctionItem {
  const rowsFrom = node.find('rows_from');
  return {
    kind: 'function',
    calls:
      rowsFrom?.all('rows_from_call').map((item) => ({ call: cx.expr(item.at(0)), columns: definitions(cx, item) })) ??
      cx.exprs(node).map((call) => ({ call })),
    rowsFrom: rowsFrom !== undefined,
    lateral: node.has('LATERAL'),
    ordinality: node.has('ORDINALITY'),
    alias: tableAlias(cx, node),
    columns: definitions(cx, node.find('record_alias')),
    span: node.span,
  };
}

export function join(cx: Lowering, node: Cst): Join {
  return {
    kind: 'join',
    type: node.keyword('left', 'right', 'full', 'cross') ?? 'inner',
    natural: node.has('NATURAL'),
    left: cx.fromItem(node.at(0)),
    right: cx.fromItem(node.after('JOIN')),
    on: cx.exprAfter(node, 'ON'),
    using: node.map('column_list', (list) => cx.names(list)),
    usingAlias: cx.nameAfter(node, 'AS'),
    span: node.span,
  };
}

export const fromItems: Handlers<FromItem> = {
  relation,
  join,
  function_table: functionTable,
  nested_join: (cx, node) => ({ ...cx.fromItem(node.get('join')), alias: tableAlias(cx, node) }),
  derived_table: (cx, node) => ({
    kind: 'subquery',
    query: cx.query(node.get('subquery')),
    lateral: node.has('LATERAL'),
    alias: tableAlias(cx, node),
    span: node.span,
  }),
  document_table: (cx, node) => ({
    ...(node.map('json_table', (table) => jsonTable(cx, table)) ?? xmlTable(cx, node.get('xml_table'))),
    lateral: node.has('LATERAL'),
    alias: tableAlias(cx, node),
  }),
};
