// The values of bounds and defaults, as far as they can be known without running anything.

import { isBuiltin } from '../../catalog/catalog.js';
import type { Conversion, OperatorCall, TypedExpr } from '../../catalog/typed/expression.js';
import { type Oid, T, type Type } from '../../catalog/typed/type.js';
import { findExpr } from '../../catalog/typed/walk.js';
import { fail } from '../../diagnostics/problem.js';
import type { Span } from '../../diagnostics/span.js';
import { baseId, baseType, STRING_CATEGORY } from '../../types/kinds.js';
import { checkLiteral } from '../../types/literals/index.js';
import { exceedsModifiers } from '../../types/literals/modifiers.js';
import type { Context } from '../context.js';

const INTEGERS: readonly Oid[] = [T.int2, T.int4, T.int8];

const ARITHMETIC: Readonly<Record<string, (a: bigint, b: bigint) => bigint | undefined>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => (b === 0n ? undefined : a / b),
};

function calculate(cx: Context, { operator, args, type }: OperatorCall): string | undefined {
  const [a, b] = args
    .map((arg) => literalOf(cx, arg) ?? '')
    .map((text) => (/^-?\d+$/.test(text) ? BigInt(text) : undefined));
  if (a === undefined || b === undefined || !isBuiltin(operator) || !INTEGERS.includes(type.id)) return undefined;
  return ARITHMETIC[cx.catalog.operator(operator).name]?.(a, b)?.toString();
}

function convert(cx: Context, { operand, method, type }: Conversion): string | null | undefined {
  const text = literalOf(cx, operand);
  if (typeof text !== 'string' || method === 'relabel') return text;
  const [from, to] = [baseId(cx.catalog, operand.type.id), baseId(cx.catalog, type.id)];
  if (from === T.numeric && INTEGERS.includes(to)) {
    const size = Math.round(Math.abs(Number(text)));
    return Number.isSafeInteger(size) ? String(size * Math.sign(Number(text))) : undefined;
  }
  // Within a category a text keeps its meaning, but for a time of day that a date leaves out.
  const [source, target] = [cx.catalog.type(from).category, cx.catalog.type(to).category];
  return source === target || (target === STRING_CATEGORY && INTEGERS.includes(from)) ? text : undefined;
}

/** A value as a literal of its own type, null for NULL, or undefined when it is not known. */
export function literalOf(cx: Context, expr: TypedExpr): string | null | undefined {
  switch (expr.kind) {
    case 'constant':
      return expr.form === 'null' ? null : expr.value;
    case 'collate':
      return literalOf(cx, expr.operand);
    case 'cast':
      return convert(cx, expr);
    case 'operator':
      return calculate(cx, expr);
    default:
      return undefined;
  }
}

/** Refuses a value that PostgreSQL works out at once, and finds too long or too large for its type. */
export function requireFitting(cx: Context, expr: TypedExpr, type: Type, span: Span): void {
  const literal = literalOf(cx, expr);
  const base = baseType(cx.catalog, type);
  const isCut = findExpr(expr, (node) => node.kind === 'cast' && node.context === 'explicit' && !!node.type.mods);
  if (!literal || isCut) return;
  const misfit = exceedsModifiers(literal, base) ?? (INTEGERS.includes(base.id) && checkLiteral(literal, base, cx));
  if (misfit) fail(misfit, span);
}
