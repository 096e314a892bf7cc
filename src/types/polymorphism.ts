// The two families of polymorphic types: `anyelement` and its kin must agree exactly, `anycompatible` and its kin
// must have a common type.
import type { Catalog } from '../catalog/catalog.js';
import { type Oid, T } from '../catalog/typed/type.js';
import { usableCommonType } from './common-type.js';
import { baseElementOf, baseId, elementOf, isCompatibleFamily, isPolymorphic } from './kinds.js';

export type Binding =
  | {
      readonly ok: true;
      readonly parameters: readonly Oid[];
      readonly result: Oid;
      /** What another polymorphic type, such as that of an OUT parameter, stands for in this call. */
      resolve(declared: Oid): Oid | undefined;
    }
  | { readonly ok: false; readonly reason: 'inconsistent' | 'undetermined' | 'no array'; readonly type: Oid };

/** What the arguments say of one family. */
interface Family {
  element?: Oid | undefined;
  array?: Oid | undefined;
  range?: Oid | undefined;
  multirange?: Oid | undefined;
}

type Role = keyof Family;

function roleOf(declared: Oid): Role {
  if (declared === T.anyarray || declared === T.anycompatiblearray) return 'array';
  if (declared === T.anyrange || declared === T.anycompatiblerange) return 'range';
  return declared === T.anymultirange || declared === T.anycompatiblemultirange ? 'multirange' : 'element';
}

function agree(family: Family, role: Role, id: Oid | undefined): boolean {
  family[role] ??= id;
  return id !== undefined && family[role] === id;
}

/** Derives a family's range from its multirange, and gives the range's subtype; false when they do not fit. */
function rangeSubtype(catalog: Catalog, family: Family): Oid | undefined | false {
  if (family.multirange && !agree(family, 'range', catalog.type(family.multirange).range)) return false;
  return family.range && (catalog.type(family.range).subtype ?? false);
}

function simpleFamily(catalog: Catalog, actual: readonly Oid[], declared: readonly Oid[]): Family | undefined {
  const family: Family = {};
  for (const [at, wanted] of declared.entries()) {
    const given = actual[at] ?? T.unknown;
    if (given === T.unknown || !isPolymorphic(wanted) || isCompatibleFamily(wanted)) continue;
    const role = roleOf(wanted);
    if (!agree(family, role, role === 'element' ? given : baseId(catalog, given))) return undefined;
  }
  // The statistics views have columns of the type anyarray, whose elements are of no known type.
  if (family.array && family.array !== T.anyarray && !agree(family, 'element', elementOf(catalog, family.array))) {
    return undefined;
  }
  const subtype = rangeSubtype(catalog, family);
  if (subtype === false || (subtype && !agree(family, 'element', subtype))) return undefined;
  const { element } = family;
  if (element && declared.includes(T.anynonarray) && baseElementOf(catalog, element)) return undefined;
  if (declared.includes(T.anyenum) && (!element || catalog.type(element).form !== 'enum')) return undefined;
  return family;
}

function compatibleFamily(catalog: Catalog, actual: readonly Oid[], declared: readonly Oid[]): Family | undefined {
  const family: Family = {};
  const elements: Oid[] = [];
  for (const [at, wanted] of declared.entries()) {
    const given = actual[at] ?? T.unknown;
    if (given === T.unknown || !isCompatibleFamily(wanted)) continue;
    const role = roleOf(wanted);
    if (role === 'range' || role === 'multirange') {
      if (!agree(family, role, baseId(catalog, given))) return undefined;
      continue;
    }
    const element = role === 'element' ? given : baseElementOf(catalog, given);
    if (!element) return undefined;
    elements.push(element);
  }
  const subtype = rangeSubtype(catalog, family);
  if (subtype === false) return undefined;
  family.element = usableCommonType(catalog, subtype ? [...elements, subtype] : elements);
  if (!family.element || (subtype && subtype !== family.element)) return undefined;
  return declared.includes(T.anycompatiblenonarray) && baseElementOf(catalog, family.element) ? undefined : family;
}

/** Whether the arguments agree with each other, as far as the polymorphic parameters demand. */
export function fitsPolymorphic(catalog: Catalog, actual: readonly Oid[], declared: readonly Oid[]): boolean {
  if (!declared.some(isPolymorphic)) return true;
  return !!simpleFamily(catalog, actual, declared) && !!compatibleFamily(catalog, actual, declared);
}

function member(catalog: Catalog, family: Family, role: Role): Oid | undefined {
  if (role === 'array') return family.array ?? (family.element && catalog.type(family.element).array);
  if (role === 'multirange') return family.multirange ?? (family.range && catalog.type(family.range).multirange);
  return family[role];
}

/**
 * Gives every polymorphic parameter, and the result, its type in one call. With `allowPolymorphic`, for the support
 * functions of an aggregate, the arguments may be polymorphic themselves, and what they leave open stays so.
 */
export function bindPolymorphic(
  catalog: Catalog,
  actual: readonly Oid[],
  declared: readonly Oid[],
  result: Oid,
  allowPolymorphic = false,
): Binding {
  const first = declared.find(isPolymorphic);
  if (!first) return { ok: true, parameters: declared, result, resolve: (id) => id };
  const known = allowPolymorphic ? actual.map((id) => (isPolymorphic(id) ? T.unknown : id)) : actual;
  const open = (compatible: boolean): boolean =>
    allowPolymorphic &&
    declared.every((id, at) => !isPolymorphic(id) || isCompatibleFamily(id) !== compatible || known[at] === T.unknown);
  const simple = open(false) ? {} : simpleFamily(catalog, known, declared);
  const compatible = open(true) ? {} : compatibleFamily(catalog, known, declared);
  if (!simple || !compatible) return { ok: false, reason: 'inconsistent', type: first };
  const simpleCount = declared.filter((id) => isPolymorphic(id) && !isCompatibleFamily(id)).length;
  if (simple.array === T.anyarray && simpleCount > 1) return { ok: false, reason: 'undetermined', type: T.anyelement };

  const familyOf = (id: Oid): Family => (isCompatibleFamily(id) ? compatible : simple);
  const resolve = (id: Oid): Oid | undefined =>
    !isPolymorphic(id) || open(isCompatibleFamily(id)) ? id : member(catalog, familyOf(id), roleOf(id));
  const resolved: Oid[] = [];
  for (const id of [...declared, result]) {
    const concrete = resolve(id);
    const { element } = familyOf(id);
    if (concrete) resolved.push(concrete);
    else if (element && roleOf(id) === 'array') return { ok: false, reason: 'no array', type: element };
    else return { ok: false, reason: 'undetermined', type: id };
  }
  const returned = resolved.pop() ?? result;
  const wantsScalar = result === T.anynonarray || result === T.anycompatiblenonarray;
  const notEnum = result === T.anyenum && returned !== result && catalog.type(returned).form !== 'enum';
  if (notEnum || (wantsScalar && baseElementOf(catalog, returned))) {
    return { ok: false, reason: 'inconsistent', type: result };
  }
  return { ok: true, parameters: resolved, result: returned, resolve };
}
