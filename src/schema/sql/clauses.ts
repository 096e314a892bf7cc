// The clauses that several statements share.

import type { DefinitionItem } from '../../catalog/objects/base.js';
import type {
  Bound,
  Column,
  Key,
  Partitioning,
  RangeLimit,
  Relation,
  SequenceDefinition,
  StoredOption,
} from '../../catalog/objects/relation.js';
import { type Oid, T, type Type } from '../../catalog/typed/type.js';
import { tokenTexts } from '../../syntax/tokens.js';
import { defaultOperatorClass } from '../../types/operator-class.js';
import { type Clause, literal, present, type Speller, words } from '../speller.js';

/** A list in parentheses, an item a line. */
export function listOfLines(items: readonly Clause[]): string {
  const lines = present(items);
  return lines.length > 0 ? `(\n    ${lines.join(',\n    ')}\n)` : '()';
}

/** Empty for the collation that the type has anyway. */
export function collateClause(s: Speller, type: Type, collation: Oid | undefined): string {
  const own = type.id === T.error ? undefined : s.catalog.type(type.id).collation;
  return collation && collation !== own ? `COLLATE ${s.name(collation)}` : '';
}

/** How a column gets its value: by a default, an expression or an identity. */
export function valueClause(s: Speller, column: Column): string {
  if (column.identity) return `GENERATED ${column.identity.toUpperCase()} AS IDENTITY`;
  if (!column.default) return '';
  const expr = s.expr(column.default);
  if (column.generated) return `GENERATED ALWAYS AS (${expr}) ${column.generated.toUpperCase()}`;
  return `DEFAULT ${asDefault(expr)}`;
}

const NOT_IN_DEFAULT = new Set('and or not is in like ilike similar between collate at any all overlaps'.split(' '));

/** After DEFAULT the grammar takes no AND, IS, IN or COLLATE outside parentheses. */
export function asDefault(expr: string): string {
  return tokenTexts(expr, { lexis: 'postgres' }).some((word) => NOT_IN_DEFAULT.has(word)) ? `(${expr})` : expr;
}

export function keyClause(s: Speller, table: Relation, key: Key, method: string): string {
  const column = table.columns.find(({ number }) => number === key.column);
  const type = column?.type ?? key.expr?.type;
  const usualClass = type && type.id !== T.error && defaultOperatorClass(s.catalog, type.id, method)?.id;
  const ownCollation = column ? column.collation : type && s.catalog.type(type.id).collation;
  return words(
    key.expr && !column ? `(${s.expr(key.expr)})` : s.quote(s.cased(column ?? { name: '?' })),
    key.collation && key.collation !== ownCollation && `COLLATE ${s.name(key.collation)}`,
    key.operatorClass && key.operatorClass !== usualClass && s.name(key.operatorClass),
    key.descending && 'DESC',
    key.nulls && `NULLS ${key.nulls.toUpperCase()}`,
    key.excludes && `WITH ${s.operator(key.excludes)}`,
  );
}

/** `RANGE (created_at)`. */
export function partitionKey(s: Speller, table: Relation, { strategy, keys }: Partitioning): string {
  const method = strategy === 'hash' ? 'hash' : 'btree';
  return `${strategy.toUpperCase()} (${keys.map((key) => keyClause(s, table, key, method)).join(', ')})`;
}

export function boundClause(s: Speller, bound: Bound): string {
  const list = (limits: readonly RangeLimit[]): string =>
    `(${limits.map((limit) => (typeof limit === 'string' ? limit.toUpperCase() : s.expr(limit.expr))).join(', ')})`;
  switch (bound.kind) {
    case 'default':
      return 'DEFAULT';
    case 'list':
      return `FOR VALUES IN ${list(bound.values)}`;
    case 'range':
      return `FOR VALUES FROM ${list(bound.from)} TO ${list(bound.to)}`;
    case 'hash':
      return `FOR VALUES WITH (MODULUS ${bound.modulus}, REMAINDER ${bound.remainder})`;
  }
}

export function withClause(s: Speller, options: readonly StoredOption[] | undefined): string {
  const name = (option: StoredOption): string => option.name.split('.').map(s.quote, s).join('.');
  const items = options?.map((option) => `${name(option)} = ${literal(option.value)}`);
  return items?.length ? `WITH (${items.join(', ')})` : '';
}

export function foreignOptionsClause(s: Speller, options: readonly StoredOption[] | undefined): string {
  const items = options?.map(({ name, value }) => `${s.quote(name)} ${literal(value)}`);
  return items?.length ? `OPTIONS (${items.join(', ')})` : '';
}

const INTEGER_BITS: ReadonlyMap<Oid, bigint> = new Map([
  [T.int2, 15n],
  [T.int4, 31n],
]);

/** The options that differ from a new sequence's of that type. */
export function sequenceOptions({ type, start, increment, min, max, cache, cycle }: SequenceDefinition): string {
  const limit = 1n << (INTEGER_BITS.get(type) ?? 63n);
  const rises = increment > 0n;
  return words(
    increment !== 1n && `INCREMENT BY ${increment}`,
    min !== (rises ? 1n : -limit) && `MINVALUE ${min}`,
    max !== (rises ? limit - 1n : -1n) && `MAXVALUE ${max}`,
    start !== (rises ? min : max) && `START WITH ${start}`,
    cache !== 1n && `CACHE ${cache}`,
    cycle && 'CYCLE',
  );
}

export function definitionItems(s: Speller, items: readonly DefinitionItem[] | undefined): string[] {
  return (items ?? []).map(({ name, text, type, object }) => {
    const named = object && (s.catalog.get(object)?.kind === 'operator' ? s.operator(object) : s.name(object));
    const value =
      named || (type && s.type(type)) || (text !== undefined && (/^-?\d+$/.test(text) ? text : literal(text)));
    return value ? `${name.toUpperCase()} = ${value}` : name.toUpperCase();
  });
}
