// The stored form of an object: JSON without the fields that have their usual value.
import type { CatalogObject, ObjectKind } from '../objects/index.js';
import { inputsOf, type RoutineParameter } from '../objects/routine.js';
import { type Oid, SYSTEM_SCHEMA } from '../typed/type.js';

export type Packed = Readonly<Record<string, unknown>>;

const USUAL: Partial<Record<ObjectKind, Packed>> = {
  routine: { form: 'function', returnsSet: false, strict: true, volatility: 'immutable', language: 'internal' },
  type: { preferred: false },
  relation: { persistence: 'permanent', parents: [] },
  cast: { name: '', schema: 0, method: 'function' },
  'operator family': { rangeOffsets: [] },
};

function usualFields(kind: ObjectKind): Packed {
  return { schema: SYSTEM_SCHEMA, dependencies: [], ...USUAL[kind] };
}

/** Routines are most of the data, so theirs is the kind that goes without saying, and a plain parameter is its type. */
export function pack(object: CatalogObject): Packed {
  const usual = usualFields(object.kind);
  const unusual = Object.entries(object).filter(([key, value]) => JSON.stringify(value) !== JSON.stringify(usual[key]));
  const packed = Object.fromEntries(unusual);
  if (object.kind !== 'routine') return packed;
  const parameters = object.parameters.map((each) =>
    each.mode === 'in' && !each.name && !each.hasDefault ? each.type : each,
  );
  return { ...packed, kind: undefined, inputs: undefined, parameters };
}

export function unpack(packed: Packed, id: Oid): CatalogObject {
  const kind = (packed.kind ?? 'routine') as ObjectKind;
  const object: Record<string, unknown> = { kind, id, ...usualFields(kind), ...packed };
  if (kind === 'routine') {
    const stored = packed.parameters as readonly (Oid | RoutineParameter)[];
    const parameters = stored.map(
      (each): RoutineParameter => (typeof each === 'number' ? { type: each, mode: 'in' } : each),
    );
    object.parameters = parameters;
    object.inputs = inputsOf(parameters);
  }
  return object as unknown as CatalogObject;
}
