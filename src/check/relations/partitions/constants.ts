// The values of bounds, as far as they can be known without running anything.

import { isBuiltin } from '../../../catalog/catalog.js';
import type { BoundValue } from '../../../catalog/objects/relation.js';
import type { Conversion, OperatorCall, TypedExpr } from '../../../catalog/typed/expression.js';
import { type Oid, T, type Type } from '../../../catalog/typed/type.js';
import { baseId, STRING_CATEGORY } from '../../../types/kinds.js';
import { readLiteral } from '../../../types/literals/dispatch.js';
import { checkLiteral } from '../../../types/literals/index.js';
import type { Value } from '../../../types/literals/value.js';
import type { Context } from '../../context.js';

export const INTEGERS: readonly Oid[] = [T.int2, T.int4, T.int8];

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

const readValues = new WeakMap<BoundValue, Value>();

/** What a bound's literal stands for. It is read once, as each new partition is compared with all its siblings. */
export function meaningOf(cx: Context, value: BoundValue, type: Type): Value {
  if (!readValues.has(value)) {
    const { literal } = value;
    const isReadable = typeof literal === 'string' && !checkLiteral(literal, type, cx);
    readValues.set(value, isReadable ? readLiteral(literal, type, cx) : undefined);
  }
  return readValues.get(value);
}
