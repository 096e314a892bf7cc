// The types of the standard's literals and results. Where it leaves a precision to the implementation, none is given.
import type { Catalog } from '../../catalog/catalog.js';
import type { TypedExpr } from '../../catalog/typed/expression.js';
import { type Oid, plain, sameType, T, type Type } from '../../catalog/typed/type.js';
import type { ResultRule } from '../../check/rules.js';
import type { Literal } from '../../syntax/ast/expression.js';
import { digitsOf, greatestModifiers, isApproximate, named, telling, typeOf } from '../derive/results.js';

export function literalType(literal: Literal, catalog: Catalog): Type | undefined {
  const { form, value } = literal;
  if (form === 'string') return { id: T.bpchar, mods: [[...value].length] };
  if (form === 'bits') return named(catalog, 'BINARY', Math.ceil((value.length - 1) / 2));
  if (isApproximate(literal)) return plain(T.float8);
  return form === 'decimal' ? { id: T.numeric, mods: digitsOf(value) } : undefined;
}

export function commonModifiers(
  id: Oid,
  alternatives: readonly TypedExpr[],
  catalog: Catalog,
): readonly number[] | undefined {
  const types = telling(alternatives).map((expr) => typeOf(catalog, expr));
  const [first] = types;
  if (first?.id === id && types.every((type) => sameType(type, first))) return first.mods;
  return id === T.numeric || id === T.interval ? undefined : greatestModifiers(types);
}

/** Two fixed strings make a fixed one. The lengths add up. */
export const concatenated: ResultRule = (args, chosen, catalog) => {
  const types = args.map((arg) => typeOf(catalog, arg));
  const id = types.every((type) => type.id === T.bpchar) ? T.bpchar : chosen.id;
  return types.every(({ mods }) => mods?.length)
    ? { id, mods: [types.reduce((sum, { mods }) => sum + (mods?.[0] ?? 0), 0)] }
    : plain(id);
};

/** A varying string that is no longer than the first argument. */
export const noLonger: ResultRule = ([arg], { id }, catalog) => ({ id, mods: typeOf(catalog, arg).mods });
