// The types of Oracle's literals and results, where a signature cannot say them.
import type { Catalog } from '../../catalog/catalog.js';
import type { TypedExpr } from '../../catalog/typed/expression.js';
import { type Oid, plain, sameType, T, type Type } from '../../catalog/typed/type.js';
import type { ResultRule } from '../../check/rules.js';
import type { Literal } from '../../syntax/ast/expression.js';
import { usableCommonType } from '../../types/common-type.js';
import { canConvert } from '../../types/conversion.js';
import { cannotTake, greatestModifiers, integerOf, named, nameOf, telling, typeOf } from '../derive/results.js';

const LONGEST_STRING = 4000;

const isString = (name: string): boolean => name.includes('CHAR');

/** A text literal is a CHAR, and every number a NUMBER. */
export function literalType({ form, value, national }: Literal, catalog: Catalog): Type | undefined {
  if (form === 'integer' || form === 'decimal') return plain(T.numeric);
  return form === 'string' ? named(catalog, national ? 'NCHAR' : 'CHAR', [...value].length) : undefined;
}

export function commonModifiers(
  id: Oid,
  alternatives: readonly TypedExpr[],
  catalog: Catalog,
): readonly number[] | undefined {
  const types = telling(alternatives).map((expr) => typeOf(catalog, expr));
  const [first] = types;
  if (first?.id === id && types.every((type) => sameType(type, first))) return first.mods;
  return id === T.numeric ? undefined : greatestModifiers(types.filter((type) => nameOf(catalog, type) !== 'DATE'));
}

function lengthOf(catalog: Catalog, arg: TypedExpr | undefined): number | undefined {
  const type = typeOf(catalog, arg);
  return isString(nameOf(catalog, type)) ? type.mods?.[0] : undefined;
}

function withLength(catalog: Catalog, chosen: Type, length: number | undefined): Type {
  return length !== undefined && isString(nameOf(catalog, chosen))
    ? { id: chosen.id, mods: [Math.min(length, LONGEST_STRING)] }
    : chosen;
}

export const sameLength: ResultRule = ([arg], chosen, catalog) => withLength(catalog, chosen, lengthOf(catalog, arg));

/** UPPER and its kin keep a CHAR a CHAR. */
export const sameString: ResultRule = ([arg], chosen, catalog) =>
  lengthOf(catalog, arg) === undefined ? chosen : typeOf(catalog, arg);

export const substring: ResultRule = ([arg, , count], chosen, catalog) => {
  const whole = lengthOf(catalog, arg);
  return withLength(catalog, chosen, whole === undefined ? undefined : Math.min(whole, integerOf(count) ?? whole));
};

export const padded: ResultRule = ([, width], chosen, catalog) => withLength(catalog, chosen, integerOf(width));

/** Two CHARs make a CHAR; a LOB on either side makes a LOB; national characters win. */
export const concatenated: ResultRule = (args, _, catalog) => {
  const names = args.map((arg) => nameOf(catalog, arg.type));
  const prefix = names.some((name) => /^N(CHAR|VARCHAR2|CLOB)$/.test(name)) ? 'N' : '';
  if (names.some((name) => name.endsWith('CLOB'))) return named(catalog, `${prefix}CLOB`);
  const lengths = args.map((arg) => lengthOf(catalog, arg));
  const length = lengths.reduce((sum, next) => (sum === undefined || next === undefined ? undefined : sum + next), 0);
  return withLength(
    catalog,
    named(catalog, prefix + (names.every((name) => /^N?CHAR$/.test(name)) ? 'CHAR' : 'VARCHAR2')),
    length,
  );
};

/** NVL, NVL2 and DECODE convert their results to the type of the first: to the widest, if that is a number. */
function likeFirstOf(what: string, results: (args: readonly TypedExpr[]) => readonly TypedExpr[]): ResultRule {
  return (args, _, catalog) => {
    const given = results(args);
    const typed = given.filter((arg) => arg.type.id !== T.unknown);
    const first = typeOf(catalog, what === 'DECODE' ? given[0] : typed[0]);
    const name = first.id === T.unknown ? 'VARCHAR2' : nameOf(catalog, first);
    const numbers = typed.map((arg) => typeOf(catalog, arg).id).filter((id) => catalog.type(id).category === 'N');
    const widest =
      catalog.type(first.id).category === 'N' ? usableCommonType(catalog, [T.numeric, ...numbers]) : undefined;
    const id = widest ?? named(catalog, name.replace(/^(N?)CHAR$/, '$1VARCHAR2')).id;
    const stray = typed.find((arg) => !canConvert(catalog, arg.type.id, id, 'implicit'));
    if (stray) return cannotTake(`${what} with a first result of ${name}`, nameOf(catalog, stray.type));
    return { id, mods: id === T.numeric ? undefined : commonModifiers(id, typed, catalog) };
  };
}

export const nvl = likeFirstOf('NVL', (args) => args);
export const nvl2 = likeFirstOf('NVL2', (args) => args.slice(1));
export const greatest = likeFirstOf('GREATEST or LEAST', (args) => args);
export const decode = likeFirstOf('DECODE', (args) =>
  args.filter((_, at) => at >= 2 && (at % 2 === 0 || at === args.length - 1)),
);

/** MIN and MAX keep a string's length, and not a number's precision. */
export const extreme: ResultRule = ([arg], _, catalog) => {
  const type = typeOf(catalog, arg);
  const name = nameOf(catalog, type);
  return /LOB$|^LONG/.test(name) ? cannotTake('MIN or MAX', name) : type.id === T.numeric ? plain(type.id) : type;
};

export const extracted: ResultRule = ([field], chosen, catalog) =>
  field?.kind === 'constant' && /^TIMEZONE_(REGION|ABBR)$/i.test(field.value) ? named(catalog, 'VARCHAR2') : chosen;
