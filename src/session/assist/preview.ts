import { T } from '../../catalog/typed/type.js';
import type { StatementItem } from '../../syntax/split.js';
import type { Inline } from '../blocks.js';
import type { Command } from '../commands/command.js';
import type { ResultDiagnostic, StatementResult } from '../result.js';
import type { Session } from '../session.js';
import type { Completer } from './complete/completer.js';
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

    const setting = settingOf(this.session, environment);
    const at = inStatement(item, cursor);
    const words = wordsOf(item.text, setting.syntax);
    const { result, unfinished } = this.check(item, setting);
    const tree = result?.outcome?.tree;
    const focus = tree && focusAt(tree, at);
    const first = result?.diagnostics.find(({ severity }) => severity !== 'notice');
    const inDoubt = this.outline
      .items(text)
      .some((each) => each.kind === 'command' && each.offset < item.offset && OPAQUE_COMMANDS.test(each.name));
    const premature =
      !first ||
      unfinished ||
      inDoubt ||
      (!item.terminated && awaitsFrom(first, words)) ||
      (typing && this.isBeingTyped(first, words, at, () => this.completer.complete(text, cursor).items.length > 0));
    const invented = result?.columns?.some(
      ({ name, type }) => name === FILLER_NAME || type === setting.show({ id: T.error }),
    );
    return {
      answer: result && !result.failed && !(unfinished && (invented || !result.columns?.length)) ? result : undefined,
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
  private check(item: StatementItem, setting: Setting): { result?: StatementResult; unfinished: boolean } {
    const options = { environment: setting.environment, leading: item.leading };
    const result = this.session.check(item.text, options);
    if (result.statement || item.terminated) return { result, unfinished: false };
    const { parser } = setting.language;
    const parsed = parser.parse(item.text, setting.parseOptions);
    if (!parsed.ok && !parsed.unfinished)
      return { result, unfinished: wordsOf(item.text, setting.syntax, true).some((word) => !word.closed) };
    const mended = repair(parser, setting.parseOptions, item.text, item.text.length);
    return { result: mended.ok ? this.session.check(mended.text, options) : undefined, unfinished: true };
  }

  /** Whether the problem is at the word that is being typed, which may yet become something right. */
  private isBeingTyped(
    { span, code }: ResultDiagnostic,
    words: readonly Word[],
    at: number,
    completes: () => boolean,
  ): boolean {
    const word = words.find(({ start, end }) => start < at && at <= end);
    if (!word || word.text === ';' || span.end < word.start || span.start > word.end) return false;
    if (word.kind === 'string' || word.kind === 'quoted') return !word.closed || at < word.end;
    return word.kind === 'name' ? completes() : code === '42601';
  }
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
