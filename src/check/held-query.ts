// The query inside a statement that wraps one.
import { QUERY_AND_WRITE_KINDS } from '../catalog/dependencies.js';
import type { TypedStatement } from '../catalog/typed/query.js';
import type { Field } from '../catalog/typed/type.js';
import type { Into } from '../syntax/ast/query.js';
import type { Dml, Query, Statement } from '../syntax/ast/statement.js';

export function isQueryOrWrite(statement: Statement): statement is Query | Dml {
  return QUERY_AND_WRITE_KINDS.has(statement.kind);
}

/** A statement without the INTO of its first SELECT, and that clause. */
export function splitInto(statement: Query | Dml): { readonly query: Query | Dml; readonly into?: Into | undefined } {
  if (statement.kind === 'select' && statement.into)
    return { query: { ...statement, into: undefined }, into: statement.into };
  const spine: Extract<Query, { kind: 'setOperation' }>[] = [];
  let first = statement;
  for (; first.kind === 'setOperation'; first = first.left) spine.push(first);
  if (first.kind !== 'select' || !first.into) return { query: statement };
  const bare: Query = { ...first, into: undefined };
  return { query: spine.reduceRight<Query>((left, operation) => ({ ...operation, left }), bare), into: first.into };
}

/** The query or write that PostgreSQL analyses before it runs the statement, if there is one. */
export function heldQuery(statement: Statement): Query | Dml | undefined {
  if (isQueryOrWrite(statement)) return splitInto(statement).query;
  if (statement.kind === 'explain') return heldQuery(statement.statement);
  return statement.kind === 'declareCursor' || statement.kind === 'createTableAs'
    ? heldQuery(statement.query)
    : undefined;
}

/** The columns of a statement's result; undefined for a write without RETURNING. */
export function resultColumns(tree: TypedStatement): readonly Field[] | undefined {
  return 'target' in tree && tree.columns.length === 0 ? undefined : tree.columns;
}
