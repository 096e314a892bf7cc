// Calls of what PL/SQL declares: the routines of blocks and packages, cursors, constructors, and the elements of collections.

import { isBuiltin } from '../../../catalog/catalog.js';
import { PROCEDURAL, type Routine, type ValueType } from '../../../catalog/objects/routine.js';
import type { TypedExpr } from '../../../catalog/typed/expression.js';
import { plain, T } from '../../../catalog/typed/type.js';
import type { Context } from '../../../check/context.js';
import { faulty } from '../../../check/expression/faulty.js';
import { isElsewhere } from '../../../check/names.js';
import type { Scope } from '../../../check/scope/scope.js';
import { fail, notChecked } from '../../../diagnostics/problem.js';
import type { Call } from '../../../syntax/ast/expression.js';
import { type Block, blocksAround, type Found, findMember, isInvalid, OPAQUE } from './names.js';
import { callOnType, collectionRows } from './object-calls.js';
import { callRoutine, callSupplied, checkArguments, choose, parametersFor, routinesOf } from './overloads.js';
import * as problems from './problems.js';
import { suppliedRoutines } from './supplied.js';
import { BlockVariables, elementType, memberType, methodsIn, typeOfMember, variable } from './values.js';

const CURSOR_ATTRIBUTES = new Map<string, ValueType>([
  ...['FOUND', 'NOTFOUND', 'ISOPEN'].map((name) => [name, plain(T.bool)] as const),
  ...['BULK_ROWCOUNT', 'BULK_EXCEPTIONS'].map((name) => [name, OPAQUE] as const),
  ['ROWCOUNT', plain(T.numeric)],
]);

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
  const supplied = suppliedRoutines(cx, parts);
  if (supplied.length > 0) return callSupplied(scope, call, supplied, isProcedure);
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
