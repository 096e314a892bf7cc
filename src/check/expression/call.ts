// Calls: of functions and procedures, and the casts and field selections that are written like them.

import { isOutput, type Routine } from '../../catalog/objects/routine.js';
import type { RoutineCall, TypedExpr } from '../../catalog/typed/expression.js';
import { type Oid, plain, T, type Type } from '../../catalog/typed/type.js';
import { fail } from '../../diagnostics/problem.js';
import type { Span } from '../../diagnostics/span.js';
import type { Call } from '../../syntax/ast/expression.js';
import type { CallShape, RoutineCandidate } from '../../types/candidates.js';
import { findConversion } from '../../types/conversion.js';
import { baseElementOf, fieldOfType, isRowType, isString } from '../../types/kinds.js';
import { type Resolved, resolveRoutine } from '../../types/overloads.js';
import { isElsewhere, mayExistUnseen, schemaOf } from '../names.js';
import { dotted, noArrayType } from '../problems.js';
import type { Scope } from '../scope/scope.js';
import { isInUnknownSchema, mayBeOverloaded } from '../unknown-extension.js';
import { aggregateCall } from './aggregate.js';
import { arrayTypeOf } from './array.js';
import { bindArguments } from './bind.js';
import { alignHypothetical, requireFittingClauses } from './call-clauses.js';
import { changeType } from './convert.js';
import { checkCondition, checkExpr } from './expression.js';
import { faulty, isFaulty, reportError } from './faulty.js';
import { findField } from './indirection.js';
import { locate } from './locate.js';
import { construct, methodCall } from './members.js';
import { explainCallFailure } from './no-match.js';
import { noteSetCall } from './placement.js';
import * as problems from './problems/calls.js';

import { refineResult } from './result.js';

const MOST_ARGUMENTS = 100;

type Found = Extract<Resolved<RoutineCandidate>, { outcome: 'found' }>;

/** A call whose arguments are checked. Those of WITHIN GROUP follow the direct ones. */
interface CheckedCall {
  readonly call: Call;
  readonly args: readonly TypedExpr[];
  readonly filter?: TypedExpr | undefined;
  readonly shape: CallShape;
}

function argumentNames({ args }: Call): (string | undefined)[] | undefined {
  if (!args.some((arg) => arg.name)) return undefined;
  const seen = new Set<string>();
  for (const { name, value } of args) {
    if (name && seen.has(name.text)) fail(problems.argumentNamedTwice(name.text), name.span);
    if (name) seen.add(name.text);
    else if (seen.size > 0) fail(problems.positionalAfterNamed(), value.span);
  }
  return args.map((arg) => arg.name?.text);
}

function checkArguments(scope: Scope, call: Call, withOutputs: boolean): CheckedCall {
  const args = call.args.map((arg) => checkExpr(scope, arg.value));
  if (call.withinGroup) args.push(...(call.orderBy ?? []).map((key) => checkExpr(scope, key.expr)));
  const filter = checkCondition(scope, 'filter', call.filter, 'FILTER');
  // A collection's constructor takes all its elements.
  if (args.length > MOST_ARGUMENTS && !scope.cx.rules.features.constructors)
    fail(problems.tooManyArguments(MOST_ARGUMENTS), call.span);
  const shape = {
    args: args.map((arg) => arg.type.id),
    argumentNames: argumentNames(call),
    variadic: call.variadic,
    withOutputs,
  };
  return { call, args, filter, shape };
}

/** `type(x)` is a cast when x is a literal, or when the cast needs no function, which would have had that name. */
function callAsCast(scope: Scope, { call, args, shape }: CheckedCall): TypedExpr | undefined {
  const { cx } = scope;
  const [operand] = args;
  if (!operand || args.length > 1 || shape.argumentNames || !cx.rules.features.rowsAsValues) return undefined;
  const type = cx.lookup.first('type', call.name.name, schemaOf(cx, call.name));
  const isHiddenTemporary =
    type && call.name.qualifiers.length === 0 && type.schema === cx.lookup.schema('pg_temp')?.id;
  if (!type || type.relation || type.form === 'shell' || isHiddenTemporary) return undefined;
  if (operand.kind !== 'constant' || operand.type.id !== T.unknown) {
    const method = findConversion(cx.catalog, operand.type.id, type.id, 'explicit')?.method;
    // Otherwise a misspelt field such as `t.name` would be the whole row as a string.
    const isRowAsString = isRowType(cx.catalog, operand.type.id) && isString(cx.catalog, type.id);
    if (method !== 'relabel' && (method !== 'text' || isRowAsString)) return undefined;
  }
  if (shape.withOutputs) fail(problems.notProcedure(dotted(call.name)), call.span);
  requireFittingClauses(call, undefined);
  const converted = changeType(scope, operand, plain(type.id), 'explicit');
  if (converted !== operand && converted.kind === 'cast') return { ...converted, span: call.span };
  return {
    kind: 'cast',
    operand: converted,
    type: converted.type,
    context: 'explicit',
    method: 'relabel',
    span: call.span,
  };
}

/** `field(row)` is the field. */
function callAsFieldOf(scope: Scope, { call, args: [row, ...rest], shape }: CheckedCall): TypedExpr | undefined {
  const { name, star, distinct, orderBy, filter, over, variadic, span } = call;
  const decorated =
    star || distinct || orderBy?.length || filter || over || variadic || shape.argumentNames || shape.withOutputs;
  return row && scope.cx.rules.features.rowsAsValues && rest.length === 0 && !decorated && name.qualifiers.length === 0
    ? findField(scope, row, name.name, span)
    : undefined;
}

/** A routine with several outputs returns a record of them, and so does a procedure with any. */
function resultType(
  scope: Scope,
  routine: Routine,
  id: Oid,
  resolve: (declared: Oid) => Oid | undefined,
  span: Span,
): Type {
  if (routine.result) return routine.result;
  const outputs = id === T.record ? routine.parameters.filter(isOutput) : [];
  if (outputs.length < (routine.form === 'procedure' ? 1 : 2)) return plain(id);
  const { cx } = scope;
  const fields = outputs.map(({ name, type }, at) => {
    const concrete = resolve(type) ?? fail(noArrayType(cx.show(resolve(T.anyelement) ?? type)), span);
    return fieldOfType(cx.catalog, name ?? `column${at + 1}`, plain(concrete));
  });
  return { id, fields };
}

function buildCall(scope: Scope, checked: CheckedCall, found: Found): TypedExpr {
  const { call, shape } = checked;
  const { routine, defaulted, resolution } = found;
  const { span } = call;
  if ((routine.form === 'procedure') !== !!shape.withOutputs) {
    fail((shape.withOutputs ? problems.notProcedure : problems.isProcedure)(dotted(call.name)), span);
  }
  requireFittingClauses(call, routine, scope.cx.rules.features.orderInWindows);
  const given =
    routine.aggregate?.form === 'hypothetical' ? alignHypothetical(scope, call, checked.args) : checked.args;
  const actual = [
    ...given.map((arg) => arg.type.id),
    ...defaulted.map((parameter) => parameter.default?.type.id ?? T.unknown),
  ];
  const binding = bindArguments(
    scope,
    actual,
    [...found.takes, ...defaulted.map(({ type }) => type)],
    routine.returns,
    span,
  );
  if (binding.result === T.internal && scope.cx.has('internalIsClosed'))
    fail(problems.returnsInternal(dotted(call.name)), span);
  const args = given.map((arg, at) => changeType(scope, arg, plain(binding.parameters[at] ?? T.error), 'implicit'));
  const last = args.at(-1);
  const gathered = routine.parameters.find(({ mode }) => mode === 'variadic')?.type;
  if (last && found.gathers && gathered !== T.any && gathered !== T.anycompatible)
    arrayTypeOf(scope, last.type.id, locate(scope, last));
  if (last && call.variadic && gathered === T.any && !baseElementOf(scope.cx.catalog, last.type.id)) {
    fail(problems.variadicNotArray(scope.cx.show(last.type)), locate(scope, last));
  }
  const type = refineResult(
    scope,
    routine.id,
    given,
    resultType(scope, routine, binding.result, binding.resolve, span),
    span,
  );
  const asResult = (arg: TypedExpr): TypedExpr =>
    arg.kind === 'parameter' && arg.type.id === T.unknown ? changeType(scope, arg, type, 'implicit') : arg;
  const built: RoutineCall = {
    kind: 'call',
    routine: routine.id,
    args: scope.cx.rules.choosers?.has(routine.id) ? args.map(asResult) : args,
    argumentNames: shape.argumentNames,
    variadic: call.variadic && gathered !== undefined,
    returnsSet: routine.returnsSet,
    resolution,
    type,
    span,
  };
  if (routine.returnsSet) noteSetCall(scope, built, span);
  return routine.form === 'aggregate' || routine.form === 'window'
    ? aggregateCall(scope, call, built, checked.filter)
    : built;
}

function resolve({ cx }: Scope, { call: { name }, shape }: CheckedCall): Resolved<RoutineCandidate> {
  const { args, argumentNames, variadic, withOutputs } = shape;
  return resolveRoutine(cx.lookup, {
    args,
    argumentNames,
    variadic,
    withOutputs,
    name: name.name,
    schema: schemaOf(cx, name),
    explain: cx.explaining,
    firstWins: cx.rules.features.firstOverloadWins,
  });
}

function settle(scope: Scope, checked: CheckedCall, resolved: Resolved<RoutineCandidate>): TypedExpr | undefined {
  const cast = resolved.outcome === 'found' && resolved.exact ? undefined : callAsCast(scope, checked);
  return cast ?? (resolved.outcome === 'found' ? buildCall(scope, checked, resolved) : undefined);
}

/** With `isProcedure`, this is the call of a CALL statement. */
export function checkCall(scope: Scope, call: Call, isProcedure = false): TypedExpr {
  const { cx } = scope;
  const method = cx.rules.resolveCall?.(scope, call, isProcedure) ?? methodCall(scope, call);
  if (method) return method;
  const checked = checkArguments(scope, call, isProcedure);
  if (checked.args.some(isFaulty)) return faulty(scope, call.span, checked.args);
  if (isInUnknownSchema(cx, 'function', call.name)) return faulty(scope, call.span, checked.args);
  const resolved = resolve(scope, checked);
  const settled =
    settle(scope, checked, resolved) ??
    (resolved.outcome === 'none' ? (construct(scope, call, checked.args) ?? callAsFieldOf(scope, checked)) : undefined);
  if (settled) return settled;
  const namesakes = isElsewhere(cx, call.name) ? [] : cx.lookup.all('routine', call.name.name);
  const mayExist =
    namesakes.length === 0
      ? mayExistUnseen(cx, 'function', call.name)
      : resolved.outcome === 'none' && mayBeOverloaded(cx, call.name, namesakes, checked.shape.args);
  if (!mayExist) {
    reportError(scope, explainCallFailure(cx, call.name, checked.shape, resolved), call.name.span);
  }
  return faulty(scope, call.span, checked.args, resolved.resolution);
}

/** `row.name` as the call `name(row)`, if there is such a function. */
export function callAsField(scope: Scope, name: string, row: TypedExpr, span: Span): TypedExpr | undefined {
  if (!scope.cx.rules.features.rowsAsValues) return undefined;
  const call: Call = { kind: 'call', name: { name, qualifiers: [], span }, args: [], span };
  const checked: CheckedCall = { call, args: [row], shape: { args: [row.type.id] } };
  return settle(scope, checked, resolve(scope, checked));
}
