import type { FromNode, Source, TypedQuery } from '../../catalog/typed/query.js';
import { type Field, T } from '../../catalog/typed/type.js';
import { fail, notChecked } from '../../diagnostics/problem.js';
import type { Span } from '../../diagnostics/span.js';
import type { Alias } from '../../syntax/ast/common.js';
import type { FromItem, SubqueryItem } from '../../syntax/ast/query.js';
import { requireDistinctNames } from '../scope/resolve.js';
import type { Entry, Scope } from '../scope/scope.js';
import { type SourceTable, sourceTable, type Table } from '../scope/table.js';
import { checkFunctionItem } from './from-function.js';
import { checkTableItem } from './from-table.js';
import { checkJoin } from './join.js';
import { checkJsonTable } from './json-table.js';
import { pivotAsSubquery } from './pivot.js';
import * as problems from './problems/from.js';
import { checkQuery } from './query.js';
import { hasUnknownWidth } from './targets.js';
import { checkXmlTable } from './xml-table.js';

/** A checked FROM item: its node, its columns as one table, and all that it brings into reach. */
export interface Checked {
  readonly node: FromNode;
  readonly table: Table;
  readonly entries: readonly Entry[];
}

/** The columns under the names that an alias gives the first of them. */
export function renamed<Column extends Field>(columns: readonly Column[], alias: Alias | undefined): readonly Column[] {
  if (!alias || alias.columns.length === 0) return columns;
  if (alias.columns.length > columns.length && !hasUnknownWidth(columns)) {
    fail(problems.tooManyAliases(alias.name, columns.length, alias.columns.length), alias.span);
  }
  return columns.map((column, at) => ({ ...column, name: alias.columns[at]?.text ?? column.name }));
}

/** Stands for a table that failed or was not checked. */
export function faultyTable(scope: Scope, name: string, span: Span): SourceTable {
  scope.shared.incomplete = true;
  return sourceTable({ kind: 'faulty', name, columns: [], level: scope.level, span });
}

/** Runs `check` for an item that sees those to its left. */
export function laterally<Result>(scope: Scope, check: () => Result): Result {
  scope.seesLateral = true;
  try {
    return scope.within('from function', check);
  } finally {
    scope.seesLateral = false;
    scope.lastSetCall = undefined;
  }
}

function checkSubqueryItem(scope: Scope, { query: written, lateral, alias, span }: SubqueryItem): SourceTable {
  const check = (): TypedQuery => scope.within('from subquery', () => checkQuery(scope.child(), written));
  const query = lateral ? laterally(scope, check) : check();
  const columns = renamed(
    query.columns.map(({ name, spelling, type, collation }) => ({ name, spelling, type, collation })),
    alias,
  );
  const source: Source = {
    kind: 'subquery',
    name: alias?.name ?? '',
    columns,
    query,
    lateral,
    level: scope.level,
    span,
  };
  const table = sourceTable(source);
  // A column that is an untyped parameter stands for that parameter, so that its uses can give it a type.
  const column: Table['column'] = (index, at) => {
    const expr = query.columns[index]?.expr;
    const isOpen = expr?.kind === 'parameter' && expr.type.id === T.unknown;
    return isOpen
      ? scope.shared.parameters.use({ kind: 'parameter', number: expr.number, span: at })
      : table.column(index, at);
  };
  return { ...table, column, opaque: hasUnknownWidth(query.columns) };
}

function checkSource(scope: Scope, item: Exclude<FromItem, { kind: 'join' }>): SourceTable {
  switch (item.kind) {
    case 'table':
      return checkTableItem(scope, item);
    case 'subquery':
      return checkSubqueryItem(scope, item);
    case 'pivot':
      return checkSubqueryItem(scope, pivotAsSubquery(scope, item));
    case 'function':
      return checkFunctionItem(scope, item);
    case 'jsonTable':
      return laterally(scope, () => checkJsonTable(scope, item));
    case 'xmlTable':
      return laterally(scope, () => checkXmlTable(scope, item));
    case 'unchecked':
      scope.cx.report(notChecked(item.what), item.span);
      return faultyTable(scope, item.alias?.name ?? '', item.span);
  }
}

export function checkFromItem(scope: Scope, item: FromItem): Checked {
  if (item.kind === 'join') return checkJoin(scope, item);
  const table =
    scope.attempt(() => checkSource(scope, item)) ??
    faultyTable(scope, item.alias?.name ?? (item.kind === 'table' ? item.name.name : ''), item.span);
  scope.tables.push(table);
  return { node: table.source, table, entries: [{ table, named: table.name !== '', bare: true }] };
}

/** Brings the items into reach. While they are checked, those to the left are seen by lateral items alone. */
export function checkFrom(scope: Scope, items: readonly FromItem[]): FromNode[] {
  const nodes = items.map((item) => {
    const { node, entries } = checkFromItem(scope, item);
    if (!scope.cx.rules.features.repeatedAliases) requireDistinctNames(scope.entries, entries);
    scope.entries = [
      ...scope.entries,
      ...entries.map(({ table, named, bare }): Entry => ({ table, named, bare, lateral: 'open' })),
    ];
    return node;
  });
  scope.entries = scope.entries.map(({ table, named, bare }) => ({ table, named, bare }));
  return nodes;
}
