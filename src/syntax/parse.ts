import { type Diagnostic, fail, Refusal } from '../diagnostics/problem.js';
import type { TypeName } from './ast/common.js';
import type { Expr } from './ast/expression.js';
import type { Statement } from './ast/statement.js';
import { excessOf } from './excess.js';
import { type Highlight, highlight } from './highlight.js';
import { dependsOnVersion } from './keywords.js';
import type { LexOptions, ParameterStyle } from './lexer.js';
import { Lowering } from './lower/lowering.js';
import * as problems from './problems/tokens.js';
import type { SyntaxRules } from './rules.js';
import { type SyntaxFault, syntaxFault } from './syntax-error.js';
import { tokenTexts } from './tokens.js';
import type { Cst } from './tree/cst.js';
import { type Entry, Recognizer } from './tree/recognizer.js';
import { Grammar, MODE } from './tree/runtime.js';

export type { Highlight, ParameterStyle };

export interface ParseOptions extends LexOptions {
  /** The statement may not run, so what it drops need not exist, and what it creates may. */
  readonly conditional?: boolean | undefined;
  /** It is a statement of a routine, or the query that is a function's whole body. */
  readonly within?: 'routine' | 'query' | undefined;
}

export interface NamedParameter {
  readonly number: number;
  readonly name: string;
  /** Written as `sqlc.narg`. */
  readonly nullable: boolean;
  /** Written as `sqlc.slice`. */
  readonly list?: boolean | undefined;
}

export type Parsed<T> =
  | {
      readonly ok: true;
      readonly value: T;
      readonly notices: readonly Diagnostic[];
      readonly parameters: readonly NamedParameter[];
    }
  | {
      readonly ok: false;
      readonly error: Diagnostic;
      /** The text is a valid beginning, and merely ends early. */
      readonly unfinished: boolean;
    };

export interface Parser {
  readonly rules: SyntaxRules;
  /** A parser for other rules on the same grammar, such as another version's. */
  withRules(rules: SyntaxRules): Parser;
  /** One statement, with or without its semicolon. Spans are offsets into `text`. */
  parse(text: string, options?: ParseOptions): Parsed<Statement>;
  /** Any number of statements between semicolons, such as the body of a SQL function. */
  parseStatements(text: string, options?: ParseOptions): Parsed<readonly Statement[]>;
  parseExpression(text: string, options?: ParseOptions): Parsed<Expr>;
  parseType(text: string): Parsed<TypeName>;
  /** How far a text fits the grammar. Far cheaper than `parse`, as it builds no tree and words no error. */
  fit(text: string, options?: ParseOptions): { readonly refusedAt: number | undefined; readonly complete: boolean };
  /** The keywords, in lower case, that the grammar allows for a token that starts at `offset` of one statement. */
  keywordsAt(text: string, offset: number): readonly string[];
  /** What each token of one statement is, for colouring. The statement may be unfinished or wrong. */
  highlight(text: string, options?: ParseOptions): readonly Highlight[];
}

const grammars = new Map<string, Promise<Grammar>>();

/** Loads a dialect's grammar, once however often it is asked for. */
export async function loadParser(rules: SyntaxRules): Promise<Parser> {
  const grammar = grammars.get(rules.grammar) ?? Grammar.load(rules.grammar);
  grammars.set(rules.grammar, grammar);
  return new TreeSitterParser(rules, await grammar);
}

/** These stand round each file of a history of migrations, and are parsed once. */
const RECURRING = ['BEGIN;', 'COMMIT;'];

class TreeSitterParser implements Parser {
  private readonly recognizer: Recognizer;
  private readonly recurring = new Map<string, Parsed<Statement>>();

  constructor(
    readonly rules: SyntaxRules,
    private readonly grammar: Grammar,
  ) {
    this.recognizer = new Recognizer(grammar.tables, rules.lexis, rules.version);
  }

  withRules(rules: SyntaxRules): Parser {
    return new TreeSitterParser(rules, this.grammar);
  }

  parse(text: string, options: ParseOptions = {}): Parsed<Statement> {
    if (!RECURRING.includes(text) || options.conditional || options.within) return this.parseAnew(text, options);
    const parsed = this.recurring.get(text) ?? this.parseAnew(text, options);
    this.recurring.set(text, parsed);
    return parsed;
  }

  private parseAnew(text: string, options: ParseOptions): Parsed<Statement> {
    const parsed = this.run(text, undefined, options, (lowering, [first, second]) => {
      if (!first) fail(problems.endsEarly(['a statement']), { start: text.length, end: text.length });
      return second ? fail(problems.secondStatement(), second.span) : lowering.statement(first);
    });
    return parsed.ok ? parsed : (this.rules.reread?.(this, text, options, parsed.error.span) ?? parsed);
  }

  parseStatements(text: string, options: ParseOptions = {}): Parsed<readonly Statement[]> {
    return this.run(text, undefined, options, (lowering, nodes) => nodes.map((node) => lowering.statement(node)));
  }

  parseExpression(text: string, options: ParseOptions = {}): Parsed<Expr> {
    return this.run(text, 'expression', options, (lowering, [node]) => lowering.expr(node));
  }

  parseType(text: string): Parsed<TypeName> {
    return this.run(text, 'type', {}, (lowering, [node]) => lowering.type(node));
  }

  fit(text: string, options: ParseOptions = {}): ReturnType<Parser['fit']> {
    const { stack, refused } = this.recognizer.read(text, undefined, this.withDefaults(options));
    return { refusedAt: refused?.start, complete: !refused && this.recognizer.canEnd(stack) };
  }

  keywordsAt(text: string, offset: number): readonly string[] {
    const { stack, refused } = this.recognizer.read(text.slice(0, offset), undefined, this.withDefaults({}));
    return refused ? [] : this.recognizer.keywords(stack);
  }

  highlight(text: string, given: ParseOptions = {}): readonly Highlight[] {
    const options = this.withDefaults(given);
    const tree = excessOf(text, this.rules.lexis)
      ? undefined
      : this.grammar.parse(text, modeOf(undefined, options), this.rules.version);
    return highlight(text, tree, this.recognizer, this.rules, options);
  }

  private run<T>(
    text: string,
    entry: Entry,
    given: ParseOptions,
    lower: (lowering: Lowering, nodes: readonly Cst[]) => T,
  ): Parsed<T> {
    const options = this.withDefaults(given);
    const start = { start: 0, end: Math.min(1, text.length) };
    try {
      const excess = excessOf(text, this.rules.lexis);
      if (excess) fail(excess, start);
      const tree = this.grammar.parse(text, modeOf(entry, options), this.rules.version);
      if (!tree) return { ok: false, ...this.faultIn(text, entry, options) };
      const lowering = new Lowering(text, this.rules, options, tree);
      this.rules.lowering.inspect?.(lowering, tree);
      const nodes = tree.children.filter((node) => node.type !== ';');
      const value = lower(lowering, nodes);
      return { ok: true, value, notices: lowering.notices, parameters: lowering.parameters.named };
    } catch (thrown) {
      if (thrown instanceof Refusal) {
        return { ok: false, error: thrown.diagnostic, unfinished: thrown.diagnostic.span.start === text.length };
      }
      // The caller may have used much of the stack already.
      const overflowed = thrown instanceof RangeError && thrown.message.includes('call stack');
      if (overflowed) return { ok: false, error: { ...problems.tooDeep(), span: start }, unfinished: false };
      throw thrown;
    }
  }

  private faultIn(text: string, entry: Entry, options: ParseOptions): SyntaxFault {
    const { rules } = this;
    const fault = syntaxFault(text, entry, options, this.recognizer, rules);
    // Newer syntax may begin before its first new keyword, as BY does before SOURCE, and is refused there.
    const tree = rules.version && rules.lowering.inspect && this.grammar.parse(text, modeOf(entry, options));
    try {
      if (tree) rules.lowering.inspect?.(new Lowering(text, rules, options, tree), tree);
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      if (thrown.diagnostic.span.start < fault.error.span.start) return { error: thrown.diagnostic, unfinished: false };
    }
    // All versions share the grammar, and read a text differently only through its tokens.
    const isAlike = fault.error.name !== 'invalid-token' && !tokenTexts(text, rules).some(dependsOnVersion);
    return isAlike ? { ...fault, error: { ...fault.error, inEveryVersion: true } } : fault;
  }

  private withDefaults(options: ParseOptions): ParseOptions {
    const { parameters } = this.rules;
    return parameters && !options.parameters ? { ...options, parameters } : options;
  }
}

function modeOf(entry: Entry, { parameters, standardStrings }: ParseOptions): number {
  const strings = standardStrings === false ? MODE.backslashStrings : 0;
  return (entry ? MODE[entry] : 0) | (parameters ? MODE[parameters] : 0) | strings;
}
