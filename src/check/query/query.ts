import type { TypedQuery } from '../../catalog/typed/query.js';
import { fail } from '../../diagnostics/problem.js';
import type { Query } from '../../syntax/ast/query.js';
import type { Scope } from '../scope/scope.js';
import * as problems from './problems/clauses.js';
import { checkSelect } from './select.js';
import { checkSetOperation } from './set-operation.js';
import { checkValues } from './values.js';

export interface QueryOptions {
  /** Untyped result columns are left for the context to type, as in INSERT and UNION, and do not become text. */
  readonly keepUnknown?: boolean | undefined;
  /** It is the body of a recursive CTE, whose columns are known from its first step. */
  readonly afterFirstStep?: ((step: TypedQuery) => void) | undefined;
}

/** Whether a query has WITH, ORDER BY, a limit or a lock of its own, which keep it from merging with what is around it. */
export function hasOwnClauses(query: Query): boolean {
  return Boolean(query.with || query.orderBy?.length || query.limit || query.offset || query.locking?.length);
}

/** Checks a query in `scope`, a new level that is its own. */
export function checkQuery(scope: Scope, query: Query, options: QueryOptions = {}): TypedQuery {
  switch (query.kind) {
    case 'select':
      if (query.into) fail(problems.intoNotAllowed(), query.into.name.span);
      return checkSelect(scope, query, options);
    case 'values':
      return checkValues(scope, query);
    case 'setOperation':
      return checkSetOperation(scope, query, options);
  }
}
