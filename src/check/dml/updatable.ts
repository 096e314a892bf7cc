// Which views pass writes on to their table by themselves.
import type { Catalog } from '../../catalog/catalog.js';
import { withoutIdleCasts } from '../../catalog/typed/equality.js';
import type { RelationSource, TypedQuery } from '../../catalog/typed/query.js';

/** The one relation that a simple view reads, or else why the view is not simple. */
export function viewBase(catalog: Catalog, query: TypedQuery): RelationSource | string {
  if (query.kind !== 'select')
    return query.kind === 'values' ? 'it is a VALUES list' : `it has ${query.operator.toUpperCase()}`;
  if (query.distinct) return 'it has DISTINCT';
  if (query.groupBy.length > 0 || query.having || query.hasAggregates) return 'it groups or aggregates rows';
  if (query.ctes.length > 0) return 'it has WITH';
  if (query.limit || query.offset) return 'it has LIMIT or OFFSET';
  if (query.hasWindows) return 'it has a window function';
  if (query.hasSetFunctions) return 'it selects a set-returning function';
  const [source, ...others] = query.from;
  const form = source?.kind === 'relation' ? catalog.relation(source.relation).form : undefined;
  if (source?.kind !== 'relation' || others.length > 0 || form === 'materialized view' || form === 'sequence') {
    return 'it does not read exactly one table or view';
  }
  return source.sample ? 'it has TABLESAMPLE' : source;
}

/** For each of the view's columns, the number of the base's column that it simply is. */
export function baseColumns(query: TypedQuery, base: RelationSource): (number | undefined)[] {
  return query.columns.map((column) => {
    const expr = withoutIdleCasts(column.expr);
    return expr.kind === 'column' && expr.source === base ? base.columns[expr.index]?.number : undefined;
  });
}

/** Why a view with this query cannot take INSERT and UPDATE by itself; undefined if it can. */
export function viewUpdateObstacle(catalog: Catalog, query: TypedQuery): string | undefined {
  const base = viewBase(catalog, query);
  if (typeof base === 'string') return base;
  return baseColumns(query, base).some((number) => number !== undefined)
    ? undefined
    : 'none of its columns is a plain column of its table';
}
