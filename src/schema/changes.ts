// How two catalogs differ, as DDL's answer and for `\diff`.
import type { Catalog, Update } from '../catalog/catalog.js';
import type { CatalogObject } from '../catalog/objects/index.js';
import type { Column } from '../catalog/objects/relation.js';
import type { Oid } from '../catalog/typed/type.js';
import type { Language } from '../check/context.js';
import { nounOf } from '../check/ddl/describe.js';
import type { Environment } from '../check/environment.js';
import type { Change } from '../session/blocks.js';
import { createdWith, identityOf, isTemporary } from './objects.js';
import { columnDetail, columnsOf, detailOf, propertiesOf } from './outline.js';
import { type Clause, literal, present, Speller } from './speller.js';

/** The spellers of the earlier and the later catalog. */
type Sides = readonly [Speller, Speller];

type Pair<Item> = readonly [Item | undefined, Item | undefined];

const UNSHOWN_VALUES: ReadonlySet<string> = new Set(['query', 'body']);

/** What a statement changed. Without `updates`, the two catalogs are compared. */
export function changesBetween(
  before: Environment,
  after: Environment,
  updates: readonly Update[],
  language: Language,
): Change[] {
  if (before.catalog === after.catalog) return [];
  const touched = (updates.length > 0 ? updates : after.catalog.updatesSince(before.catalog)).map((update) =>
    update.kind === 'put' ? update.object.id : update.id,
  );
  // Both sides are spelled along one path, so that a change of the path is no change of names.
  const speller = (catalog: Catalog): Speller =>
    new Speller({ ...after, catalog }, language, language.rules.features.keepsCase);
  const sides: Sides = [speller(before.catalog), speller(after.catalog)];
  const ids = new Set(touched.flatMap((id) => sides.flatMap(({ catalog }) => wholeOf(catalog, id) ?? [])));
  const [old = [], now = []] = sides.map(({ catalog }) =>
    present([...ids].sort((a, b) => a - b).map((id) => catalog.get(id))),
  );
  return present(pairObjects(sides, old, now).map((pair) => compareObjects(sides, pair)));
}

/** The object under which a change of this one is told. An extension's objects are not told of. */
function wholeOf(catalog: Catalog, id: Oid): Oid | undefined {
  const object = catalog.get(id);
  if (!object || object.extension || (object.kind === 'schema' && isTemporary(catalog, object))) return undefined;
  if (object.kind === 'type' && object.form === 'array') return undefined;
  const whole = createdWith(catalog, object) ?? object.owner;
  return whole ? wholeOf(catalog, whole) : id;
}

/** Pairs items by identity, and those left over by name, so that what was dropped and made again is one thing. */
function pairUp<Item>(
  old: readonly Item[],
  now: readonly Item[],
  identity: (item: Item, side: 0 | 1) => unknown,
  name: (item: Item, side: 0 | 1) => string,
): Pair<Item>[] {
  const unpaired = new Set(old);
  const partners = new Map<Item, Item>();
  for (const key of [identity, name]) {
    if (unpaired.size === 0 || partners.size === now.length) break;
    const byKey = new Map([...unpaired].map((item) => [key(item, 0), item]));
    for (const item of now) {
      const partner = partners.has(item) ? undefined : byKey.get(key(item, 1));
      if (partner && unpaired.delete(partner)) partners.set(item, partner);
    }
  }
  return [
    ...[...unpaired].map((item): Pair<Item> => [item, undefined]),
    ...now.map((item): Pair<Item> => [partners.get(item), item]),
  ];
}

function pairObjects(
  sides: Sides,
  old: readonly CatalogObject[],
  now: readonly CatalogObject[],
): Pair<CatalogObject>[] {
  const name = (object: CatalogObject, side: 0 | 1): string => `${nounOf(object)} ${identityOf(sides[side], object)}`;
  return pairUp(old, now, ({ id }) => id, name);
}

/** A valid NOT NULL is told with its column, and a key's index with the key. */
function partsOf({ catalog }: Speller, object: CatalogObject): CatalogObject[] {
  return catalog
    .attached(object.id)
    .filter(
      (part) => !createdWith(catalog, part) && !(part.kind === 'constraint' && part.form === 'not null' && part.valid),
    );
}

function compareObjects(sides: Sides, [old, now]: Pair<CatalogObject>): Change | undefined {
  const [earlier, later] = sides;
  if (!now) return old && { sign: '-', label: nounOf(old), name: identityOf(earlier, old) };
  if (!old) return addition(later, now);
  const columns = [columnsOf(earlier, old), columnsOf(later, now)] as const;
  const number = (column: Column, side: 0 | 1): unknown => (old.id === now.id ? column.number : `${side}`);
  const children = present([
    ...pairUp(...columns, number, ({ name }) => name).map((pair) => compareColumns(sides, pair, now)),
    ...pairObjects(sides, partsOf(earlier, old), partsOf(later, now)).map(
      (pair) => pair[0] !== pair[1] && compareObjects(sides, pair),
    ),
    ...(old === now ? [] : compareProperties(propertiesOf(earlier, old), propertiesOf(later, now))),
  ]);
  const [oldName, name] = [identityOf(earlier, old), identityOf(later, now)];
  const detail = transition(oldName !== name && oldName, detailOf(earlier, old), detailOf(later, now));
  return detail || children.length > 0 ? { sign: '~', label: nounOf(now), name, detail, children } : undefined;
}

function addition(s: Speller, object: CatalogObject): Change {
  const isOwn = (item: object): boolean =>
    !('inheritedOnly' in item && item.inheritedOnly) && !('parent' in item && item.parent);
  const children = [
    ...columnsOf(s, object)
      .filter(isOwn)
      .map((column) => addedColumn(s, column, object)),
    ...partsOf(s, object)
      .filter((part) => isOwn(part) && isOwn((part.kind === 'relation' && part.index) || part))
      .map((part) => addition(s, part)),
  ];
  const detail = detailOf(s, object) || undefined;
  return { sign: '+', label: nounOf(object), name: identityOf(s, object), detail, children };
}

function columnLabel(whole: CatalogObject): string {
  return whole.kind === 'type' ? 'field' : 'column';
}

function addedColumn(s: Speller, column: Column, whole: CatalogObject): Change {
  return { sign: '+', label: columnLabel(whole), name: s.quote(s.cased(column)), detail: columnDetail(s, column) };
}

function compareColumns([earlier, later]: Sides, [old, now]: Pair<Column>, whole: CatalogObject): Change | undefined {
  const label = columnLabel(whole);
  if (!now) return old && { sign: '-', label, name: earlier.quote(earlier.cased(old)) };
  if (!old) return addedColumn(later, now, whole);
  if (old === now) return undefined;
  const properties = ({ comment, storage, compression }: Column): Record<string, Clause> => ({
    comment: comment && literal(comment),
    storage,
    compression,
  });
  const children = compareProperties(properties(old), properties(now));
  const oldName = old.name !== now.name && earlier.quote(earlier.cased(old));
  const detail = transition(oldName, columnDetail(earlier, old), columnDetail(later, now));
  return detail || children.length > 0
    ? { sign: '~', label, name: later.quote(later.cased(now)), detail, children }
    : undefined;
}

function compareProperties(old: Readonly<Record<string, Clause>>, now: Readonly<Record<string, Clause>>): Change[] {
  return Object.entries(now).flatMap(([label, value]): Change[] => {
    if ((value || '') === (old[label] || '')) return [];
    const sign = value ? (old[label] ? '~' : '+') : '-';
    return [{ sign, label, name: '', detail: (!UNSHOWN_VALUES.has(label) && value) || undefined }];
  });
}

function transition(oldName: Clause, old: string, now: string): string | undefined {
  const changed = old !== now && (old && now ? `${now} (was ${old})` : now || `no longer ${old}`);
  return present([oldName && `renamed from ${oldName}`, changed]).join(', ') || undefined;
}
