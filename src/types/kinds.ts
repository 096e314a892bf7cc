// Questions about one type.
import type { Catalog } from '../catalog/catalog.js';
import type { Relation } from '../catalog/objects/relation.js';
import { type Field, type Oid, plain, T, type Type } from '../catalog/typed/type.js';

export const STRING_CATEGORY = 'S';

const SIMPLE_FAMILY: ReadonlySet<Oid> = new Set([
  T.anyelement,
  T.anyarray,
  T.anynonarray,
  T.anyenum,
  T.anyrange,
  T.anymultirange,
]);

const COMPATIBLE_FAMILY: ReadonlySet<Oid> = new Set([
  T.anycompatible,
  T.anycompatiblearray,
  T.anycompatiblenonarray,
  T.anycompatiblerange,
  T.anycompatiblemultirange,
]);

export function isPolymorphic(id: Oid): boolean {
  return id >= T.anyarray && (SIMPLE_FAMILY.has(id) || COMPATIBLE_FAMILY.has(id));
}

export function isCompatibleFamily(id: Oid): boolean {
  return COMPATIBLE_FAMILY.has(id);
}

/** The type under all domains, with the modifiers that the innermost domain gave it. */
export function baseType(catalog: Catalog, type: Type): Type {
  let result = type;
  for (let base = catalog.type(type.id).base; base; base = catalog.type(base.id).base) result = base;
  return result;
}

export function baseId(catalog: Catalog, id: Oid): Oid {
  const base = catalog.type(id).base;
  return base ? baseType(catalog, base).id : id;
}

/** The element type of a true array. A domain over an array is none. */
export function elementOf(catalog: Catalog, id: Oid): Oid | undefined {
  const type = catalog.type(id);
  return type.subscript === 'array' && type.form !== 'domain' ? type.element : undefined;
}

/** The element type of an array, or of a domain over one. */
export function baseElementOf(catalog: Catalog, id: Oid): Oid | undefined {
  return elementOf(catalog, baseId(catalog, id));
}

/** The relation that holds the fields of a composite type, or of a domain over one. */
export function compositeOf(catalog: Catalog, id: Oid): Relation | undefined {
  const relation = catalog.type(baseId(catalog, id)).relation;
  return relation ? catalog.relation(relation) : undefined;
}

export function isRowType(catalog: Catalog, id: Oid): boolean {
  return id === T.record || compositeOf(catalog, id) !== undefined;
}

/** The fields of a composite type, or of a record whose shape is known. */
export function fieldsOf(catalog: Catalog, type: Type): readonly Field[] | undefined {
  return type.id === T.record ? type.fields : compositeOf(catalog, type.id)?.columns;
}

export function isString(catalog: Catalog, id: Oid): boolean {
  return catalog.type(id).category === STRING_CATEGORY;
}

export function withoutMods(type: Type): Type {
  return type.mods ? plain(type.id) : type;
}

/** A field with its type's own collation. */
export function fieldOfType(catalog: Catalog, name: string, type: Type): Field {
  return { name, type, collation: catalog.type(type.id).collation };
}
