// In an editor, a statement that lacks its semicolon, a parenthesis or a quote must not swallow those after it.

import { tokenAt } from './lexer.js';
import type { SyntaxRules } from './rules.js';
import type { ScriptItem, SplitOptions, Splitter, StatementItem } from './split.js';
import { WholeTextSplitter } from './whole-text-splitter.js';

/** How far a text fits the grammar. */
export type Fit = (text: string) => { readonly refusedAt: number | undefined; readonly complete: boolean };

/** Only a filter for the places that are worth asking the grammar about. */
const FIRST_WORD =
  /^[ \t]*(select|insert|update|delete|merge|with|create|alter|drop|comment|grant|revoke|truncate|do|call|explain)\b/i;
const BLANK_OR_COMMENT = /^\s*(--.*)?$/;
/** These may hold a query, which is no statement of its own when what comes before it has a mistake. */
const HOLDS_QUERY = /^(with|insert|explain|prepare|declare|create|\()/i;
const NEVER_INNER = /^\s*(create|alter|drop|comment|grant|revoke|truncate)\b/i;
const MOST_TRIES = 50;
const MOST_HASHES = 5000;

/** Hashes keep no file's text alive. A collision only leaves a statement as the dialect splits it. */
const soundHashes = new Set<number>();

function hashOf(text: string): number {
  let hash = text.length;
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  return hash;
}

/** Splits as the dialect does, but ends a statement that cannot be parsed where a sound one begins a line. */
export class HalfTypedSplitter extends WholeTextSplitter {
  constructor(
    private readonly rules: SyntaxRules,
    private readonly options: SplitOptions,
    private readonly fit: Fit,
  ) {
    super();
  }

  protected *read(): Generator<ScriptItem, undefined> {
    let [from, lines] = [0, 0];
    const moved = <Item extends ScriptItem>(item: Item): Item =>
      from === 0
        ? item
        : { ...item, offset: from + item.offset, endOffset: from + item.endOffset, line: lines + item.line };
    this.inner = this.splitterOf(this.text);
    for (let item = this.inner.next(); item; item = this.inner.next()) {
      const cut = item.kind === 'statement' ? this.cutIn(moved(item)) : undefined;
      if (cut === undefined || item.kind !== 'statement') {
        yield moved(item);
        continue;
      }
      const written = this.text.slice(from + item.offset, cut);
      const head = this.statementAt(written.trimEnd()) ?? item;
      const { offset, line, column, leading } = item;
      yield moved({ ...head, offset, line, column, leading, endOffset: offset + head.endOffset, runsOn: true });
      lines += line - 1 + written.split('\n').length - 1;
      from = cut;
      this.inner = this.splitterOf(this.text.slice(cut));
    }
  }

  /** The start of the line at which the next statement, with its comments, begins. */
  private cutIn({ text, offset, endOffset, column, oversized }: StatementItem): number | undefined {
    const starts = oversized ? [] : possibleStarts(this.text.slice(offset, endOffset), column);
    if (starts.length === 0 || this.wasOrIsSound(text)) return undefined;
    const found = starts.slice(0, MOST_TRIES).find((start) => {
      const next = this.statementAt(this.text.slice(offset + start));
      return next && this.isSound(next.text) && this.endsBefore(this.text.slice(offset, offset + start), next.text);
    });
    return found === undefined ? undefined : offset + found;
  }

  private endsBefore(head: string, next: string): boolean {
    const { refusedAt } = this.fit(head);
    if (refusedAt === undefined || head.trimEnd().endsWith(';')) return true;
    return (
      tokenAt(head, refusedAt, 'postgres')?.flaw === 'unterminated' || !HOLDS_QUERY.test(head) || NEVER_INNER.test(next)
    );
  }

  /** The whole file is split after each key, and most of its statements are as they were. */
  private wasOrIsSound(text: string): boolean {
    const hash = hashOf(text);
    if (!soundHashes.has(hash) && !this.isSound(text)) return false;
    if (soundHashes.size >= MOST_HASHES) soundHashes.clear();
    soundHashes.add(hash);
    return true;
  }

  private isSound(text: string): boolean {
    const { refusedAt, complete } = this.fit(text);
    return refusedAt === undefined && complete;
  }

  private statementAt(text: string): StatementItem | undefined {
    const item = this.splitterOf(text).next();
    return item?.kind === 'statement' ? item : undefined;
  }

  private splitterOf(text: string): Splitter {
    const splitter = this.rules.createSplitter(this.options);
    splitter.push(text);
    splitter.end();
    return splitter;
  }
}

/** The later lines that look like the start of a statement, and are indented no more than the first. */
function possibleStarts(written: string, column: number): number[] {
  const starts: number[] = [];
  let [at, afterCode] = [0, 0];
  for (const line of written.split('\n')) {
    if (at > 0 && FIRST_WORD.test(line) && line.search(/\S/) < column) starts.push(afterCode);
    at += line.length + 1;
    if (!BLANK_OR_COMMENT.test(line)) afterCode = at;
  }
  return starts;
}
