import type { StatementRule } from '../../check/rules.js';
import { withEntry } from '../../check/utility-state.js';
import { tokenTexts } from '../../syntax/tokens.js';

/** The setting that counts the transactions inside the open one. ROLLBACK takes it back with all else. */
const INNER_TRANSACTIONS = 'inner_transactions';

/** An inner BEGIN only raises @@TRANCOUNT, and it is the COMMIT of the outermost that commits. */
export const nestedTransactions: StatementRule = (cx, statement, next) => {
  if (statement.kind !== 'transaction' || !cx.environment.transaction) return next(statement);
  const inner = Number(cx.setting(INNER_TRANSACTIONS) ?? 0);
  if (statement.action !== 'begin' && (statement.action !== 'commit' || inner === 0)) return next(statement);
  const count = String(inner + (statement.action === 'begin' ? 1 : -1));
  cx.environment = { ...cx.environment, settings: withEntry(cx.environment.settings, INNER_TRANSACTIONS, count) };
  return {};
};

/** The setting that says that a transaction may be open which we did not see begin. */
const MAY_BE_OPEN = 'may_be_in_transaction';

/** One may begin under an IF, or by itself after SET IMPLICIT_TRANSACTIONS. Its COMMIT is then no mistake. */
export const unseenTransactions: StatementRule = (cx, statement, next) => {
  const { kind, span } = statement;
  const isEnd = kind === 'transaction' && statement.action !== 'begin';
  if (isEnd && !cx.environment.transaction && cx.setting(MAY_BE_OPEN)) return {};
  const isSet = kind === 'administrative' && statement.tag === 'SET';
  const words = isSet || kind === 'unchecked' ? tokenTexts(cx.text.slice(span.start, span.end), cx.parser.rules) : [];
  if (isSet ? words.includes('implicit_transactions') && words.includes('on') : words[0] === 'begin')
    cx.environment = { ...cx.environment, settings: withEntry(cx.environment.settings, MAY_BE_OPEN, 'on') };
  return next(statement);
};
