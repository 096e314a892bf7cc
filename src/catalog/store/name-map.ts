// A persistent map from names, as plain data. A change costs the same however many there are.
import { differingKeys, type Trie, valueAt, valuesOf, withValue } from './trie.js';

interface Entry<Value> {
  readonly name: string;
  readonly value: Value;
  /** Rises with each name that is added. */
  readonly order: number;
}

export interface NameMap<Value> {
  /** By the hash of the name. */
  readonly buckets: Trie<readonly Entry<Value>[]>;
  readonly size: number;
  readonly added: number;
}

export const NO_NAMES: NameMap<never> = { buckets: undefined, size: 0, added: 0 };

export function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >>> 0;
}

export function valueNamed<Value>({ buckets }: NameMap<Value>, name: string): Value | undefined {
  return valueAt(buckets, hashOf(name))?.find((entry) => entry.name === name)?.value;
}

/** `undefined` removes the name. */
export function withName<Value>(map: NameMap<Value>, name: string, value: Value | undefined): NameMap<Value> {
  const hash = hashOf(name);
  const before = valueAt(map.buckets, hash) ?? [];
  const after = before.filter((entry) => entry.name !== name);
  if (value !== undefined) after.push({ name, value, order: map.added });
  return {
    buckets: withValue(map.buckets, hash, after.length > 0 ? after : undefined),
    size: map.size + after.length - before.length,
    added: map.added + 1,
  };
}

const inOrder = (entries: Entry<unknown>[]): string[] =>
  entries.sort((a, b) => a.order - b.order).map(({ name }) => name);

/** Oldest first. */
export function namesIn({ buckets }: NameMap<unknown>): string[] {
  return inOrder(valuesOf(buckets).flat());
}

/** The names whose values differ, oldest first. The cost follows their number. */
export function changedNames<Value>(before: NameMap<Value>, after: NameMap<Value>): string[] {
  const hashes = [...differingKeys(before.buckets, after.buckets)];
  const [old, now] = [before, after].map(({ buckets }) =>
    inOrder(hashes.flatMap((hash) => valueAt(buckets, hash) ?? [])),
  );
  const gone = old?.filter((name) => valueNamed(after, name) === undefined) ?? [];
  return [...gone, ...(now?.filter((name) => valueNamed(before, name) !== valueNamed(after, name)) ?? [])];
}
