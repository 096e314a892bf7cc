// The arguments of EXECUTE, and the other procedural statements.

import { isBuiltin } from '../../catalog/catalog.js';
import { isInput, type RoutineParameter } from '../../catalog/objects/routine.js';
import type { TypedExpr } from '../../catalog/typed/expression.js';
import { plain } from '../../catalog/typed/type.js';
import type { Context } from '../../check/context.js';
import { checkExpr } from '../../check/expression/expression.js';
import { findNamed, mayExistUnseen } from '../../check/names.js';
import type { Answer } from '../../check/outcome.js';
import { checkAction, inScope, store } from '../../check/procedural/actions.js';
import type { StatementRule } from '../../check/rules.js';
import type { Scope } from '../../check/scope/scope.js';
import { fail } from '../../diagnostics/problem.js';
import type { ProcedureArgument, ProcedureCall } from '../../syntax/ast/procedural.js';
import { hasSystemPrefix } from '../../syntax/dialects/sqlserver/words.js';
import { compositeOf } from '../../types/kinds.js';
import { nameOf } from '../derive/results.js';
import { addUnseen } from '../statements/unseen.js';
import * as problems from './problems.js';
import { checkPropertyTarget, systemParameters } from './system-procedures.js';

/** A parameter of a system procedure has no type here. */
export type Formal = Pick<RoutineParameter, 'name' | 'hasDefault'> & Partial<Pick<RoutineParameter, 'type' | 'mode'>>;

const SYSTEM_DATABASES = ['master', 'msdb'];

function match(
  { name: { name: procedure, span }, args }: ProcedureCall,
  formals: readonly Formal[],
): Map<Formal, ProcedureArgument> {
  const given = new Map<Formal, ProcedureArgument>();
  const names = formals.map(({ name }) => `@${name}`);
  for (const [at, arg] of args.entries()) {
    const { name } = arg;
    if (!name && args[at - 1]?.name) fail(problems.positionalAfterNamed(), arg.span);
    const formal = name
      ? (formals.find((each) => each.name === name.text) ??
        fail(problems.notParameter(name.text, procedure, names), name.span))
      : (formals[at] ?? fail(problems.tooManyArguments(procedure, formals.length), arg.span));
    if (given.has(formal)) fail(problems.argumentTwice(formal.name ?? ''), arg.span);
    if (arg.output && arg.value.kind !== 'parameter') fail(problems.constantOutput(), arg.span);
    if (arg.output && formal.mode !== 'inout') fail(problems.notOutput(formal.name ?? ''), arg.span);
    given.set(formal, arg);
  }
  const missing = formals.find((formal) => !formal.hasDefault && !given.has(formal));
  return missing ? fail(problems.argumentMissing(missing.name ?? '', procedure), span) : given;
}

function checkArguments(scope: Scope, call: ProcedureCall, formals: readonly Formal[]): TypedExpr[] {
  return [...match(call, formals)].flatMap(([{ name, type }, { value }]) => {
    if (value.kind === 'default') return [];
    const typed = checkExpr(scope, value);
    if (type) store(scope, `@${name}`, plain(type), typed);
    return [typed];
  });
}

/** A parameter of a table type is empty if it is left out. */
function formalsOf(cx: Context, parameters: readonly RoutineParameter[]): Formal[] {
  return parameters
    .filter(isInput)
    .map((each) => ({ ...each, hasDefault: each.hasDefault || compositeOf(cx.catalog, each.type) !== undefined }));
}

function checkCall(cx: Context, call: ProcedureCall): Answer {
  const { name } = call;
  const found = findNamed(cx, 'routine', name);
  const own = found && !isBuiltin(found.id) ? found : undefined;
  const formals = own ? formalsOf(cx, own.parameters) : systemParameters(name.name);
  if (!formals) {
    const refused = cx.environment.refusedProcedures?.get(name.name);
    if (refused) match(call, formalsOf(cx, refused));
    const isSystem = hasSystemPrefix(name.name) || SYSTEM_DATABASES.includes(name.qualifiers[0] ?? '');
    const known = cx.catalog.list('routine').flatMap((each) => (each.form === 'procedure' ? each.name : []));
    const problem = problems.unknownProcedure(name, known);
    if (isSystem && !problem.hint) cx.report(problems.systemProcedure(name.name), name.span);
    else if (!mayExistUnseen(cx, 'table', name)) fail(problem, name.span);
  }
  const answer = inScope(cx, (scope) => {
    const values = call.args.flatMap(({ value }) => (value.kind === 'default' ? [] : value));
    if (call.result) checkExpr(scope, call.result);
    return { values: formals ? checkArguments(scope, call, formals) : values.map((value) => checkExpr(scope, value)) };
  });
  addUnseen(cx, own?.makes?.filter((made) => !cx.environment.unseen?.has(made)) ?? []);
  if (!own) checkPropertyTarget(cx, call);
  return own ? { ...answer, calls: own.id } : answer;
}

export const proceduralStatements: StatementRule = (cx, statement, next) => {
  if (statement.kind !== 'procedural') return next(statement);
  const { action } = statement;
  // A cursor variable can be set to another cursor, whose name is no column.
  const variable = action.kind === 'assign' && action.target.kind === 'parameter' ? action.target.name : undefined;
  const type = variable === undefined ? undefined : cx.environment.declared?.get(variable);
  if (type && nameOf(cx.catalog, type) === 'cursor')
    return checkAction(cx, {
      ...statement,
      action: { kind: 'defineCursor', cursor: { text: `@${variable}`, span: statement.span } },
    });
  return statement.action.kind === 'procedureCall' ? checkCall(cx, statement.action) : checkAction(cx, statement);
};
