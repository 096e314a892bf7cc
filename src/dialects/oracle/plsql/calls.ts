// Calls of what PL/SQL declares: the routines of blocks and packages, cursors, constructors, and the elements of collections.
import { isBuiltin } from '../../../catalog/catalog.js';
import type { Relation } from '../../../catalog/objects/relation.js';
import {
  type Member,
  PROCEDURAL,
  type Routine,
  type RoutineParameter,
  type ValueType,
} from '../../../catalog/objects/routine.js';
import type { TypedExpr } from '../../../catalog/typed/expression.js';
import { plain, T } from '../../../catalog/typed/type.js';
import type { Context } from '../../../check/context.js';
import { convert } from '../../../check/expression/convert.js';
import { checkExpr } from '../../../check/expression/expression.js';
import { faulty } from '../../../check/expression/faulty.js';
import { notProcedure, isProcedure as usedAsValue } from '../../../check/expression/problems/calls.js';
import { isElsewhere } from '../../../check/names.js';
import { dotted } from '../../../check/problems.js';
import { reachOf } from '../../../check/scope/resolve.js';
import type { Scope } from '../../../check/scope/scope.js';
import { fail, notChecked } from '../../../diagnostics/problem.js';
import type { Argument, Call } from '../../../syntax/ast/expression.js';
import { canConvert } from '../../../types/conversion.js';
import { compositeOf } from '../../../types/kinds.js';
import { CONSTRUCTORS, methodsOf } from './methods.js';
import { type Block, blocksAround, type Found, findMember, isInvalid, OPAQUE } from './names.js';
import * as problems from './problems.js';
import { BlockVariables, elementType, memberType, methodsIn, recordOf, typeOfMember, variable } from './values.js';

const CURSOR_ATTRIBUTES = new Map<string, ValueType>([
  ...['FOUND', 'NOTFOUND', 'ISOPEN'].map((name) => [name, plain(T.bool)] as const),
  ...['BULK_ROWCOUNT', 'BULK_EXCEPTIONS'].map((name) => [name, OPAQUE] as const),
  ['ROWCOUNT', plain(T.numeric)],
]);

interface Callable {
  readonly parameters: readonly RoutineParameter[];
}

/** For each argument its parameter, if the call has the right number and names. */
function parametersFor({ parameters }: Callable, { args }: Call): RoutineParameter[] | undefined {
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
function choose<Each extends Callable>(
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

function checkArguments(scope: Scope, { args }: Call): TypedExpr[] {
  return args.map(({ value }) => checkExpr(scope, value));
}

function callRoutine(scope: Scope, call: Call, routines: readonly Routine[], isProcedure: boolean): TypedExpr {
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

function routinesOf({ catalog }: Context, member: Member | undefined): Routine[] {
  return member?.kind === 'routines' ? member.ids.map((id) => catalog.routine(id)) : [];
}

/** `holder.name`, `holder(index)`, `holder.name(arguments)` or `holder%name`, where the holder is the first argument. */
function callMember(scope: Scope, call: Call, isProcedure: boolean): TypedExpr {
  const { cx } = scope;
  const [first, ...args] = call.args;
  const inner = first?.value;
  const named = call.name.name === '.' && inner?.kind === 'call' && /^\../.test(inner.name.name) ? inner : call;
  const { name: written, span } = named.name;
  const [{ type } = { type: OPAQUE }] = checkArguments(scope, { ...named, args: named.args.slice(0, 1) });
  const name = written.slice(1);
  const methods = written.startsWith('.') ? routinesOf(cx, methodsIn(cx, type)?.get(name)) : [];
  if (methods.length > 0)
    return callRoutine(scope, { ...call, name: { ...named.name, name }, args }, methods, isProcedure);
  checkArguments(scope, { ...call, args });
  const member = written.startsWith('%')
    ? (CURSOR_ATTRIBUTES.get(name) ?? fail(problems.noMember('a cursor', name, CURSOR_ATTRIBUTES.keys()), span))
    : name
      ? memberType(cx, type, name, span)
      : type;
  const result = (call.name.name === '.' && elementType(cx, member)) || member;
  return variable(cx.text.slice(call.span.start, call.span.end), result, call.span);
}

function callFound(scope: Scope, call: Call, { member, used }: Found, isProcedure: boolean): TypedExpr | undefined {
  const { cx } = scope;
  const { name, qualifiers, span } = call.name;
  const isPlain = used > qualifiers.length;
  const own = typeOfMember(member) ?? OPAQUE;
  const holder = qualifiers.slice(used).reduce((outer, part) => memberType(cx, outer, part, span), own);
  const methods = isPlain ? [] : routinesOf(cx, methodsIn(cx, holder)?.get(name));
  if (methods.length > 0) return callRoutine(scope, call, methods, isProcedure);
  const type = isPlain ? own : memberType(cx, holder, name, span);
  const element = member.kind === 'value' || !isPlain ? elementType(cx, type) : undefined;
  // A plain variable does not hide a function from SQL.
  if (member.kind === 'value' && qualifiers.length === 0 && !element && cx.lookup.first('routine', name))
    return undefined;
  const args = checkArguments(scope, call);
  if (member.kind === 'cursor') choose(scope, call, args, [member]);
  return variable(cx.text.slice(call.span.start, call.span.end), element ?? type, call.span);
}

/** `type(arguments)` where the type has constructors of its own or the arguments have names, and `type.method()`. */
function callOnType(scope: Scope, call: Call, isProcedure: boolean): TypedExpr | undefined {
  const { cx } = scope;
  const { name, qualifiers, span } = call.name;
  const objectType = (text: string | undefined): Relation | undefined => {
    const found = text === undefined ? undefined : cx.lookup.first('relation', text);
    return found?.form === 'composite' ? found : undefined;
  };
  const owner = objectType(qualifiers.at(-1));
  const statics = routinesOf(cx, owner && methodsOf(cx, owner)?.get(name));
  if (statics.length > 0) return callRoutine(scope, call, statics, isProcedure);
  const type = isProcedure || isElsewhere(cx, call.name) ? undefined : objectType(name);
  if (!type?.rowType) return undefined;
  const methods = methodsOf(cx, type);
  const own = routinesOf(cx, methods?.get(CONSTRUCTORS));
  if (methods && own.length === 0 && !call.args.some((arg) => arg.name)) return undefined;
  const args = checkArguments(scope, call);
  const parameters = type.columns.map(
    (each): RoutineParameter => ({ name: each.name, type: each.type.id, mode: 'in' }),
  );
  if (methods) choose(scope, call, args, [...own, { parameters }]);
  else cx.report(notChecked(`the arguments of ${name}`), span);
  return { ...faulty(scope, call.span, args), type: plain(type.rowType) };
}

/** The rows of `TABLE(collection)`: the attributes or fields of its elements, or else one COLUMN_VALUE. */
function collectionRows(scope: Scope, call: Call): TypedExpr {
  const { cx } = scope;
  const source = call.args[0]?.value;
  const isTable = ({ value }: Argument): boolean => {
    const name = value.kind === 'column' ? (value.parts.at(-1) ?? '') : '';
    return !!cx.lookup.first('relation', name) || reachOf(scope).ctes.some((cte) => cte.name === name);
  };
  // A SQL macro or a polymorphic function is given tables, and lists of their columns.
  const args = source?.kind === 'call' && source.args.some(isTable) ? [] : checkArguments(scope, call);
  const element = elementType(cx, args[0]?.type ?? OPAQUE) ?? OPAQUE;
  const rows = faulty(scope, call.span, args);
  if (element.id === T.error || cx.catalog.type(element.id).form === 'shell') {
    cx.report(notChecked('the columns of this collection'), call.span);
    return rows;
  }
  const hasColumns = element.fields || compositeOf(cx.catalog, element.id);
  return { ...rows, type: hasColumns ? element : recordOf([{ name: 'COLUMN_VALUE', type: element }]) };
}

/** A block's routines add to those of the same name in its package's specification. */
function overloads(cx: Context, block: Block | undefined, name: string, ids: readonly number[]): Routine[] {
  const around = [...blocksAround(block)].flatMap(({ members }) => members.get(name) ?? []);
  const isLocal = around.some((member) => member.kind === 'routines' && member.ids === ids);
  const all = isLocal ? around.flatMap((member) => (member.kind === 'routines' ? member.ids : [])) : ids;
  return all.map((id) => cx.catalog.routine(id));
}

export function resolveCall(scope: Scope, call: Call, isProcedure: boolean): TypedExpr | undefined {
  const { cx } = scope;
  const { name, qualifiers, span } = call.name;
  if (call.keywordForm && name === 'TABLE') return collectionRows(scope, call);
  if (call.keywordForm || call.over || call.star) return undefined;
  const block = scope.shared.variables instanceof BlockVariables ? scope.shared.variables.block : undefined;
  if (block && /^[.%]/.test(name)) return callMember(scope, call, isProcedure);
  const parts = [...qualifiers, name];
  const found = block || qualifiers.length > 0 ? findMember(cx, block, parts, span) : undefined;
  const namesakes = isElsewhere(cx, call.name) ? [] : cx.lookup.all('routine', name);
  const isBuiltIn = qualifiers.length === 0 && namesakes.some(({ id }) => isBuiltin(id));
  if (found?.member.kind === 'routines' && found.used === parts.length) {
    const routines = overloads(cx, block, name, found.member.ids);
    // SQL does not see a block's own routines, so there the name may be the built-in's.
    const isHidden =
      isBuiltIn &&
      !isProcedure &&
      (scope.place !== 'routine' || routines.every((each) => !parametersFor(each, call) || each.form === 'procedure'));
    return isHidden ? undefined : callRoutine(scope, call, routines, isProcedure);
  }
  if (found) return callFound(scope, call, found, isProcedure);
  const onType = callOnType(scope, call, isProcedure);
  if (onType) return onType;
  if (block && isBuiltIn && call.args.some((arg) => arg.name)) {
    cx.report(notChecked(`the named arguments of ${name}`), span);
    return faulty(scope, call.span, checkArguments(scope, call));
  }
  const stored = namesakes.filter(
    ({ language, members, returns }) => language === PROCEDURAL && !members && returns !== T.trigger,
  );
  const isStored = stored.length > 0 && !isBuiltIn && qualifiers.length < 2 && !isInvalid(cx, name);
  return isStored ? callRoutine(scope, call, stored.slice(0, 1), isProcedure) : undefined;
}
