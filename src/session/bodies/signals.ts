// Which changes of the schema concern which dependents.
import { type Catalog, isBuiltin } from '../../catalog/catalog.js';
import type { CatalogObject } from '../../catalog/objects/index.js';
import type { Oid } from '../../catalog/typed/type.js';
import type { Dependent } from './dependent.js';
import { SIGNALS, type Signal } from './watch.js';

/** An object with those that give it its shape: an array's element, a domain's base, a row type's relation. */
export function withShapers(catalog: Catalog, id: Oid | undefined): CatalogObject[] {
  const object = id && !isBuiltin(id) ? catalog.get(id) : undefined;
  if (object?.kind !== 'type') return object ? [object] : [];
  return [object, ...withShapers(catalog, object.relation ?? object.base?.id ?? object.element)];
}

export function signalsFor(catalog: Catalog, { uses, findings, makes, routine }: Dependent): Signal[] {
  const ids = new Set(uses.map(({ id }) => id));
  const own = routine ? catalog.routine(routine) : undefined;
  for (const id of own ? [own.returns, ...own.parameters.map(({ type }) => type)] : []) ids.add(id);
  const objects = [...ids].flatMap((id) => withShapers(catalog, id));
  const missing = findings.flatMap((finding) => finding.missing ?? []);
  const signals = [
    ...objects.flatMap(({ id, schema, name }) => [SIGNALS.changed(id), SIGNALS.changed(schema), SIGNALS.named(name)]),
    ...(findings.length > 0 ? [SIGNALS.extended, ...objects.map(({ id }) => SIGNALS.gained(id))] : []),
    ...missing.flatMap(({ name, schema }) => [name, schema ?? name].map(SIGNALS.named)),
    ...makes.map(SIGNALS.made),
  ];
  return [...new Set(signals)];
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

/** What a change of one object sets off. `breaking` signals take something away; `mending` ones only add. */
export function signalsOf(
  before: CatalogObject | undefined,
  after: CatalogObject | undefined,
): { readonly breaking: Signal[]; readonly mending: Signal[] } {
  const [breaking, mending]: [Signal[], Signal[]] = [[], []];
  const reshaped = !before || !after || isReshaped(before, after);
  if (before && reshaped) breaking.push(SIGNALS.changed(before.id));
  if (before?.owner && !after) breaking.push(SIGNALS.changed(before.owner));
  if (after?.owner && !before) mending.push(SIGNALS.gained(after.owner));
  if (after?.kind === 'extension' || after?.kind === 'cast') mending.push(SIGNALS.extended);
  if (after && (reshaped || after.kind === 'routine')) mending.push(SIGNALS.named(after.name));
  if (before && after?.kind === 'relation' && reshaped)
    mending.push(...after.columns.map(({ name }) => SIGNALS.named(name)));
  return { breaking, mending };
}
