import { shown } from '../../diagnostics/wording.js';
import type { Result } from '../result.js';

function placeOf(definer: Result, from: Result): string {
  return definer.file === from.file ? `line ${definer.line}` : `${definer.file}:${definer.line}`;
}

export const definedLater = (name: string, definer: Result, failed: Result): string =>
  `${shown(name)} is defined later, at ${placeOf(definer, failed)}`;

export const IN_CYCLE = 'they need each other; --any-order and sequent order part a cycle at a foreign key';

export const REORDER = 'put the statements in order, which sequent order does, or use --any-order';

export const definerFails = (name: string, definer: Result, failed: Result): string =>
  `${shown(name)} is defined at ${placeOf(definer, failed)}, by a statement that fails itself`;

/** Each of `links` needs the next, and the last needs the first. */
export function cycle(links: readonly { readonly name: string; readonly result: Result }[], failed: Result): string {
  const named = links.map(({ name, result }) => `${shown(name)} (${placeOf(result, failed)})`);
  return `no order can load this cycle: ${named.join(' needs ')} needs ${shown(links[0]?.name ?? '')}`;
}
