// PREPARE, EXECUTE and DEALLOCATE.

import { NO_NAMES, namesIn, valueNamed, withName } from '../../catalog/store/name-map.js';
import type { TypedStatement } from '../../catalog/typed/query.js';
import { type Field, sameType } from '../../catalog/typed/type.js';
import { fail, Refusal } from '../../diagnostics/problem.js';
import type { Name } from '../../syntax/ast/common.js';
import type { Deallocate, Execute, Prepare } from '../../syntax/ast/utility.js';
import { Context } from '../context.js';
import { mismatchOf } from '../ddl/describe.js';
import { assignEmbedded, checkEmbedded, checkEmbeddedStatement } from '../embedded.js';
import { resultColumns, splitInto } from '../held-query.js';
import type { Answer } from '../outcome.js';
import { createTableFromQuery } from '../relations/create-as.js';
import { resolveType } from '../type-name.js';
import type { PreparedStatement } from '../utility-state.js';
import * as problems from './problems/statements.js';

export function checkPrepare(cx: Context, { name, types, statement }: Prepare): Answer {
  const declared = types.map((type) => ({ id: resolveType(cx, type).id }));
  const { query, into } = splitInto(statement);
  const { tree, parameters } = checkEmbeddedStatement(cx, query, {
    parameters: declared,
    inferParameters: true,
    rewrite: true,
  });
  const { prepared } = cx.environment;
  if (valueNamed(prepared, name.text)) fail(problems.preparedTaken(name.text), name.span);
  const columns = into ? undefined : resultColumns(tree);
  cx.environment = {
    ...cx.environment,
    prepared: withName(prepared, name.text, { text: cx.text, statement, parameters, columns }),
  };
  return { tree };
}

function requirePrepared(cx: Context, { text, span }: Name): PreparedStatement {
  const { prepared } = cx.environment;
  return valueNamed(prepared, text) ?? fail(problems.noSuchPrepared(text, namesIn(prepared)), span);
}

/** Checks a prepared statement against the catalog as it is now. Spans point into its own `text`. */
export function recheckPrepared(cx: Context, { text, statement, parameters }: PreparedStatement): TypedStatement {
  const inner = new Context(cx.language, cx.environment, text);
  return checkEmbeddedStatement(inner, splitInto(statement).query, { parameters: [...parameters], rewrite: true }).tree;
}

function sameColumns(a: readonly Field[] | undefined, b: readonly Field[] | undefined): boolean {
  return (
    a?.length === b?.length &&
    (a ?? []).every(({ name, type }, at) => name === b?.[at]?.name && sameType(type, b[at].type))
  );
}

export function checkExecute(
  cx: Context,
  { name, args }: Execute,
): { columns: readonly Field[] | undefined; tree: TypedStatement } {
  const prepared = requirePrepared(cx, name);
  const { parameters } = prepared;
  const lost = parameters.findIndex((type) => !cx.catalog.get(type.id));
  if (lost >= 0) fail(problems.parameterTypeDropped(name.text, lost + 1), name.span);
  // Without parameters, PostgreSQL does not look at the arguments at all.
  if (parameters.length > 0 && args.length !== parameters.length)
    fail(problems.argumentCount(name.text, parameters.length, args.length), name.span);
  for (const [at, type] of parameters.entries()) {
    const arg = args[at];
    const typed = arg && checkEmbedded(cx, arg, { place: 'execute' });
    if (typed && !assignEmbedded(cx, typed, type))
      fail(problems.argumentType(at + 1, mismatchOf(cx, typed.type, type)), arg.span);
  }
  let tree: TypedStatement;
  try {
    tree = recheckPrepared(cx, prepared);
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    return fail(problems.preparedBroke(name.text, thrown.diagnostic), name.span);
  }
  const { into } = splitInto(prepared.statement);
  if (into && !('target' in tree)) createTableFromQuery(cx, { ...into, name: { ...into.name, span: name.span } }, tree);
  const columns = into ? undefined : resultColumns(tree);
  if (!sameColumns(prepared.columns, columns)) fail(problems.resultChanged(name.text), name.span);
  return { columns, tree };
}

export function checkDeallocate(cx: Context, { name }: Deallocate): void {
  if (name) requirePrepared(cx, name);
  const prepared = name ? withName(cx.environment.prepared, name.text, undefined) : NO_NAMES;
  cx.environment = { ...cx.environment, prepared };
}
