// SQL Server's numbers for errors, each checked against the list in "Database engine events and errors".
import type { StatementRule } from '../../check/rules.js';
import type { Diagnostic } from '../../diagnostics/problem.js';
import type { Span } from '../../diagnostics/span.js';
import type { Statement } from '../../syntax/ast/statement.js';
import { nodesIn } from '../../syntax/walk.js';
import type { VendorCode } from '../derive/wording.js';
import { attempt } from '../statements/unseen.js';

export const CODES: readonly VendorCode[] = [
  ['undefined_column', 'Msg 207'],
  ['undefined-table', 'Msg 208'],
  ['undefined-name-in-literal', 'Msg 208', ({ facts }) => facts?.noun === 'relation'],
  ['missing-from-table', 'Msg 4104'],
  ['undefined-type', 'Msg 2715'],
  ['ambiguous-column', 'Msg 209'],
  // An index is named within its table, and a clash of two has another number.
  ['duplicate-table', 'Msg 2714', ({ facts }) => facts?.kind !== 'index'],
  ['column-listed-twice', 'Msg 264'],
  ['missing-group-by', 'Msg 8120'],
  ['misplaced-aggregate', 'Msg 147', ({ facts }) => facts?.place === 'WHERE'],
  ['nested-aggregate', 'Msg 130'],
  ['misplaced-window-function', 'Msg 4108'],
  ['type-mismatch', 'Msg 4145', ({ facts }) => facts?.wanted === 'a condition'],
  ['foreign-key-type-mismatch', 'Msg 1778'],
  ['undefined-function', 'Msg 4121', ({ missing }) => missing?.kind === 'routine' && missing.schema !== undefined],
  ['undefined-function', 'Msg 195', ({ missing }) => missing?.kind === 'routine' && missing.schema === undefined],
  ['wrong-argument-type', 'Msg 8117', ({ facts }) => facts?.operand !== undefined],
  ['invalid-cast', 'Msg 529'],
  ['undefined-operator', 'Msg 206', ({ facts }) => /^(date|uniqueidentifier) \S+ int$/.test(facts?.signature ?? '')],
  ['generated-column-written', 'Msg 271', ({ facts }) => facts?.kind === 'generated'],
  ['generated-column-written', 'Msg 544', ({ facts }) => facts?.event === 'insert'],
  ['generated-column-written', 'Msg 8102'],
  ['invalid-column-position', 'Msg 108', ({ facts }) => facts?.clause === 'ORDER BY'],
  ['distinct-order-mismatch', 'Msg 145'],
  ['multiple-identity-columns', 'Msg 2744'],
  ['invalid-identity-type', 'Msg 2749'],
  ['set-operation-column-count', 'Msg 205'],
  ['undefined-variable', 'Msg 137'],
  // The hint, to cast, is given only where a cast exists.
  ['assignment-type-mismatch', 'Msg 257', ({ hint }) => hint !== undefined],
  ['assignment-type-mismatch', 'Msg 206'],
  ['undefined-cursor', 'Msg 16916'],
  ['foreign-key-without-unique', 'Msg 1776'],
];

/** The numbers of the mistakes that src/check/procedural finds. */
const BODY_MISTAKES: Readonly<Record<string, number>> = {
  'label twice': 132,
  'no label': 133,
  'variable twice': 134,
  break: 135,
  continue: 136,
  'return with value': 178,
  'return without value': 1075,
  rethrow: 10704,
  'target count': 16924,
};

/** The number that an error carries itself. */
export function numberOf({ facts }: Diagnostic): string | undefined {
  const number = facts?.msg ?? BODY_MISTAKES[facts?.mistake ?? ''];
  return number === undefined ? undefined : `Msg ${number}`;
}

const holds = (outer: Span | undefined, { start }: Span): boolean =>
  !!outer && outer.start <= start && start < outer.end;

function inDefinition(statement: Statement, { name, missing, span }: Diagnostic): number | undefined {
  const isOwnTable =
    'table' in statement && statement.table && 'span' in statement.table && holds(statement.table.span, span);
  if (name === 'duplicate-column') return statement.kind === 'createView' ? 4506 : 2705;
  if (missing?.kind === 'column' && statement.kind === 'createIndex' && !holds(statement.where?.span, span))
    return 1911;
  const isColumnChange =
    statement.kind === 'alterTable' &&
    statement.actions.some(({ kind }) => kind === 'dropColumn' || kind === 'setType');
  if (missing?.kind === 'column' && isColumnChange) return 4924;
  if (statement.kind === 'drop' && missing?.kind === 'routine') return 3701;
  if (missing?.kind !== 'relation') return undefined;
  if (statement.kind === 'administrative' && ['GRANT', 'DENY', 'REVOKE'].includes(statement.tag)) return 15151;
  if (statement.kind === 'drop') return 3701;
  if (statement.kind === 'createIndex') return 1088;
  if (statement.kind === 'truncate') return 4701;
  if (statement.kind === 'alterTable' && isOwnTable) return 4902;
  return statement.kind === 'createTable' || statement.kind === 'alterTable' ? 1767 : undefined;
}

/** One mistake has several numbers, by the statement or the clause that it stands in. */
function byPlace(statement: Statement, error: Diagnostic): number | undefined {
  const { name, span, missing } = error;
  const isCall = statement.kind === 'procedural' && statement.action.kind === 'procedureCall';
  // A call finds a table or a column missing only when it puts an extended property on it.
  if (isCall && missing && missing.kind !== 'routine') return 15135;
  if (name === 'missing-group-by') {
    const selects = nodesIn(statement, 'select').filter((each) => holds(each.span, span));
    const [innermost] = selects.sort((a, b) => b.span.start - a.span.start);
    if (holds(innermost?.having?.span, span)) return 8121;
    return innermost?.orderBy?.some((key) => holds(key.span, span)) ? 8127 : undefined;
  }
  if (statement.kind !== 'insert' || (name !== 'too-few-values' && name !== 'too-many-values'))
    return inDefinition(statement, error);
  if (statement.columns.length === 0) return 213;
  return (statement.source?.kind === 'values' ? 109 : 120) + (name === 'too-many-values' ? 1 : 0);
}

export const numberByPlace: StatementRule = (cx, statement, next) => {
  const { answer, error } = attempt(cx, () => next(statement));
  // The errors of a body were numbered with their own statements.
  if (!error || statement.kind === 'createRoutine') return answer;
  for (const [at, each] of cx.diagnostics.entries()) {
    const number = each.severity === 'error' && !each.facts?.msg && byPlace(statement, each);
    if (number) cx.diagnostics[at] = { ...each, facts: { ...each.facts, msg: String(number) } };
  }
  return answer;
};
