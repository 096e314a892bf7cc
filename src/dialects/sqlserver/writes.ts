// The writes that PostgreSQL's checker has no form for.
import { TEMPORARY_SCHEMA_NAME } from '../../catalog/lookup.js';
import { type Field, T } from '../../catalog/typed/type.js';
import type { Context } from '../../check/context.js';
import { findRelation, mayExistUnseen } from '../../check/names.js';
import type { Answer } from '../../check/outcome.js';
import { hasUnknownWidth } from '../../check/query/targets.js';
import { addRelation, place } from '../../check/relations/new-relation.js';
import type { StatementRule } from '../../check/rules.js';
import { notChecked } from '../../diagnostics/problem.js';
import type { Span } from '../../diagnostics/span.js';
import type { QualifiedName, TableName } from '../../syntax/ast/common.js';
import type { Dml } from '../../syntax/ast/dml.js';
import type { FromItem, Query } from '../../syntax/ast/query.js';
import type { Statement } from '../../syntax/ast/statement.js';
import { targetIn, type WriteExtras } from '../../syntax/dialects/sqlserver/dml.js';
import { selectFrom } from '../../syntax/lower/build.js';

type Next = (statement: Statement) => Answer;

function isWrite(statement: Statement): statement is Dml & WriteExtras {
  return ['insert', 'update', 'delete', 'merge'].includes(statement.kind);
}

/** Runs `check` while a temporary table has these columns. Its tree is dropped, as that table is gone afterwards. */
function withTable(
  cx: Context,
  name: string,
  fields: readonly Field[],
  span: Span,
  check: (table: TableName) => Answer,
): Answer {
  const [{ environment }, updates] = [cx, cx.updates.length];
  const columns = fields.map(({ name: column, spelling, type, collation }, at) => ({
    name: column,
    spelling,
    type,
    collation,
    number: at + 1,
    notNull: false,
  }));
  try {
    addRelation(cx, place(cx, { name, qualifiers: [], span }, 'temporary'), { form: 'table', columns });
    return {
      ...check({ name: { name, qualifiers: [TEMPORARY_SCHEMA_NAME], span }, only: false, span }),
      tree: undefined,
    };
  } finally {
    cx.environment = environment;
    cx.updates.length = updates;
  }
}

function replaced(item: FromItem, old: FromItem | undefined, table: TableName): FromItem {
  if (item === old) return { kind: 'table', ...table, alias: item.alias && { ...item.alias, columns: [] } };
  return item.kind === 'join'
    ? { ...item, left: replaced(item.left, old, table), right: replaced(item.right, old, table) }
    : item;
}

/** A write to a WITH query or a subquery is checked as one to a table of its columns. */
function toQuery(cx: Context, write: Dml, next: Next): Answer | undefined {
  const from = write.kind === 'update' ? write.from : write.kind === 'delete' ? write.using : [];
  const { name, qualifiers, span } = write.table.name;
  const item =
    'targetInFrom' in write
      ? targetIn(
          from,
          write.alias ? { ...write.table, name: { name: write.alias.text, qualifiers: [], span } } : write.table,
        )
      : undefined;
  const isCte = qualifiers.length === 0 && write.with?.ctes.some((cte) => cte.name.text === name);
  if (!isCte && item?.kind !== 'subquery') return undefined;
  const all = selectFrom(write.table, [], span);
  const undo = cx.checkpoint();
  // A subquery under APPLY may read the tables before it.
  const star = { kind: 'column', parts: [item?.alias?.name ?? name], star: true, span } as const;
  const query: Query = { ...all, with: write.with, from: item ? from : all.from, targets: [{ expr: star, span }] };
  const { columns = [] } = next(query);
  if (cx.failed) return {};
  if (hasUnknownWidth(columns)) return {};
  undo();
  return withTable(cx, name, columns, span, (table) => {
    const items = from.map((each) => replaced(each, item, table));
    return next({
      ...write,
      table,
      ...(write.kind === 'update' && { from: items }),
      ...(write.kind === 'delete' && { using: items }),
    } as Dml);
  });
}

/** A view's triggers run in the place of the write, so its table need not take the values. */
function toTrigger(cx: Context, write: Dml, next: Next): Answer | undefined {
  const view = 'targetInFrom' in write ? undefined : findRelation(cx, write.table.name);
  if (view?.form !== 'view') return undefined;
  const hasTrigger = cx.catalog
    .dependents(view.id)
    .some((each) => each.kind === 'routine' && each.returns === T.trigger);
  return hasTrigger
    ? withTable(cx, view.name, view.columns, write.table.span, (table) => next({ ...write, table }))
    : undefined;
}

/** If so, this warns of it. */
function isOfOtherDatabase(cx: Context, name: QualifiedName): boolean {
  return name.qualifiers.length > 1 && !findRelation(cx, name) && mayExistUnseen(cx, 'table', name);
}

function checkWrite(cx: Context, write: Dml, next: Next): Answer {
  const { name } = write.table;
  const inner = toQuery(cx, write, next) ?? toTrigger(cx, write, next);
  if (inner) return inner;
  return isOfOtherDatabase(cx, name) ? {} : next(write);
}

/** OUTPUT ... INTO is an INSERT of what the write would return. */
function checkOutputInto(cx: Context, write: Dml, into: NonNullable<WriteExtras['outputInto']>, next: Next): void {
  const { values, table, columns: names } = into;
  const undo = cx.checkpoint();
  const { columns } = checkWrite(cx, { ...write, returning: values }, next);
  if (cx.failed) return;
  undo();
  if (!columns || hasUnknownWidth(columns)) return;
  const fields = columns.map((column, at) => ({ ...column, name: `column ${at + 1}` }));
  const listed = names.map(({ text, span }) => ({ column: text, steps: [], span }));
  withTable(cx, 'output rows', fields, values.span, (rows) =>
    next({ kind: 'insert', table, columns: listed, source: selectFrom(rows, [], values.span), span: values.span }),
  );
}

export const writes: StatementRule = (cx, statement, next) => {
  if (statement.kind === 'truncate' && statement.tables.some(({ name }) => isOfOtherDatabase(cx, name))) return {};
  if (!isWrite(statement)) return next(statement);
  const { outputInto, fromCall, table, span } = statement;
  if (fromCall && statement.kind === 'insert') {
    const columns = statement.columns.map(({ column, span: own }) => ({ text: column, span: own }));
    next(selectFrom(table, columns, span));
    cx.report(notChecked('the rows that EXECUTE gives'), fromCall.span);
    return next(
      fromCall.kind === 'procedural' && fromCall.action.kind === 'evaluate'
        ? { ...fromCall, action: { ...fromCall.action, unchecked: undefined } }
        : fromCall,
    );
  }
  if (outputInto) checkOutputInto(cx, statement, outputInto, next);
  return cx.failed ? {} : checkWrite(cx, statement, next);
};
