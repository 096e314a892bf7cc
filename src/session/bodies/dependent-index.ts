// A persistent index from what can change to the dependents that it concerns.
import type { Catalog } from '../../catalog/catalog.js';
import { hashOf, type NameMap, NO_NAMES } from '../../catalog/store/name-map.js';
import { type Trie, valueAt, valuesOf, withMember, withValue } from '../../catalog/store/trie.js';
import type { Oid } from '../../catalog/typed/type.js';
import type { Environment } from '../../check/environment.js';
import type { Dependent } from './dependent.js';

/** Something that can happen, as a number. Two that collide only cause a check too many. */
export type ChangeKey = number;

export const CHANGE_KEYS = {
  /** The object changes or goes. */
  changed: (id: Oid): ChangeKey => hashOf(`changed ${id}`),
  /** The table gains an index, a constraint or a trigger, which can only fix things. */
  gained: (id: Oid): ChangeKey => hashOf(`gained ${id}`),
  /** Something of this name appears. */
  named: (name: string): ChangeKey => hashOf(`named ${name}`),
  /** Listed under this are the bodies that create a relation of this name. */
  made: (name: string): ChangeKey => hashOf(`made ${name}`),
  /** An extension or a cast appears, which may bring any routine or type. */
  extended: hashOf('extended'),
} as const;

/** Above the ids of all catalog objects. */
export const FIRST_PREPARED_ID = 2 ** 31;

export interface DependentIndex {
  /** What the dependents were checked against. */
  readonly catalog: Catalog;
  readonly prepared: Environment['prepared'];
  /** By name. One that is prepared anew gets a new id. */
  readonly preparedIds: NameMap<number>;
  readonly nextPreparedId: number;
  readonly dependents: Trie<{ readonly dependent: Dependent; readonly keys: readonly ChangeKey[] }>;
  readonly listeners: Trie<Trie<number>>;
}

export function emptyIndex(catalog: Catalog): DependentIndex {
  return {
    catalog,
    prepared: NO_NAMES,
    preparedIds: NO_NAMES,
    nextPreparedId: FIRST_PREPARED_ID,
    dependents: undefined,
    listeners: undefined,
  };
}

export function dependentAt(index: DependentIndex, id: number): Dependent | undefined {
  return valueAt(index.dependents, id)?.dependent;
}

/** Oldest first, with prepared statements last. */
export function allDependents(index: DependentIndex): Dependent[] {
  return valuesOf(index.dependents).map(({ dependent }) => dependent);
}

export function listenersTo(index: DependentIndex, key: ChangeKey): Dependent[] {
  return valuesOf(valueAt(index.listeners, key)).flatMap((id) => dependentAt(index, id) ?? []);
}

/** Sets a dependent and what it listens to. Undefined removes it. */
export function withDependent(
  index: DependentIndex,
  id: number,
  dependent: Dependent | undefined,
  keys: readonly ChangeKey[],
): DependentIndex {
  let { listeners } = index;
  const before = valueAt(index.dependents, id)?.keys ?? [];
  const [old, now] = [new Set(before), new Set(keys)];
  for (const key of before) if (!now.has(key)) listeners = withMember(listeners, key, id, undefined);
  for (const key of keys) if (!old.has(key)) listeners = withMember(listeners, key, id, id);
  return { ...index, listeners, dependents: withValue(index.dependents, id, dependent && { dependent, keys }) };
}
