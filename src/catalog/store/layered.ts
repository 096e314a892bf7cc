import { type Catalog, FIRST_USER_ID, isBuiltin, type Update } from '../catalog.js';
import type { CatalogObject, ObjectKind, ObjectOf } from '../objects/index.js';
import type { Relation } from '../objects/relation.js';
import type { Cast, Operator, Routine } from '../objects/routine.js';
import type { TypeObject } from '../objects/type.js';
import { type Oid, SYSTEM_SCHEMA, T } from '../typed/type.js';
import type { Foundation } from './foundation.js';
import { type Grouping, groupsOf } from './keys.js';
import { type NameIndex, namesakes, reindexed } from './name-index.js';
import { differingKeys, type Trie, valueAt, valuesOf, withValue } from './trie.js';

/** For each object, the ids of those that are grouped under it. */
type Groups = Trie<Trie<Oid>>;

/** All that differs from the foundation. */
interface Layer {
  /** `null` hides an object of the foundation. */
  readonly objects: Trie<CatalogObject | null>;
  readonly names: NameIndex;
  readonly inSchema: Readonly<Partial<Record<ObjectKind, Groups>>>;
  readonly owned: Groups;
  readonly children: Groups;
  readonly dependents: Groups;
  /** Whether an object of the foundation was changed or removed. */
  readonly hides: boolean;
}

const EMPTY_LAYER: Layer = {
  objects: undefined,
  names: undefined,
  inSchema: {},
  owned: undefined,
  children: undefined,
  dependents: undefined,
  hides: false,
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

/** The lists of the catalog that was last asked for one. To keep them in every catalog of a history would be quadratic. */
let listed: { readonly layer: Layer; readonly lists: Map<string, readonly CatalogObject[]> } | undefined;

/** A catalog that starts with the foundation's objects. */
export function catalogOn(foundation: Foundation): Catalog {
  return new LayeredCatalog(foundation, { ...EMPTY_LAYER }, FIRST_USER_ID);
}

class LayeredCatalog implements Catalog {
  constructor(
    private readonly foundation: Foundation,
    private readonly layer: Layer,
    readonly nextId: Oid,
  ) {}

  apply(update: Update): Catalog {
    const after = update.kind === 'put' ? update.object : undefined;
    const id = update.kind === 'put' ? update.object.id : update.id;
    const { layer, foundation } = this;
    const current = this.get(id);
    const kind = (after ?? current)?.kind;
    if (!kind) return this;
    const before = valueAt(layer.objects, id) ?? undefined;
    const founded = isBuiltin(id) && foundation.get(id) !== undefined;
    const inSchema = regrouped(layer.inSchema[kind], 'schema', id, before, after);
    const next: Layer = {
      objects: withValue(layer.objects, id, after ?? (founded ? null : undefined)),
      names: reindexed(layer.names, foundation, current, after),
      inSchema: inSchema === layer.inSchema[kind] ? layer.inSchema : { ...layer.inSchema, [kind]: inSchema },
      owned: regrouped(layer.owned, 'owner', id, before, after),
      children: regrouped(layer.children, 'parent', id, before, after),
      dependents: regrouped(layer.dependents, 'need', id, before, after),
      hides: layer.hides || founded,
    };
    return new LayeredCatalog(foundation, next, Math.max(this.nextId, id + 1));
  }

  get(id: Oid): CatalogObject | undefined {
    if (id === T.error) return ERROR_TYPE;
    const own = valueAt(this.layer.objects, id);
    return own === undefined && isBuiltin(id) ? this.foundation.get(id) : (own ?? undefined);
  }

  type(id: Oid): TypeObject {
    return this.require('type', id);
  }

  relation(id: Oid): Relation {
    return this.require('relation', id);
  }

  routine(id: Oid): Routine {
    return this.require('routine', id);
  }

  operator(id: Oid): Operator {
    return this.require('operator', id);
  }

  named<Kind extends ObjectKind>(kind: Kind, schema: Oid, name: string): readonly ObjectOf<Kind>[] {
    const found = namesakes(this.layer.names, kind, schema, name) ?? this.foundation.named(kind, schema, name);
    return found as readonly ObjectOf<Kind>[];
  }

  list<Kind extends ObjectKind>(kind: Kind, schema?: Oid): readonly ObjectOf<Kind>[] {
    if (listed?.layer !== this.layer) listed = { layer: this.layer, lists: new Map() };
    const key = `${kind} ${schema}`;
    const list = listed.lists.get(key) ?? this.gather(kind, schema);
    listed.lists.set(key, list);
    return list as readonly ObjectOf<Kind>[];
  }

  private gather(kind: ObjectKind, schema: Oid | undefined): readonly CatalogObject[] {
    const groups = this.layer.inSchema[kind];
    if (schema === undefined) {
      const ids = valuesOf(groups).flatMap((group) => valuesOf(group));
      return this.merged(this.foundation.list(kind), ids);
    }
    const founded = isBuiltin(schema) ? this.foundation.list(kind).filter((object) => object.schema === schema) : [];
    return this.merged(founded, valuesOf(valueAt(groups, schema)));
  }

  owned<Kind extends ObjectKind>(kind: Kind, owner: Oid): readonly ObjectOf<Kind>[] {
    return this.attached(owner).filter((object): object is ObjectOf<Kind> => object.kind === kind);
  }

  attached(owner: Oid): readonly CatalogObject[] {
    const founded = isBuiltin(owner) ? this.foundation.owned(owner) : [];
    return this.merged(founded, valuesOf(valueAt(this.layer.owned, owner)));
  }

  children(parent: Oid): readonly Relation[] {
    return valuesOf(valueAt(this.layer.children, parent)).map((id) => this.relation(id));
  }

  dependents(id: Oid): readonly CatalogObject[] {
    return this.objectsOf(valuesOf(valueAt(this.layer.dependents, id)));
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

  private require<Kind extends ObjectKind>(kind: Kind, id: Oid): ObjectOf<Kind> {
    const object = this.get(id);
    if (object?.kind !== kind) throw new Error(`the catalog has no ${kind} with the id ${id}`);
    return object as ObjectOf<Kind>;
  }

  private objectsOf(ids: readonly Oid[]): CatalogObject[] {
    return ids.map((id) => this.get(id)).filter((object) => object !== undefined);
  }

  /** What is left of some objects of the foundation, together with some of the layer. */
  private merged(founded: readonly CatalogObject[], ids: readonly Oid[]): readonly CatalogObject[] {
    const { objects, hides } = this.layer;
    const left = hides ? founded.filter((object) => valueAt(objects, object.id) === undefined) : founded;
    return ids.length === 0 ? left : left.concat(this.objectsOf(ids)).sort((a, b) => a.id - b.id);
  }
}

function regrouped(
  groups: Groups,
  grouping: Grouping,
  id: Oid,
  before: CatalogObject | undefined,
  after: CatalogObject | undefined,
): Groups {
  const [from, to] = [groupsOf(before, grouping), groupsOf(after, grouping)];
  if (from.length === to.length && from.every((group, at) => group === to[at])) return groups;
  let next = groups;
  const staying = new Set(to);
  for (const group of from) {
    if (!staying.has(group)) next = withValue(next, group, withValue(valueAt(next, group), id, undefined));
  }
  for (const group of staying) {
    const members = valueAt(next, group);
    if (valueAt(members, id) === undefined) next = withValue(next, group, withValue(members, id, id));
  }
  return next;
}
