// Fields and subscripts.
import type { TypedExpr, TypedIndex } from '../../catalog/typed/expression.js';
import { plain, T, type Type } from '../../catalog/typed/type.js';
import { fail } from '../../diagnostics/problem.js';
import type { Span } from '../../diagnostics/span.js';
import type { Expr, Indirection, Step } from '../../syntax/ast/expression.js';
import { canConvert } from '../../types/conversion.js';
import { baseType, compositeOf, fieldsOf, isRowType } from '../../types/kinds.js';
import { columnIn } from '../scope/resolve.js';
import type { Scope } from '../scope/scope.js';
import { sourceTable } from '../scope/table.js';
import { callAsField } from './call.js';
import { changeType, convert } from './convert.js';
import { checkExpr } from './expression.js';
import { faulty, isFaulty } from './faulty.js';
import { locate } from './locate.js';
import * as problems from './problems/values.js';

export type IndexStep = Extract<Step, { kind: 'index' | 'slice' }>;

const MOST_DIMENSIONS = 6;

/** The field of a row, if it has one of that name. */
export function findField(scope: Scope, row: TypedExpr, name: string, span: Span): TypedExpr | undefined {
  const { catalog } = scope.cx;
  if (row.kind === 'wholeRow') {
    const relation = row.source.kind === 'relation' ? catalog.relation(row.source.relation) : undefined;
    return columnIn(scope, sourceTable(row.source, { relation }), name, span);
  }
  const field = fieldsOf(catalog, row.type)?.find((candidate) => candidate.name === name);
  if (!field) return undefined;
  const number = compositeOf(catalog, row.type.id)?.columns.find((column) => column === field)?.number;
  return { kind: 'field', operand: row, name, number, collation: field.collation, type: field.type, span };
}

/** `(row).name`: the field, or else the call `name(row)`. */
export function selectField(scope: Scope, row: TypedExpr, name: string, span: Span): TypedExpr {
  const { cx } = scope;
  if (isFaulty(row)) return faulty(scope, span, [row]);
  const found = findField(scope, row, name, span) ?? callAsField(scope, name, row, span);
  if (found) return found;
  if (!isRowType(cx.catalog, row.type.id)) fail(problems.notComposite(cx.show(row.type)), locate(scope, row));
  const fields = (fieldsOf(cx.catalog, row.type) ?? []).map((field) => field.name);
  return fail(problems.unknownField(name, cx.show(row.type), fields), locate(scope, row));
}

function checkIndex(scope: Scope, expr: Expr, type: Type): TypedExpr {
  const index = checkExpr(scope, expr);
  const { cx } = scope;
  return (
    convert(scope, index, type, 'assignment') ??
    fail(problems.subscriptType(cx.show(index.type), cx.show(type)), locate(scope, index))
  );
}

/** A jsonb subscript is a position or a key, and must be plainly one of the two. */
function checkJsonbIndex(scope: Scope, step: IndexStep): TypedIndex {
  if (step.kind === 'slice') fail(problems.noSlices('jsonb'), (step.upper ?? step.lower ?? step).span);
  const { cx } = scope;
  const index = checkExpr(scope, step.index);
  const fitting = [T.text, T.int4].filter((id) => canConvert(cx.catalog, index.type.id, id, 'implicit'));
  const [type] = index.type.id === T.unknown || isFaulty(index) || fitting.length === 1 ? fitting : [];
  if (!type) fail(problems.subscriptType(cx.show(index.type), 'either integer or text'), locate(scope, index));
  return { slice: false, upper: changeType(scope, index, plain(type), 'implicit') };
}

/** Checks a run of subscripts on a value of the type `container`, and gives the type of what they select. */
export function checkSubscripts(
  scope: Scope,
  container: Type,
  steps: readonly IndexStep[],
  span: Span,
): { readonly indexes: readonly TypedIndex[]; readonly type: Type } {
  const { cx } = scope;
  const base = baseType(cx.catalog, container);
  const { subscript, element } = cx.catalog.type(base.id);
  if (subscript === 'jsonb')
    return { indexes: steps.map((step) => checkJsonbIndex(scope, step)), type: plain(T.jsonb) };
  if (subscript === 'hstore') {
    const [step] = steps;
    if (step?.kind !== 'index' || steps.length > 1) fail(problems.oneSubscriptOnly(cx.show(base)), span);
    return { indexes: [{ slice: false, upper: checkIndex(scope, step.index, plain(T.text)) }], type: plain(T.text) };
  }
  if (!subscript || !element) fail(problems.notSubscriptable(cx.show(container)), span);
  const bound = (expr: Expr | undefined): TypedExpr | undefined => expr && checkIndex(scope, expr, plain(T.int4));
  const indexes = steps.map((step) =>
    step.kind === 'index'
      ? { slice: false, upper: bound(step.index) }
      : { slice: true, lower: bound(step.lower), upper: bound(step.upper) },
  );
  if (indexes.length > MOST_DIMENSIONS) fail(problems.tooManyDimensions(MOST_DIMENSIONS), span);
  if (!indexes.some((index) => index.slice)) return { indexes, type: { id: element, mods: base.mods } };
  // A slice of an int2vector or oidvector need not start at 0, so it is a plain array.
  const isVector = base.id === T.int2vector || base.id === T.oidvector;
  return { indexes, type: isVector ? plain(cx.catalog.type(element).array ?? base.id) : base };
}

/** Gathers neighbouring subscripts, which together select one element or slice. */
export function groupSteps(steps: readonly Step[]): (Exclude<Step, IndexStep> | IndexStep[])[] {
  const groups: (Exclude<Step, IndexStep> | IndexStep[])[] = [];
  for (const step of steps) {
    const last = groups.at(-1);
    if (step.kind === 'field' || step.kind === 'star') groups.push(step);
    else if (Array.isArray(last)) last.push(step);
    else groups.push([step]);
  }
  return groups;
}

export function checkIndirection(scope: Scope, { base, steps, span }: Indirection): TypedExpr {
  let value = checkExpr(scope, base);
  for (const group of groupSteps(steps)) {
    const end = (Array.isArray(group) ? group.at(-1) : group)?.span.end ?? span.end;
    const upToHere = { start: span.start, end };
    if (isFaulty(value)) return faulty(scope, span, [value]);
    if (Array.isArray(group)) {
      value = {
        kind: 'subscript',
        operand: value,
        ...checkSubscripts(scope, value.type, group, locate(scope, value)),
        span: upToHere,
      };
    } else if (group.kind === 'field') value = selectField(scope, value, group.name, upToHere);
    else fail(problems.starNotExpandable(), locate(scope, value));
  }
  return value;
}
