// Which changes of the schema concern which dependents.
import { type Catalog, isBuiltin } from '../../catalog/catalog.js';
import type { CatalogObject } from '../../catalog/objects/index.js';
import type { Oid } from '../../catalog/typed/type.js';
import type { Dependent } from './dependent.js';
import { CHANGE_KEYS, type ChangeKey } from './dependent-index.js';

/** An object with those that give it its shape: an array's element, a domain's base, a row type's relation. */
export function withUnderlyingObjects(catalog: Catalog, id: Oid | undefined): CatalogObject[] {
  const object = id && !isBuiltin(id) ? catalog.get(id) : undefined;
  if (object?.kind !== 'type') return object ? [object] : [];
  return [object, ...withUnderlyingObjects(catalog, object.relation ?? object.base?.id ?? object.element)];
}

export function keysOfMissingNames({ findings }: Dependent): ChangeKey[] {
  const missing = findings.flatMap((finding) => finding.missing ?? []);
  return missing.flatMap(({ name, schema }) => [name, schema ?? name].map(CHANGE_KEYS.named));
}

export function keysWatchedBy(catalog: Catalog, dependent: Dependent): ChangeKey[] {
  const { uses, findings, makes, routine } = dependent;
  const ids = new Set(uses.map(({ id }) => id));
  const own = routine ? catalog.routine(routine) : undefined;
  for (const id of own ? [own.returns, ...own.parameters.map(({ type }) => type)] : []) ids.add(id);
  const objects = [...ids].flatMap((id) => withUnderlyingObjects(catalog, id));
  const keys = [
    ...objects.flatMap(({ id, schema, name }) => [
      CHANGE_KEYS.changed(id),
      CHANGE_KEYS.changed(schema),
      CHANGE_KEYS.named(name),
    ]),
    ...(findings.length > 0 ? [CHANGE_KEYS.extended, ...objects.map(({ id }) => CHANGE_KEYS.gained(id))] : []),
    ...keysOfMissingNames(dependent),
    ...makes.map(CHANGE_KEYS.made),
  ];
  return [...new Set(keys)];
}

/** A dump may comment on every column, and no body depends on that. */
export function differsOnlyInComments(before: CatalogObject, after: CatalogObject): boolean {
  if (before.kind !== 'relation' || after.kind !== 'relation') return isSameBut(before, after, ['comment']);
  const [old, now] = [before.columns, after.columns];
  return (
    isSameBut(before, after, ['comment', 'columns']) &&
    old.length === now.length &&
    old.every((column, index) => isSameBut(column, now[index] ?? {}, ['comment']))
  );
}

export function isSameBut(a: object, b: object, ignored: readonly string[]): boolean {
  const isSame = (key: string): boolean => ignored.includes(key) || Reflect.get(a, key) === Reflect.get(b, key);
  return a === b || (Object.keys(a).every(isSame) && Object.keys(b).every(isSame));
}

function isReshaped(before: CatalogObject, after: CatalogObject): boolean {
  if (before.name !== after.name || before.schema !== after.schema) return true;
  if (before.kind === 'relation' && after.kind === 'relation') {
    return before.columns !== after.columns || before.query !== after.query;
  }
  if (before.kind === 'type' && after.kind === 'type') {
    return before.labels !== after.labels || before.notNull !== after.notNull || before.form !== after.form;
  }
  return before.kind === 'routine' && after.kind === 'routine' && before.returns !== after.returns;
}

/** What a change of one object sets off. `breaking` keys take something away; `fixing` ones only add. */
export function keysOfChange(
  before: CatalogObject | undefined,
  after: CatalogObject | undefined,
): { readonly breaking: ChangeKey[]; readonly fixing: ChangeKey[] } {
  const [breaking, fixing]: [ChangeKey[], ChangeKey[]] = [[], []];
  // A policy decides which rows a statement sees, and never whether it is valid.
  if ((before ?? after)?.kind === 'policy') return { breaking, fixing };
  const reshaped = !before || !after || isReshaped(before, after);
  if (before && reshaped) breaking.push(CHANGE_KEYS.changed(before.id));
  if (before?.owner && !after) breaking.push(CHANGE_KEYS.changed(before.owner));
  if (after?.owner && !before) fixing.push(CHANGE_KEYS.gained(after.owner));
  if (after?.kind === 'extension' || after?.kind === 'cast') fixing.push(CHANGE_KEYS.extended);
  if (after && (reshaped || after.kind === 'routine')) fixing.push(CHANGE_KEYS.named(after.name));
  if (before && after?.kind === 'relation' && reshaped)
    fixing.push(...after.columns.map(({ name }) => CHANGE_KEYS.named(name)));
  return { breaking, fixing };
}
