// Queries, a clause to a line.
import { sameInQuery, withoutImplicitCasts } from '../../catalog/typed/equality.js';
import type { TypedExpr } from '../../catalog/typed/expression.js';
import type {
  Output,
  TypedArm,
  TypedCte,
  TypedGroupItem,
  TypedQuery,
  TypedSelect,
  TypedSetOperation,
  TypedStatement,
} from '../../catalog/typed/query.js';
import { groupKeys, sourcesOf } from '../../catalog/typed/walk.js';
import { sortKey } from './calls.js';
import { isWritten, withOperand } from './casts.js';
import { expression, list, parts } from './expression.js';
import { columnList, fromItem } from './from.js';
import { clause, enclosed, lines, words } from './layout.js';
import { RANK } from './precedence.js';
import type { Printer } from './printer.js';
import { write } from './write.js';

export function statement(p: Printer, tree: TypedStatement): string {
  const head = withClause(p, tree.ctes);
  if ('target' in tree) return lines(head, write(p, tree));
  if (tree.kind === 'select')
    return lines(
      head,
      p.within(sourcesOf(tree.from), () => select(p, tree)),
    );
  return lines(head, tree.kind === 'values' ? values(p, tree.rows) : chain(p, tree), ending(p, tree));
}

export function values(p: Printer, rows: readonly (readonly TypedExpr[])[]): string {
  return clause(
    'VALUES',
    rows.map((row) => `(${list(p, row)})`),
  );
}

function withClause(p: Printer, ctes: readonly TypedCte[]): string {
  if (ctes.length === 0) return '';
  const definitions = ctes.map(({ name, columns, body, materialized, traversal }) => {
    const names = body.columns.map((column, at) => columns[at]?.name ?? column.name);
    const keyword = materialized === undefined ? 'AS' : materialized ? 'AS MATERIALIZED' : 'AS NOT MATERIALIZED';
    const head = `${p.name(name)}${columnList(p, names, body.columns)}`;
    return words(head, keyword, enclosed(statement(p, body)), parts(p, traversal));
  });
  return `WITH ${ctes.some((cte) => cte.recursive) ? 'RECURSIVE ' : ''}${definitions.join(', ')}`;
}

export function outputs(p: Printer, columns: readonly Output[]): string[] {
  return columns.map(({ name, expr }) => {
    // A USING column can be a cast that nothing else would bring back.
    const text = expression(p, p.plain && isWidenedColumn(expr) ? { ...expr, context: 'explicit' } : expr);
    const natural = naturalName(p, expr);
    const isUnnamed = name === '?column?' && (expr.kind === 'operator' || /^(-?\d+|true|false)$/.test(text));
    return name === natural || name === '' || isUnnamed ? text : `${text} AS ${p.name(name)}`;
  });
}

function naturalName(p: Printer, expr: TypedExpr): string | undefined {
  if (expr.kind === 'column') return p.columnNames(expr.source)[expr.index];
  if (!p.spelling.extended) return undefined;
  if (expr.kind === 'call') return p.catalog.routine(expr.routine).name;
  return expr.kind === 'firstOf' ? expr.form : undefined;
}

function isWidenedColumn(expr: TypedExpr): expr is TypedExpr & { kind: 'cast' } {
  return expr.kind === 'cast' && withoutImplicitCasts(expr).kind === 'column';
}

function select(p: Printer, query: TypedSelect): string {
  const { columns, distinct, distinctOn, where, groupBy, groupDistinct, having, locking, hierarchy } = query;
  const key = (expr: TypedExpr): string => keyOf(p, query, expr);
  const keyword = words(
    'SELECT',
    distinctOn ? `DISTINCT ON (${distinctOn.map(key).join(', ')})` : distinct && 'DISTINCT',
    hasTop(p, query) && `TOP (${expression(p, query.limit)})${query.withTies ? ' WITH TIES' : ''}`,
  );
  const locks = locking.map(({ strength, sources, wait }) => {
    const names = sources.map((source) => p.name(p.alias(source)));
    return words('FOR', strength.toUpperCase(), names.length > 0 && `OF ${names.join(', ')}`, wait?.toUpperCase());
  });
  return lines(
    clause(keyword, outputs(p, columns)) || keyword,
    clause(
      'FROM',
      query.from.map((node) => fromItem(p, node)),
    ),
    where && `WHERE ${expression(p, where)}`,
    hierarchy?.startWith && `START WITH ${expression(p, hierarchy.startWith)}`,
    hierarchy && `CONNECT BY ${expression(p, hierarchy.condition)}`,
    clause(
      groupDistinct ? 'GROUP BY DISTINCT' : 'GROUP BY',
      groupBy.map((item) => groupItem(item, key)),
    ),
    having && `HAVING ${expression(p, having)}`,
    ending(p, query),
    ...locks,
  );
}

/** A key of ORDER BY, GROUP BY or DISTINCT ON, where a number is a result column's place and a bare name its name. */
function keyOf(p: Printer, { columns }: TypedQuery, expr: TypedExpr): string {
  if (expr.kind === 'output') return `${expr.index + 1}`;
  const place = columns.findIndex((column) => column.expr === expr);
  // Written as a column, a key would stand for the first result column that repeats it.
  if (expr.kind === 'column' && !columns.slice(0, Math.max(place, 0)).some((other) => sameInQuery(other.expr, expr))) {
    const own = p.columnNames(expr.source)[expr.index];
    const isOther = ({ name, expr: other }: Output): boolean => name === own && !sameInQuery(other, expr);
    return `${p.prefix(expr.source, columns.some(isOther))}${p.bareColumn(expr.source, expr.index)}`;
  }
  return place < 0 || (!p.spelling.extended && expr.kind !== 'constant') ? expression(p, expr) : `${place + 1}`;
}

function groupItem(item: TypedGroupItem, key: (expr: TypedExpr) => string): string {
  if (item.kind !== 'groupingSet') return key(item);
  const keyword = { list: '', rollup: 'ROLLUP ', cube: 'CUBE ', sets: 'GROUPING SETS ' }[item.form];
  return `${keyword}(${item.items.map((inner) => groupItem(inner, key)).join(', ')})`;
}

function hasTop(p: Printer, { kind, limit, offset }: TypedQuery): boolean {
  return p.spelling.limit === 'TOP' && kind === 'select' && !!limit && !offset;
}

function ending(p: Printer, query: TypedQuery): string {
  const { orderBy, offset, withTies } = query;
  const limit = hasTop(p, query) ? undefined : query.limit;
  const fetches = withTies || p.spelling.limit !== 'LIMIT';
  return lines(
    clause(
      'ORDER BY',
      orderBy.map((key) => sortKey(p, key, keyOf(p, query, key.expr))),
    ),
    limit && !fetches && `LIMIT ${expression(p, limit)}`,
    offset && `OFFSET ${expression(p, offset)}${p.spelling.limit === 'LIMIT' ? '' : ' ROWS'}`,
    limit && fetches && `FETCH FIRST ${expression(p, limit, RANK.primary)} ROWS ${withTies ? 'WITH TIES' : 'ONLY'}`,
  );
}

function hasOwnClauses(query: TypedQuery): boolean {
  const locks = query.kind === 'select' && query.locking.length > 0;
  return locks || query.ctes.length > 0 || query.orderBy.length > 0 || !!query.limit || !!query.offset;
}

/** A chain that leans to the left is printed in a loop, as it can be thousands long. */
function chain(p: Printer, top: TypedSetOperation): string {
  const arm = ({ query, conversions }: TypedArm): string => {
    const text = convertedQuery(p, query, conversions);
    return hasOwnClauses(query) || query.kind === 'setOperation' ? enclosed(text) : text;
  };
  const reversed: string[] = [];
  for (let operation = top; ; ) {
    const { operator, all, left, right } = operation;
    reversed.push(arm(right), words(operator.toUpperCase(), all && 'ALL'));
    const next = left.query;
    const continues = next.kind === 'setOperation' && (operator !== 'intersect' || next.operator === 'intersect');
    if (!continues || hasOwnClauses(next) || needsCasts(p, left.conversions)) {
      return [arm(left), ...reversed.reverse()].join('\n');
    }
    operation = next;
  }
}

function needsCasts(p: Printer, conversions: readonly TypedExpr[]): boolean {
  const hasCast = (expr: TypedExpr): boolean => expr.kind === 'cast' && (isWritten(p, expr) || hasCast(expr.operand));
  return conversions.some(hasCast);
}

/** A query whose reader converts its columns. The casts go into its own list where that means the same. */
export function convertedQuery(p: Printer, query: TypedQuery, conversions: readonly TypedExpr[]): string {
  if (!needsCasts(p, conversions)) return statement(p, query);
  const converted = (expr: TypedExpr, at: number): TypedExpr =>
    conversions[at] ? withOperand(conversions[at], expr) : expr;
  const convert = (column: Output, at: number): Output => ({ ...column, expr: converted(column.expr, at) });
  if (query.kind === 'select' && !query.distinct && !hasConstantKey(query)) {
    return statement(p, { ...query, columns: query.columns.map(convert) });
  }
  if (query.kind === 'values' && query.orderBy.length === 0) {
    return statement(p, { ...query, rows: query.rows.map((row) => row.map(converted)) });
  }
  const { span, level, columns } = query;
  const source = { kind: 'subquery', name: '', query, columns, lateral: false, level, span } as const;
  const read = columns.map((column, index) => {
    return convert({ ...column, expr: { kind: 'column', source, index, type: column.type, span } }, index);
  });
  return p.within([source], () => lines(clause('SELECT', outputs(p, read)), `FROM ${fromItem(p, source)}`));
}

/** Such a key can be written only as the place of a result column. */
function hasConstantKey({ orderBy, groupBy }: TypedSelect): boolean {
  return [...orderBy.map((key) => key.expr), ...groupKeys(groupBy)].some((key) => key.kind === 'constant');
}
