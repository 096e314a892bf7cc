// A place among the tokens of a PL/SQL unit. The SQL statements, expressions and types in it go to the grammar.
import { withSpansMoved } from '../../../../diagnostics/fix.js';
import { fail, Refusal } from '../../../../diagnostics/problem.js';
import type { Span } from '../../../../diagnostics/span.js';
import type { Name, QualifiedName, TypeName } from '../../../ast/common.js';
import type { Expr } from '../../../ast/expression.js';
import type { Statement } from '../../../ast/statement.js';
import { LIMITS } from '../../../limits.js';
import { unchecked } from '../../../lower/build.js';
import { movedBy } from '../../../moved.js';
import type { Parsed, Parser } from '../../../parse.js';
import { endsEarly, tooDeep } from '../../../problems/tokens.js';
import { closingOf } from '../../parentheses.js';
import * as problems from '../problems.js';
import { uncoveredIn } from '../uncovered.js';
import { blanked, type Word, wordsOf } from '../words.js';
import { inSqlSpelling } from './spelling.js';

export class Cursor {
  readonly words: readonly Word[];
  at = 0;
  private depth = 0;

  constructor(
    private readonly parser: Parser,
    readonly source: string,
  ) {
    const words = wordsOf(source);
    this.words = words.at(-1)?.text === '/' ? words.slice(0, -1) : words;
  }

  get isDone(): boolean {
    return this.at >= this.words.length;
  }

  peek(ahead = 0): string {
    return this.words[this.at + ahead]?.text ?? '';
  }

  /** Whether the next words are those of one of the phrases. */
  sees(...phrases: string[]): boolean {
    return phrases.some((phrase) => phrase.split(' ').every((word, ahead) => this.peek(ahead) === word));
  }

  take(...phrases: string[]): string | undefined {
    const found = phrases.find((phrase) => this.sees(phrase));
    this.at += found?.split(' ').length ?? 0;
    return found;
  }

  expect(...phrases: string[]): string {
    return this.take(...phrases) ?? this.refuse(phrases.join(' or '));
  }

  refuse(expected: string): never {
    const word = this.words[this.at];
    if (!word) fail(endsEarly([expected]), { start: this.source.length, end: this.source.length });
    return fail(
      problems.unexpectedInBlock(this.source.slice(word.start, word.end), expected),
      this.span(this.at, this.at + 1),
    );
  }

  /** Of the words from one index up to another. */
  span(from: number, to = this.at): Span {
    const start = this.words[from]?.start ?? this.source.length;
    return { start, end: Math.max(start, this.words[to - 1]?.end ?? 0) };
  }

  nested<T>(read: () => T): T {
    if (++this.depth > LIMITS.depth) fail(tooDeep(), this.span(this.at, this.at + 1));
    const result = read();
    this.depth--;
    return result;
  }

  name(): Name {
    const word = this.words[this.at];
    if (word?.kind !== 'word' && word?.kind !== 'quoted') return this.refuse('a name');
    return { text: word.kind === 'word' ? word.text : word.text.slice(1, -1), span: this.span(this.at++) };
  }

  dottedName(): QualifiedName {
    const from = this.at;
    const parts = [this.name().text];
    while (this.take('.')) parts.push(this.name().text);
    return { name: parts.pop() ?? '', qualifiers: parts, span: this.span(from) };
  }

  /** The index of the first of some words outside parentheses and CASE, or else of the statement's end. */
  find(...stops: string[]): number {
    let [at, parentheses, cases] = [this.at, 0, 0];
    for (; at < this.words.length; at++) {
      const { text } = this.words[at] as Word;
      const isField = this.words[at - 1]?.text === '.';
      if (text === ';' || (parentheses === 0 && cases === 0 && !isField && stops.includes(text))) break;
      if (text === '(') parentheses++;
      else if (text === ')') parentheses = Math.max(0, parentheses - 1);
      else if (text === 'CASE' && !isField) cases++;
      else if (text === 'END' && cases > 0 && !isField) cases--;
    }
    return at;
  }

  skipTo(...stops: string[]): void {
    this.at = this.find(...stops);
  }

  /** The expression up to one of some words. */
  expression(...stops: string[]): Expr {
    const from = this.at;
    this.skipTo(...stops);
    if (this.at === from) this.refuse('a value');
    return this.expressionIn(this.span(from));
  }

  expressionIn(span: Span): Expr {
    const text = inSqlSpelling(this.source.slice(span.start, span.end));
    const parsed = this.parser.parseExpression(text, { within: 'routine' });
    const what = !parsed.ok && uncoveredIn(wordsOf(text), parsed.error.span, true);
    return what ? unchecked(what, span) : placed(parsed, span.start);
  }

  expressions(...stops: string[]): Expr[] {
    const all = [this.expression(',', ...stops)];
    while (this.take(',')) all.push(this.expression(',', ...stops));
    return all;
  }

  /** The SQL in a span, less a part of it that is PL/SQL's own, and after some words that stand for what came before. */
  sql(span: Span, omitted?: Span, prefix = ''): Statement {
    const own = this.source.slice(span.start, span.end);
    const holes = omitted ? [{ start: omitted.start - span.start, end: omitted.end - span.start }] : [];
    const text = prefix + blanked(own, holes);
    return placed(this.parser.parse(text, { within: 'routine' }), span.start - prefix.length);
  }

  typeIn(span: Span): TypeName {
    const text = this.source.slice(span.start, span.end);
    const words = wordsOf(text);
    const opening = words.findIndex((word) => word.text === '(');
    const size = opening < 0 ? [] : words.slice(opening + 1, closingOf(words, opening));
    // A size can be any constant expression, and variables keep none.
    const isComputed = size.some(({ kind }, at) => (at === 0 ? kind === 'word' : kind === 'operator'));
    const blanks = isComputed ? [{ start: size[0]?.start ?? 0, end: size.at(-1)?.end ?? 0, filler: '1' }] : [];
    return placed(this.parser.parseType(blanked(text, blanks)), span.start);
  }
}

function placed<T>(parsed: Parsed<T>, shift: number): T {
  if (parsed.ok) return movedBy(parsed.value, shift);
  throw new Refusal(withSpansMoved(parsed.error, ({ start, end }) => ({ start: start + shift, end: end + shift })));
}
