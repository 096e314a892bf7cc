// Keeps the warnings about names that may be an unknown extension's few, and away from the user's own names.
import { memoize } from '../catalog/memoize.js';
import type { Environment } from '../check/environment.js';
import type { MissingObject } from '../diagnostics/problem.js';
import type { RunOptions } from './options.js';
import { declaredName } from './order/deferred.js';
import { definedLater } from './order/problems.js';
import type { Result, ResultDiagnostic, StatementResult } from './result.js';
import type { RunMemory } from './run-memory.js';
import type { Session } from './session.js';

/** Past this, the oldest results are let go as they are, so that a long input streams in bounded memory. */
const MOST_HELD = 10_000;

interface Held {
  result: Result;
}

function withFormerNames(environment: Environment, names: readonly string[]): Environment {
  if (names.every((name) => environment.formerNames?.has(name))) return environment;
  return { ...environment, formerNames: new Set([...(environment.formerNames ?? []), ...names]) };
}

/** The environment after a statement, with the names that it dropped, renamed or failed to create. */
export function noteFormerNames(result: StatementResult): Environment {
  const { before, after, failed, outcome } = result;
  if ((!failed && before.catalog === after.catalog) || after.catalog.list('extension').every(({ known }) => known))
    return after;
  if (failed) return withFormerNames(after, [declaredName(result) ?? []].flat());
  const gone = (outcome?.updates ?? []).flatMap((update) => {
    const old = before.catalog.get(update.kind === 'put' ? update.object.id : update.id);
    return old && !old.extension && after.catalog.get(old.id)?.name !== old.name ? old.name : [];
  });
  return withFormerNames(after, gone);
}

const attributed = ({ missing }: ResultDiagnostic): MissingObject | undefined =>
  missing?.mayBelongTo ? missing : undefined;

function definedNames({ outcome }: StatementResult): string[] {
  return (outcome?.updates ?? []).flatMap((each) =>
    each.kind === 'put' && !each.object.extension ? each.object.name : [],
  );
}

/** What a statement says once a later one defines a name that it was excused for. */
function reconsidered(
  session: Session,
  early: StatementResult,
  name: string,
  definer: StatementResult,
): StatementResult {
  const check = (environment: Environment): readonly ResultDiagnostic[] =>
    session.check(early.text, { leading: early.leading, environment }).diagnostics;
  const isAbout = ({ missing }: ResultDiagnostic): boolean => missing?.name === name || missing?.schema === name;
  const catalog = (definer.outcome?.updates ?? []).reduce((each, update) => each.apply(update), early.before.catalog);
  const excused = early.diagnostics.find((each) => attributed(each) && isAbout(each));
  // The extension may have another overload of it.
  if (!excused || check({ ...early.before, catalog }).some(({ missing }) => missing?.name === name)) return early;
  const others = early.diagnostics.filter((each) => !attributed(each) || !isAbout(each));
  if (session.options.anyOrder) return { ...early, diagnostics: others };
  const error = check(withFormerNames(early.before, [name])).find((each) => each.severity === 'error' && isAbout(each));
  if (!error) return early;
  const { code, severity, message, missing } = error;
  const notes = [definedLater(name, definer, early)];
  const told = {
    ...excused,
    name: error.name,
    code,
    severity,
    message,
    missing,
    notes,
    hint: undefined,
  };
  return { ...early, failed: true, diagnostics: [told, ...others] };
}

/** In a whole script, holds results back from the first such name on, as a later statement may yet define it. */
async function* withOwnNames(session: Session, results: AsyncIterable<Result>): AsyncGenerator<Result> {
  const held: Held[] = [];
  const users = new Map<string, Held[]>();
  const release = (count = held.length): Result[] => held.splice(0, count).map(({ result }) => result);
  const define = (definer: StatementResult): void => {
    for (const name of definedNames(definer)) {
      for (const user of users.get(name) ?? []) {
        if (user.result.kind === 'statement') user.result = reconsidered(session, user.result, name, definer);
      }
      users.delete(name);
    }
  };
  try {
    for await (const result of results) {
      if (users.size > 0 && result.kind === 'statement') define(result);
      const slot = { result };
      for (const { name, schema } of result.diagnostics.flatMap((each) => attributed(each) ?? [])) {
        for (const part of [name, schema ?? []].flat()) memoize(users, part, () => []).push(slot);
      }
      held.push(slot);
      if (users.size === 0 || held.length > 2 * MOST_HELD) yield* release(users.size === 0 ? held.length : MOST_HELD);
    }
  } catch (thrown) {
    yield* release();
    throw thrown;
  }
  yield* release();
}

/** The results of one run, with each name that may be an unknown extension's warned of once. */
export async function* settleUnknownNames(
  session: Session,
  results: AsyncIterable<Result>,
  options: RunOptions,
  memory: RunMemory,
): AsyncGenerator<Result> {
  const isNew = (diagnostic: ResultDiagnostic): boolean => {
    const missing = attributed(diagnostic);
    return !missing || memory.isFirstTime(`name ${missing.kind} ${missing.schema}.${missing.name}`);
  };
  for await (const result of options.whole ? withOwnNames(session, results) : results) {
    const diagnostics = result.diagnostics.filter(isNew);
    yield diagnostics.length < result.diagnostics.length ? { ...result, diagnostics } : result;
  }
}
