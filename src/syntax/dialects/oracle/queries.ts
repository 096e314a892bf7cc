import { fail } from '../../../diagnostics/problem.js';
import type { Expr } from '../../ast/expression.js';
import type { FromItem, Query, Select } from '../../ast/query.js';
import { tableAlias } from '../../lower/from.js';
import type { Handlers, Lowering } from '../../lower/lowering.js';
import { postgresLowering } from '../../lower/postgres.js';
import { query, select } from '../../lower/queries.js';
import type { Cst } from '../../tree/cst.js';
import { nodesIn } from '../../walk.js';
import * as problems from '../problems.js';
import { commonFromItems, joined, ownCall, traversalOf, uncoveredQuery } from '../shared.js';
import { outerJoinInOr } from './problems.js';

/** The columns marked `(+)` in a clause, but not in its subqueries. */
function optionalFields(root: Cst): Cst[] {
  const found: Cst[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === 'optional_field') found.push(node);
    else if (node.type !== 'subquery') for (const child of node.children) pending.push(child);
  }
  return found;
}

function nameOf(item: FromItem): string | undefined {
  return item.alias?.name ?? (item.kind === 'table' ? item.name.name : undefined);
}

/**
 * Turns the list in FROM into outer joins, in its order. The marked conditions stay in WHERE, where all tables are in
 * reach, under IS NOT FALSE, so that they reject no NULLs. A marked column with no table makes every table optional.
 */
function withOuterJoins(cx: Lowering, plain: Select, marks: readonly Cst[]): Select {
  const [first, ...others] = plain.from;
  const [mark] = marks;
  if (!first || !mark || !plain.where) return plain;
  if (plain.from.some(({ kind }) => kind === 'join')) fail(problems.outerJoinMixed(), mark.span);
  const tables = marks.map((each) => each.at(0).children.at(-2)).map((table) => table && cx.word(table));
  const isOptional = (item: FromItem): boolean => tables.includes(undefined) || tables.includes(nameOf(item));
  const { span } = mark;
  const unknown: Expr = { kind: 'literal', form: 'null', value: 'null', span };
  let from = first;
  let allOptional = isOptional(first);
  for (const item of others) {
    const type = isOptional(item) ? (allOptional ? 'full' : 'left') : allOptional ? 'right' : 'cross';
    from = joined(
      type,
      from,
      item,
      type === 'cross' ? undefined : { kind: 'nullTest', operand: unknown, negated: true, span },
      span,
    );
    allOptional &&= isOptional(item);
  }
  const { where } = plain;
  // An OR is allowed among conditions on the optional table alone.
  const isJoin = (condition: Expr): boolean => {
    const marked = nodesIn(condition, 'column').map((column) => marks.some(({ start }) => start === column.span.start));
    return marked.includes(true) && marked.includes(false);
  };
  const conditions = where.kind === 'logical' && where.operator === 'and' ? where.operands : [where];
  const choice = conditions.find((each) => each.kind === 'logical' && each.operator === 'or' && isJoin(each));
  if (choice) fail(outerJoinInOr(), choice.span);
  const relaxed = (operand: Expr): Expr =>
    marks.some(({ start }) => start >= operand.span.start && start <= operand.span.end)
      ? { kind: 'booleanTest', operand, value: 'false', negated: true, span: operand.span }
      : operand;
  const isConjunction = where.kind === 'logical' && where.operator === 'and';
  return {
    ...plain,
    from: [from],
    where: isConjunction ? { ...where, operands: where.operands.map(relaxed) } : relaxed(where),
  };
}

function selection(cx: Lowering, node: Cst): Query {
  const clause = node.find('uncovered_clause');
  if (clause) return uncoveredQuery(clause.words().toUpperCase(), clause.span);
  const [misplaced] = optionalFields(node.get('select_expression'));
  if (misplaced) fail(problems.outerJoinMisplaced(), misplaced.span);
  const connectBy = node.map('hierarchy', (hierarchy) => ({
    startWith: cx.clause(hierarchy, 'start_with'),
    condition: cx.expr(hierarchy.get('connect_by').at(-1)),
  }));
  const plain = { ...select(cx, node), distinct: node.has('DISTINCT') || node.has('UNIQUE'), connectBy };
  return withOuterJoins(cx, plain, node.map('where', optionalFields) ?? []);
}

const AGGREGATES = ['COUNT', 'SUM', 'AVG', 'MIN', 'MAX'];

/** Aggregates with no GROUP BY give one row, and Oracle lets any column order that. */
function withIdleOrder(cx: Lowering, lowered: Query): Query {
  if (lowered.kind !== 'select' || lowered.groupBy || !lowered.orderBy?.length) return lowered;
  const { targets } = lowered;
  if (!targets.some(({ expr }) => expr.kind === 'call' && !expr.over && AGGREGATES.includes(expr.name.name)))
    return lowered;
  const orderBy = lowered.orderBy.map((key) => {
    const { expr } = key;
    const isColumn = expr.kind === 'column' && !targets.some(({ alias }) => alias?.text === expr.parts[0]);
    return isColumn ? { ...key, expr: ownCall(cx, 'count', [expr], expr.span) } : key;
  });
  return { ...lowered, orderBy };
}

/** The elements of a collection. The word TABLE can be left out before a call. */
function collectionTable(cx: Lowering, node: Cst): FromItem {
  const { span } = node;
  const calls = [{ call: ownCall(cx, 'table', cx.exprs(node), span) }];
  const alias = tableAlias(cx, node) ?? { name: '', columns: [], span };
  return { kind: 'function', calls, rowsFrom: false, lateral: false, ordinality: false, alias, span };
}

export const fromItems: Handlers<FromItem> = {
  ...commonFromItems,
  collection_table: collectionTable,
  function_table: collectionTable,
  nested_relation(cx, node) {
    const inner = cx.fromItem(node.get('relation'));
    return { ...inner, alias: tableAlias(cx, node) ?? inner.alias };
  },
};

export const queries: Handlers<Query> = {
  ...postgresLowering.queries,
  select: selection,
  query(cx, node) {
    const traversal = traversalOf(node);
    if (traversal) return uncoveredQuery(traversal.at(0).type, traversal.span);
    // A share of the rows says nothing of how many there are.
    return withIdleOrder(cx, query(cx, node.find('fetch_first')?.has('PERCENT') ? node.without('fetch_first') : node));
  },
};
