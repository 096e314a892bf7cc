// A write reduced to what decides whether it can be carried out: which columns get what kind of value.
import type { Relation } from '../../catalog/objects/relation.js';
import type { WriteEvent } from '../../catalog/objects/relation-parts.js';
import type { TypedExpr } from '../../catalog/typed/expression.js';
import type { TypedAssignment, TypedDestination, TypedInsertion, TypedWrite } from '../../catalog/typed/write.js';
import type { Span } from '../../diagnostics/span.js';

export interface Written {
  /** The column's number. */
  readonly number: number;
  /** Only a field or element of it is written. */
  readonly partly: boolean;
  /** It gets nothing but DEFAULT. */
  readonly defaulted: boolean;
  readonly span: Span;
}

export interface Action {
  readonly event: WriteEvent;
  readonly columns: readonly Written[];
  readonly overriding?: TypedInsertion['overriding'];
}

/** The actions of one statement on one relation: several for MERGE, and two with ON CONFLICT DO UPDATE. */
export interface Effects {
  readonly write: TypedWrite;
  readonly relation: Relation;
  readonly actions: readonly Action[];
}

export function actionsOf(write: TypedWrite): Action[] {
  const written = ({ index, steps, span }: TypedDestination, values: readonly (TypedExpr | undefined)[]): Written => ({
    number: write.target.columns[index]?.number ?? 0,
    partly: steps.length > 0,
    defaulted: values.every((value) => value?.kind === 'default'),
    span,
  });
  const inserting = ({ destinations, rows, overriding }: TypedInsertion): Action => ({
    event: 'insert',
    columns: destinations.map((destination, at) =>
      written(
        destination,
        rows.map((row) => row[at]),
      ),
    ),
    overriding,
  });
  const updating = (set: readonly TypedAssignment[]): Action => ({
    event: 'update',
    columns: set.flatMap(({ destinations, values }) =>
      destinations.map((destination, at) => written(destination, [values[at]])),
    ),
  });
  const deleting: Action = { event: 'delete', columns: [] };
  if (write.kind === 'insert')
    return [inserting(write), ...(write.onConflict?.set ? [updating(write.onConflict.set)] : [])];
  if (write.kind !== 'merge') return [write.kind === 'update' ? updating(write.set) : deleting];
  return write.clauses.flatMap(({ action }) => {
    if (action.kind === 'insert') return inserting(action);
    return action.kind === 'update' ? updating(action.set) : action.kind === 'delete' ? deleting : [];
  });
}
