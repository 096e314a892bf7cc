// Finds the names of a schema that are few edits from a word, without comparing it with each.
import type { Catalog } from './catalog.js';
import type { CatalogObject, ObjectKind } from './objects/index.js';
import { type Oid, SYSTEM_SCHEMA } from './typed/type.js';

/** Fewer names are compared one by one. */
const FEWEST_INDEXED = 500;

/** The names of one kind in one schema, in lower case and sorted, so that those with the same beginning stand together. */
export class SortedNames {
  private readonly sorted: string[];
  private readonly objects = new Map<string, CatalogObject[]>();

  constructor(
    private catalog: Catalog,
    private readonly kind: ObjectKind,
    private readonly schema: Oid,
  ) {
    for (const object of catalog.list(kind, schema)) this.add(object);
    this.sorted = [...this.objects.keys()].sort();
  }

  get size(): number {
    return this.sorted.length;
  }

  /** The cost follows the number of changes. */
  moveTo(catalog: Catalog): void {
    const isOwn = (object: CatalogObject | undefined): object is CatalogObject =>
      object?.kind === this.kind && object.schema === this.schema;
    for (const update of catalog.updatesSince(this.catalog)) {
      const id = update.kind === 'put' ? update.object.id : update.id;
      const [before, after] = [this.catalog.get(id), catalog.get(id)];
      if (isOwn(before)) this.remove(before);
      const added = isOwn(after) ? this.add(after) : undefined;
      if (added !== undefined) this.sorted.splice(this.placeOf(added), 0, added);
    }
    this.catalog = catalog;
  }

  /** The names within so many edits of the word, oldest first. An exchange of neighbours is one edit. */
  within(word: string, edits: number): string[] {
    const wanted = word.toLowerCase();
    const found: CatalogObject[] = [];
    // Row n has the edits from the first n letters of a name to each beginning of the word.
    const rows = [Array.from({ length: wanted.length + 1 }, (_, length) => length)];
    let previous = '';
    for (let at = 0; at < this.sorted.length; ) {
      const name = this.sorted[at] ?? '';
      let length = 0;
      while (length < rows.length - 1 && name[length] === previous[length]) length++;
      rows.length = length + 1;
      previous = name;
      while (length < name.length && addRow(rows, name, wanted, edits)) length++;
      if (length === name.length && (rows[length]?.[wanted.length] ?? 0) <= edits)
        found.push(...(this.objects.get(name) ?? []));
      at = length === name.length ? at + 1 : this.pastBeginning(name.slice(0, length + 1), at);
    }
    return found.sort((a, b) => a.id - b.id).map(({ name }) => name);
  }

  /** Gives the name in lower case, if it is a new one. */
  private add(object: CatalogObject): string | undefined {
    const key = object.name.toLowerCase();
    const known = this.objects.get(key);
    if (known) known.push(object);
    else this.objects.set(key, [object]);
    return known ? undefined : key;
  }

  private remove({ id, name }: CatalogObject): void {
    const key = name.toLowerCase();
    const left = this.objects.get(key)?.filter((each) => each.id !== id) ?? [];
    if (left.length > 0) this.objects.set(key, left);
    else if (this.objects.delete(key)) this.sorted.splice(this.placeOf(key), 1);
  }

  private placeOf(key: string): number {
    return this.firstWhere((name) => name >= key, 0);
  }

  private pastBeginning(beginning: string, from: number): number {
    return this.firstWhere((name) => !name.startsWith(beginning), from);
  }

  private firstWhere(test: (name: string) => boolean, from: number): number {
    let low = from;
    for (let high = this.sorted.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if (test(this.sorted[middle] ?? '')) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}

/** Adds the row for the name's next letter. False, with none added, if no name that goes on so can be near enough. */
function addRow(rows: number[][], name: string, wanted: string, edits: number): boolean {
  const length = rows.length;
  const above = rows[length - 1] ?? [];
  const letter = name[length - 1];
  const row = [length];
  let least = length;
  for (let at = 1; at <= wanted.length; at++) {
    const replaced = (above[at - 1] ?? 0) + Number(letter !== wanted[at - 1]);
    let cost = Math.min(replaced, (above[at] ?? 0) + 1, (row[at - 1] ?? 0) + 1);
    if (length > 1 && at > 1 && letter === wanted[at - 2] && name[length - 2] === wanted[at - 1])
      cost = Math.min(cost, (rows[length - 2]?.[at - 2] ?? 0) + 1);
    row.push(cost);
    least = Math.min(least, cost);
  }
  if (least <= edits) rows.push(row);
  return least <= edits;
}

/** By the schema object, so that an index goes when its schema does. */
const indexes = new WeakMap<object, Map<ObjectKind, SortedNames>>();

/** Undefined where there are few names, or they are built in, whose objects are not to be decoded for this. */
export function sortedNames(catalog: Catalog, kind: ObjectKind, schema: Oid): SortedNames | undefined {
  const holder = catalog.get(schema);
  if (!holder || schema === SYSTEM_SCHEMA) return undefined;
  const ofSchema = indexes.get(holder) ?? new Map<ObjectKind, SortedNames>();
  indexes.set(holder, ofSchema);
  const known = ofSchema.get(kind);
  known?.moveTo(catalog);
  if (known && known.size >= FEWEST_INDEXED) return known;
  ofSchema.delete(kind);
  if (catalog.names(kind, schema).length < FEWEST_INDEXED) return undefined;
  return ofSchema.set(kind, new SortedNames(catalog, kind, schema)).get(kind);
}
