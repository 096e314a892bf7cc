import type { TypedExpr } from '../../catalog/typed/expression.js';
import { T } from '../../catalog/typed/type.js';
import { fail } from '../../diagnostics/problem.js';
import type { Span } from '../../diagnostics/span.js';
import type { ColumnName } from '../../syntax/ast/expression.js';
import { tooManyDots } from '../problems.js';
import { missingColumn, missingColumnOf, missingTable } from '../scope/missing.js';
import { rulesOf } from '../scope/place.js';
import { columnIn, findColumn, findTable, reachOf } from '../scope/resolve.js';
import type { Scope } from '../scope/scope.js';
import { type Table, wholeRow } from '../scope/table.js';
import { callAsField } from './call.js';
import { faulty } from './faulty.js';
import { selectField } from './indirection.js';
import { memberOrCall } from './members.js';
import * as problems from './problems/values.js';

/** A table's row as a value. The row of a lone function is that function's value. */
function rowValue(table: Table, span: Span): TypedExpr {
  const { source } = table;
  const [call] = source?.kind === 'function' && source.calls.length === 1 && !source.ordinality ? source.calls : [];
  if (!source || !call || call.expr.type.id === T.record) return wholeRow(table, span);
  const isScalar = call.columns.length === 1 && call.columns[0]?.type.id === call.expr.type.id;
  return isScalar ? table.column(0, span) : { kind: 'wholeRow', source, type: call.expr.type, span };
}

/** The table that the first parts of a dotted name stand for: `t`, `schema.t` or `database.schema.t`. */
export function qualifyingTable(scope: Scope, qualifiers: readonly string[], span: Span): Table | undefined {
  if (qualifiers.length > 3) fail(tooManyDots(qualifiers), span);
  return findTable(scope, qualifiers.at(-1) ?? '', qualifiers.at(-2), span);
}

/** What a name stands for if the variables from outside the statement have their say. */
export function withVariables(
  scope: Scope,
  { parts, span }: ColumnName,
  column: TypedExpr | undefined,
): TypedExpr | undefined {
  const variable = scope.shared.variables?.resolve(parts, span, column);
  if (!variable) return column;
  return parts.slice(variable.used).reduce((row, name) => selectField(scope, row, name, span), variable.expr);
}

function outputNamed({ cx, place, outputs }: Scope, name: string): TypedExpr | undefined {
  const isInReach = cx.rules.features.outputsInExpressions && (place === 'order by' || place === 'having');
  return isInReach ? outputs.find((output) => output.name === name)?.expr : undefined;
}

function checkBareName(scope: Scope, reference: ColumnName, name: string): TypedExpr {
  const { span } = reference;
  const column = findColumn(scope, name, span);
  const table = column || !scope.cx.rules.features.rowsAsValues ? undefined : findTable(scope, name, undefined, span);
  return (
    withVariables(scope, reference, column ?? (table && rowValue(table, span))) ??
    outputNamed(scope, name) ??
    memberOrCall(scope, reference) ??
    fail(missingColumn(scope, name, span), span)
  );
}

export function checkColumn(scope: Scope, reference: ColumnName): TypedExpr {
  const { parts, star, span } = reference;
  scope.shared.probe?.(span, 'column', () => reachOf(scope));
  const { noColumns, label } = rulesOf(scope.place);
  if (noColumns) fail(problems.columnNotAllowed(label), span);
  const name = parts.at(-1) ?? fail(problems.starNotExpandable(), span);
  if (parts.length === 1 && !star) return checkBareName(scope, reference, name);

  const qualifiers = star ? parts : parts.slice(0, -1);
  const table =
    qualifiers.length > 3 && scope.cx.rules.features.members ? undefined : qualifyingTable(scope, qualifiers, span);
  const column = table && (star ? rowValue(table, span) : columnOrCall(scope, table, name, span));
  const found = withVariables(scope, reference, column) ?? (table || star ? undefined : memberOrCall(scope, reference));
  return (
    found ?? fail(table ? missingColumnOf(scope, table, name) : missingTable(scope, qualifiers.at(-1) ?? ''), span)
  );
}

/** `t.f` is the column f, or else the call `f(t)`. */
function columnOrCall(scope: Scope, table: Table, name: string, span: Span): TypedExpr | undefined {
  const column = columnIn(scope, table, name, span);
  return column ?? (table.opaque ? faulty(scope, span) : callAsField(scope, name, rowValue(table, span), span));
}
