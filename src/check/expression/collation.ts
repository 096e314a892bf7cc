// Derives the collation of an expression, by the rules of the manual's "Collation Support".
import type { TypedExpr } from '../../catalog/typed/expression.js';
import { DEFAULT_COLLATION, type Field, type Oid, T } from '../../catalog/typed/type.js';
import { operandsOf } from '../../catalog/typed/walk.js';
import { fail } from '../../diagnostics/problem.js';
import type { Span } from '../../diagnostics/span.js';
import type { Context } from '../context.js';
import * as problems from './problems/types.js';

/** `rival` is another implicit collation that clashes with `id`. That is an error only where one must be chosen. */
interface Derived {
  readonly id: Oid;
  readonly explicit?: boolean;
  readonly span: Span;
  readonly rival?: Derived;
}

const nameOf = (cx: Context, id: Oid): string => cx.catalog.get(id)?.name ?? '';

function combine(cx: Context, a: Derived | undefined, b: Derived | undefined): Derived | undefined {
  if (!a || !b) return a ?? b;
  if (a.explicit && b.explicit && a.id !== b.id)
    fail(problems.explicitCollationClash(nameOf(cx, a.id), nameOf(cx, b.id)), b.span);
  if (a.explicit || b.explicit) return a.explicit ? a : b;
  if (a.rival || b.rival) return a.rival ? a : b;
  if (a.id === b.id || b.id === DEFAULT_COLLATION) return a;
  return a.id === DEFAULT_COLLATION ? b : { ...a, rival: b };
}

function combineAll(cx: Context, exprs: readonly TypedExpr[], outputs: readonly Field[]): Derived | undefined {
  let result: Derived | undefined;
  for (const expr of exprs) result = combine(cx, result, derive(cx, expr, outputs));
  return result;
}

/** The operands whose collations meet in a node's own. The others are each on their own. */
function contributors(expr: TypedExpr): readonly TypedExpr[] | undefined {
  if (expr.kind === 'case')
    return [...expr.branches.map((branch) => branch.result), ...(expr.otherwise ? [expr.otherwise] : [])];
  if (expr.kind === 'subscript') return [expr.operand];
  if (expr.kind === 'row') return [];
  if (expr.kind !== 'call' || !expr.aggregation) return undefined;
  const { withinGroup, orderBy } = expr.aggregation;
  return withinGroup && orderBy.length === 1 ? [...expr.args, ...orderBy.map((key) => key.expr)] : expr.args;
}

function ofField(field: Field | undefined, span: Span): Derived | undefined {
  return field?.collation ? { id: field.collation, span } : undefined;
}

function derive(cx: Context, expr: TypedExpr, outputs: readonly Field[]): Derived | undefined {
  const { span } = expr;
  if (expr.kind === 'column') return ofField(expr.source.columns[expr.index], span);
  if (expr.kind === 'output') return ofField(outputs[expr.index], span);
  const operands = operandsOf(expr);
  const meeting = contributors(expr) ?? operands;
  const inner = expr.kind === 'subquery' ? expr.query.columns : outputs;
  const met = combineAll(cx, meeting, inner);
  if (meeting !== operands) for (const operand of operands) if (!meeting.includes(operand)) derive(cx, operand, inner);
  if (expr.kind === 'collate') return { id: expr.collation, explicit: true, span: expr.keyword };
  if (expr.kind === 'field') return expr.collation ? { id: expr.collation, span } : undefined;
  const { collation, form } = cx.catalog.type(expr.type.id);
  if (!collation || expr.type.id === T.unknown) return undefined;
  if (expr.kind === 'subquery') return ofField(expr.query.columns[0], span);
  // A cast to a domain that has a collation of its own gives that one.
  if (expr.kind === 'cast' && form === 'domain' && collation !== DEFAULT_COLLATION) return { id: collation, span };
  return met ?? { id: collation, span };
}

function settled(cx: Context, derived: Derived | undefined, required: boolean): Oid | undefined {
  if (!derived?.rival) return derived?.id;
  if (required)
    fail(problems.implicitCollationClash(nameOf(cx, derived.id), nameOf(cx, derived.rival.id)), derived.rival.span);
  return undefined;
}

/** Undefined when the type has no collation or two clash. `outputs` are the columns that OutputRefs stand for. */
export function collationOf(cx: Context, expr: TypedExpr, outputs: readonly Field[] = []): Oid | undefined {
  if (expr.kind === 'column') return expr.source.columns[expr.index]?.collation;
  const isMoot = !cx.namesCollation && !cx.catalog.type(expr.type.id).collation;
  return isMoot ? undefined : settled(cx, derive(cx, expr, outputs), false);
}

/** For what is sorted or grouped by, where a clash is an error. */
export function requireCollation(cx: Context, expr: TypedExpr, outputs: readonly Field[] = []): void {
  settled(cx, derive(cx, expr, outputs), true);
}

/** The collation of a column that takes its values from several expressions. */
export function commonCollation(cx: Context, exprs: readonly TypedExpr[], required: boolean): Oid | undefined {
  return settled(cx, combineAll(cx, exprs, []), required);
}

/** The collation of a set operation's column. An arm that is a SELECT keeps the strength of its own expression's. */
export function armsCollation(
  cx: Context,
  arms: readonly (Field & { readonly expr: TypedExpr })[],
  required: boolean,
): Oid | undefined {
  let result: Derived | undefined;
  for (const { expr, collation } of arms) {
    const own =
      expr.kind !== 'output' ? derive(cx, expr, []) : collation ? { id: collation, span: expr.span } : undefined;
    result = combine(cx, result, own);
  }
  return settled(cx, result, required);
}
