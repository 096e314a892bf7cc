import type { Span } from '../diagnostics/span.js';
import type { PgVersion } from '../server/server.js';
import type { Statement } from './ast/statement.js';
import type { Lexis, ParameterStyle } from './lexer.js';
import type { LoweringRules } from './lower/lowering.js';
import type { Parsed, ParseOptions, Parser } from './parse.js';
import type { SplitOptions, Splitter } from './split.js';

/** The place of the cursor in a body that may be unfinished. */
export interface BodySite {
  /** A statement that stands for the step at the cursor, before the cursor and after it. */
  readonly head: string;
  readonly tail: string;
  /** A whole routine with the steps before that one. */
  readonly routine: string;
  /** Where in `routine` a step stands in its place. */
  readonly offset: number;
}

/** What the syntax layer needs to know of a dialect. */
export interface SyntaxRules {
  /** The folder of `grammars/` that holds `<grammar>.wasm`. */
  readonly grammar: string;
  /** The version of PostgreSQL whose keywords and syntax are meant. With none, the grammar is taken whole. */
  readonly version?: PgVersion | undefined;
  readonly lexis: Lexis;
  /** How parameters are written, unless an option says otherwise. */
  readonly parameters?: ParameterStyle;
  readonly lowering: LoweringRules;
  /** A longer name is cut to this many bytes, with a notice. */
  readonly nameBytes: number;
  /** The line that ends a routine whose body holds semicolons. */
  readonly batchSeparator?: string;
  /** A file is included as in SQL*Plus: with arguments, and by a path that may lack its extension. */
  readonly startsScripts?: boolean;
  createSplitter(options: SplitOptions): Splitter;
  /** Another reading of a statement that the grammar has refused, if the dialect has one. */
  reread?(parser: Parser, text: string, options: ParseOptions, fault: Span): Parsed<Statement> | undefined;
  /** Undefined unless the cursor, between `head` and `tail` of one statement, is in the dialect's procedural code. */
  bodySite?(parser: Parser, head: string, tail: string): BodySite | undefined;
  /** The name that an unquoted identifier stands for. */
  foldName(word: string): string;
  /** The name that a quoted identifier stands for, where quotes do not keep its case. */
  foldQuotedName?(name: string): string;
  /** A name as SQL must spell it: in quotes only if its characters or a keyword demand them. */
  quoteName(name: string): string;
}
