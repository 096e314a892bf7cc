import { FIRST_USER_ID } from '../catalog/catalog.js';
import type { Environment } from '../check/environment.js';
import type { StatementItem } from '../syntax/split.js';
import { recheckDependents } from './bodies/report.js';
import { diagnosticOf } from './exceptions.js';
import { entryFor } from './history/history.js';
import { fromMemo } from './memo.js';
import { asPlainSql, checkScriptItem } from './named-query.js';
import { withProblem } from './place.js';
import { recordPlaces } from './places/record.js';
import * as problems from './problems.js';
import type { Result, StatementResult } from './result.js';
import { retryOf } from './retry.js';
import type { Script } from './runner.js';
import type { Session } from './session.js';
import { differs, type SessionState } from './state.js';
import { undoPoint } from './undo.js';
import { noteFormerNames } from './unknown-names.js';

/** One early mistake in a large dump can fail thousands of statements, and a hint for each would be quadratic. */
const MOST_SEARCHED = 3_000_000;

/** Checks a statement of a script and, unless it is only to be described, moves the session past it. */
export function runStatement(script: Script, given: StatementItem, describeOnly: boolean): StatementResult {
  const item = knownItem(given, script);
  const { session, source, depth, options, parameters } = script;
  const state = session.snapshot();
  const { dialect, language, environment } = state;
  const started = state.timing ? performance.now() : 0;
  const skipSuggestions = script.searched > MOST_SEARCHED;
  const input = {
    dialect,
    language,
    environment,
    parameters,
    skipSuggestions,
    skipProofs: session.options.skipProofs,
    describeOnly: describeOnly || script.isQueryFile,
    memo: options.memo,
    // A migration's few queries are checked sooner than their answers are stored.
    stored: script.migration && !item.query && !script.isQueryFile ? undefined : options.storedQueries?.(environment),
    file: source.file,
    depth,
  };
  let result = checkScriptItem(item, input);
  if (result.diagnostics[0]?.missing) script.searched += environment.catalog.nextId - FIRST_USER_ID;
  if (state.unknownVariables.size > 0) result = allowForUnknownVariables(result, item, state);
  const expected = state.expected ?? (source.mayFail && result.failed ? result.diagnostics[0]?.code : undefined);
  if (expected) result = judgeExpectation(result, expected);
  if (state.timing) result = { ...result, milliseconds: performance.now() - started };
  const remembered = describeOnly ? undefined : result.outcome?.remembered;
  if (describeOnly || result.failed)
    result = { ...result, after: remembered ? { ...environment, ...remembered } : environment };
  if (result.after.catalog !== environment.catalog) result = { ...result, after: withPlaces(result, item, script) };
  if (depth === 0 && !options.schema && !options.resuming) result = withChanges(result, session);
  // A history records each statement's warnings as they are at that moment.
  const mayPostpone = options.whole === true && session.options.history === false;
  const followed = recheckDependents(result, item, state, mayPostpone);
  const { dependentIndex, lastRechecks } = followed;
  result = followed.result;
  if (result.diagnostics.length > 0 && !skipSuggestions) result = { ...result, retry: retryOf(result, input, state) };

  let { history, undo } = state;
  const changed = differs(environment, result.after);
  const inBulk = depth > 0 || options.schema;
  if (changed && !inBulk) undo = undoPoint(session, state, result.text);
  if (session.options.history !== false && (!result.failed || options.resuming) && !describeOnly) {
    const isData = inBulk && !changed && !result.columns && /^(INSERT|COPY)/.test(result.command);
    if (!isData && !item.query?.gaps.length)
      history = entryFor(session.warningLevels.filter(asPlainSql(result, item)), state);
  }
  session.restore({
    ...state,
    environment: noteFormerNames(result),
    last: result,
    expected: undefined,
    history,
    undo,
    dependentIndex,
    lastRechecks,
  });
  return result;
}

/** Places and findings know their statement by its identity, so what is remembered of them needs the same item. */
function knownItem(item: StatementItem, { session, source, options }: Script): StatementItem {
  if (item.query) return item;
  return fromMemo(
    options.memo,
    session.environment,
    () => ['item', ...itemKey(item, source.file)],
    () => item,
  );
}

function itemKey(item: StatementItem, file: string): unknown[] {
  const { offset, endOffset, line, column, runsOn, terminated, conditional, leading, text, substitutions } = item;
  const written = substitutions.map(({ original }) => original);
  return [file, offset, endOffset, line, column, runsOn, terminated, conditional, written, leading, text];
}

/** The memo gives the same environment again, by which it knows the next statement. */
function withPlaces(result: StatementResult, item: StatementItem, { session, options }: Script): Environment {
  const key = (): unknown[] => ['places', ...itemKey(item, result.file)];
  return fromMemo(options.memo, result.after, key, () => recordPlaces(result, item, session.dialect.syntax));
}

function withChanges(result: StatementResult, { changesBetween, language }: Session): StatementResult {
  const { before, after, outcome } = result;
  if (!changesBetween || before.catalog === after.catalog) return result;
  try {
    return { ...result, changes: changesBetween(before, after, outcome?.updates ?? [], language) };
  } catch (thrown) {
    return withProblem({ ...result, after: before }, diagnosticOf(thrown));
  }
}

/** An announced error is no failure, and its absence is one. */
export function judgeExpectation<Kind extends Result>(result: Kind, expected: string): Kind {
  const found = result.diagnostics.find(({ severity }) => severity === 'error')?.code;
  if (found === expected) return { ...result, expected, failed: false };
  const problem = found ? problems.expectedAnotherError(expected, found) : problems.expectedAnError(expected);
  return withProblem({ ...result, expected }, problem);
}

/** A stand-in serves as a value. But what it names is unknown, and so is whether an error comes from it. */
function allowForUnknownVariables(result: StatementResult, item: StatementItem, state: SessionState): StatementResult {
  const used = item.substitutions.filter(({ original }) => state.unknownVariables.has(original.replace(/[:'"]/g, '')));
  const asName = used.find(({ start, end }) => !/^(\d+$|true$|\s*E?')/.test(item.text.slice(start, end)));
  const culprit = asName ?? (result.failed ? used[0] : undefined);
  if (!culprit) return result;
  const unchecked = { columns: undefined, rows: undefined, parameters: [], outcome: undefined, after: result.before };
  return withProblem(
    { ...result, ...unchecked, diagnostics: [], failed: false },
    problems.unknownVariable(culprit.original),
  );
}
