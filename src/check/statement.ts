// The checker's entry point: one statement and an environment in, its types and the next environment out.

import { spelled } from '../catalog/typed/type.js';
import { notChecked, Refusal } from '../diagnostics/problem.js';
import type { Dml, Query, RelationStatement, Statement } from '../syntax/ast/statement.js';
import type { Parser } from '../syntax/parse.js';
import { withUnstatedMods } from '../types/format.js';
import { commandTag } from './command-tag.js';
import { Context, type Language } from './context.js';
import { unlessOfAnotherVersion, unlessOfUnknownExtension } from './ddl/unknown-extensions.js';
import { declareVariables } from './declare.js';
import { checkEmbeddedStatement } from './embedded.js';
import type { Environment } from './environment.js';
import { withExtensionHint } from './extension-hints.js';
import { isQueryOrWrite, resultColumns, splitInto } from './held-query.js';
import { checkObjectStatement } from './object-statement.js';
import type { Answer, Outcome } from './outcome.js';
import { createTableFromQuery } from './relations/create-as.js';
import { checkRelationStatement } from './relations/index.js';
import type { CheckRules } from './rules.js';
import type { Probe } from './scope/scope.js';
import { excuseErrors } from './unfollowed/excuse.js';
import { afterStatement, beforeStatement, checkUtilityStatement } from './utility/index.js';

export interface CheckOptions {
  /** Calls keep a record of how they were resolved. */
  readonly explain?: boolean | undefined;
  /** The statement is not run, so the routines that it calls have no effect. */
  readonly describeOnly?: boolean | undefined;
  readonly probe?: Probe | undefined;
  /** No time goes into looking for the name that was meant. */
  readonly skipSuggestions?: boolean | undefined;
}

const RELATION_STATEMENTS: Readonly<Record<RelationStatement['kind'], true>> = {
  createTable: true,
  createTableAs: true,
  alterTable: true,
  createView: true,
  refreshView: true,
  createSequence: true,
  alterSequence: true,
  createIndex: true,
  createTrigger: true,
  createRule: true,
  createPolicy: true,
  alterPolicy: true,
  alterTablePart: true,
  createStatistics: true,
  alterStatistics: true,
  truncate: true,
};

/** These can be left unchecked, with no harm to what follows, where their table may be an unknown extension's. */
const ON_A_TABLE: ReadonlySet<Statement['kind']> = new Set([
  'insert',
  'update',
  'delete',
  'merge',
  'copy',
  'truncate',
  'comment',
  'alterTable',
  'createIndex',
  'createTrigger',
  'createPolicy',
  'createRule',
]);

function isRelationStatement(statement: Statement): statement is RelationStatement {
  return Object.hasOwn(RELATION_STATEMENTS, statement.kind);
}

function checkQueryOrWrite(cx: Context, statement: Query | Dml): Answer {
  const { query, into } = splitInto(statement);
  const { tree, parameters } = checkEmbeddedStatement(cx, query, {
    inferParameters: true,
    rewrite: true,
    recovers: true,
  });
  if (into && !('target' in tree) && !cx.failed) createTableFromQuery(cx, into, tree);
  return { tree, columns: into ? undefined : resultColumns(tree), parameterTypes: parameters };
}

/** Checks a statement, which may stand inside another. It throws at an error, or else has recorded it. */
function runStatement(cx: Context, statement: Statement): Answer {
  if (!ON_A_TABLE.has(statement.kind)) return dispatch(cx, statement);
  const check = (): Answer | undefined =>
    unlessOfUnknownExtension(cx, () => dispatch(cx, statement), ['relation', 'schema']);
  return (statement.kind === 'copy' ? unlessOfAnotherVersion(cx, statement, check) : check()) ?? {};
}

function dispatch(cx: Context, statement: Statement): Answer {
  if (isQueryOrWrite(statement)) return checkQueryOrWrite(cx, statement);
  if (isRelationStatement(statement)) return checkRelationStatement(cx, statement) ?? {};
  if (statement.kind === 'declareVariables') return declareVariables(cx, statement);
  const answer = checkObjectStatement(cx, statement) ?? checkUtilityStatement(cx, statement);
  if (!answer)
    cx.report(notChecked(statement.kind === 'unchecked' ? statement.what : 'this statement'), statement.span);
  return answer ?? {};
}

export function createLanguage(rules: CheckRules, parser: Parser): Language {
  return { rules, parser, checkNested: runStatement };
}

/** Checks a statement by the dialect's rules too. It throws at an error, or else has recorded it. */
export function runByRules(cx: Context, statement: Statement, at = 0): Answer {
  const rule = cx.rules.statementRules?.[at];
  return rule ? rule(cx, statement, (next) => runByRules(cx, next, at + 1)) : runStatement(cx, statement);
}

/** `text` is the statement's own, which its spans point into. */
export function checkStatement(
  language: Language,
  environment: Environment,
  statement: Statement,
  text: string,
  options?: CheckOptions,
): Outcome {
  const cx = new Context(language, environment, text);
  cx.explaining = !!options?.explain;
  cx.probe = options?.probe;
  cx.suggests = !options?.skipSuggestions;
  cx.runsCalls = !options?.describeOnly;
  let answer: Answer = {};
  try {
    beforeStatement(cx, statement);
    answer = runByRules(cx, statement);
    if (!cx.failed) afterStatement(cx, statement, answer);
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    cx.diagnostics.push(thrown.diagnostic);
  }
  if (excuseErrors(cx, environment)) answer = {};
  const { columns, tree, parameterTypes = [] } = answer;
  const command = cx.rules.nameCommand?.(commandTag(statement), text) ?? commandTag(statement);
  const diagnostics = cx.diagnostics.map(
    (found) => cx.rules.annotate?.(found) ?? withExtensionHint(environment.catalog, found),
  );
  if (cx.failed)
    return { command, tree, diagnostics, parameters: [], environment, updates: [], remembered: cx.remembered };
  return {
    command,
    tree,
    diagnostics,
    columns: cx.rules.features.keepsCase ? columns?.map((column) => ({ ...column, name: spelled(column) })) : columns,
    parameters: parameterTypes.map((type) => ({ type: withUnstatedMods(type) })),
    environment: cx.environment,
    updates: cx.updates,
    nested: cx.nested.length > 0 ? cx.nested : undefined,
  };
}
