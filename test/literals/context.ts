import { builtinCatalog } from '../../src/catalog/builtin.js';
import { Lookup } from '../../src/catalog/lookup.js';
import { INTERVAL_FIELDS, T, type Type } from '../../src/catalog/typed/type.js';
import type { LiteralContext } from '../../src/types/literals/index.js';

const lookup = new Lookup(builtinCatalog(), ['public']);

/** A new database with these settings. */
export function contextWith(settings: Record<string, string> = {}): LiteralContext {
  return {
    lookup,
    setting: (name) => settings[name],
    show: (type) => lookup.catalog.type(typeof type === 'number' ? type : type.id).name,
  };
}

/** A built-in type by its name in the catalog, with `[]` or an interval's fields after it. */
export function typeNamed(name: string): Type {
  const [, fields, precision] = /^interval ([a-z ]+)(?:\((\d)\))?$/.exec(name) ?? [];
  if (fields) return { id: T.interval, mods: [INTERVAL_FIELDS.indexOf(fields), Number(precision ?? -1)] };
  const found = lookup.first('type', name.replace(/(.*)\[\]$/, '_$1'));
  if (!found) throw new Error(`there is no type ${name}`);
  return { id: found.id };
}
