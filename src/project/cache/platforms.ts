// A platform's objects as the build stores them, so that no start has to check their SQL.
import type { Catalog, Provided } from '../../catalog/catalog.js';
import type { Dialect } from '../../dialects/dialect.js';
import { Heap } from './heap.js';
import { outsideOf } from './outside.js';

const heaps = new WeakMap<Provided, Heap>();

export function encodePlatform(dialect: Dialect, catalog: Catalog): Uint8Array[] {
  return new Heap(outsideOf(dialect)).withRoot(catalog);
}

export function decodePlatform(dialect: Dialect, bytes: Uint8Array): Catalog {
  const heap = new Heap(outsideOf(dialect), bytes);
  const catalog = heap.root as Catalog;
  if (catalog.provided) heaps.set(catalog.provided, heap);
  return catalog;
}

/** The heap that a catalog's platform came from. A checkpoint adds its cells to that one. */
export function platformHeapOf({ provided }: Catalog): Heap | undefined {
  return provided && heaps.get(provided);
}
