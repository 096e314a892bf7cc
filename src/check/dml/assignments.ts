// The SET of UPDATE, ON CONFLICT and MERGE.
import type { TypedExpr } from '../../catalog/typed/expression.js';
import type { TypedQuery } from '../../catalog/typed/query.js';
import { plain, T } from '../../catalog/typed/type.js';
import type { TypedAssignment } from '../../catalog/typed/write.js';
import { fail } from '../../diagnostics/problem.js';
import type { Assignment } from '../../syntax/ast/dml.js';
import { checkExpr } from '../expression/expression.js';
import { faulty } from '../expression/faulty.js';
import { checkValueList } from '../expression/row.js';
import { checkNestedQuery } from '../expression/subquery.js';
import { outputRefs } from '../query/targets.js';
import type { Scope } from '../scope/scope.js';
import { assign, checkDestination, findDestination } from './destination.js';
import * as problems from './problems.js';
import type { Target } from './target.js';

interface Values {
  readonly values: readonly TypedExpr[];
  readonly query?: TypedQuery | undefined;
}

function checkValues(scope: Scope, { destinations, multiple, value }: Assignment): Values {
  const { span } = value;
  if (!multiple)
    return {
      values: [value.kind === 'default' ? { kind: 'default', type: plain(T.unknown), span } : checkExpr(scope, value)],
    };
  const query =
    value.kind === 'subquery' && value.form === 'scalar' ? checkNestedQuery(scope, value.query, span) : undefined;
  const values = query
    ? outputRefs(query.columns)
    : value.kind === 'row'
      ? checkValueList(scope, value.fields, true)
      : fail(problems.multipleNeedsRow(), span);
  if (values.length !== destinations.length && !scope.shared.incomplete)
    fail(problems.multipleWidth(destinations.length, values.length), span);
  return { values, query };
}

/** All the values are checked before any column is looked up, as in PostgreSQL. */
export function checkAssignments(scope: Scope, target: Target, written: readonly Assignment[]): TypedAssignment[] {
  return scope.within('set', () =>
    written
      .map((item) => ({ item, ...checkValues(scope, item) }))
      .flatMap(({ item, values, query }) => {
        const pairs = item.destinations.flatMap((name, at) => {
          const destination = scope.attempt(() =>
            checkDestination(scope, target, findDestination(scope, target, name, true), name),
          );
          return destination
            ? { destination, value: assign(scope, target, destination, values[at] ?? faulty(scope, item.span)) }
            : [];
        });
        return pairs.length === 0
          ? []
          : { destinations: pairs.map((pair) => pair.destination), values: pairs.map((pair) => pair.value), query };
      }),
  );
}
