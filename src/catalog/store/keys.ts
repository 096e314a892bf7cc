import type { CatalogObject, ObjectKind } from '../objects/index.js';
import type { Oid } from '../typed/type.js';

/** What an object is found by. A cast has no name, so its source stands for the schema and its target for the name. */
export interface NameKey {
  readonly kind: ObjectKind;
  readonly schema: Oid;
  readonly name: string;
}

export function nameKeyOf(object: CatalogObject): NameKey {
  return object.kind === 'cast' ? { kind: 'cast', schema: object.source, name: String(object.target) } : object;
}

/** The ways in which objects are grouped under another one. */
export type Grouping = 'schema' | 'need';

const NONE: readonly Oid[] = [];

/** The objects under which this one is listed. */
export function groupsOf(object: CatalogObject | undefined, grouping: Grouping): readonly Oid[] {
  if (!object) return NONE;
  if (grouping === 'schema') return [object.schema];
  return object.dependencies.map((dependency) => dependency.id).filter((id) => id > 0);
}
