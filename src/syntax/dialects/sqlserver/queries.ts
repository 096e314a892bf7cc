import { fail } from '../../../diagnostics/problem.js';
import type { TableName } from '../../ast/common.js';
import type { FromItem, Query, Target } from '../../ast/query.js';
import { keywordSet } from '../../keywords.js';
import { relation, tableAlias } from '../../lower/from.js';
import type { Handlers, Lowering } from '../../lower/lowering.js';
import { postgresLowering } from '../../lower/postgres.js';
import { query, select } from '../../lower/queries.js';
import type { Cst } from '../../tree/cst.js';
import * as problems from '../problems.js';
import { commonFromItems, inherited, selfReferences, uncoveredQuery, uncoveredTable } from '../shared.js';
import { isMethodCall } from './expressions.js';

const SYSTEM_QUALIFIERS = keywordSet('sys information_schema master msdb tempdb');
const OLD_SYSTEM_TABLES =
  /^sys(?:objects|columns|types|indexes|databases|users|comments|files|constraints|references)$/;
const BARE_HINTS = keywordSet('nolock readuncommitted readcommitted updlock tablock tablockx rowlock readpast xlock');
const CONDITIONS = /^(?:(?:or|and|not|is|like|between|in|distinct)_expression|exists)$/;

export function isTemporary(name: string): boolean {
  return /^[#@]/.test(name);
}

/** In `db..t` the schema is the default one. */
export function withDefaultSchema(cx: Lowering, table: TableName): TableName {
  const { qualifiers } = table.name;
  const kept = /\.\s*\./.test(cx.text(table.name.span)) ? [...qualifiers, 'dbo'] : qualifiers;
  return { ...table, name: { ...table.name, qualifiers: kept } };
}

function isSystemTable(cx: Lowering, name: Cst): boolean {
  const parts = name.children.map((part) => cx.word(part));
  return (
    parts.length > 3 || OLD_SYSTEM_TABLES.test(parts.pop() ?? '') || parts.some((part) => SYSTEM_QUALIFIERS.has(part))
  );
}

function table(cx: Lowering, node: Cst, name: Cst): FromItem {
  const alias = tableAlias(cx, node);
  if (isSystemTable(cx, name)) {
    return uncoveredTable(
      cx.text(name),
      name.span,
      alias ?? { name: cx.word(name.at(-1)), columns: [], span: name.span },
    );
  }
  const item = relation(cx, node.with([name]));
  // After a table's alias, parentheses hold hints.
  return { ...item, ...withDefaultSchema(cx, item), alias: alias && { ...alias, columns: [] } };
}

function functionTable(cx: Lowering, node: Cst): FromItem {
  const call = node.at(0);
  const [first] = cx.among('expressions', call);
  const isHinted = first?.type === 'field' && BARE_HINTS.has(cx.word(first.at(0)));
  if (isHinted || isSystemTable(cx, call.at(0))) return table(cx, node, call.at(0));
  if (isMethodCall(cx, call))
    return uncoveredTable(`the method ${cx.text(call.at(0).at(-1))}`, call.span, tableAlias(cx, node));
  return inherited(commonFromItems, cx, node);
}

export const fromItems: Handlers<FromItem> = {
  ...commonFromItems,
  relation: (cx, node) => table(cx, node, node.at(0).at(0)),
  function_table: functionTable,
  derived_table: (cx, node) =>
    node.has('table_alias') ? inherited(commonFromItems, cx, node) : fail(problems.aliasMissing(), node.span),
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

/** `SELECT @a = 1` sets a variable, and returns no rows. */
export function assignsVariables(node: Cst): boolean {
  const terms = node.find('select')?.get('select_expression').children ?? [];
  return terms.some((term) => sides(term)?.[0].type === 'parameter' || term.children[1]?.type.endsWith('='));
}

export function target(cx: Lowering, term: Cst): Target {
  const { span } = term;
  if (term.at(0).type === '*') return { expr: { kind: 'column', parts: [], star: true, span }, span };
  const [left, right] = sides(term) ?? [];
  const isNamed = left && (left.type === 'string' || (left.type === 'field' && left.children.length === 1));
  const [value, label] =
    isNamed && right ? [right, left.children[0] ?? left] : [term.at(0), term.children.slice(1).at(-1)];
  const isComparison = value.type === 'binary_expression' && /[<>=]/.test(value.at(1).type);
  if (isComparison || CONDITIONS.test(value.type)) fail(problems.conditionAsValue(), (value.children[1] ?? value).span);
  const alias = label && cx.name(label);
  return { expr: cx.expr(value), alias: alias && { ...alias, text: cx.rules.foldName(alias.text) }, span };
}

function selection(cx: Lowering, node: Cst): Query {
  const plain = select(cx, node.without('select_expression'));
  const top = node.find('top');
  const grouping = node.find('group_by');
  const form = grouping?.keyword('rollup', 'cube');
  return {
    ...plain,
    targets: node.get('select_expression').children.map((term) => target(cx, term)),
    into: plain.into && { ...plain.into, persistence: isTemporary(plain.into.name.name) ? 'temporary' : 'permanent' },
    groupBy:
      form && grouping
        ? [{ kind: 'groupingSet', form, items: plain.groupBy ?? [], span: grouping.span }]
        : plain.groupBy,
    // A share of the rows says nothing of how many there are.
    limit: top && !top.has('PERCENT') ? cx.expr(top.at(1)) : undefined,
    withTies: top?.has('TIES') ?? false,
  };
}

/** The ORDER BY of a set operation may qualify a column as its first query does. */
function withBareSetKeys(lowered: Query): Query {
  if (lowered.kind !== 'setOperation') return lowered;
  const orderBy = lowered.orderBy?.map((key) =>
    key.expr.kind === 'column' ? { ...key, expr: { ...key.expr, parts: key.expr.parts.slice(-1) } } : key,
  );
  return { ...lowered, orderBy };
}

export const queries: Handlers<Query> = {
  ...postgresLowering.queries,
  select: selection,
  query(cx, node) {
    const [again] =
      node
        .find('with_clause')
        ?.all('cte')
        .flatMap((cte) => selfReferences(cx, cte).slice(1)) ?? [];
    if (again) return uncoveredQuery('a recursive query with several repeated steps', again.span);
    const clause = node.find('uncovered_clause');
    if (!clause) return withBareSetKeys(query(cx, node));
    return uncoveredQuery(`FOR ${cx.text(cx.tokenAfter(clause.at(0).end)).toUpperCase()}`, clause.span);
  },
};
