// What the grammar lets through, and SQL Server refuses whatever the schema.
import { fail } from '../../../diagnostics/problem.js';
import type { Name } from '../../ast/common.js';
import type { Expr } from '../../ast/expression.js';
import type { Query } from '../../ast/query.js';
import { keywordSet } from '../../keywords.js';
import { nodesIn } from '../../walk.js';
import * as problems from './problems.js';

const NEEDS_ORDER = keywordSet(
  'row_number rank dense_rank ntile lag lead first_value last_value cume_dist percent_rank',
);
const AGGREGATES = keywordSet('sum avg min max count count_big stdev stdevp var varp checksum_agg string_agg');

const isNull = (expr: Expr): boolean => expr.kind === 'literal' && expr.form === 'null';

/** Gives the expression back, if SQL Server allows it. */
export function allowed(expr: Expr): Expr {
  const { span } = expr;
  const tested = 'left' in expr ? expr.left : expr.kind === 'inList' ? expr.operand : undefined;
  if (tested?.kind === 'row') fail(problems.rowValue(), tested.span);
  if (expr.kind === 'conditional' && expr.form === 'coalesce' && expr.args.every(isNull))
    fail(problems.onlyNulls('COALESCE'), span);
  if (
    expr.kind === 'case' &&
    expr.branches.every(({ result }) => isNull(result)) &&
    isNull(expr.otherwise ?? expr.branches[0]?.result ?? expr)
  )
    fail(problems.onlyNulls('CASE'), span);
  if (expr.kind !== 'call' || expr.name.qualifiers.length > 0) return expr;
  const { over, name, args } = expr;
  if (over && !over.base && over.orderBy.length === 0 && NEEDS_ORDER.has(name.name))
    fail(problems.windowNeedsOrder(name.name), over.span);
  const [inner] = !over && AGGREGATES.has(name.name) ? nodesIn(args, 'subquery', 'subqueryComparison') : [];
  return inner ? fail(problems.subqueryInAggregate(), inner.span) : expr;
}

/** A query inside another, or that of a view, has no order but to choose its rows. */
export function requireUnordered(query: Query, hasTop: boolean): void {
  const [key] = query.orderBy ?? [];
  if (key && !hasTop && !query.offset && !query.limit) fail(problems.innerOrder(), key.span);
}

/** Each column of a subquery in FROM, or of a WITH query, needs a name. */
export function requireNamed(query: Query, holder: string, names: readonly Name[]): void {
  let first = query;
  while (first.kind === 'setOperation') first = first.left;
  if (names.length > 0 || first.kind !== 'select') return;
  const at = first.targets.findIndex(
    ({ expr, alias }) => !alias && expr.kind !== 'column' && expr.kind !== 'unchecked',
  );
  if (at >= 0) fail(problems.unnamedInSubquery(at + 1, holder), first.targets[at]?.span);
}
