// How the catalog keeps what a unit declares.
import { isBuiltin } from '../../../catalog/catalog.js';
import type { Dependency } from '../../../catalog/objects/base.js';
import type { Member, Routine, ValueType } from '../../../catalog/objects/routine.js';
import type { Context } from '../../../check/context.js';
import { dropObjects } from '../../../check/objects/drop.js';
import { addUnseen } from '../../statements/unseen.js';
import type { Signature } from './blocks.js';
import type { Compiled } from './compile.js';

/** What is built on a dropped object stays in Oracle, and so is remembered by name. `own` is the object's. */
export function dropQuietly(cx: Context, ids: readonly number[], own?: string): void {
  const [{ catalog }, from] = [cx, cx.updates.length];
  dropObjects(
    cx,
    ids.map((id) => ({ id })),
    'quietly',
  );
  const removed = cx.updates
    .slice(from)
    .flatMap((update) => (update.kind === 'remove' && catalog.get(update.id)) || []);
  addUnseen(
    cx,
    removed
      .filter(
        ({ kind, name }) => name !== own && (kind === 'relation' || (own && (kind === 'type' || kind === 'routine'))),
      )
      .map(({ name }) => name),
  );
}

/** A routine that the package had before keeps its id, for the views that call it. */
export function storeMembers(
  cx: Context,
  owner: Routine,
  compiled: Compiled,
  old: Routine | undefined,
): Map<string, Member> {
  const idsOf = (member: Member | undefined): readonly number[] => (member?.kind === 'routines' ? member.ids : []);
  const members = new Map(compiled.members);
  for (const [name, member] of members) {
    const ids = idsOf(member).map((id, at) => {
      const dependencies = [{ id: owner.id, kind: 'auto' } as const];
      const kept = idsOf(old?.members?.get(name))[at] ?? cx.newId();
      return cx.put<Routine>({ ...compiled.routine(id), id: kept, schema: owner.schema, dependencies }).id;
    });
    if (member.kind === 'routines') members.set(name, { ...member, ids });
  }
  const gone = [...(old?.members ?? [])].flatMap(([name, member]) =>
    idsOf(member).slice(idsOf(members.get(name)).length),
  );
  dropQuietly(cx, gone);
  return members;
}

function idsIn(type: ValueType | undefined): number[] {
  return type
    ? [type.id, ...[type.element, type.row, ...(type.fields ?? []).map((each) => each.type)].flatMap(idsIn)]
    : [];
}

/** The user's types that a unit's declarations name. It must not outlive them in the catalog. */
export function typesUsedBy({ signature, members, routine }: Compiled): Dependency[] {
  const inSignature = ({ parameters, result }: Partial<Signature>): number[] => [
    ...(parameters ?? []).map(({ type }) => type),
    ...idsIn(result),
  ];
  const inMember = (member: Member): number[] =>
    member.kind === 'routines'
      ? member.ids.map(routine).flatMap(inSignature)
      : inSignature({ ...(member.kind === 'cursor' && member), result: member.type });
  const ids = new Set([...inSignature(signature ?? {}), ...[...(members?.values() ?? [])].flatMap(inMember)]);
  return [...ids].filter((id) => !isBuiltin(id)).map((id) => ({ id, kind: 'normal' }));
}

/** The analyses know of a trigger by an object of its table. They take it that it may do anything to the row. */
export function storeTrigger(cx: Context, { id, name, schema }: Routine, { owner, firing }: Compiled): void {
  dropQuietly(
    cx,
    cx.catalog.dependents(id).flatMap((each) => (each.kind === 'trigger' ? each.id : [])),
  );
  if (!owner || !firing) return;
  const dependencies = [id, owner].map((each) => ({ id: each, kind: 'auto' as const }));
  cx.put({
    kind: 'trigger',
    id: cx.newId(),
    name,
    schema,
    owner,
    dependencies,
    ...firing,
    forEachRow: true,
    routine: 0,
  });
}
