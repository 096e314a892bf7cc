// Finding a routine that DDL names. No argument is converted here: the types are the declared ones.
import type { Routine } from '../../../catalog/objects/routine.js';
import { type Oid, T } from '../../../catalog/typed/type.js';
import { fail } from '../../../diagnostics/problem.js';
import type { QualifiedName } from '../../../syntax/ast/common.js';
import type { ObjectReference } from '../../../syntax/ast/reference.js';
import type { Context } from '../../context.js';
import { describeObject, nounOf, signatureOf } from '../../ddl/describe.js';
import { wrongKeyword } from '../../ddl/problems.js';
import { objectsNear, schemaOf } from '../../names.js';
import { resolveType } from '../../type-name.js';
import * as problems from '../problems/routines.js';

export type RoutineReference = Extract<ObjectReference, { kind: 'function' | 'procedure' | 'routine' | 'aggregate' }>;

/** The routines of that name, without those that an earlier schema's hide. */
function overloads(cx: Context, name: QualifiedName): Routine[] {
  const found = new Map<string, Routine>();
  for (const routine of cx.lookup.all('routine', name.name, schemaOf(cx, name))) {
    if (!found.has(routine.inputs.join())) found.set(routine.inputs.join(), routine);
  }
  return [...found.values()];
}

export function missingRoutine(
  cx: Context,
  noun: string,
  name: QualifiedName,
  types: readonly Oid[] | undefined,
): never {
  const signatures = overloads(cx, name).map((routine) => describeObject(cx, routine));
  const others = signatures.length > 0 ? [] : objectsNear(cx, 'routine', name.name, schemaOf(cx, name));
  const wanted = types && signatureOf(cx, name.name, types);
  return fail(problems.noSuchRoutine(noun, name, wanted, signatures, others), name.span);
}

function soleMatch(cx: Context, name: QualifiedName, matches: readonly Routine[]): Routine | undefined {
  if (matches.length < 2) return matches[0];
  const rivals = matches.map((each) => describeObject(cx, each));
  return fail(problems.ambiguousRoutine(name.name, rivals), name.span);
}

export function requireRoutine(cx: Context, { kind, name, parameters }: RoutineReference): Routine {
  const inputs = parameters?.filter(({ mode }) => mode !== 'out');
  const types = inputs?.map(({ type }) => resolveType(cx, type, { allowShell: true }).id);
  const isProcedure = (routine: Routine): boolean => routine.form === 'procedure';
  const ofKind = (routine: Routine): boolean => kind === 'routine' || isProcedure(routine) === (kind === 'procedure');
  // As in the standard, a list without modes may also give a procedure's OUT parameters.
  const withOutputs = (kind === 'procedure' || kind === 'routine') && parameters?.every(({ mode }) => !mode);
  const matches = overloads(cx, name).filter((routine) => {
    if (!types) return ofKind(routine);
    if (routine.inputs.join() === types.join()) return true;
    return withOutputs && ofKind(routine) && routine.parameters.map(({ type }) => type).join() === types.join();
  });
  const found = soleMatch(cx, name, matches) ?? missingRoutine(cx, kind, name, types);
  if (!ofKind(found) || (kind === 'aggregate' && found.form !== 'aggregate')) {
    fail(wrongKeyword(describeObject(cx, found), kind, nounOf(found)), name.span);
  }
  return found;
}

/** A function that serves another object. It takes exactly one of the lists of types, and returns `returns` if given. */
export function requireSupportFunction(
  cx: Context,
  name: QualifiedName,
  takes: readonly (readonly Oid[])[],
  returns?: Oid,
): Routine {
  const candidates = overloads(cx, name).filter((routine) => routine.form !== 'procedure');
  const matches = candidates.filter(({ inputs }) => takes.some((types) => types.join() === inputs.join()));
  const found = soleMatch(cx, name, matches) ?? missingRoutine(cx, 'function', name, takes[0]);
  if (returns !== undefined && found.returns !== returns && found.returns !== T.error) {
    fail(problems.helperResult(describeObject(cx, found), cx.show(found.returns), cx.show(returns)), name.span);
  }
  return found;
}
