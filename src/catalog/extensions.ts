import { readData } from './builtin.js';
import type { CatalogObject } from './objects/index.js';
import { type Packed, unpack } from './store/packing.js';
import type { Oid } from './typed/type.js';

/** What CREATE EXTENSION needs to know of an extension for which we have data. */
export interface AvailableExtension {
  readonly version: string;
  readonly comment: string;
  readonly requires: readonly string[];
  readonly relocatable: boolean;
  /** The schema that it must be in, if it is bound to one. */
  readonly schema?: string | undefined;
}

export function availableExtension(name: string): AvailableExtension | undefined {
  return readData('extensions', name) as AvailableExtension | undefined;
}

export function availableExtensionNames(): readonly string[] {
  return readData('extensions', '(names)') as string[];
}

/**
 * An available extension's objects, placed in a schema. Their ids follow the extension's own, which `idOf` gives,
 * as it does for those that it requires. The data writes such an id as `@name+offset`, and the schema as `@schema`.
 */
export function extensionObjects(name: string, schema: Oid, idOf: (extension: string) => Oid): CatalogObject[] {
  const placed = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(placed);
    if (typeof value === 'object' && value !== null) {
      return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, placed(field)]));
    }
    if (value === '@schema') return schema;
    const reference = typeof value === 'string' && /^@([\w-]+)\+(\d+)$/.exec(value);
    return reference ? idOf(reference[1] ?? name) + Number(reference[2]) : value;
  };
  const extension = idOf(name);
  const membership = { extension, dependencies: [{ id: extension, kind: 'internal' }] };
  const objects: CatalogObject[] = [];
  for (;;) {
    const packed = readData(`extensions/${name}`, String(objects.length + 1));
    if (!packed) return objects;
    objects.push(unpack({ ...(placed(packed) as Packed), ...membership }, extension + objects.length + 1));
  }
}
