// Gives the diagnostics of a result their fixes.
import type { Diagnostic } from '../../diagnostics/problem.js';
import { isFixable } from '../../session/fixable.js';
import { placeDiagnostics } from '../../session/place.js';
import type { ResultDiagnostic, StatementResult } from '../../session/result.js';
import type { Retry } from '../../session/retry.js';
import type { FixBudget } from '../../session/run-memory.js';
import { split } from '../../syntax/split.js';
import { type Found, Search, type Trial } from './search.js';
import { nameOf, type Setting } from './site.js';

/** In checks of a short statement. */
const WORK_PER_STATEMENT = 150;
const MOST_PROBLEMS = 8;
const LONGEST_TITLE = 70;

export function withFixes(result: StatementResult, budget: FixBudget): StatementResult {
  const { retry } = result;
  if (!retry) return result;
  const setting = {
    parser: retry.parser,
    options: retry.options,
    environment: result.before,
    spellName: retry.spellName,
  };
  const isProblem = ({ severity, name }: Diagnostic): boolean =>
    severity === 'error' ||
    name === 'fails-when-run' ||
    name === 'undefined-in-body' ||
    result.diagnostics.some((each) => each.name === name && isFixable(each));
  const allowance = Math.min(WORK_PER_STATEMENT, budget.left);
  const search = new Search(setting, (text) => trialOf(text, retry, setting, isProblem), allowance);
  const trial = { text: result.text, statement: result.statement, problems: result.diagnostics.filter(isProblem) };
  const targets = result.diagnostics.filter(isFixable).slice(0, MOST_PROBLEMS);
  const diagnostics = result.diagnostics.map((each) => {
    if (!targets.includes(each)) return each;
    const found = search.fixesOf(trial, each);
    const whole = each === targets[0] && found[0]?.others.length ? search.finished(found[0]) : undefined;
    return fixed(each, whole ? [whole, ...found] : found, result);
  });
  budget.left -= Math.max(1, allowance - search.allowance);
  return { ...result, diagnostics };
}

/** A fix may make several statements of one, which are then checked in turn. */
function trialOf(text: string, retry: Retry, setting: Setting, isProblem: (each: Diagnostic) => boolean): Trial {
  const { statement, diagnostics } = retry.check(text, setting.environment);
  if (diagnostics[0]?.name !== 'multiple-statements')
    return { text, statement, problems: diagnostics.filter(isProblem) };
  let { environment } = setting;
  for (const item of split(text, setting.parser.rules)) {
    // Blanks keep the spans of its tree those of the whole text.
    const checked = retry.check(' '.repeat(item.offset) + item.text, environment);
    const problems = checked.diagnostics.filter(isProblem);
    if (problems.length > 0) return { text, statement: checked.statement, problems };
    environment = checked.outcome?.environment ?? environment;
  }
  return { text, problems: [] };
}

function fixed(diagnostic: ResultDiagnostic, found: readonly Found[], { item }: StatementResult): ResultDiagnostic {
  // What a variable or a tool has filled in is not in the user's file.
  const usable = found.filter(({ edits }) =>
    edits.every(({ span }) => item.substitutions.every(({ start, end }) => end <= span.start || span.end <= start)),
  );
  const [best] = usable;
  if (!best) return diagnostic;
  const fixes = usable.map(({ titles, edits }) => ({ title: titleOf(titles), edits }));
  const [placed] = placeDiagnostics([{ ...diagnostic, fixes }], item);
  const advice = best.hint && !diagnostic.missing?.extension ? { hint: best.hint, notes: notesOf(diagnostic) } : {};
  return { ...diagnostic, ...advice, fixes: placed?.fixes };
}

/** Lists of what was expected, or of other operators, only distract from a mistake that is known. */
function notesOf(diagnostic: ResultDiagnostic): ResultDiagnostic['notes'] {
  return ['syntax-error', 'undefined-operator'].includes(nameOf(diagnostic)) ? undefined : diagnostic.notes;
}

function titleOf(titles: readonly string[]): string {
  const [first = '', ...rest] = new Set(titles);
  const all = [first, ...rest.map((title) => title.charAt(0).toLowerCase() + title.slice(1))].join(', then ');
  if (all.length <= LONGEST_TITLE || rest.length === 0) return all;
  return `${first}, and ${rest.length === 1 ? 'one more change' : `${rest.length} more changes`}`;
}
