import type { Catalog } from '../catalog/catalog.js';
import type { TypeObject } from '../catalog/objects/type.js';
import { type Oid, T } from '../catalog/typed/type.js';
import { canConvert } from './conversion.js';
import { baseId } from './kinds.js';

/** `chosenAt` and `clashAt` are places in the list of types. */
export type CommonType =
  | { readonly found: true; readonly id: Oid; readonly chosenAt: number }
  | { readonly found: false; readonly id: Oid; readonly clashAt: number };

function displaces(catalog: Catalog, rival: TypeObject, held: TypeObject): boolean {
  if (rival.precedence !== undefined && held.precedence !== undefined) return rival.precedence > held.precedence;
  const widens =
    canConvert(catalog, held.id, rival.id, 'implicit') && !canConvert(catalog, rival.id, held.id, 'implicit');
  return widens && !held.preferred;
}

/**
 * The type that UNION, CASE and their kin choose. That every input converts to it is for the caller to check. With
 * `mixed`, types that have a precedence may be of different categories.
 */
export function commonType(catalog: Catalog, types: readonly Oid[], mixed = true): CommonType {
  const first = types[0] ?? T.unknown;
  // A domain survives only when all inputs have it.
  if (first !== T.unknown && types.every((id) => id === first)) return { found: true, id: first, chosenAt: 0 };
  if (types.includes(T.error)) return { found: true, id: T.error, chosenAt: 0 };
  let best: Oid = T.unknown;
  let chosenAt = 0;
  for (const [at, written] of types.entries()) {
    const id = baseId(catalog, written);
    if (id === T.unknown || id === best) continue;
    if (best !== T.unknown) {
      const [held, rival] = [catalog.type(best), catalog.type(id)];
      const ranked = held.precedence !== undefined && rival.precedence !== undefined;
      if (rival.category !== held.category && !(ranked && mixed)) return { found: false, id: best, clashAt: at };
      if (!displaces(catalog, rival, held)) continue;
    }
    best = id;
    chosenAt = at;
  }
  return { found: true, id: best === T.unknown ? T.text : best, chosenAt };
}

/** The common type, if there is one and every input converts to it. */
export function usableCommonType(catalog: Catalog, types: readonly Oid[]): Oid | undefined {
  const { found, id } = commonType(catalog, types);
  return found && types.every((type) => canConvert(catalog, type, id, 'implicit')) ? id : undefined;
}
