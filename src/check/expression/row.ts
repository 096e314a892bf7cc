// Lists of values, in which `*` is expanded, and the rows made of them.
import type { RowValue, TypedExpr } from '../../catalog/typed/expression.js';
import { T } from '../../catalog/typed/type.js';
import { fail } from '../../diagnostics/problem.js';
import type { Span } from '../../diagnostics/span.js';
import type { ColumnName, Expr, RowConstructor } from '../../syntax/ast/expression.js';
import { compositeOf, fieldOfType, fieldsOf } from '../../types/kinds.js';
import { missingTable } from '../scope/missing.js';
import type { Scope } from '../scope/scope.js';
import { allColumns, sourceTable, type Table } from '../scope/table.js';
import { qualifyingTable, withVariables } from './column.js';
import { checkExpr } from './expression.js';
import { faulty, isFaulty } from './faulty.js';
import { locate } from './locate.js';
import * as problems from './problems/values.js';

export interface NamedValue {
  readonly name: string;
  readonly expr: TypedExpr;
}

export const MOST_VALUES = 1664;

/** Stands in a list for any number of columns: those of a table or row that failed or was not checked. */
export const UNKNOWN_COLUMNS = '*';

function unknownColumns(scope: Scope, span: Span): NamedValue[] {
  return [{ name: UNKNOWN_COLUMNS, expr: faulty(scope, span) }];
}

function expandRow(scope: Scope, row: TypedExpr, span: Span): NamedValue[] {
  const { cx } = scope;
  if (isFaulty(row)) return unknownColumns(scope, span);
  if (row.kind === 'wholeRow') return allColumns(sourceTable(row.source), span);
  const numbered = compositeOf(cx.catalog, row.type.id)?.columns;
  const fields =
    fieldsOf(cx.catalog, row.type) ??
    fail(
      row.type.id === T.record ? problems.shapelessRecord() : problems.notComposite(cx.show(row.type)),
      locate(scope, row),
    );
  return fields.map(({ name, type, collation }, at) => ({
    name,
    expr: { kind: 'field', operand: row, name, number: numbered?.[at]?.number, collation, type, span },
  }));
}

function expandTable(scope: Scope, table: Table, span: Span): NamedValue[] {
  return table.opaque ? unknownColumns(scope, span) : allColumns(table, span);
}

function expandTables(scope: Scope, reference: ColumnName): NamedValue[] {
  const { parts, span } = reference;
  if (parts.length === 0) {
    const entries = scope.entries.filter((entry) => entry.bare);
    if (entries.length === 0) fail(problems.starWithoutTables(), span);
    return entries.flatMap(({ table }) => expandTable(scope, table, span));
  }
  const table = qualifyingTable(scope, parts, span);
  if (table) return expandTable(scope, table, span);
  const row = withVariables(scope, reference, undefined) ?? fail(missingTable(scope, parts.at(-1) ?? ''), span);
  return expandRow(scope, row, span);
}

/** The values that `*`, `t.*` or `(row).*` stands for; undefined for any other expression. */
export function expandStar(scope: Scope, expr: Expr): NamedValue[] | undefined {
  const { span } = expr;
  if (expr.kind === 'column' && expr.star)
    return scope.attempt(() => expandTables(scope, expr)) ?? unknownColumns(scope, span);
  if (expr.kind !== 'indirection' || expr.steps.at(-1)?.kind !== 'star') return undefined;
  const row = checkExpr(scope, { ...expr, steps: expr.steps.slice(0, -1) });
  return scope.attempt(() => expandRow(scope, row, span)) ?? unknownColumns(scope, span);
}

/** Checks a list of values. With `allowDefault`, for what is written to a table, DEFAULT may be one of them. */
export function checkValueList(scope: Scope, exprs: readonly Expr[], allowDefault = false): TypedExpr[] {
  const values: TypedExpr[] = [];
  for (const expr of exprs) {
    const expanded = expandStar(scope, expr);
    if (expanded) values.push(...expanded.map((value) => value.expr));
    else if (allowDefault && expr.kind === 'default')
      values.push({ kind: 'default', type: { id: T.unknown }, span: expr.span });
    else values.push(checkExpr(scope, expr));
  }
  return values;
}

export function checkRow(scope: Scope, row: RowConstructor): RowValue {
  const fields = checkValueList(scope, row.fields);
  if (fields.length > MOST_VALUES) fail(problems.tooManyValues('a row', MOST_VALUES), row.span);
  const shape = fields.map((field, at) => fieldOfType(scope.cx.catalog, `f${at + 1}`, field.type));
  return { kind: 'row', fields, type: { id: T.record, fields: shape }, span: row.span };
}
