// Transactions and savepoints. A failed statement does not abort its transaction, as with psql's ON_ERROR_ROLLBACK.
import { fail } from '../../diagnostics/problem.js';
import type { Span } from '../../diagnostics/span.js';
import type { Name } from '../../syntax/ast/common.js';
import type { Option } from '../../syntax/ast/option.js';
import type { Transaction as TransactionStatement } from '../../syntax/ast/utility.js';
import type { Context } from '../context.js';
import type { Environment } from '../environment.js';
import { endTransaction } from '../relations/hooks.js';
import * as problems from './problems/transactions.js';
import { canonicalValue } from './setting-values.js';
import type { Savepoint, Transaction, TransactionModes } from './state.js';

/** The settings that are the modes of the open transaction. Each has a twin, `default_...`, for new transactions. */
export const MODE_SETTINGS: readonly string[] = [
  'transaction_isolation',
  'transaction_read_only',
  'transaction_deferrable',
];

/** Refuses what cannot run in a transaction block. `what` is its keywords. */
export function refuseInTransaction(cx: Context, what: string, span?: Span): void {
  if (cx.environment.transaction) fail(problems.notInTransaction(what), span);
}

export function requireTransaction(cx: Context, what: string, span?: Span): Transaction {
  return cx.environment.transaction ?? fail(problems.onlyInTransaction(what), span);
}

export function amendTransaction(cx: Context, change: Partial<Transaction>): void {
  const { transaction } = cx.environment;
  if (transaction) cx.environment = { ...cx.environment, transaction: { ...transaction, ...change } };
}

/** The modes of the open transaction, or else those that a new one would have. */
export function currentModes(cx: Context): TransactionModes {
  const { isolation, readOnly, deferrable } = cx.environment.transaction ?? {
    isolation: cx.setting('default_transaction_isolation') ?? 'read committed',
    readOnly: cx.setting('default_transaction_read_only') === 'on',
    deferrable: cx.setting('default_transaction_deferrable') === 'on',
  };
  return { isolation, readOnly, deferrable };
}

/** Sets one of `MODE_SETTINGS` to a canonical value. Outside a transaction that has no effect. */
export function setMode(cx: Context, name: string, value: string, span?: Span): void {
  const { transaction } = cx.environment;
  if (!transaction) return;
  const change: Partial<TransactionModes> =
    name === 'transaction_isolation'
      ? { isolation: value }
      : name === 'transaction_read_only'
        ? { readOnly: value === 'on' }
        : { deferrable: value === 'on' };
  const { isolation = transaction.isolation, readOnly = transaction.readOnly, deferrable } = change;
  const restricted =
    isolation !== transaction.isolation || (transaction.readOnly && !readOnly) || deferrable !== undefined;
  if (restricted && (transaction.queried || transaction.savepoint)) fail(problems.modeTooLate(name), span);
  amendTransaction(cx, change);
}

export function modeValue(cx: Context, { name, value, span }: Option): string {
  return canonicalValue(cx, name, [value?.text ?? 'on'], span);
}

function begin(cx: Context, modes: TransactionModes): void {
  const start = cx.environment;
  const lasting = { settings: start.settings, searchPath: start.searchPath };
  cx.environment = { ...start, transaction: { ...modes, start, lasting, queried: false } };
}

function commit(cx: Context, { start, lasting }: Transaction): void {
  const held = [...cx.environment.cursors].filter(([, cursor]) => cursor.hold);
  const cursors = new Map(held.map(([name, cursor]) => [name, { ...cursor, reads: [] }]));
  cx.environment = { ...cx.environment, ...lasting, cursors, transaction: undefined };
  for (const update of cx.catalog.updatesSince(start.catalog)) {
    const object = update.kind === 'put' ? update.object : undefined;
    if (object?.kind === 'type' && object.uncommittedLabels) cx.put({ ...object, uncommittedLabels: undefined });
  }
  endTransaction(cx);
}

/** Returns to an older environment. Prepared statements stay, and a cursor that was closed stays closed. */
function rollBack(cx: Context, to: Environment): void {
  const { prepared, cursors, catalog } = cx.environment;
  const older = [...cursors].filter(([name, cursor]) => to.cursors.get(name) === cursor);
  for (const update of to.catalog.updatesSince(catalog)) cx.updates.push(update);
  cx.environment = { ...to, prepared, cursors: new Map(older) };
}

function findSavepoint(transaction: Transaction, name: Name | undefined): Savepoint {
  const others: string[] = [];
  for (let each = transaction.savepoint; each; each = each.environment.transaction?.savepoint) {
    if (each.name === name?.text) return each;
    others.push(each.name);
  }
  return fail(problems.noSuchSavepoint(name?.text ?? '', others), name?.span);
}

function finish(cx: Context, { action, chain, span }: TransactionStatement): void {
  if (chain) requireTransaction(cx, `${action.toUpperCase()} AND CHAIN`, span);
  const { transaction } = cx.environment;
  if (!transaction) {
    cx.report(problems.noTransaction(action.toUpperCase()), span);
    return;
  }
  const modes = currentModes(cx);
  if (action === 'rollback') rollBack(cx, transaction.start);
  else commit(cx, transaction);
  if (chain) begin(cx, modes);
}

export function checkTransaction(cx: Context, statement: TransactionStatement): void {
  const { action, name, span } = statement;
  switch (action) {
    case 'begin':
    case 'start transaction':
      if (cx.environment.transaction) cx.report(problems.transactionOpenAlready(), span);
      else begin(cx, currentModes(cx));
      for (const mode of statement.modes) setMode(cx, mode.name, modeValue(cx, mode), mode.span);
      break;
    case 'commit':
    case 'rollback':
      finish(cx, statement);
      break;
    case 'savepoint':
      requireTransaction(cx, 'SAVEPOINT', span);
      amendTransaction(cx, { savepoint: { name: name?.text ?? '', environment: cx.environment } });
      break;
    case 'release': {
      const outer = findSavepoint(requireTransaction(cx, 'RELEASE', span), name).environment.transaction;
      amendTransaction(cx, { savepoint: outer?.savepoint, readOnly: outer?.readOnly ?? false });
      break;
    }
    case 'rollback to': {
      const transaction = requireTransaction(cx, 'ROLLBACK TO', span);
      const savepoint = findSavepoint(transaction, name);
      rollBack(cx, savepoint.environment);
      amendTransaction(cx, { savepoint, queried: transaction.queried });
      break;
    }
    case 'prepare transaction':
      if (cx.environment.transaction) cx.report(problems.preparedTakenAsCommitted(), span);
      finish(cx, statement);
      break;
    default:
      refuseInTransaction(cx, action.toUpperCase(), span);
  }
}
