// Finds the few dependents that a narrow change may concern, among the many that use its table.
import { differingKeys, valueAt } from '../../catalog/store/trie.js';
import { type NarrowChange, termsOf } from './column-use.js';
import type { Dependent } from './dependent.js';
import { CHANGE_KEYS, type DependentIndex, dependentAt, listenersTo } from './dependent-index.js';

/** Stands for all terms. No word is empty. */
const ANY = '';

/** It follows whichever index was last asked about, at the cost of the difference, and so is no part of any state. */
let indexed: DependentIndex['dependents'];
const byTerm = new Map<string, Set<number>>();

function follow({ dependents }: DependentIndex): void {
  const termsAt = (trie: typeof indexed, id: number): Iterable<string> => {
    const dependent = valueAt(trie, id)?.dependent;
    return dependent ? (termsOf(dependent) ?? [ANY]) : [];
  };
  for (const id of differingKeys(indexed, dependents)) {
    for (const term of termsAt(indexed, id)) {
      const ids = byTerm.get(term);
      if (ids?.delete(id) && ids.size === 0) byTerm.delete(term);
    }
    for (const term of termsAt(dependents, id)) byTerm.set(term, (byTerm.get(term) ?? new Set<number>()).add(id));
  }
  indexed = dependents;
}

/** All that may see the change, and some that use other tables. */
export function candidatesFor(index: DependentIndex, { table, terms }: NarrowChange): Dependent[] {
  follow(index);
  const ids = new Set([ANY, ...terms].flatMap((term) => [...(byTerm.get(term) ?? [])]));
  const named = [...ids].flatMap((id) => dependentAt(index, id) ?? []);
  return [...named, ...listenersTo(index, CHANGE_KEYS.changed(table.rowType))];
}
