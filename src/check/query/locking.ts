// FOR UPDATE and its kin, which need each result row to be a row of a table.
import type { Source, TypedLocking, TypedQuery, TypedSelect } from '../../catalog/typed/query.js';
import { sourcesOf } from '../../catalog/typed/walk.js';
import { fail } from '../../diagnostics/problem.js';
import type { Span } from '../../diagnostics/span.js';
import type { QualifiedName } from '../../syntax/ast/common.js';
import type { Locking } from '../../syntax/ast/query.js';
import type { Scope } from '../scope/scope.js';
import * as problems from './problems/clauses.js';

function obstacle(query: TypedQuery): string | undefined {
  if (query.kind !== 'select') return query.kind === 'setOperation' ? query.operator.toUpperCase() : undefined;
  if (query.distinct) return 'a query with DISTINCT';
  if (query.groupBy.length > 0 || query.having || query.hasAggregates) return 'a query that groups or aggregates them';
  if (query.hasWindows) return 'a query with a window function';
  return query.hasSetFunctions ? 'a query that selects a set-returning function' : undefined;
}

function requireLockable(query: TypedQuery, strength: string, span: Span): void {
  const found = obstacle(query);
  if (found) fail(problems.cannotLock(strength, found), span);
}

/** The lock reaches into subqueries in FROM. */
function lockWithin(source: Source, strength: string, span: Span): void {
  if (source.kind !== 'subquery') return;
  requireLockable(source.query, strength, span);
  if (source.query.kind === 'select')
    for (const inner of sourcesOf(source.query.from)) lockWithin(inner, strength, span);
}

const UNLOCKABLE = { cte: 'a WITH query', function: 'a function', document: 'a table function' } as const;

function lockedSource({ tables }: Scope, { name, qualifiers, span }: QualifiedName, strength: string): Source {
  if (qualifiers.length > 0) fail(problems.lockedNameQualified(), span);
  const table = tables.find((candidate) => candidate.name === name);
  if (!table)
    fail(
      problems.lockedTableMissing(
        name,
        tables.map((candidate) => candidate.name),
      ),
      span,
    );
  const source = table.source ?? fail(problems.cannotLock(strength, 'a join'), span);
  if (source.kind === 'cte' || source.kind === 'function' || source.kind === 'document') {
    fail(problems.cannotLock(strength, UNLOCKABLE[source.kind]), span);
  }
  return source;
}

export function checkLocking(
  scope: Scope,
  select: TypedSelect,
  { strength, tables, wait, span }: Locking,
): TypedLocking {
  requireLockable(select, strength, span);
  const sources = tables.map((name) => lockedSource(scope, name, strength));
  for (const source of sources.length > 0 ? sources : sourcesOf(select.from)) lockWithin(source, strength, span);
  return { strength, sources, wait };
}
