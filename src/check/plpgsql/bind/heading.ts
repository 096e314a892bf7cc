// What a body has before its first line: its parameters, and the variables that PL/pgSQL provides.
import { isOutput, type Routine } from '../../../catalog/objects/routine.js';
import { type Oid, plain, T, type Type } from '../../../catalog/typed/type.js';
import { fail } from '../../../diagnostics/problem.js';
import { isPolymorphic, isRowType } from '../../../types/kinds.js';
import type { Context } from '../../context.js';
import { declare, enter, findVariable, type Namespace, type Variable } from './namespace.js';
import * as problems from './problems.js';

/** The part of a routine that its body depends on. */
export type Heading = Pick<Routine, 'name' | 'form' | 'parameters' | 'returns' | 'returnsSet' | 'volatility'>;

const TEXT_ARRAY: Oid = 1009;

const PROVIDED: Readonly<Record<Oid, Readonly<Record<string, Oid>>>> = {
  [T.trigger]: {
    new: T.record,
    old: T.record,
    tg_name: T.name,
    tg_when: T.text,
    tg_level: T.text,
    tg_op: T.text,
    tg_relid: T.oid,
    tg_relname: T.name,
    tg_table_name: T.name,
    tg_table_schema: T.name,
    tg_nargs: T.int4,
    tg_argv: TEXT_ARRAY,
  },
  [T.eventTrigger]: { tg_event: T.text, tg_tag: T.text },
};

export function variableOf(cx: Context, name: string, type: Type): Variable {
  if (type.id === T.error || isPolymorphic(type.id)) return { name, type: plain(T.error), holds: 'unknown' };
  return { name, type, holds: isRowType(cx.catalog, type.id) ? 'row' : 'value' };
}

/** Whether no variable can be of this type. */
export function isPseudoType(cx: Context, id: Oid): boolean {
  return id !== T.error && id !== T.record && cx.catalog.type(id).form === 'pseudo';
}

export function hasOutputs(heading: Heading): boolean {
  return heading.parameters.some(isOutput);
}

/** What is refused even while `check_function_bodies` is off. */
export function checkHeadingTypes(cx: Context, { parameters, returns }: Heading): void {
  const isStray = (id: Oid): boolean => isPseudoType(cx, id) && !isPolymorphic(id);
  if (isStray(returns) && returns !== T.void && !PROVIDED[returns]) {
    fail(problems.pseudoType('a result', cx.show(returns)));
  }
  const stray = parameters.find(({ type }) => isStray(type));
  if (stray) fail(problems.pseudoType('a parameter', cx.show(stray.type)));
}

export function outermostNames(cx: Context, heading: Heading): Namespace {
  const { parameters, returns } = heading;
  let names = enter(undefined, { label: heading.name });
  const provided = PROVIDED[returns];
  if (provided && parameters.length > 0) fail(problems.triggerWithParameters());
  for (const [at, { name, type }] of parameters.entries()) {
    if (name && findVariable(names, [name])) fail(problems.parameterTwice(name));
    const variable = { ...variableOf(cx, name ?? `$${at + 1}`, plain(type)), number: at + 1 };
    names = declare(names, variable, `$${at + 1}`);
    if (name) names = declare(names, variable);
  }
  if (isPolymorphic(returns)) names = declare(names, variableOf(cx, '$0', plain(returns)));
  for (const [name, type] of Object.entries({ ...provided, found: T.bool })) {
    names = declare(names, variableOf(cx, name, plain(type)));
  }
  return names;
}
