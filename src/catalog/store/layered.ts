import type { PgVersion } from '../../server/server.js';
import { type Catalog, FIRST_USER_ID, isBuiltin, type Provided, type Update } from '../catalog.js';
import { memoize } from '../memoize.js';
import type { CatalogObject, ObjectKind, ObjectOf } from '../objects/index.js';
import type { Relation } from '../objects/relation.js';
import type { Cast, Operator, Routine } from '../objects/routine.js';
import type { TypeObject } from '../objects/type.js';
import { type Oid, SYSTEM_SCHEMA, T } from '../typed/type.js';
import { Children, type Families, withChild } from './children.js';
import type { Foundation } from './foundation.js';
import { type Grouping, groupsOf, nameKeyOf } from './keys.js';
import { type NameIndex, namesakes, reindexed } from './name-index.js';
import { differingKeys, type Trie, valueAt, valuesOf, withMember, withValue } from './trie.js';

/** For each object, the ids of those that are grouped under it. */
type Groups = Trie<Trie<Oid>>;

/** The ids of one kind. It is replaced at any change to an object of that kind, and so dates their lists. */
interface Shelf {
  readonly inSchema: Groups;
  readonly dependents: Groups;
}

/** All that differs from the foundation. */
interface Layer {
  /** `null` hides an object of the foundation. */
  readonly objects: Trie<CatalogObject | null>;
  readonly names: NameIndex;
  /** By `slotOf` a kind. */
  readonly shelves: readonly (Shelf | undefined)[];
  /** For each object, those that it owns. */
  readonly owned: Trie<Trie<CatalogObject>>;
  readonly children: Families;
  /** The objects of the foundation that were changed or removed. */
  readonly hidden: ReadonlySet<Oid> | undefined;
  /** Whether any name in the system's schema differs from the foundation's. Nearly every lookup starts there. */
  readonly altersSystem: boolean;
  /** Counted as they come and go, so that nothing has to be decoded to tell. */
  readonly tables: number;
}

const EMPTY_LAYER: Layer = {
  objects: undefined,
  names: undefined,
  shelves: [],
  owned: undefined,
  children: undefined,
  hidden: undefined,
  altersSystem: false,
  tables: 0,
};

const ERROR_TYPE: TypeObject = {
  kind: 'type',
  id: T.error,
  name: 'unknown',
  schema: SYSTEM_SCHEMA,
  dependencies: [],
  form: 'pseudo',
  category: 'X',
  preferred: false,
};

const slots = new Map<ObjectKind, number>();

function slotOf(kind: ObjectKind): number {
  const slot = slots.get(kind);
  return slot ?? slots.set(kind, slots.size).size - 1;
}

/** By schema. */
interface Listings {
  readonly foundation: Foundation;
  readonly shelf: Shelf | undefined;
  readonly objects: Map<Oid | undefined, readonly CatalogObject[]>;
  readonly names: Map<Oid, readonly string[]>;
}

/** Of each kind, the lists that were last asked for. To keep them in every catalog of a history would be quadratic. */
const listed = new Map<ObjectKind, Listings>();

/** A catalog that starts with the foundation's objects. */
export function catalogOn(foundation: Foundation): Catalog {
  return new LayeredCatalog(foundation, EMPTY_LAYER, FIRST_USER_ID);
}

interface CatalogData {
  /** The slots of the shelves differ from process to process. */
  readonly kinds: readonly ObjectKind[];
  readonly layer: Layer;
  readonly nextId: Oid;
  readonly provided: Provided | undefined;
}

/** What a catalog has besides its foundation, as plain data. Undefined for any other value. */
export function dataOfCatalog(value: object): CatalogData | undefined {
  if (!(value instanceof LayeredCatalog)) return undefined;
  return { kinds: [...slots.keys()], layer: value.layer, nextId: value.nextId, provided: value.provided };
}

/** That data on the foundation of another catalog. */
export function catalogFromData(data: unknown, base: unknown): Catalog {
  const { kinds, layer, nextId, provided } = data as CatalogData;
  const shelves: (Shelf | undefined)[] = [];
  for (const [at, kind] of kinds.entries()) shelves[slotOf(kind)] = layer.shelves[at];
  return new LayeredCatalog((base as LayeredCatalog).foundation, { ...layer, shelves }, nextId, provided);
}

class LayeredCatalog implements Catalog {
  constructor(
    readonly foundation: Foundation,
    readonly layer: Layer,
    readonly nextId: Oid,
    readonly provided?: Provided,
  ) {}

  providing(ids: ReadonlySet<Oid>): Catalog {
    return new LayeredCatalog(this.foundation, this.layer, this.nextId, { catalog: this, ids });
  }

  get tableCount(): number {
    return this.layer.tables - (this.provided?.catalog.tableCount ?? 0);
  }

  get version(): PgVersion {
    return this.foundation.version;
  }

  apply(update: Update): Catalog {
    const after = update.kind === 'put' ? update.object : undefined;
    const id = update.kind === 'put' ? update.object.id : update.id;
    const { layer, foundation } = this;
    const current = this.get(id);
    const kind = (after ?? current)?.kind;
    if (!kind) return this;
    const before = valueAt(layer.objects, id) ?? undefined;
    const founded = isBuiltin(id);
    const slot = slotOf(kind);
    const shelves = layer.shelves.slice();
    shelves[slot] = {
      inSchema: regrouped(shelves[slot]?.inSchema, 'schema', id, before, after),
      dependents: regrouped(shelves[slot]?.dependents, 'need', id, before, after),
    };
    const next: Layer = {
      objects: withValue(layer.objects, id, after ?? (founded ? null : undefined)),
      names: reindexed(layer.names, foundation, current, after),
      shelves,
      owned: reowned(layer.owned, id, before?.owner, after),
      children: withChild(layer.children, id, before, after),
      hidden: founded && !layer.hidden?.has(id) ? new Set(layer.hidden).add(id) : layer.hidden,
      altersSystem: layer.altersSystem || isInSystem(current) || isInSystem(after),
      tables: layer.tables + (founded ? 0 : Number(isTable(after)) - Number(isTable(before))),
    };
    return new LayeredCatalog(foundation, next, Math.max(this.nextId, id + 1), this.provided);
  }

  get(id: Oid): CatalogObject | undefined {
    const { layer } = this;
    if (id >= FIRST_USER_ID || layer.hidden?.has(id)) return valueAt(layer.objects, id) ?? undefined;
    return id === T.error ? ERROR_TYPE : this.foundation.get(id);
  }

  type(id: Oid): TypeObject {
    const object = this.get(id);
    return object?.kind === 'type' ? object : lacks('type', id);
  }

  relation(id: Oid): Relation {
    const object = this.get(id);
    return object?.kind === 'relation' ? object : lacks('relation', id);
  }

  routine(id: Oid): Routine {
    const object = this.get(id);
    return object?.kind === 'routine' ? object : lacks('routine', id);
  }

  operator(id: Oid): Operator {
    const object = this.get(id);
    return object?.kind === 'operator' ? object : lacks('operator', id);
  }

  named<Kind extends ObjectKind>(kind: Kind, schema: Oid, name: string): readonly ObjectOf<Kind>[] {
    const { names, altersSystem } = this.layer;
    const own = schema === SYSTEM_SCHEMA && !altersSystem ? undefined : namesakes(names, kind, schema, name);
    return (own ?? this.foundation.named(kind, schema, name)) as readonly ObjectOf<Kind>[];
  }

  list<Kind extends ObjectKind>(kind: Kind, schema?: Oid): readonly ObjectOf<Kind>[] {
    const { shelf, objects } = this.listingsOf(kind);
    return memoize(objects, schema, () => this.gather(kind, shelf?.inSchema, schema)) as readonly ObjectOf<Kind>[];
  }

  names(kind: ObjectKind, schema: Oid): readonly string[] {
    const { shelf, names } = this.listingsOf(kind);
    return memoize(names, schema, () => {
      const own = this.objectsOf(valuesOf(valueAt(shelf?.inSchema, schema)));
      return this.foundation.names(kind, schema).concat(own.map(({ name }) => name));
    });
  }

  private gather(kind: ObjectKind, groups: Groups, schema: Oid | undefined): readonly CatalogObject[] {
    if (schema === undefined) {
      const ids = valuesOf(groups).flatMap((group) => valuesOf(group));
      return this.merged(this.foundation.list(kind), this.objectsOf(ids));
    }
    // `public` starts empty, and to list it must not decode all that is built in.
    const isFounded = isBuiltin(schema) && (kind === 'cast' || this.foundation.names(kind, schema).length > 0);
    const founded = isFounded ? this.foundation.list(kind).filter((object) => object.schema === schema) : [];
    return this.merged(founded, this.objectsOf(valuesOf(valueAt(groups, schema))));
  }

  owned<Kind extends ObjectKind>(kind: Kind, owner: Oid): readonly ObjectOf<Kind>[] {
    return this.attached(owner).filter((object): object is ObjectOf<Kind> => object.kind === kind);
  }

  attached(owner: Oid): readonly CatalogObject[] {
    const own = valuesOf(valueAt(this.layer.owned, owner));
    return isBuiltin(owner) ? this.merged(this.foundation.owned(owner), own) : own;
  }

  children(parent: Oid): readonly Relation[] {
    return this.childList(parent).all;
  }

  childList(parent: Oid): Children {
    return new Children(valueAt(this.layer.children, parent));
  }

  dependents(id: Oid): readonly CatalogObject[] {
    const ids: Oid[] = [];
    for (const shelf of this.layer.shelves) valuesOf(valueAt(shelf?.dependents, id), ids);
    return this.objectsOf(ids.sort((a, b) => a - b));
  }

  dependentsOfKind<Kind extends ObjectKind>(kind: Kind, id: Oid): readonly ObjectOf<Kind>[] {
    return this.objectsOf(valuesOf(valueAt(this.layer.shelves[slotOf(kind)]?.dependents, id))) as ObjectOf<Kind>[];
  }

  defined(): readonly CatalogObject[] {
    return valuesOf(this.layer.objects).filter((object): object is CatalogObject => !!object && !isBuiltin(object.id));
  }

  updatesSince(other: Catalog): Update[] {
    const before = other instanceof LayeredCatalog ? other.layer.objects : undefined;
    const ids = [...differingKeys(before, this.layer.objects)].sort((a, b) => a - b);
    return ids.map((id): Update => {
      const object = this.get(id);
      return object ? { kind: 'put', object } : { kind: 'remove', id };
    });
  }

  cast(source: Oid, target: Oid): Cast | undefined {
    return this.named('cast', source, String(target))[0];
  }

  rebasedOn(other: Catalog): Catalog {
    return other instanceof LayeredCatalog
      ? new LayeredCatalog(other.foundation, this.layer, this.nextId, this.provided)
      : this;
  }

  private listingsOf(kind: ObjectKind): Listings {
    const { foundation } = this;
    const shelf = this.layer.shelves[slotOf(kind)];
    let listings = listed.get(kind);
    if (listings?.foundation !== foundation || listings.shelf !== shelf) {
      listings = { foundation, shelf, objects: new Map(), names: new Map() };
      listed.set(kind, listings);
    }
    return listings;
  }

  private objectsOf(ids: readonly Oid[]): CatalogObject[] {
    return ids.map((id) => this.get(id)).filter((object) => object !== undefined);
  }

  /** What is left of some objects of the foundation, together with some of the layer. */
  private merged(founded: readonly CatalogObject[], own: readonly CatalogObject[]): readonly CatalogObject[] {
    const { hidden } = this.layer;
    const left =
      hidden && founded.some(({ id }) => hidden.has(id)) ? founded.filter(({ id }) => !hidden.has(id)) : founded;
    return own.length === 0 ? left : left.concat(own).sort((a, b) => a.id - b.id);
  }
}

function lacks(kind: ObjectKind, id: Oid): never {
  throw new Error(`the catalog has no ${kind} with the id ${id}`);
}

function isTable(object: CatalogObject | undefined): boolean {
  return object?.kind === 'relation' && object.form === 'table';
}

function isInSystem(object: CatalogObject | undefined): boolean {
  return object !== undefined && nameKeyOf(object).schema === SYSTEM_SCHEMA;
}

function reowned(
  owned: Layer['owned'],
  id: Oid,
  from: Oid | undefined,
  after: CatalogObject | undefined,
): Layer['owned'] {
  const to = after?.owner;
  const rest = from && from !== to ? withMember(owned, from, id, undefined) : owned;
  return to ? withMember(rest, to, id, after) : rest;
}

function regrouped(
  groups: Groups,
  grouping: Grouping,
  id: Oid,
  before: CatalogObject | undefined,
  after: CatalogObject | undefined,
): Groups {
  const from = groupsOf(before, grouping);
  const to = groupsOf(after, grouping);
  if (from.length === to.length && from.every((group, at) => group === to[at])) return groups;
  let next = groups;
  const staying = from.length > 0 ? new Set(to) : undefined;
  for (const group of from) {
    if (!staying?.has(group)) next = withMember(next, group, id, undefined);
  }
  for (const group of to) {
    const members = valueAt(next, group);
    if (valueAt(members, id) === undefined) next = withValue(next, group, withValue(members, id, id));
  }
  return next;
}
