import { type Lexis, type Token, tokenAt } from '../lexer.js';
import { LIMITS } from '../limits.js';
import type { ScriptItem, Splitter, StatementItem } from '../split.js';
import { readCommand } from './psql-commands.js';
import { Source } from './source.js';

/** A token, with its text in lower case. */
export interface Lexeme extends Token {
  readonly text: string;
}

/** What a dialect's rules may ask about the text around a token. */
export interface Surroundings {
  readonly window: string;
  /** The next token that is no comment, as far as the text has arrived. */
  following(token: Token): Lexeme | undefined;
  /** The rest of the line from a token on, if only space stands before it on that line. */
  lineFrom(token: Token): string | undefined;
}

/** What a token does to the script. Where `to` is given, the text up to there goes with the token. */
export type Verdict =
  /** It starts or continues a statement. */
  | { readonly kind: 'part' }
  /** It is the last of its statement. */
  | { readonly kind: 'last'; readonly to?: number }
  /** The statement ends before it, and it is asked about again. */
  | { readonly kind: 'next' }
  /** It belongs to no statement. */
  | { readonly kind: 'skip'; readonly to?: number }
  /** It starts a line that does what a backslash command does. */
  | { readonly kind: 'command'; readonly to: number; readonly name: string; readonly args: readonly string[] };

export const PART: Verdict = { kind: 'part' };
export const LAST: Verdict = { kind: 'last' };
export const NEXT: Verdict = { kind: 'next' };
export const SKIP: Verdict = { kind: 'skip' };

/** Where a dialect's statements begin and end. */
export interface Boundaries {
  /** Judges a token between statements. */
  begin(token: Lexeme, around: Surroundings): Verdict;
  /** Judges a token inside a statement. */
  proceed(token: Lexeme, around: Surroundings): Verdict;
  /** Fills in the variables of a whole statement. */
  substitute?(text: string): Pick<StatementItem, 'text' | 'substitutions'>;
  /** Of the present statement. */
  readonly conditional?: boolean;
  /** The present place may hold text that is no code, so a backslash starts no command there. */
  readonly holdsAnyText?: boolean;
}

/** The end of the line that holds an offset. */
export function lineEnd(text: string, from: number): number {
  const breaks = /[\n\r]|$/g;
  breaks.lastIndex = from;
  return breaks.exec(text)?.index ?? text.length;
}

/** Splits the scripts of the dialects whose statements only their tokens can tell apart. */
export class TokenSplitter implements Splitter, Surroundings {
  private readonly source = new Source();
  private at = 0;
  /** Where the last item ended. */
  private gapStart = 0;
  private sent = false;
  private statement: { readonly start: number; end: number } | undefined;

  constructor(
    private readonly lexis: Lexis,
    private readonly boundaries: Boundaries,
  ) {}

  get window(): string {
    return this.source.window;
  }

  get trailing(): string {
    return this.window.slice(this.gapStart);
  }

  push(chunk: string): void {
    this.source.push(chunk);
  }

  end(): void {
    this.source.end();
  }

  discard(): void {
    this.statement = undefined;
    this.gapStart = this.at;
  }

  following(token: Token): Lexeme | undefined {
    let next = tokenAt(this.window, token.end, this.lexis);
    while (next?.kind === 'comment') next = tokenAt(this.window, next.end, this.lexis);
    return next && this.lexeme(next);
  }

  lineFrom({ start }: Token): string | undefined {
    let before = start;
    while (/[ \t]/.test(this.window.charAt(before - 1))) before--;
    const isFirst = before === 0 ? this.source.offsetOf(0) === 0 : /[\n\r]/.test(this.window.charAt(before - 1));
    return isFirst ? this.window.slice(start, lineEnd(this.window, start)) : undefined;
  }

  next(): ScriptItem | undefined {
    for (;;) {
      const outcome = this.step();
      if (outcome === 'wait') {
        if (!this.source.hasMore) return undefined;
        this.readOn();
      } else if (outcome !== 'go on') {
        return outcome;
      }
    }
  }

  private step(): ScriptItem | 'wait' | 'go on' | undefined {
    const token = tokenAt(this.window, this.at, this.lexis);
    const moreMayCome = !this.source.isLast;
    if (moreMayCome && (!token || token.flaw === 'unterminated' || this.awaitsNext(token))) return 'wait';
    if (!token) return this.finish(false);
    if (token.kind === 'comment' && !token.flaw) {
      this.at = token.end;
      return 'go on';
    }
    const isCommand = /^\\[a-z?!]/i.test(this.window.slice(token.start, token.start + 2));
    if (isCommand && !(this.statement && this.boundaries.holdsAnyText)) return this.command(token.start);
    const lexeme = this.lexeme(token);
    const verdict = this.statement ? this.boundaries.proceed(lexeme, this) : this.boundaries.begin(lexeme, this);
    // A tool's command that takes in the last line break goes on in a line that has yet to come.
    const isCutOff = 'to' in verdict && verdict.to === this.window.length && /[\n\r]/.test(this.window.slice(-1));
    return moreMayCome && isCutOff ? 'wait' : (this.apply(verdict, token) ?? 'go on');
  }

  /** A backslash command ends the statement before it, as these dialects need no semicolon; `\r` drops it. */
  private command(start: number): ScriptItem {
    const { name, rest, text, end, sendsStatement } = readCommand(this.window, start);
    if (name === 'r') this.statement = undefined;
    const ended = this.finish(true);
    if (ended) {
      this.sent = sendsStatement;
      return ended;
    }
    const sends = this.sent;
    this.sent = false;
    this.at = end;
    return { kind: 'command', ...this.placed(start, end), text, name, rest, sends };
  }

  /** A verdict on a word may hang on the two tokens after it. */
  private awaitsNext(token: Token): boolean {
    if (token.kind !== 'word' || /^go$/i.test(this.window.slice(token.start, token.end))) return false;
    const next = this.following(token);
    return !next || (next.kind === 'word' && !this.following(next));
  }

  private lexeme(token: Token): Lexeme {
    return { ...token, text: token.kind === 'string' ? '' : this.window.slice(token.start, token.end).toLowerCase() };
  }

  private readOn(): void {
    const { gapStart, statement } = this;
    this.source.advance(gapStart);
    this.at -= gapStart;
    this.gapStart = 0;
    this.statement = statement && { start: statement.start - gapStart, end: statement.end - gapStart };
  }

  private apply(verdict: Verdict, token: Token): ScriptItem | undefined {
    if (verdict.kind === 'next') return this.finish(true);
    this.at = ('to' in verdict ? verdict.to : undefined) ?? token.end;
    if (verdict.kind === 'skip') return undefined;
    if (verdict.kind === 'command') {
      const { name, args } = verdict;
      const rest = args.map((arg) => `'${arg.replace(/['\\]/g, '$&$&')}'`).join(' ');
      return { kind: 'command', ...this.placed(token.start, this.at), name, rest, sends: false };
    }
    this.statement ??= { start: token.start, end: 0 };
    this.statement.end = this.at;
    return verdict.kind === 'last' ? this.finish(true) : undefined;
  }

  private placed(start: number, end: number): Omit<StatementItem, 'kind' | 'terminated' | 'substitutions'> {
    const leading = this.window.slice(this.gapStart, start);
    this.gapStart = end;
    const text = this.window.slice(start, end);
    return { ...this.source.placeOf(start), text, leading, endOffset: this.source.offsetOf(end) };
  }

  private finish(terminated: boolean): StatementItem | undefined {
    const { statement } = this;
    if (!statement) return undefined;
    this.statement = undefined;
    const placed = this.placed(statement.start, statement.end);
    return {
      kind: 'statement',
      ...placed,
      terminated,
      ...(this.boundaries.substitute?.(placed.text) ?? { substitutions: [] }),
      oversized: statement.end - statement.start > LIMITS.statementLength,
      conditional: this.boundaries.conditional ?? false,
    };
  }
}
