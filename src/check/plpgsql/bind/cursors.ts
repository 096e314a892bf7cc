import { T } from '../../../catalog/typed/type.js';
import { fail } from '../../../diagnostics/problem.js';
import type { CursorCall, Expression, Reference } from '../../../syntax/plpgsql/ast.js';
import { findVariable, type Namespace, type Variable, variableNames } from './namespace.js';
import * as problems from './problems.js';

export function requireCursor(names: Namespace, { parts, span }: Reference): Variable {
  const { variable, used } =
    findVariable(names, parts) ?? fail(problems.notAVariable(parts, variableNames(names)), span);
  const fits = variable.holds === 'unknown' || (used === parts.length && variable.type.id === T.refcursor);
  return fits ? variable : fail(problems.notACursor(variable.name), span);
}

/** The value that a call gives to each parameter of a cursor that was declared with its query. */
export function cursorArguments(cursor: Variable, { args, next, last }: CursorCall): Map<Variable, Expression> {
  const parameters = cursor.cursor?.parameters ?? [];
  const wrongCount = problems.cursorArguments(cursor.name, parameters.length, args?.length ?? 0);
  if (parameters.length > 0 !== (args !== undefined)) fail(wrongCount, next.span);
  const values = new Map<Variable, Expression>();
  for (const [at, { name, value }] of (args ?? []).entries()) {
    if (at >= parameters.length) fail(wrongCount, value.span);
    const parameter = name ? parameters.find((candidate) => candidate.name === name.text) : parameters[at];
    const { span } = name ?? value;
    const known = parameters.map((candidate) => candidate.name);
    if (!parameter) fail(problems.noCursorParameter(cursor.name, name?.text ?? '', known), span);
    if (values.has(parameter)) fail(problems.cursorArgumentTwice(parameter.name), span);
    values.set(parameter, value);
  }
  return values.size < parameters.length ? fail(wrongCount, last.span) : values;
}
