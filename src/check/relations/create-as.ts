// Tables and materialized views that take their columns from a query.

import type { Column } from '../../catalog/objects/relation.js';
import type { TypedQuery } from '../../catalog/typed/query.js';
import type { Field } from '../../catalog/typed/type.js';
import { fail } from '../../diagnostics/problem.js';
import type { Span } from '../../diagnostics/span.js';
import type { Name } from '../../syntax/ast/common.js';
import type { Into } from '../../syntax/ast/query.js';
import type { CreateTableAs } from '../../syntax/ast/table.js';
import type { Context } from '../context.js';
import type { Answer } from '../outcome.js';
import { checkExecute } from '../utility/prepared.js';
import { addRelation, place, requireFreeName, skipsExisting, tableMethod } from './new-relation.js';
import { newTableParameters } from './options/parameters.js';
import * as shared from './problems.js';
import { checkTablespace, commitAction } from './tables/create.js';
import { checkMaterializable } from './views/materialized.js';
import * as viewProblems from './views/problems.js';
import { checkStoredQuery } from './views/query.js';
import { say } from './wording.js';

/** The columns of a relation that holds a query's result, under the names that are written for the first of them. */
export function resultColumns(cx: Context, fields: readonly Field[], names: readonly Name[], span: Span): Column[] {
  const extra = names[fields.length];
  if (extra) fail(shared.tooManyNames(names.length, fields.length), extra.span);
  return fields.map((field, i) => {
    const name = names[i]?.text ?? field.name;
    const { collation, type } = field;
    if (!collation && cx.catalog.type(type.id).collation)
      fail(shared.unknownCollation(say`the column ${{ name }}`), span);
    return { name, type, collation, number: i + 1, notNull: false };
  });
}

/** SELECT INTO. */
export function createTableFromQuery(cx: Context, into: Into, query: TypedQuery): void {
  const placement = place(cx, into.name, into.persistence);
  requireFreeName(cx, placement.schema, placement.name, placement.span);
  addRelation(cx, placement, { form: 'table', columns: resultColumns(cx, query.columns, [], query.span) });
}

export function createTableAs(cx: Context, statement: CreateTableAs): Answer {
  const { query: source, materialized, name } = statement;
  const query =
    source.kind === 'execute' ? undefined : checkStoredQuery(cx, source, materialized ? 'materialized view' : 'table');
  if (materialized && query) checkMaterializable(cx, statement, query);
  const placement = place(cx, name, statement.persistence);
  if (skipsExisting(cx, placement, statement.ifNotExists)) return { tree: query };
  requireFreeName(cx, placement.schema, placement.name, name.span);
  const fields =
    query?.columns ??
    (source.kind === 'execute' ? checkExecute(cx, source).columns : undefined) ??
    fail(viewProblems.notAQuery(), source.span);
  const columns = resultColumns(cx, fields, statement.columns, source.span);
  const onCommit = commitAction(placement, statement.onCommit);
  checkTablespace(statement.tablespace);
  const options = newTableParameters(statement.options, false);
  const shape = { columns, options, onCommit, accessMethod: tableMethod(cx, statement.accessMethod) };
  if (materialized)
    addRelation(cx, placement, { ...shape, form: 'materialized view', query, unpopulated: !statement.withData });
  else addRelation(cx, placement, { ...shape, form: 'table' });
  return { tree: query };
}
