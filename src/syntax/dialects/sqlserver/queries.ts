import { fail } from '../../../diagnostics/problem.js';
import type { SortKey, TableName } from '../../ast/common.js';
import type { Dml } from '../../ast/dml.js';
import type { Expr } from '../../ast/expression.js';
import type { FromItem, Query, Target } from '../../ast/query.js';
import { keywordSet } from '../../keywords.js';
import { literal } from '../../lower/build.js';
import { relation, tableAlias } from '../../lower/from.js';
import type { Handlers, Lowering } from '../../lower/lowering.js';
import { postgresLowering } from '../../lower/postgres.js';
import { query, select } from '../../lower/queries.js';
import type { Cst } from '../../tree/cst.js';
import * as problems from '../problems.js';
import { commonFromItems, inherited, ownCall, uncoveredTable } from '../shared.js';
import { isMethodCall } from './methods.js';
import { tiesNeedOrder } from './problems.js';
import { requireNamed, requireUnordered } from './restrictions.js';
import { nodes, rowsets, systemView } from './rowsets.js';
import { nameOf, wordsOf } from './words.js';

const SYSTEM_QUALIFIERS = keywordSet('sys information_schema master msdb tempdb');
/** The compatibility views, which need no schema. */
const OLD_SYSTEM_TABLES =
  keywordSet(`sysaltfiles syscacheobjects syscharsets syscolumns syscomments sysconfigures sysconstraints
  syscurconfigs sysdatabases sysdepends sysdevices sysfilegroups sysfiles sysforeignkeys sysfulltextcatalogs sysindexes
  sysindexkeys syslanguages syslockinfo syslogins sysmembers sysmessages sysobjects sysoledbusers sysperfinfo syspermissions
  sysprocesses sysprotects sysreferences sysremotelogins sysservers systypes sysusers`);
/** The table functions of `sys` that need no schema. */
const SYSTEM_FUNCTIONS =
  keywordSet(`fn_builtin_permissions fn_dblog fn_dump_dblog fn_get_audit_file fn_get_sql fn_helpcollations
  fn_listextendedproperty fn_my_permissions fn_servershareddrives fn_trace_geteventinfo fn_trace_getfilterinfo
  fn_trace_getinfo fn_trace_gettable fn_virtualfilestats fn_virtualservernodes fn_xe_file_target_read_file`);
const BARE_HINTS = keywordSet(`nolock readuncommitted readcommitted updlock tablock tablockx rowlock readpast xlock
  readcommittedlock repeatableread serializable snapshot paglock nowait noexpand`);
const CONDITIONS =
  keywordSet(`or_expression and_expression not_expression is_expression like_expression between_expression
  in_expression distinct_expression exists`);
const COMPARISONS = keywordSet('= <> != < <= > >= !< !> spaced_comparison');

export function isTemporary(name: string): boolean {
  return name.startsWith('#') || name.startsWith('@');
}

/** In `db..t` the schema is the default one. */
export function withDefaultSchema(cx: Lowering, table: TableName): TableName {
  const { qualifiers } = table.name;
  // A temporary table is in no schema, whatever is written.
  if (isTemporary(table.name.name)) return { ...table, name: { ...table.name, qualifiers: [] } };
  const skipsSchema = qualifiers.length > 0 && wordsOf(cx.text(table.name.span)).at(-3)?.text === '.';
  const kept = skipsSchema ? [...qualifiers, 'dbo'] : qualifiers;
  return { ...table, name: { ...table.name, qualifiers: kept } };
}

function isSystemTable(cx: Lowering, name: Cst): boolean {
  const parts = name.children.map((part) => cx.word(part));
  if (isTemporary(parts.at(-1) ?? '')) return false;
  return (
    parts.length > 3 || OLD_SYSTEM_TABLES.has(parts.pop() ?? '') || parts.some((part) => SYSTEM_QUALIFIERS.has(part))
  );
}

function table(cx: Lowering, node: Cst, name: Cst): FromItem {
  const alias = tableAlias(cx, node);
  if (isSystemTable(cx, name)) {
    const shown = { name: cx.word(name.at(-1)), span: name.span, ...alias, columns: [] };
    return systemView(cx, name, shown) ?? uncoveredTable(cx.text(name), name.span, shown);
  }
  const item = relation(cx, node.with([name]));
  // After a table's alias, parentheses hold hints.
  return { ...item, ...withDefaultSchema(cx, item), alias: alias && { ...alias, columns: [] } };
}

function functionTable(cx: Lowering, node: Cst): FromItem {
  const call = node.at(0);
  const [first] = cx.among('expressions', call);
  const isHinted = first?.type === 'field' && BARE_HINTS.has(cx.word(first.at(0)));
  const isSystemFunction = call.at(0).children.length === 1 && SYSTEM_FUNCTIONS.has(cx.word(call.at(0).at(0)));
  if (isSystemFunction) return uncoveredTable(cx.text(call.at(0)), call.at(0).span, tableAlias(cx, node));
  if (isHinted || isSystemTable(cx, call.at(0))) return table(cx, node, call.at(0));
  if (isMethodCall(cx, call)) return nodes(cx, cx.expr(call), node);
  return inherited(commonFromItems, cx, node);
}

/** One row of VALUES is a SELECT, so that a parameter in it can take its type from the use of its column. */
function withRowAsSelect(query: Query): Query {
  const [row, second] = query.kind === 'values' ? query.rows : [];
  if (!row || second) return query;
  return { kind: 'select', targets: row.map((expr) => ({ expr, span: expr.span })), from: [], span: query.span };
}

function derivedTable(cx: Lowering, node: Cst): FromItem {
  const alias = tableAlias(cx, node) ?? fail(problems.aliasMissing(), node.span);
  const query = withRowAsSelect(cx.query(node.at(0)));
  requireNamed(query, alias.name, alias.columns);
  return { kind: 'subquery', query, alias, lateral: false, span: node.span };
}

export const fromItems: Handlers<FromItem> = {
  ...commonFromItems,
  ...rowsets,
  relation: (cx, node) => table(cx, node, node.at(0).at(0)),
  function_table: functionTable,
  derived_table: derivedTable,
  nested_join: (cx, node) => ({ ...cx.fromItem(cx.among('fromItems', node)[0]), alias: tableAlias(cx, node) }),
};

/** The two sides of `name = value`, which the grammar reads as a comparison. */
function sides(term: Cst): [Cst, Cst] | undefined {
  const node = term.at(0);
  const isEquation =
    term.children.length === 1 &&
    node.type === 'binary_expression' &&
    node.at(1).type === '=' &&
    !node.has('quantified');
  return isEquation ? [node.at(0), node.at(2)] : undefined;
}

/** The variable of `@a = 1` or `@a += 1` in a select list. */
export function assignedVariable(term: Cst): Cst | undefined {
  const variable = term.children[1]?.type.endsWith('=') ? term.at(0) : sides(term)?.[0];
  return variable?.type === 'parameter' ? variable : undefined;
}

/** The value that an assignment gives: `a += 1` is `a = a + 1`. */
export function compounded(left: Expr, sign: Cst, right: Expr): Expr {
  if (sign.type === '=') return right;
  const operator = { name: sign.type.slice(0, -1), qualifiers: [], span: sign.span };
  return { kind: 'operation', operator, left, right, span: { start: left.span.start, end: right.span.end } };
}

export function target(cx: Lowering, term: Cst): Target {
  const { span } = term;
  if (term.at(0).type === '*') return { expr: { kind: 'column', parts: [], star: true, span }, span };
  const [left, right] = sides(term) ?? [];
  if (assignedVariable(term))
    return { expr: right ? cx.expr(right) : compounded(cx.expr(term.at(0)), term.at(1), cx.expr(term.at(2))), span };
  const isNamed = left && (left.type === 'string' || (left.type === 'field' && left.children.length === 1));
  const [value, label] =
    isNamed && right ? [right, left.children[0] ?? left] : [term.at(0), term.children.slice(1).at(-1)];
  const isComparison = value.type === 'binary_expression' && COMPARISONS.has(value.at(1).type);
  if (isComparison || CONDITIONS.has(value.type)) fail(problems.conditionAsValue(), (value.children[1] ?? value).span);
  const alias = label && cx.name(label);
  return { expr: cx.expr(value), alias: alias && { ...alias, text: cx.rules.foldName(alias.text) }, span };
}

const withoutGroupingHint = (clause: Cst): Cst =>
  clause.type === 'group_by' && clause.has('enclosed') ? clause.without('WITH', 'enclosed') : clause;

function selection(cx: Lowering, node: Cst): Query {
  const plain = select(cx, node.with(node.without('select_expression').children.map(withoutGroupingHint)));
  const top = node.find('top');
  const grouping = node.find('group_by');
  const form = grouping?.keyword('rollup', 'cube');
  return {
    ...plain,
    targets: node.get('select_expression').children.map((term) => target(cx, term)),
    into: plain.into && {
      ...plain.into,
      name: withDefaultSchema(cx, { name: plain.into.name, only: false, span: plain.into.name.span }).name,
      persistence: isTemporary(plain.into.name.name) ? 'temporary' : 'permanent',
    },
    groupBy:
      form && grouping
        ? [{ kind: 'groupingSet', form, items: plain.groupBy ?? [], span: grouping.span }]
        : plain.groupBy,
    // A share of the rows says nothing of how many there are.
    limit: top && !top.has('PERCENT') ? cx.expr(top.at(1)) : undefined,
    withTies: top?.has('TIES') ?? false,
  };
}

/** The ORDER BY of a set operation may name a column of the result as its first query wrote the value. */
function withSetKeys(cx: Lowering, lowered: Query): Query {
  if (lowered.kind !== 'setOperation' || !lowered.orderBy) return lowered;
  let first: Query = lowered;
  while (first.kind === 'setOperation') first = first.left;
  const targets = first.kind === 'select' ? first.targets : [];
  const spelling = ({ span }: Expr): string => wordsOf(cx.text(span)).map(nameOf).join(' ');
  const orderBy = lowered.orderBy.map((key): SortKey => {
    const { expr } = key;
    const parts = expr.kind === 'column' ? expr.parts : [];
    if (expr.kind === 'literal' || (parts.length === 1 && targets.some(({ alias }) => alias?.text === parts[0])))
      return key;
    const same = targets.findIndex((each) => spelling(each.expr) === spelling(expr));
    const at =
      same >= 0
        ? same
        : targets.findIndex(
            (each) => each.expr.kind === 'column' && parts.length > 0 && each.expr.parts.at(-1) === parts.at(-1),
          );
    const isCounted =
      at >= 0 && !targets.slice(0, at + 1).some((each) => each.expr.kind === 'column' && each.expr.star);
    if (isCounted) return { ...key, expr: literal('integer', String(at + 1), expr.span) };
    return expr.kind === 'column' ? { ...key, expr: { ...expr, parts: parts.slice(-1) } } : key;
  });
  return { ...lowered, orderBy };
}

/** ORDER BY may name a result column by a string, as its alias may be written. */
function withQuotedKeys(lowered: Query): Query {
  if (lowered.kind !== 'select' || !lowered.orderBy) return lowered;
  const orderBy = lowered.orderBy.map((key): SortKey => {
    const name = key.expr.kind === 'literal' && key.expr.form === 'string' ? key.expr.value.toLowerCase() : undefined;
    if (!name || !lowered.targets.some(({ alias }) => alias?.text === name)) return key;
    return { ...key, expr: { kind: 'column', parts: [name], star: false, span: key.expr.span } };
  });
  return { ...lowered, orderBy };
}

/** The query's own FOR, or the one that the grammar has left with its last table. */
function forClause(node: Cst): Cst | undefined {
  let last = node.children.findLast(({ type }) => type !== 'query_hints');
  while (last && last.type !== 'for_clause') last = last.children.at(-1);
  return last;
}

/** FOR JSON and FOR XML make one value of all the rows. */
function asDocument(cx: Lowering, rows: Query, clause: Cst): Query {
  const { span } = clause;
  const isTyped = clause.all('for_option').some((option) => cx.word(option.at(0)) === 'type');
  const expr = ownCall(cx, clause.has('JSON') ? '.for_json' : isTyped ? '.for_xml_type' : '.for_xml', [], span);
  const alias = { text: clause.has('JSON') ? 'json' : 'xml', span: clause.at(1).span };
  const source = { kind: 'subquery', query: rows, lateral: false, span: rows.span } as const;
  return { kind: 'select', targets: [{ expr: { ...expr, star: true }, alias, span }], from: [source], span: rows.span };
}

function wholeQuery(cx: Lowering, node: Cst): Query {
  const fetch = node.find('fetch_first');
  if (fetch && !node.has('offset') && !fetch.keyword('approx', 'approximate'))
    cx.refuseToken(fetch.start, 'write OFFSET 0 ROWS before it');
  const lowered = withSetKeys(cx, withQuotedKeys(query(cx, node)));
  const top = node.find('select')?.find('top');
  if (top?.has('TIES') && !lowered.orderBy?.length) fail(tiesNeedOrder(), top.span);
  for (const { name, body, columns } of lowered.with?.ctes ?? [])
    if (!('table' in body)) requireNamed(body, name.text, columns);
  for (const cte of node.find('with_clause')?.all('cte') ?? [])
    requireOrderHasUse(cte.at(-2), lowered.with?.ctes.find(({ span }) => span.start === cte.start)?.body);
  const clause = forClause(node);
  return clause?.keyword('json', 'xml') ? asDocument(cx, lowered, clause) : lowered;
}

function requireOrderHasUse(node: Cst, lowered: Query | Dml | undefined): void {
  if (node.type === 'query' && lowered && !('table' in lowered))
    requireUnordered(
      lowered,
      [...node.descendants()].some(({ type }) => type === 'top'),
    );
}

/** The query of a view, an inline function or a subquery. */
export function innerQuery(cx: Lowering, node: Cst | undefined): Query {
  const lowered = cx.query(node);
  if (node) requireOrderHasUse(node, lowered);
  return lowered;
}

export const queries: Handlers<Query> = {
  ...postgresLowering.queries,
  select: selection,
  query: wholeQuery,
  subquery(cx, node) {
    let inner = node;
    while (inner.type === 'subquery') inner = inner.at(1);
    return innerQuery(cx, inner);
  },
};
