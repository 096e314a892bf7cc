import type { Lookup } from '../../catalog/lookup.js';
import type { Oid, Type } from '../../catalog/typed/type.js';

/** A clause or an expression, with how it came by its type. */
export interface Explanation {
  readonly kind: 'clause' | 'value' | 'cast' | 'failure';
  readonly text: string;
  readonly type?: string | undefined;
  readonly notes?: readonly string[] | undefined;
  readonly children?: readonly Explanation[] | undefined;
}

/** What explaining a statement needs. */
export interface Subject {
  /** The statement as written, which spans point into. Without it, expressions are printed. */
  readonly text: string | undefined;
  readonly lookup: Lookup;
  spell(type: Type | Oid): string;
}

const LONGEST_LIST = 40;

/** The explanations of a list's items, cut short when they are too many to read. */
export function abridged<Item>(
  items: readonly Item[],
  explain: (item: Item, at: number) => Explanation,
): Explanation[] {
  const shown = items.slice(0, LONGEST_LIST).map(explain);
  const left = items.length - shown.length;
  return left > 0 ? [...shown, { kind: 'clause', text: `and ${left} more` }] : shown;
}

/** A clause, or nothing when it is empty. */
export function clause(text: string, children: readonly Explanation[]): Explanation[] {
  return children.length > 0 ? [{ kind: 'clause', text, children }] : [];
}
