import { fail } from '../../diagnostics/problem.js';
import type { Dml } from '../ast/dml.js';
import type { Expr } from '../ast/expression.js';
import type { Persistence } from '../ast/option.js';
import type { Cte, GroupItem, Locking, Query, QueryClauses, Select, Target, With } from '../ast/query.js';
import * as problems from '../problems/grammar.js';
import type { Cst } from '../tree/cst.js';
import { literal, selectFrom } from './build.js';
import { fromList, tableName } from './from.js';
import type { Handlers, Lowering } from './lowering.js';
import { orderBy, windowSpec } from './windows.js';

/** The child that is a query or a write. */
export function queryOrDml(cx: Lowering, parent: Cst): Query | Dml {
  return cx.statement(cx.among('statements', parent)[0]) as Query | Dml;
}

function cte(cx: Lowering, node: Cst): Cte {
  return {
    name: cx.name(node.at(0)),
    columns: cx.names(node.find('column_list')),
    materialized: node.has('MATERIALIZED') ? !node.has('NOT') : undefined,
    body: queryOrDml(cx, node),
    search: node.map('search_clause', (clause) => ({
      order: clause.keyword('depth') ?? 'breadth',
      columns: cx.names(clause).slice(0, -1),
      set: cx.name(clause.at(-1)),
      span: clause.span,
    })),
    cycle: node.map('cycle_clause', (clause) => ({
      columns: cx.names(clause).slice(0, -2),
      mark: cx.name(clause.after('SET')),
      markValue: cx.exprAfter(clause, 'TO'),
      markDefault: cx.exprAfter(clause, 'DEFAULT'),
      path: cx.name(clause.at(-1)),
      span: clause.span,
    })),
    span: node.span,
  };
}

export function withClause(cx: Lowering, parent: Cst): With | undefined {
  return parent.map('with_clause', (node) => ({
    recursive: cx.rules.lowering.isRecursive?.(cx, node) ?? node.has('RECURSIVE'),
    ctes: node.all('cte').map((each) => cte(cx, each)),
    span: node.span,
  }));
}

function target(cx: Lowering, node: Cst): Target {
  const { span } = node;
  if (node.at(0).type === '*') return { expr: { kind: 'column', parts: [], star: true, span }, span };
  return { expr: cx.expr(node.at(0)), alias: node.children.length > 1 ? cx.name(node.at(-1)) : undefined, span };
}

export function targets(cx: Lowering, parent: Cst): Target[] {
  return parent.find('select_expression')?.children.map((term) => target(cx, term)) ?? [];
}

export function persistence(cx: Lowering, parent: Cst): Persistence {
  const node = parent.find('persistence');
  if (node?.has('GLOBAL')) cx.notify({ ...problems.globalIgnored(), span: node.span });
  return (node ?? parent).has('UNLOGGED') ? 'unlogged' : node ? 'temporary' : 'permanent';
}

function groupItems(cx: Lowering, parent: Cst): GroupItem[] {
  const items = parent.children.filter((child) => !child.isKeyword && child.type !== '(' && child.type !== ')');
  return items.map((node) => {
    if (node.type !== 'grouping_set') return cx.expr(node);
    const form = node.keyword('rollup', 'cube', 'sets') ?? 'empty';
    return { kind: 'groupingSet', form, items: groupItems(cx, node.find('list') ?? node), span: node.span };
  });
}

export function select(cx: Lowering, node: Cst): Select {
  const groupBy = node.find('group_by');
  return {
    kind: 'select',
    distinct: node.has('DISTINCT'),
    distinctOn: node.map('list', (list) => cx.exprs(list)),
    targets: targets(cx, node),
    into: node.map('into', (into) => ({ name: cx.reference(into), persistence: persistence(cx, into) })),
    from: fromList(cx, node),
    where: cx.clause(node, 'where'),
    groupBy: groupBy && groupItems(cx, groupBy),
    groupDistinct: groupBy?.has('DISTINCT') ?? false,
    having: cx.clause(node, 'having'),
    windows: node
      .find('window_clause')
      ?.all('window_definition')
      .map((window) => ({ name: cx.name(window.at(0)), spec: windowSpec(cx, window.at(2)) })),
    span: node.span,
  };
}

function setOperation(cx: Lowering, node: Cst): Query {
  const chain: Cst[] = [];
  let first = node;
  for (; first.type === 'set_operation'; first = first.at(0)) chain.push(first);
  let left = cx.query(first);
  for (const link of chain.reverse()) {
    const operator = link.keyword('union', 'intersect') ?? 'except';
    left = {
      kind: 'setOperation',
      operator,
      all: link.has('ALL'),
      left,
      right: cx.query(link.at(-1)),
      span: link.span,
    };
  }
  return left;
}

function locking(cx: Lowering, node: Cst): Locking {
  const isKey = node.has('KEY');
  return {
    strength: node.has('UPDATE') ? (isKey ? 'no key update' : 'update') : isKey ? 'key share' : 'share',
    tables: node.all('object_reference').map((table) => cx.qualified(table)),
    wait: node.has('SKIP') ? 'skip locked' : node.keyword('nowait'),
    span: node.span,
  };
}

/** The limits stand together, once each, and FOR READ ONLY stands alone. */
function checkClauseOrder(cx: Lowering, clauses: readonly Cst[]): void {
  let seen = '';
  for (const clause of clauses) {
    seen += clause.type === 'offset' ? 'o' : clause.type !== 'locking' ? 'l' : clause.has('READ') ? 'r' : 'f';
    if (!/^(?:(?:lo?|ol?)(?:r|f*)|(?:r|f+)(?:lo?|ol?)?)$/.test(seen)) {
      fail(problems.clauseOrder(cx.text(clause.at(0))), clause.at(0).span);
    }
    seen = seen.replace('ff', 'f');
  }
}

function limit(cx: Lowering, node: Cst): Expr {
  const [count, second] = cx.exprs(node);
  if (second || (count && node.has('ALL'))) fail(problems.limitWithComma(), node.span);
  return count ?? (node.has('ALL') ? literal('null', 'null', node.at(1).span) : literal('integer', '1', node.span));
}

const ENDINGS = new Set(['limit', 'fetch_first', 'offset', 'locking']);

/** Adds the clauses around a query, which may have had some inside its parentheses. */
export function query(cx: Lowering, node: Cst): Query {
  if (node.children.length === 1) return cx.query(node.at(0));
  const ctes = withClause(cx, node);
  const inner = cx.query(node.at(ctes ? 1 : 0));
  const endings = node.children.filter((child) => ENDINGS.has(child.type));
  checkClauseOrder(cx, endings);
  const count = node.find('limit') ?? node.find('fetch_first');
  const outer = { orderBy: orderBy(cx, node), offset: cx.clause(node, 'offset'), limit: count && limit(cx, count) };
  if (outer.orderBy?.[0] && inner.orderBy) fail(problems.repeatedClause('ORDER BY'), outer.orderBy[0].span);
  if (outer.offset && inner.offset) fail(problems.repeatedClause('OFFSET'), node.get('offset').span);
  if (count && inner.limit) fail(problems.repeatedClause('LIMIT'), count.span);
  const locks = [
    ...(inner.locking ?? []),
    ...node.all('locking').flatMap((each) => (each.has('READ') ? [] : locking(cx, each))),
  ];
  const clauses: QueryClauses = {
    with: ctes ?? inner.with,
    orderBy: outer.orderBy ?? inner.orderBy,
    limit: outer.limit ?? inner.limit,
    offset: outer.offset ?? inner.offset,
    withTies: count?.has('TIES') ?? inner.withTies,
    locking: locks.length > 0 ? locks : undefined,
    span: node.span,
  };
  const ties = count?.find('WITH');
  if (ties && !clauses.orderBy) fail(problems.tiesWithoutOrder(), ties.span);
  if (ties && locks.some(({ wait }) => wait === 'skip locked')) fail(problems.tiesWithSkipLocked(), ties.span);
  if (ctes && inner.with) fail(problems.repeatedClause('WITH'), ctes.span);
  return { ...inner, ...clauses };
}

export const queries: Handlers<Query> = {
  query,
  select,
  set_operation: setOperation,
  subquery(cx, node) {
    let inner = node;
    while (inner.type === 'subquery') inner = inner.at(1);
    return cx.query(inner);
  },
  values: (cx, node) => ({ kind: 'values', rows: node.all('list').map((row) => cx.exprs(row)), span: node.span }),
  table_query: (cx, node) => selectFrom(tableName(cx, node.at(1)), [], node.span),
};
