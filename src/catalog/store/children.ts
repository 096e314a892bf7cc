import type { ChildList } from '../catalog.js';
import type { CatalogObject } from '../objects/index.js';
import type { Relation } from '../objects/relation.js';
import type { Oid } from '../typed/type.js';
import { differingKeys, type Trie, valueAt, valuesOf, withMember } from './trie.js';

/** For each relation, those that have it among their parents. */
export type Families = Trie<Trie<Relation>>;

export function withChild(
  families: Families,
  id: Oid,
  before: CatalogObject | undefined,
  after: CatalogObject | undefined,
): Families {
  let next = families;
  if (before?.kind === 'relation') for (const parent of before.parents) next = withMember(next, parent, id, undefined);
  if (after?.kind === 'relation') for (const parent of after.parents) next = withMember(next, parent, id, after);
  return next;
}

/** A dump asks for one table's thousands of partitions at each statement. */
let listed: { readonly members: Trie<Relation>; readonly list: readonly Relation[] } | undefined;

export class Children implements ChildList {
  constructor(private readonly members: Trie<Relation>) {}

  get isEmpty(): boolean {
    return this.members === undefined;
  }

  get all(): readonly Relation[] {
    const { members } = this;
    if (!members) return [];
    if (listed?.members !== members) listed = { members, list: valuesOf(members) };
    return listed.list;
  }

  changesSince(other: ChildList): ReturnType<ChildList['changesSince']> {
    const earlier = other instanceof Children ? other.members : undefined;
    return [...differingKeys(earlier, this.members)].map((id) => ({
      before: valueAt(earlier, id),
      after: valueAt(this.members, id),
    }));
  }
}
