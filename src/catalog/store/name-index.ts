import type { CatalogObject, ObjectKind } from '../objects/index.js';
import type { Oid } from '../typed/type.js';
import type { Foundation } from './foundation.js';
import { type NameKey, nameKeyOf } from './keys.js';
import { type Trie, valueAt, valuesOf, withValue } from './trie.js';

/** The objects of one name. They are in a trie, as thousands of triggers or constraints can share a name. */
interface Namesakes extends NameKey {
  readonly objects: Trie<CatalogObject>;
  listed: readonly CatalogObject[] | undefined;
}

/** By the hash of schema and name. It holds only the names that were touched since the foundation. */
export type NameIndex = Trie<readonly Namesakes[]>;

function hashOf(schema: Oid, name: string): number {
  let hash = schema ^ 0x811c9dc5;
  for (let at = 0; at < name.length; at++) hash = Math.imul(hash ^ name.charCodeAt(at), 0x01000193);
  // Thirty bits stay a small integer in V8.
  return Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) >>> 2;
}

function entryIn(
  bucket: readonly Namesakes[] | undefined,
  kind: ObjectKind,
  schema: Oid,
  name: string,
): Namesakes | undefined {
  return bucket?.find((entry) => entry.kind === kind && entry.schema === schema && entry.name === name);
}

function entryOf(index: NameIndex, kind: ObjectKind, schema: Oid, name: string): Namesakes | undefined {
  return entryIn(valueAt(index, hashOf(schema, name)), kind, schema, name);
}

/** Undefined when the foundation has the answer. */
export function namesakes(
  index: NameIndex,
  kind: ObjectKind,
  schema: Oid,
  name: string,
): readonly CatalogObject[] | undefined {
  const entry = entryOf(index, kind, schema, name);
  if (entry) entry.listed ??= valuesOf(entry.objects);
  return entry?.listed;
}

/** The index after an object came (no `before`), went (no `after`) or changed. */
export function reindexed(
  index: NameIndex,
  foundation: Foundation,
  before: CatalogObject | undefined,
  after: CatalogObject | undefined,
): NameIndex {
  const from = before && nameKeyOf(before);
  const to = after && nameKeyOf(after);
  const moves = before && from && (from.name !== to?.name || from.schema !== to.schema || from.kind !== to.kind);
  const rest = moves ? withNamesake(index, foundation, from, before.id, undefined) : index;
  return after && to ? withNamesake(rest, foundation, to, after.id, after) : rest;
}

function withNamesake(
  index: NameIndex,
  foundation: Foundation,
  { kind, schema, name }: NameKey,
  id: Oid,
  object: CatalogObject | undefined,
): NameIndex {
  const hash = hashOf(schema, name);
  const all = valueAt(index, hash);
  const entry = entryIn(all, kind, schema, name);
  const founded = foundation.named(kind, schema, name);
  let objects = entry?.objects;
  if (!entry) for (const each of founded) objects = withValue(objects, each.id, each);
  objects = withValue(objects, id, object);
  const bucket = all?.filter((other) => other !== entry) ?? [];
  if (objects || founded.length > 0) bucket.push({ kind, schema, name, objects, listed: undefined });
  return withValue(index, hash, bucket.length > 0 ? bucket : undefined);
}
