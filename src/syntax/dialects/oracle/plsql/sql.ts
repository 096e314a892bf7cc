// SQL statements in PL/SQL, with the clauses that they have only there.
import { fail } from '../../../../diagnostics/problem.js';
import type { Span } from '../../../../diagnostics/span.js';
import type { Expr } from '../../../ast/expression.js';
import type { Action, Procedural } from '../../../ast/procedural.js';
import type { Query } from '../../../ast/query.js';
import type { Statement } from '../../../ast/statement.js';
import * as problems from '../problems.js';
import type { Cursor } from './cursor.js';

export function procedural(tag: string, action: Action, span: Span): Procedural {
  return { kind: 'procedural', tag, action, span };
}

export function isQuery(statement: Statement): statement is Query {
  return statement.kind === 'select' || statement.kind === 'setOperation';
}

export interface Into {
  readonly targets: readonly Expr[];
  readonly bulk: boolean;
}

export function into(cursor: Cursor, ...stops: string[]): Into | undefined {
  const word = cursor.take('INTO', 'BULK COLLECT INTO');
  return word ? { targets: cursor.expressions(...stops), bulk: word !== 'INTO' } : undefined;
}

function selectInto(query: Statement, targets: Into): Statement {
  return isQuery(query) ? procedural('SELECT', { kind: 'selectInto', query, ...targets }, query.span) : query;
}

/** The query of a cursor, from one index up to another. Oracle lets it have an INTO, to no effect. */
export function cursorQuery(cursor: Cursor, from: number, end: number): Statement {
  const words = cursor.words.slice(from, end).map(({ text }) => text);
  const [into, source] = [words.indexOf('INTO'), words.indexOf('FROM')];
  return cursor.sql(
    cursor.span(from, end),
    into >= 0 && into < source ? cursor.span(from + into, from + source) : undefined,
  );
}

function select(cursor: Cursor, whole: Span): Statement {
  cursor.skipTo('INTO', 'BULK');
  const from = cursor.at;
  const targets = into(cursor, 'FROM');
  const query = cursor.sql(whole, targets && cursor.span(from));
  if (!targets && isQuery(query)) fail(problems.intoMissing(), whole);
  return targets ? selectInto(query, targets) : query;
}

/** `VALUES record` and `SET ROW = record` need the record to fit the table's row, as `SELECT * INTO record` does. */
function wholeRow(cursor: Cursor, first: number, end: number): Statement | undefined {
  const table = first + (cursor.words[first]?.text === 'INSERT' ? 2 : 1);
  cursor.skipTo('VALUES', 'SET');
  const from = cursor.at;
  if (cursor.sees('VALUES (') || !cursor.take('VALUES', 'SET ROW =')) return undefined;
  const targets = [cursor.expression('WHERE', 'RETURNING', 'RETURN', 'LOG')];
  const query = cursor.sql(cursor.span(table, end), cursor.span(from), 'SELECT * FROM ');
  return selectInto(query, { targets, bulk: false });
}

/** What RETURNING gives is what a query of the written table would. */
function returning(cursor: Cursor, write: Statement): Statement[] {
  if (!cursor.take('RETURNING', 'RETURN')) return [];
  const from = cursor.at;
  const values: Expr[] = [];
  do {
    if (!['.', ',', 'INTO'].includes(cursor.peek(1))) cursor.take('OLD', 'NEW');
    values.push(cursor.expression(',', 'INTO', 'BULK'));
  } while (cursor.take(','));
  const span = cursor.span(from);
  const targets = into(cursor, 'LOG') ?? cursor.refuse('INTO');
  if (write.kind !== 'insert' && write.kind !== 'update' && write.kind !== 'delete') return [];
  const alias = write.alias && { name: write.alias.text, columns: [], span: write.alias.span };
  const results = values.map((expr) => ({ expr, span: expr.span }));
  return [
    selectInto({ kind: 'select', targets: results, from: [{ kind: 'table', ...write.table, alias }], span }, targets),
  ];
}

function write(cursor: Cursor): Statement[] {
  const first = cursor.at;
  const tail = cursor.find('RETURNING', 'RETURN', 'SAVE');
  const isPositioned = cursor.words[tail - 3]?.text === 'CURRENT' && cursor.words[tail - 2]?.text === 'OF';
  const end = isPositioned ? tail - 4 : tail;
  const written = (!cursor.sees('MERGE') && wholeRow(cursor, first, end)) || cursor.sql(cursor.span(first, end));
  cursor.at = isPositioned ? tail - 1 : tail;
  const values = isPositioned ? [cursor.expressionIn(cursor.span(cursor.at, ++cursor.at))] : [];
  const used = values.map((value) => procedural('CURRENT OF', { kind: 'evaluate', values }, value.span));
  return [written, ...used, ...returning(cursor, written)];
}

/** Reads up to the semicolon. */
export function sqlStatement(cursor: Cursor): Statement[] {
  const end = cursor.find();
  const whole = cursor.span(cursor.at, end);
  const statements = cursor.sees('SELECT', 'WITH', '(')
    ? [select(cursor, whole)]
    : cursor.sees('INSERT', 'UPDATE', 'DELETE', 'MERGE')
      ? write(cursor)
      : [cursor.sql(whole)];
  cursor.at = end;
  return statements;
}
