// In SQL Server and Oracle a written column may carry its table's name, where PostgreSQL would read a field.
import type { Assignment, Destination, Merge, MergeClause, Update } from '../ast/dml.js';
import type { Lowering } from '../lower/lowering.js';
import type { Cst } from '../tree/cst.js';

export function unqualifiedDestination(destination: Destination): Destination {
  const last = destination.steps.at(-1);
  return last?.kind === 'field' ? { ...destination, column: last.name, steps: [] } : destination;
}

export function unqualifiedAssignment(assignment: Assignment): Assignment {
  return { ...assignment, destinations: assignment.destinations.map(unqualifiedDestination) };
}

type Rewrite = (cx: Lowering, node: Cst, lowered: Assignment) => Assignment;

/** Rewrites each assignment of a write, given its node. */
export function withAssignments<T extends Update | Merge>(cx: Lowering, node: Cst, write: T, rewrite: Rewrite): T {
  const rewritten = (parent: Cst, set: readonly Assignment[]): Assignment[] =>
    set.map((assignment, index) => rewrite(cx, parent.get('assignment_list').at(index + 1), assignment));
  if (write.kind === 'update') return { ...write, set: rewritten(node, write.set) };
  const written = node.all('when_clause');
  const clauses = write.clauses.map((clause, index): MergeClause => {
    const { action } = clause;
    if (action.kind === 'insert')
      return { ...clause, action: { ...action, columns: action.columns.map(unqualifiedDestination) } };
    return action.kind === 'update'
      ? { ...clause, action: { ...action, set: rewritten(written[index] ?? node, action.set) } }
      : clause;
  });
  return { ...write, clauses };
}
