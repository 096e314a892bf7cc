import type { Member, Routine, RoutineParameter } from '../../../catalog/objects/routine.js';
import type { TypedExpr } from '../../../catalog/typed/expression.js';
import { plain, T } from '../../../catalog/typed/type.js';
import type { Context } from '../../../check/context.js';
import { convert } from '../../../check/expression/convert.js';
import { checkExpr } from '../../../check/expression/expression.js';
import { faulty } from '../../../check/expression/faulty.js';
import { notProcedure, isProcedure as usedAsValue } from '../../../check/expression/problems/calls.js';
import { dotted } from '../../../check/problems.js';
import type { Scope } from '../../../check/scope/scope.js';
import { fail } from '../../../diagnostics/problem.js';
import type { Call } from '../../../syntax/ast/expression.js';
import { canConvert } from '../../../types/conversion.js';
import { OPAQUE } from './names.js';
import * as problems from './problems.js';
import type { SuppliedRoutine } from './supplied.js';

interface Callable {
  readonly parameters: readonly RoutineParameter[];
}

/** For each argument its parameter, if the call has the right number and names. */
export function parametersFor({ parameters }: Callable, { args }: Call): RoutineParameter[] | undefined {
  const taken = args.flatMap(
    ({ name }, at) => (name ? parameters.find((each) => each.name === name.text) : parameters[at]) ?? [],
  );
  const isWhole =
    new Set(taken).size === args.length && parameters.every((each) => each.hasDefault || taken.includes(each));
  return isWhole ? taken : undefined;
}

/** Zero for the same type, and more for each step away from it. */
function distance({ catalog }: Context, from: number, to: number): number {
  if (from === to || from === T.error || from === T.unknown) return 0;
  if (to === T.error) return 1;
  if (!canConvert(catalog, from, to, 'assignment')) return Number.POSITIVE_INFINITY;
  return catalog.type(from).category === catalog.type(to).category ? 1 : 100;
}

/** The candidates that fit best. Only arguments of unknown types leave several. */
export function choose<Each extends Callable>(
  scope: Scope,
  call: Call,
  args: readonly TypedExpr[],
  candidates: readonly Each[],
): Each[] {
  const { cx } = scope;
  const costs = candidates.map(
    (each) =>
      parametersFor(each, call)?.reduce((sum, { type, mode }, at) => {
        const given = args[at]?.type.id ?? T.error;
        return sum + (mode === 'out' && given !== T.unknown ? distance(cx, type, given) : distance(cx, given, type));
      }, 0) ?? Number.POSITIVE_INFINITY,
  );
  const least = Math.min(...costs);
  const isOpen = args.some(({ type }) => type.id === T.error);
  if (Number.isFinite(least))
    return candidates.filter((_, at) => (isOpen ? Number.isFinite(costs[at]) : costs[at] === least));
  const given = args.map(
    ({ type }, at) => (call.args[at]?.name ? `${call.args[at].name.text} => ` : '') + cx.show(type.id),
  );
  const shown = ({ name, type, hasDefault }: RoutineParameter): string =>
    hasDefault ? `[${name} ${cx.show(type)}]` : `${name} ${cx.show(type)}`;
  const signatures = candidates.map(({ parameters }) => `${call.name.name}(${parameters.map(shown).join(', ')})`);
  return fail(problems.wrongArguments(dotted(call.name), given.join(', '), signatures), call.name.span);
}

export function checkArguments(scope: Scope, { args }: Call): TypedExpr[] {
  return args.map(({ value }) => checkExpr(scope, value));
}

export function callRoutine(scope: Scope, call: Call, routines: readonly Routine[], isProcedure: boolean): TypedExpr {
  const { span } = call;
  const given = checkArguments(scope, call);
  const candidates = routines.filter(({ form }) => (form === 'procedure') === isProcedure);
  if (candidates.length === 0) fail((isProcedure ? notProcedure : usedAsValue)(dotted(call.name)), span);
  const [routine, ...rivals] = choose(scope, call, given, candidates);
  if (!routine || rivals.some(({ returns }) => returns !== routine.returns)) return faulty(scope, span, given);
  const parameters = parametersFor(routine, call) ?? [];
  const args = given.map((arg, at) => {
    const { mode = 'in', type = T.error } = parameters[at] ?? {};
    if (mode !== 'in' && call.args[at]?.value.kind === 'literal' && rivals.length === 0)
      fail(problems.notWritable('a constant'), arg.span);
    return (arg.kind === 'parameter' && type !== T.error && convert(scope, arg, plain(type), 'assignment')) || arg;
  });
  const type = routine.result ?? plain(routine.returns);
  if (type.id === T.error || rivals.some(({ result }) => result?.fields !== type.fields))
    return { ...faulty(scope, span, args), type: rivals.length === 0 ? type : OPAQUE };
  const argumentNames = call.args.some(({ name }) => name) ? call.args.map(({ name }) => name?.text) : undefined;
  return { kind: 'call', routine: routine.id, args, argumentNames, type, span };
}

export function routinesOf({ catalog }: Context, member: Member | undefined): Routine[] {
  return member?.kind === 'routines' ? member.ids.map((id) => catalog.routine(id)) : [];
}

export function callSupplied(
  scope: Scope,
  call: Call,
  routines: readonly SuppliedRoutine[],
  isProcedure: boolean,
): TypedExpr {
  const args = checkArguments(scope, call);
  const candidates = routines.filter(({ returns }) => (returns === undefined) === isProcedure);
  if (candidates.length === 0) fail((isProcedure ? notProcedure : usedAsValue)(dotted(call.name)), call.span);
  const [result = T.error, other] = new Set(choose(scope, call, args, candidates).map(({ returns }) => returns));
  return { ...faulty(scope, call.span, args), type: other ? OPAQUE : plain(result) };
}
