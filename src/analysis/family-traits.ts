// What the tables of one family have among them, kept up with the catalog at the cost of what changes.
import type { Catalog } from '../catalog/catalog.js';
import type { Relation } from '../catalog/objects/relation.js';
import type { Oid } from '../catalog/typed/type.js';
import { familyOf } from './family.js';

/** A smaller family is looked at anew, which is quicker than finding what has changed. */
const FEWEST_FOLLOWED = 32;

interface Tally<Trait> {
  catalog: Catalog;
  readonly members: Map<Oid, readonly Trait[]>;
  /** How many members have each. */
  readonly counts: Map<Trait, number>;
}

export class FamilyTraits<Trait> {
  private readonly tallies = new WeakMap<Relation, Tally<Trait>>();

  /** `traitsOf` may look only at the table and at what it owns. */
  constructor(private readonly traitsOf: (table: Relation, catalog: Catalog) => readonly Trait[]) {}

  /** The traits that a table, or any that inherits from it, has. */
  of(catalog: Catalog, root: Relation): Trait[] {
    if (catalog.childList(root.id).isEmpty) return [...this.traitsOf(root, catalog)];
    const known = this.tallies.get(root);
    const tally = known ?? { catalog, members: new Map(), counts: new Map() };
    if (known) this.follow(known, catalog, root);
    else for (const member of familyOf(catalog, root)) this.count(tally, member.id, member);
    if (tally.members.size >= FEWEST_FOLLOWED) this.tallies.set(root, tally);
    return [...tally.counts.keys()];
  }

  private follow(tally: Tally<Trait>, catalog: Catalog, root: Relation): void {
    const before = tally.catalog;
    tally.catalog = catalog;
    const touched = new Set<Oid>();
    for (const update of catalog.updatesSince(before)) {
      const id = update.kind === 'put' ? update.object.id : update.id;
      for (const object of [before.get(id), catalog.get(id)]) if (object) touched.add(id).add(object.owner ?? id);
    }
    const descends = ({ id, parents }: Relation): boolean =>
      id === root.id || parents.some((parent) => descends(catalog.relation(parent)));
    for (const id of touched) {
      const object = catalog.get(id);
      const member = object?.kind === 'relation' && descends(object) ? object : undefined;
      // A table that joins or leaves takes its own children along.
      if (tally.members.has(id) !== (member !== undefined))
        for (const child of catalog.children(id)) touched.add(child.id);
      this.count(tally, id, member);
    }
  }

  private count({ catalog, members, counts }: Tally<Trait>, id: Oid, member: Relation | undefined): void {
    for (const trait of members.get(id) ?? []) {
      const left = (counts.get(trait) ?? 0) - 1;
      if (left > 0) counts.set(trait, left);
      else counts.delete(trait);
    }
    members.delete(id);
    if (!member) return;
    const traits = this.traitsOf(member, catalog);
    members.set(id, traits);
    for (const trait of traits) counts.set(trait, (counts.get(trait) ?? 0) + 1);
  }
}
