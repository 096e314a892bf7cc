// A persistent index from what can change to the dependents that it concerns.
import type { Catalog } from '../../catalog/catalog.js';
import { type Trie, valueAt, valuesOf, withMember, withValue } from '../../catalog/store/trie.js';
import type { Oid } from '../../catalog/typed/type.js';
import type { Environment } from '../../check/environment.js';
import type { Dependent } from './dependent.js';

/** Something that can happen, as a number. Two that collide only cause a check too many. */
export type Signal = number;

function signal(text: string): Signal {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >>> 0;
}

export const SIGNALS = {
  /** The object changes or goes. */
  changed: (id: Oid): Signal => signal(`changed ${id}`),
  /** The table gains an index, a constraint or a trigger, which can only mend things. */
  gained: (id: Oid): Signal => signal(`gained ${id}`),
  /** Something of this name appears. */
  named: (name: string): Signal => signal(`named ${name}`),
  /** Listed under this are the bodies that create a relation of this name. */
  made: (name: string): Signal => signal(`made ${name}`),
  /** An extension or a cast appears, which may bring any routine or type. */
  extended: signal('extended'),
} as const;

export interface Watch {
  /** What the dependents were checked against. */
  readonly catalog: Catalog;
  readonly prepared: Environment['prepared'];
  readonly dependents: Trie<{ readonly dependent: Dependent; readonly signals: readonly Signal[] }>;
  readonly listeners: Trie<Trie<number>>;
}

export function emptyWatch(catalog: Catalog): Watch {
  return { catalog, prepared: new Map(), dependents: undefined, listeners: undefined };
}

export function dependentAt(watch: Watch, id: number): Dependent | undefined {
  return valueAt(watch.dependents, id)?.dependent;
}

/** Oldest first, with prepared statements last. */
export function allDependents(watch: Watch): Dependent[] {
  return valuesOf(watch.dependents).map(({ dependent }) => dependent);
}

export function listenersTo(watch: Watch, heard: Signal): Dependent[] {
  return valuesOf(valueAt(watch.listeners, heard)).flatMap((id) => dependentAt(watch, id) ?? []);
}

/** Sets a dependent and what it listens to. Undefined removes it. */
export function withDependent(
  watch: Watch,
  id: number,
  dependent: Dependent | undefined,
  signals: readonly Signal[],
): Watch {
  let { listeners } = watch;
  const before = valueAt(watch.dependents, id)?.signals ?? [];
  for (const heard of before) if (!signals.includes(heard)) listeners = withMember(listeners, heard, id, undefined);
  for (const heard of signals) if (!before.includes(heard)) listeners = withMember(listeners, heard, id, id);
  return { ...watch, listeners, dependents: withValue(watch.dependents, id, dependent && { dependent, signals }) };
}
