// Constructors, static methods, and the rows of a collection.

import type { Relation } from '../../../catalog/objects/relation.js';
import type { RoutineParameter } from '../../../catalog/objects/routine.js';
import type { TypedExpr } from '../../../catalog/typed/expression.js';
import { plain, T } from '../../../catalog/typed/type.js';
import { faulty } from '../../../check/expression/faulty.js';
import { isElsewhere } from '../../../check/names.js';
import { reachOf } from '../../../check/scope/resolve.js';
import type { Scope } from '../../../check/scope/scope.js';
import { notChecked } from '../../../diagnostics/problem.js';
import type { Argument, Call } from '../../../syntax/ast/expression.js';
import { compositeOf } from '../../../types/kinds.js';
import { CONSTRUCTORS, methodsOf } from './methods.js';
import { OPAQUE } from './names.js';
import { callRoutine, checkArguments, choose, routinesOf } from './overloads.js';
import { elementType, recordOf } from './values.js';

/** `type(arguments)` where the type has constructors of its own or the arguments have names, and `type.method()`. */
export function callOnType(scope: Scope, call: Call, isProcedure: boolean): TypedExpr | undefined {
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
export function collectionRows(scope: Scope, call: Call): TypedExpr {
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
