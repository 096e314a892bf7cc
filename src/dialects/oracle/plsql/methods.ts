// The methods of object types. Those of a type T are kept as the members of a routine named `T TYPE`.
import type { Relation } from '../../../catalog/objects/relation.js';
import type { Member } from '../../../catalog/objects/routine.js';
import type { Oid } from '../../../catalog/typed/type.js';
import type { Context } from '../../../check/context.js';
import { compositeOf } from '../../../types/kinds.js';
import { findPackage, methodsName } from './names.js';

/** The key of a type's own constructors among its methods. No identifier can be written so. */
export const CONSTRUCTORS = '"new"';

/** This key is there if one of them is a MAP or ORDER method. */
export const ORDERING = '"order"';

/** The type, and those that it is under. */
function lineage({ catalog }: Context, type: Relation): Relation[] {
  const all = [type];
  for (const { parents = [] } of all)
    for (const parent of parents.map((id) => catalog.get(id))) if (parent?.kind === 'relation') all.push(parent);
  return all;
}

/** With those that it inherits. Undefined if a statement that we did not check may have changed them. */
export function methodsOf(cx: Context, type: Relation): Map<string, Member> | undefined {
  const methods = new Map<string, Member>();
  for (const each of lineage(cx, type)) {
    if ([each.name, methodsName(each.name)].some((name) => cx.environment.unseen?.has(name))) return undefined;
    for (const [name, member] of findPackage(cx, methodsName(each.name))?.members ?? []) {
      const own = methods.get(name);
      if (member.kind !== 'routines' || (name === CONSTRUCTORS && each !== type)) continue;
      methods.set(name, { ...member, ids: [...(own?.kind === 'routines' ? own.ids : []), ...member.ids] });
    }
  }
  return methods;
}

export function ordersItself(cx: Context, id: Oid): boolean {
  const type = compositeOf(cx.catalog, id);
  return !!type && (methodsOf(cx, type)?.has(ORDERING) ?? true);
}
