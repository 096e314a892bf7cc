// The new rows of INSERT and of MERGE's INSERT.
import type { TypedExpr } from '../../catalog/typed/expression.js';
import type { Output } from '../../catalog/typed/query.js';
import { T } from '../../catalog/typed/type.js';
import type { TypedDestination, TypedInsertion } from '../../catalog/typed/write.js';
import { fail } from '../../diagnostics/problem.js';
import type { Destination } from '../../syntax/ast/dml.js';
import type { Expr } from '../../syntax/ast/expression.js';
import type { Query } from '../../syntax/ast/query.js';
import { locate } from '../expression/locate.js';
import { checkValueList } from '../expression/row.js';
import { checkQuery } from '../query/query.js';
import { outputRefs } from '../query/targets.js';
import { requireWidth } from '../query/values.js';
import type { Scope } from '../scope/scope.js';
import { assign, checkDestination, findDestination } from './destination.js';
import * as problems from './problems.js';
import type { Target } from './target.js';

/** The columns that an INSERT lists, or else all of the target's. */
export class InsertedColumns {
  private readonly indexes: readonly number[];

  constructor(
    private readonly scope: Scope,
    private readonly target: Target,
    private readonly listed: readonly Destination[],
  ) {
    this.indexes = listed.map((destination, at) => {
      const index = findDestination(scope, target, destination, false);
      // Several parts of one column may be listed, but not beside the whole.
      const clashes = ({ column, steps }: Destination): boolean =>
        column === destination.column && (steps.length === 0 || destination.steps.length === 0);
      return listed.slice(0, at).some(clashes)
        ? fail(problems.listedTwice(destination.column), destination.span)
        : index;
    });
  }

  fromValues(written: readonly (readonly Expr[])[]): TypedInsertion {
    const { scope, target } = this;
    let destinations: readonly TypedDestination[] | undefined;
    const rows = scope.within(written.length === 1 ? 'inserted row' : 'values', () =>
      written.map((exprs) => {
        const values = checkValueList(scope, exprs, true);
        if (destinations) requireWidth(scope, values, destinations.length);
        destinations ??= this.destinationsFor(values);
        return destinations.flatMap((destination, at) =>
          values[at] ? assign(scope, target, destination, values[at]) : [],
        );
      }),
    );
    return { destinations: destinations ?? [], rows };
  }

  /** An untyped literal or parameter in the select list takes the column's type in its own place. */
  fromQuery(written: Query): TypedInsertion {
    const { scope, target } = this;
    const query = checkQuery(scope.child(), written, { keepUnknown: true });
    const destinations = this.destinationsFor(query.columns.map((column) => column.expr));
    const columns = query.columns.map((column, at): Output => {
      const destination = destinations[at];
      if (column.type.id !== T.unknown || !destination) return column;
      const expr = assign(scope, target, { ...destination, type: { id: destination.type.id } }, column.expr);
      return { ...column, expr, type: expr.type };
    });
    const refs = outputRefs(columns).map((ref, at) => ({ ...ref, span: locate(scope, columns[at]?.expr ?? ref) }));
    const row = destinations.flatMap((destination, at) =>
      refs[at] ? assign(scope, target, destination, refs[at]) : [],
    );
    return { destinations, rows: [row], query: { ...query, columns } };
  }

  private destinationsFor(values: readonly TypedExpr[]): TypedDestination[] {
    const { scope, target, listed, indexes } = this;
    const room = listed.length || target.columns.length;
    const [extra, unfilled] = [values[room], listed[values.length]];
    if (extra && !scope.shared.incomplete) fail(problems.tooManyValues(room, values.length), locate(scope, extra));
    if (unfilled && !scope.shared.incomplete)
      fail(problems.tooFewValues(room, values.length, values.length === 1 && values[0]?.kind === 'row'), unfilled.span);
    if (listed.length > 0)
      return listed.map((destination, at) => checkDestination(scope, target, indexes[at] ?? 0, destination));
    return target.columns
      .slice(0, values.length)
      .map(({ type }, index) => ({ index, steps: [], type, span: values[index]?.span ?? target.source.span }));
  }
}
