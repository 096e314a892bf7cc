// The smallest parts of a body: names, and the pieces of SQL that the SQL parser reads.

import { type Diagnostic, fail, Refusal } from '../../diagnostics/problem.js';
import type { Span } from '../../diagnostics/span.js';
import { SQLSTATE } from '../../diagnostics/sqlstate.js';
import { nearestNames } from '../../diagnostics/wording.js';
import type { Feature } from '../../server/features.js';
import type { Name, TypeName } from '../ast/common.js';
import type { Expr } from '../ast/expression.js';
import type { Statement } from '../ast/statement.js';
import { type Token, tokenAt } from '../lexer.js';
import { Lowering } from '../lower/lowering.js';
import type { Parsed, ParseOptions, Parser } from '../parse.js';
import { missingSemicolon, misspeltKeyword } from '../problems/tokens.js';
import type { Cst } from '../tree/cst.js';
import type { CursorCall, Expression, Reference, Sql } from './ast.js';
import { pieceMemoFor } from './piece-memo.js';
import * as problems from './problems.js';

const RESERVED: ReadonlySet<string> = new Set(
  `all begin by case declare else end execute for foreach from if in into loop not null or strict then to using when
  while`.split(/\s+/),
);

const STATEMENT_WORDS =
  'return raise perform execute assert if elsif else end while foreach exit continue exception'.split(' ');

/** Stands before an expression, and is as long as PERFORM. */
const SELECT = 'select ';

export class Pieces {
  /** The first mistake. What holds it is left out of the tree. */
  fault: Diagnostic | undefined;
  private readonly words: Lowering;
  /** How often each text has stood in this body. */
  private readonly counts = new Map<string, number>();

  constructor(
    private readonly source: string,
    private readonly parser: Parser,
    private readonly options: ParseOptions,
    tree: Cst,
  ) {
    this.words = new Lowering(source, parser.rules, options, tree);
  }

  /** The result of `lower`, or nothing after a mistake. */
  attempt<Value>(lower: () => Value): Value[] {
    try {
      return [lower()];
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      if (!this.fault || thrown.diagnostic.span.start < this.fault.span.start) this.fault = thrown.diagnostic;
      return [];
    }
  }

  text({ start, end }: Span): string {
    return this.source.slice(start, end);
  }

  name(node: Cst): Name {
    return { text: this.words.word(node), span: node.span };
  }

  /** The name that a declaration or a label brings in. */
  newName(node: Cst): Name {
    const word = this.text(node).toLowerCase();
    return RESERVED.has(word) ? fail(problems.reservedName(word), node.span) : this.name(node);
  }

  /** One of a few words that the grammar reads as names. */
  choice<const Word extends string>(node: Cst, what: string, known: readonly Word[]): Word {
    const { text } = this.name(node);
    return known.find((word) => word === text) ?? fail(problems.unknownWord(what, text, known), node.span);
  }

  string(node: Cst): string {
    return this.words.string(node);
  }

  reference(node: Cst): Reference {
    return { parts: node.children.map((part) => this.words.word(part)), span: node.span };
  }

  references(parent: Cst): Reference[] {
    return parent.all('variable').map((node) => this.reference(node));
  }

  tokenAfter(offset: number): Span {
    return this.words.tokenAfter(offset);
  }

  /** The tokens of a stretch, without comments. */
  *tokens({ start, end }: Span): Generator<Token> {
    const next = (from: number): Token | undefined => tokenAt(this.source, from, 'postgres', this.options);
    for (let token = next(start); token && token.start < end; token = next(token.end)) {
      if (token.kind !== 'comment') yield token;
    }
  }

  /** A statement of SQL, without the stretch `omitted`, which is its INTO. */
  statement({ start, end }: Span, omitted?: Span): Sql<Statement> {
    const text = omitted
      ? this.source.slice(start, omitted.start).padEnd(omitted.end - start) + this.source.slice(omitted.end, end)
      : this.source.slice(start, end);
    return this.read({ start, end }, text, (sql) => this.parse(sql));
  }

  /** The SELECT whose first word is left out before the stretch. */
  selection({ start, end }: Span): Sql<Statement> {
    const text = SELECT + this.source.slice(start, end);
    return this.read({ start, end }, text, (sql) => this.parse(sql));
  }

  expression(node: Span): Expression {
    const { value, text, shift, span } = this.selection(node);
    return value.kind === 'select' && !value.into
      ? { value, text, shift, span }
      : fail(problems.notAnExpression(), span);
  }

  expressions(parent: Cst | undefined): Expression[] {
    return parent?.all('sql').map((node) => this.expression(node)) ?? [];
  }

  /** A name with fields and subscripts. */
  path(node: Cst): Sql<Expr> {
    const name = this.text(node.at(0).at(0));
    // A variable may bear the name of a keyword of SQL.
    const text = /^\w+$/.test(name) ? `"${name.toLowerCase()}"${this.text(node).slice(name.length)}` : this.text(node);
    return this.read(node.span, text, (sql) => this.parser.parseExpression(sql, this.options));
  }

  type(node: Cst): Sql<TypeName> {
    return this.read(node.span, this.text(node), (sql) => this.parser.parseType(sql));
  }

  /** Refuses the token at an offset, unless the server's version has the feature. */
  require(feature: Feature, offset: number): void {
    this.words.require(feature, this.tokenAfter(offset));
  }

  /** `list` is the arguments with their parentheses. */
  cursorCall(cursor: Reference, list: Span | undefined): CursorCall {
    const next = { span: this.tokenAfter(cursor.span.end) };
    if (!list) return { cursor, next, last: next };
    const call = this.read(list, `f${this.text(list)}`, (sql) => this.parser.parseExpression(sql, this.options));
    if (call.value.kind !== 'call') fail(problems.notACursorCall(), list);
    const placed = ({ start, end }: Span): Span => ({ start: start + call.shift, end: end + call.shift });
    const args = call.value.args.map(({ name, value: expr }) => {
      const mark = name && this.tokenAfter(placed(name.span).end);
      if (mark && this.text(mark) === '=>') this.require('arrowInCursorArguments', mark.start);
      const { span } = expr;
      const value: Expression['value'] = { kind: 'select', targets: [{ expr, span }], from: [], span };
      return { name: name && { ...name, span: placed(name.span) }, value: { ...call, value, span: placed(span) } };
    });
    return { cursor, args, next, last: { span: { start: list.end - 1, end: list.end } } };
  }

  /** Equal pieces of one body get trees of their own, as a node's identity tells its place. */
  private parse(text: string): Parsed<Statement> {
    const { parser, options } = this;
    const count = this.counts.get(text) ?? 0;
    this.counts.set(text, count + 1);
    const key = `${count} ${options.standardStrings !== false} ${options.parameters} ${text}`;
    return pieceMemoFor(parser.rules).get(key, () => parser.parse(text, options));
  }

  /** `text` ends as the stretch does. */
  private read<Value>(span: Span, text: string, parse: (text: string) => Parsed<Value>): Sql<Value> {
    const shift = span.end - text.length;
    const parsed = parse(text);
    if (parsed.ok) return { value: parsed.value, text, shift, span };
    const { start, end } = parsed.error.span;
    const place = parsed.unfinished ? this.tokenAfter(span.end) : { start: start + shift, end: end + shift };
    const hint = parsed.error.code === SQLSTATE.syntax_error ? this.adviceAt(span, place) : undefined;
    return fail(hint ? { ...parsed.error, hint } : parsed.error, place);
  }

  /** The SQL parser knows nothing of the statements around its piece, which are often the cause. */
  private adviceAt(piece: Span, place: Span): string | undefined {
    const words = [...this.tokens({ start: piece.start, end: place.end })].map((token) =>
      this.text(token).toLowerCase(),
    );
    const [first = ''] = words;
    const [meant] = words.length === 1 && first.length > 3 ? nearestNames(first, STATEMENT_WORDS, 1) : [];
    if (meant) return misspeltKeyword(meant);
    const next = words
      .slice(1)
      .slice(-2)
      .find((word) => STATEMENT_WORDS.includes(word));
    return next && !words.includes('case') ? missingSemicolon(next.toUpperCase()) : undefined;
  }
}
