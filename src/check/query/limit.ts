import type { TypedExpr } from '../../catalog/typed/expression.js';
import type { TypedQuery } from '../../catalog/typed/query.js';
import { plain, T } from '../../catalog/typed/type.js';
import { fail } from '../../diagnostics/problem.js';
import type { Expr } from '../../syntax/ast/expression.js';
import type { Query } from '../../syntax/ast/query.js';
import { requireType } from '../expression/convert.js';
import { checkExprIn } from '../expression/expression.js';
import { firstColumnOfLevel } from '../expression/levels.js';
import type { Scope } from '../scope/scope.js';
import * as problems from './problems/clauses.js';

/** For a value that is worked out before the query's rows are. */
export function requireFixed(scope: Scope, expr: TypedExpr, clause: string): TypedExpr {
  const column = firstColumnOfLevel(expr, scope.level);
  return column ? fail(problems.mustNotVary(clause), column.span) : expr;
}

export function checkLimits(scope: Scope, query: Query): Pick<TypedQuery, 'limit' | 'offset' | 'withTies'> {
  const count = (expr: Expr | undefined, place: 'limit' | 'offset'): TypedExpr | undefined =>
    expr &&
    scope.attempt(() => {
      const clause = place.toUpperCase();
      const typed = requireFixed(
        scope,
        requireType(scope, checkExprIn(scope, place, expr), plain(T.int8), clause),
        clause,
      );
      const isNull = expr.kind === 'literal' && expr.form === 'null';
      return isNull && place === 'limit' && query.withTies ? fail(problems.nullWithTies(), expr.span) : typed;
    });
  return { offset: count(query.offset, 'offset'), limit: count(query.limit, 'limit'), withTies: query.withTies };
}
