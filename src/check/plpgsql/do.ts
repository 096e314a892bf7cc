// What runs here and now: a DO block, and the routines that a statement calls. Their DDL takes effect.

import { T } from '../../catalog/typed/type.js';
import { fail, notChecked, Refusal } from '../../diagnostics/problem.js';
import type { Do } from '../../syntax/ast/utility.js';
import type { Context } from '../context.js';
import { namedOrUnchecked, unqualified } from '../ddl/named.js';
import { changesNothing, effectOfCode } from '../unfollowed/read-effect.js';
import { noteUnfollowed } from '../unfollowed/withdraw.js';
import type { Heading } from './bind/heading.js';
import { followCalls, newExecution } from './call.js';
import { type Compiled, compile, withoutCode } from './compile.js';
import { type CallTree, callsWithEffects } from './decide/planned-calls.js';
import { inStatement } from './pieces.js';
import { followSteps } from './run/flow.js';
import { START } from './run/path.js';
import * as problems from './run/problems.js';
import { Raised, Run } from './run/run.js';
import { transactionCommand } from './run/transaction.js';

export const DO_HEADING: Heading = {
  name: 'inline_code_block',
  form: 'function',
  parameters: [],
  returns: T.void,
  returnsSet: false,
  volatility: 'volatile',
};

/** Outside a transaction block, the statement is a transaction of its own. */
function runNow(cx: Context, compiled: Compiled, isCalled: boolean, follow: (run: Run) => void): Run {
  const before = cx.environment;
  const isOwn = !before.transaction;
  const run = new Run(cx, compiled, { execution: newExecution(cx, !isOwn), isCalled });
  if (isOwn) transactionCommand(run, 'begin');
  follow(run);
  if (isOwn) transactionCommand(run, 'commit');
  const { settings, searchPath, unfollowed } = run.environment;
  const keepsSettings = isOwn && settings === before.settings && searchPath === before.searchPath;
  if (!keepsSettings || run.updates.length > 0 || unfollowed !== before.unfollowed) cx.environment = run.environment;
  for (const update of run.updates) cx.updates.push(update);
  for (const statement of run.nested) cx.nested.push(statement);
  return run;
}

/** What a block is sure to refuse is an error. */
export function checkDo(cx: Context, { code, language, span }: Do): void {
  if (!code) fail(problems.noCode(), span);
  if (language && language.text !== 'plpgsql') {
    namedOrUnchecked(cx, 'language', unqualified(language));
    if (['sql', 'c', 'internal'].includes(language.text)) fail(problems.noInlineCode(language.text), language.span);
    cx.report(notChecked(`the block, which is in ${language.text}`), language.span);
    const effect = effectOfCode(code.text);
    if (!changesNothing(effect)) noteUnfollowed(cx, effect);
    return;
  }
  try {
    const compiled = compile(cx, DO_HEADING, code);
    const { findings } = runNow(cx, compiled, false, (run) => followSteps(run, [compiled.body.block], START));
    cx.diagnostics.push(...findings.map((finding) => inStatement(code, finding)));
  } catch (thrown) {
    throw thrown instanceof Refusal || thrown instanceof Raised
      ? new Refusal(inStatement(code, thrown.diagnostic))
      : thrown;
  }
}

/** PostgreSQL prepares such a statement without looking into the routines, so their failure is a warning. */
export function runCalls(cx: Context, tree: CallTree): void {
  if (!cx.runsCalls || callsWithEffects(cx, tree).length === 0) return;
  const compiled = withoutCode(cx, DO_HEADING);
  try {
    const { findings } = runNow(cx, compiled, true, (run) =>
      followCalls({ run, names: compiled.outermost, path: START }, tree, (span) => span),
    );
    cx.diagnostics.push(...findings);
  } catch (thrown) {
    if (!(thrown instanceof Raised)) throw thrown;
    cx.diagnostics.push(problems.asWarning({ ...thrown.diagnostic, missing: undefined }));
  }
}
