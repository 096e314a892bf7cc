import type { Fields } from './heap-format.js';

/** Whether two graphs of plain values are alike. A field that is `undefined` counts as absent. */
export function isSameData(first: unknown, second: unknown): boolean {
  const paired = new Map<object, Set<object>>();
  const pending: unknown[] = [first, second];
  while (pending.length > 0) {
    const [b, a] = [pending.pop(), pending.pop()];
    if (Object.is(a, b)) continue;
    if (typeof a !== 'object' || typeof b !== 'object' || !a || !b || a.constructor !== b.constructor) return false;
    const partners = paired.get(a) ?? new Set();
    if (partners.has(b)) continue;
    paired.set(a, partners.add(b));
    if (Array.isArray(a) || a instanceof Map || a instanceof Set) {
      const [these, those] = [[...a], [...(b as Iterable<unknown>)]];
      if (these.length !== those.length) return false;
      for (let at = 0; at < these.length; at++) pending.push(these[at], those[at]);
    } else if (a.constructor === Object) {
      for (const key in a) pending.push((a as Fields)[key], (b as Fields)[key]);
      for (const key in b) if (!(key in a) && (b as Fields)[key] !== undefined) return false;
    } else {
      return false;
    }
  }
  return true;
}
