// Which routines a call could mean, going by the number and names of its arguments alone.
import type { Catalog } from '../catalog/catalog.js';
import { isInput, type Routine, type RoutineParameter } from '../catalog/objects/routine.js';
import { type Oid, T } from '../catalog/typed/type.js';
import { type Candidate, takesExactly } from './choose.js';
import { elementOf } from './kinds.js';

export interface CallShape {
  readonly args: readonly Oid[];
  readonly argumentNames?: readonly (string | undefined)[] | undefined;
  /** The last argument is marked VARIADIC, and so is the whole array. */
  readonly variadic?: boolean | undefined;
  /** Every parameter must be given, one argument each: for a routine that DDL names. */
  readonly literal?: boolean | undefined;
  /** OUT parameters take arguments too, as in CALL. */
  readonly withOutputs?: boolean | undefined;
}

export interface RoutineCandidate extends Candidate {
  readonly routine: Routine;
  /** The last arguments are gathered into the VARIADIC parameter. */
  readonly gathers: boolean;
  /** The parameters that are left to their defaults. */
  readonly defaulted: readonly RoutineParameter[];
  /** Another routine of the same schema takes these very types, so that to choose this one is ambiguous. */
  twin?: Routine;
}

/** The type of each of the arguments that a VARIADIC parameter gathers. */
export function variadicElement(catalog: Catalog, declared: Oid): Oid {
  if (declared === T.anyarray) return T.anyelement;
  return declared === T.anycompatiblearray ? T.anycompatible : (elementOf(catalog, declared) ?? declared);
}

function byName(
  routine: Routine,
  parameters: readonly RoutineParameter[],
  shape: CallShape,
): RoutineCandidate | undefined {
  const given = shape.args.map((_, at) => {
    const name = shape.argumentNames?.[at];
    return name === undefined ? parameters[at] : parameters.find((parameter) => parameter.name === name);
  });
  const matched = given.filter((parameter) => parameter !== undefined);
  const defaulted = parameters.filter((parameter) => !matched.includes(parameter));
  if (new Set(matched).size < given.length || !defaulted.every((parameter) => parameter.hasDefault)) return undefined;
  if (shape.variadic ? matched.at(-1) !== parameters[matched.length - 1] : parameters.at(-1)?.mode === 'variadic') {
    return undefined;
  }
  return { id: routine.id, routine, takes: matched.map((parameter) => parameter.type), gathers: false, defaulted };
}

function fit(catalog: Catalog, routine: Routine, shape: CallShape): RoutineCandidate | undefined {
  const parameters = shape.withOutputs ? routine.parameters : routine.parameters.filter(isInput);
  if (shape.argumentNames) return byName(routine, parameters, shape);
  const count = shape.args.length;
  const last = parameters.at(-1);
  if (last?.mode === 'variadic' && !shape.variadic && !shape.literal && count >= parameters.length) {
    const element = variadicElement(catalog, last.type);
    const takes = shape.args.map((_, at) => (at < parameters.length - 1 ? (parameters[at]?.type ?? element) : element));
    return { id: routine.id, routine, takes, gathers: true, defaulted: [] };
  }
  if (count > parameters.length) return undefined;
  const defaulted = parameters.slice(count);
  if (!defaulted.every((parameter) => parameter.hasDefault && !shape.literal)) return undefined;
  const takes = parameters.slice(0, count).map((parameter) => parameter.type);
  return { id: routine.id, routine, takes, gathers: false, defaulted };
}

/** `routines` come in the order of the search path, where an earlier one hides a later one that takes the same. */
export function routineCandidates(
  catalog: Catalog,
  routines: readonly Routine[],
  shape: CallShape,
): RoutineCandidate[] {
  const candidates: RoutineCandidate[] = [];
  for (const routine of routines) {
    const candidate = fit(catalog, routine, shape);
    if (!candidate) continue;
    const at = candidates.findIndex((other) => takesExactly(other, candidate.takes));
    const rival = candidates[at];
    if (!rival) candidates.push(candidate);
    else if (rival.routine.schema !== routine.schema) continue;
    else if (rival.gathers === candidate.gathers) rival.twin = routine;
    else if (rival.gathers) candidates[at] = candidate;
  }
  return candidates;
}
