// One problem in one text, with all that a kind of fix may ask about it.
import { Lookup } from '../../catalog/lookup.js';
import type { Relation } from '../../catalog/objects/relation.js';
import type { Environment } from '../../check/environment.js';
import type { CheckRules } from '../../check/rules.js';
import type { Edit, Fix } from '../../diagnostics/fix.js';
import type { Diagnostic } from '../../diagnostics/problem.js';
import type { Span } from '../../diagnostics/span.js';
import type { Expr } from '../../syntax/ast/expression.js';
import type { FromItem, Query } from '../../syntax/ast/query.js';
import type { ParseOptions, Parser } from '../../syntax/parse.js';
import { tokens } from '../../syntax/tokens.js';
import { nodesIn } from '../../syntax/walk.js';
import { bodyWords, treeOfPiece } from './body.js';
import { Words } from './words.js';

/** A fix that has yet to be tried. */
export interface Proposal extends Fix {
  /** What the mistake is. It takes the place of the checker's hint, which knows only the symptom. */
  readonly hint?: string | undefined;
  /** Nothing but the checker's consent speaks for it, so it is offered only if no error remains. */
  readonly guess?: boolean | undefined;
  /** It may leave the problem as it is, and make the text readable for the kind that knows it. */
  readonly prepares?: boolean | undefined;
}

/** One kind of fix. */
export type Kind = (site: Site) => Iterable<Proposal>;

export interface Setting {
  readonly parser: Parser;
  readonly options: ParseOptions;
  readonly environment: Environment;
  readonly spellName?: CheckRules['spellName'];
}

type SqlNode = Expr | FromItem | Query;
type NodeOf<Of> = SqlNode & { readonly kind: Of };

const SYNTAX_ERRORS = ['syntax-error', 'incomplete-statement', 'invalid-token', 'plpgsql-syntax-error'];
const LONGEST_EXCERPT = 40;

/** For a warning that a body fails when it runs, the name of the error that it will raise. */
export const nameOf = ({ name, facts }: Pick<Diagnostic, 'name' | 'facts'>): string => facts?.error ?? name;

export const isSyntaxError = (problem: Diagnostic): boolean => SYNTAX_ERRORS.includes(nameOf(problem));

export function excerpt(text: string): string {
  const line = [...text.trim().replace(/\s+/g, ' ')];
  return line.length > LONGEST_EXCERPT ? `${line.slice(0, LONGEST_EXCERPT - 3).join('')}...` : line.join('');
}

export const asString = (value: string): string => `'${value.replaceAll("'", "''")}'`;

export const asGuess = (proposal: Proposal): Proposal => ({ ...proposal, guess: true });

export class Site {
  /** Those of the statement or, in a routine's body, of the step that has the problem. */
  readonly words: Words;
  /** The word at which the problem starts. */
  readonly at: number;
  readonly inBody: boolean;
  readonly isSyntax: boolean;
  readonly facts: Readonly<Record<string, string>>;
  private parsed: object | undefined;

  constructor(
    readonly text: string,
    readonly problem: Diagnostic,
    readonly setting: Setting,
    private readonly statement: object | undefined,
  ) {
    const all = tokens(text, setting.parser.rules, setting.options).filter(({ kind }) => kind !== 'comment');
    const inner = statement && bodyWords(text, all, problem.span, setting.parser);
    this.words = inner ?? new Words(text, all);
    this.inBody = inner !== undefined;
    this.at = this.words.indexAt(problem.span.start);
    this.isSyntax = isSyntaxError(problem);
    this.facts = problem.facts ?? {};
  }

  get lookup(): Lookup {
    return Lookup.of(this.setting.environment);
  }

  /** Whether the problem has one of the names, which spaces separate. */
  is(names: string): boolean {
    return names.split(' ').includes(nameOf(this.problem));
  }

  /** The syntax tree of `words`. It is empty if they do not parse. */
  get tree(): object {
    this.parsed ??= (this.inBody ? treeOfPiece(this.words, this.at, this.setting.parser) : this.statement) ?? {};
    return this.parsed;
  }

  /** The nodes of some kinds that hold the start of the problem, innermost first. */
  around<Of extends SqlNode['kind']>(...kinds: Of[]): NodeOf<Of>[] {
    const { start } = this.problem.span;
    return (nodesIn(this.tree, ...kinds) as NodeOf<Of>[])
      .filter(({ span }) => span.start <= start && start < span.end)
      .sort((a, b) => a.span.end - a.span.start - (b.span.end - b.span.start));
  }

  /** The table or view whose name, with its schema if it has one, ends at a word. */
  relationAt(at: number): Relation | undefined {
    const { words, lookup } = this;
    if (!words.isName(at)) return undefined;
    const schema = words.is(at - 1, '.') ? (lookup.schema(this.nameAt(at - 2))?.id ?? -1) : undefined;
    return lookup.first('relation', this.nameAt(at), schema);
  }

  /** All that the words name. */
  relations(): Relation[] {
    return [...new Set(this.words.indexes().flatMap((at) => this.relationAt(at) ?? []))];
  }

  nameAt(at: number): string {
    const { words } = this;
    return words.kind(at) === 'word' ? this.setting.parser.rules.foldName(words.text(at)) : words.value(at);
  }

  quote(name: string): string {
    const { parser, environment, spellName } = this.setting;
    return parser.rules.quoteName(spellName?.(environment.catalog, name) ?? name);
  }

  textOf({ span }: { readonly span: Span }): string {
    return this.text.slice(span.start, span.end);
  }

  /** SQL of ours, in capitals if the statement starts with them. The values of a template stay as they are. */
  readonly sql = (parts: readonly string[], ...values: readonly (string | number)[]): string => {
    const first = this.words.text(this.words.tokens.findIndex(({ kind }) => kind === 'word'));
    const capitals = first === first.toUpperCase();
    let quoted = false;
    const cased = (part: string): string =>
      part.replace(/'|[^']+/g, (run) => {
        if (run === "'") quoted = !quoted;
        return capitals && !quoted ? run.toUpperCase() : run;
      });
    return parts.map((part, at) => cased(part) + (values[at] ?? '')).join('');
  };

  /** Puts text in the place of some words. Empty text also takes the space before them. */
  edit(first: number, last: number, text: string): Edit {
    const span = this.words.span(first, last);
    const gap = this.words.end(first - 1);
    const takesSpace = text === '' && first > 0 && this.text.slice(gap, span.start).trim() === '';
    const glues = this.words.start(last + 1) === span.end && last + 1 < this.words.length;
    const isTight = glues && !this.words.is(last + 1, ', ) ;');
    return { span: takesSpace && !isTight ? { start: gap, end: span.end } : span, text };
  }

  replace(first: number, last: number, text: string, hint?: string): Proposal {
    return { ...this.replaceSpan(this.words.span(first, last), text, hint), edits: [this.edit(first, last, text)] };
  }

  replaceSpan(span: Span, text: string, hint?: string): Proposal {
    const old = excerpt(this.textOf({ span }));
    return { title: text ? `write ${excerpt(text)}` : `remove ${old}`, edits: [{ span, text }], hint };
  }

  /** Adds text right after a word. */
  append(at: number, text: string, hint?: string): Proposal {
    const end = this.words.end(at);
    return { title: `add ${excerpt(text)}`, edits: [{ span: { start: end, end }, text }], hint };
  }
}
