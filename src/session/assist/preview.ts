import { T } from '../../catalog/typed/type.js';
import type { StatementItem } from '../../syntax/split.js';
import type { Inline } from '../blocks.js';
import type { Command } from '../commands/command.js';
import type { ResultDiagnostic, StatementResult } from '../result.js';
import type { Session } from '../session.js';
import type { Completer } from './complete/completer.js';
import type { Completion } from './completion.js';
import { commandNamed, embeddedStatement } from './embedded.js';
import { describeFocus, focusAt } from './focus.js';
import { inInput, inStatement, LONGEST_STATEMENT, type Outline } from './outline.js';
import { FILLER_NAME, repair } from './repair.js';
import { callAround, overloadSummary } from './routines.js';
import { type Setting, settingOf } from './setting.js';
import { type Word, wordsOf } from './words.js';

/** What can be said of the statement at the cursor. Any part may be missing. */
export interface Preview {
  /** Its signature, if it would be accepted as far as it goes. */
  readonly answer?: StatementResult | undefined;
  /** Its first error, or else its first warning. The span is in the input. */
  readonly problem?: ResultDiagnostic | undefined;
  /** The type at the cursor, the signature of the call that it stands in, or a command's usage. */
  readonly focus?: Inline | undefined;
  /** Earlier statements of the input are still being checked: ask again. */
  readonly pending?: boolean | undefined;
}

interface Checked {
  readonly result?: StatementResult | undefined;
  readonly unfinished: boolean;
}

/** The time that one preview spends on the earlier statements of an input. */
const SLICE_MILLISECONDS = 8;

/** Commands whose effect on later statements a preview cannot know without running them. */
const OPAQUE_COMMANDS = /^(i|ir|include|include_relative|undo|reset|set|if|import|dialect)$/;

/** The errors that a FROM would mend: an unknown column or table, and a star with nothing to expand. */
const AWAITING_FROM: ReadonlySet<string> = new Set(['42703', '42P01', '42601']);

export class Previewer {
  constructor(
    private readonly session: Session,
    private readonly outline: Outline,
    private readonly completer: Completer,
    private readonly commands: readonly Command[],
  ) {}

  /** While `typing`, the word at the cursor may be half written. */
  preview(text: string, cursor: number, typing: boolean): Preview {
    const found = this.outline.itemAt(text, cursor);
    const command = found?.kind === 'command' ? commandNamed(this.commands, found.name) : undefined;
    const item = found?.kind === 'command' ? found.rest && embeddedStatement(text, found, command) : found;
    if (!item) return command?.summary ? { focus: usageOf(command) } : {};
    if (item.text.length > LONGEST_STATEMENT) return {};
    const { environment, whole } = this.outline.environmentAt(text, item.offset, SLICE_MILLISECONDS);
    if (!whole) return { pending: true };

    const completion = (): Completion => this.completer.complete(text, cursor);
    if (typing && isHalfATable(text, cursor, completion)) return {};

    const setting = settingOf(this.session, environment);
    const at = inStatement(item, cursor);
    const words = wordsOf(item.text, setting.syntax);
    const { result, unfinished } = this.check(item, words, setting);
    const tree = result?.outcome?.tree;
    const focus = tree && focusAt(tree, at);
    const first = result?.diagnostics.find(({ severity }) => severity !== 'notice');
    const premature =
      !first ||
      unfinished ||
      this.isInDoubt(text, item) ||
      (!item.terminated && (awaitsFrom(first, words) || awaitsComparison(first, words))) ||
      (typing && !result?.statement && first.span.start >= at) ||
      (typing && isBeingTyped(first, words, at, () => completion().items.length > 0));
    const invented = result?.columns?.some(
      ({ name, type }) => name === FILLER_NAME || type === setting.show({ id: T.error }),
    );
    return {
      answer:
        result &&
        !result.failed &&
        !(unfinished ? invented || !result.columns?.length : !item.terminated && result.columns?.length === 0)
          ? result
          : undefined,
      problem: premature
        ? undefined
        : { ...first, span: { start: inInput(item, first.span.start), end: inInput(item, first.span.end) } },
      focus:
        focus && focus.expr.span.end <= item.text.length
          ? describeFocus(focus, item.text, setting)
          : callHelp(words, at, setting),
    };
  }

  /** A statement that merely ends early is checked with the least that would finish it. */
  private check(item: StatementItem, words: readonly Word[], setting: Setting): Checked {
    const { parser } = setting.language;
    const options = { environment: setting.environment, leading: item.leading };
    const { complete, refusedAt } = parser.fit(item.text, setting.parseOptions);
    const open = words.find(({ closed }) => !closed)?.start;
    const endsEarly =
      refusedAt === undefined
        ? !complete && !item.terminated
        : refusedAt === open || item.text.startsWith('/*', refusedAt);
    if (!endsEarly) return { result: this.session.check(item.text, options), unfinished: false };
    const beginning = item.text.slice(0, refusedAt);
    const mended = repair(parser, setting.parseOptions, beginning, beginning.length);
    return { result: mended.ok ? this.session.check(mended.text, options) : undefined, unfinished: true };
  }

  /** A command before the statement may change what it means, and a preview runs none. */
  private isInDoubt(text: string, { offset }: StatementItem): boolean {
    return this.outline
      .items(text)
      .some((item) => item.kind === 'command' && item.offset < offset && OPAQUE_COMMANDS.test(item.name));
  }
}

/** Nothing can be said of such a statement, and to check it would search all tables for a likely spelling. */
function isHalfATable(text: string, cursor: number, completion: () => Completion): boolean {
  if (!/\b(?:from|join|into|update)\s+\w+$/i.test(text.slice(Math.max(0, cursor - 100), cursor))) return false;
  const {
    start,
    items: [first],
  } = completion();
  return (
    (first?.kind === 'table' || first?.kind === 'view') &&
    first.text.length > cursor - start &&
    !/\w/.test(text[cursor] ?? '')
  );
}

/** Whether the problem is at or just before the word that is being typed, which may yet become something right. */
function isBeingTyped(
  { span, code }: ResultDiagnostic,
  words: readonly Word[],
  at: number,
  completes: () => boolean,
): boolean {
  const index = words.findIndex(({ start, end }) => start < at && at <= end);
  const [word, previous] = [words[index], words[index - 1]];
  if (!word || word.text === ';' || span.start > word.end) return false;
  if (span.end < word.start)
    return word.kind === 'name' && previous?.kind === 'symbol' && span.end >= previous.end && completes();
  if (word.kind === 'string' || word.kind === 'quoted') return at < word.end;
  return code === '42601' || word.text === '.' || (word.kind === 'name' && completes());
}

/** Whether the statement ends in a condition that has no comparison yet, as `where id` does. */
function awaitsComparison({ code, span }: ResultDiagnostic, words: readonly Word[]): boolean {
  const before = words.findLast(({ end }) => end <= span.start);
  return (
    code === '42804' && span.end === words.at(-1)?.end && /^(where|on|and|or|not|having)$/.test(before?.keyword ?? '')
  );
}

/** Whether the error is in a SELECT list, and the rest of the FROM clause that would mend it may be yet to come. */
function awaitsFrom({ code, span }: ResultDiagnostic, words: readonly Word[]): boolean {
  const clause = words.findLast(
    ({ keyword, start }) => start <= span.start && /^(select|from|where)$/.test(keyword ?? ''),
  );
  if (!AWAITING_FROM.has(code) || clause?.keyword !== 'select') return false;
  const later = words.filter(({ start }) => start >= span.end).map(({ keyword }) => keyword ?? '');
  if (!later.includes('from'))
    return code !== '42601' || words.some(({ start, text }) => start === span.start && text === '*');
  return code === '42P01' && !later.some((keyword) => /^(where|group|order|limit)$/.test(keyword));
}

function usageOf({ names, usage, summary }: Command): Inline {
  return [`\\${names[0]}${usage ? ` ${usage}` : ''}`, { text: `  ${summary}`, tone: 'muted' }];
}

function callHelp(words: readonly Word[], at: number, setting: Setting): Inline | undefined {
  const overloads = callAround(words, at, setting);
  return overloads[0] && { text: overloads[0].name + overloadSummary(overloads, setting), tone: 'muted' };
}
