// Under SET QUOTED_IDENTIFIER OFF, double quotes hold a string.
import type { StatementRule } from '../../check/rules.js';
import { withEntry } from '../../check/utility-state.js';
import { notChecked } from '../../diagnostics/problem.js';
import { tokenTexts } from '../../syntax/tokens.js';
import { addUnseen, attempt, createdName } from '../statements/unseen.js';

const SETTING = 'quoted_identifier';

export const quotedStrings: StatementRule = (cx, statement, next) => {
  const isSet = statement.kind === 'administrative' && statement.tag === 'SET';
  const words = isSet ? tokenTexts(cx.text.slice(statement.span.start, statement.span.end), cx.parser.rules) : [];
  if (words.includes(SETTING)) {
    const settings = withEntry(cx.environment.settings, SETTING, words.includes('off') ? 'off' : undefined);
    cx.environment = { ...cx.environment, settings };
  }
  if (cx.setting(SETTING) !== 'off' || statement.kind === 'createRoutine') return next(statement);
  const { answer, error } = attempt(cx, () => next(statement));
  if (!error) return answer;
  for (const [at, { severity, span }] of cx.diagnostics.entries())
    if (severity === 'error' && cx.text[span.start] === '"')
      cx.diagnostics[at] = { ...notChecked('a string in double quotes'), span };
  if (!cx.failed) addUnseen(cx, [createdName(statement)?.name ?? []].flat());
  return answer;
};
