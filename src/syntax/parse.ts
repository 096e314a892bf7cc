import { type Diagnostic, notChecked } from '../diagnostics/problem.js';
import type { TypeName } from './ast/common.js';
import type { Expr } from './ast/expression.js';
import type { Statement } from './ast/statement.js';
import type { SyntaxRules } from './rules.js';

/** How parameters are written besides `$n`: sqlc's `@x` and `sqlc.arg(x)`, `:x`, or `?`. */
export type ParameterStyle = 'sqlc' | 'colon' | 'question';

export interface ParseOptions {
  readonly parameters?: ParameterStyle | undefined;
  /** False after `SET standard_conforming_strings = off`: a backslash then escapes in plain strings too. */
  readonly standardStrings?: boolean | undefined;
}

export interface NamedParameter {
  readonly number: number;
  readonly name: string;
  /** Written as `sqlc.narg`. */
  readonly nullable: boolean;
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
  /** One statement, with or without its semicolon. Spans are offsets into `text`. */
  parse(text: string, options?: ParseOptions): Parsed<Statement>;
  /** Any number of statements between semicolons, such as the body of a SQL function. */
  parseStatements(text: string, options?: ParseOptions): Parsed<readonly Statement[]>;
  parseExpression(text: string, options?: ParseOptions): Parsed<Expr>;
  parseType(text: string): Parsed<TypeName>;
  /** The keywords, in lower case, that the grammar allows for a token that starts at `offset` of one statement. */
  keywordsAt(text: string, offset: number): readonly string[];
}

/** Loads a dialect's grammar, once however often it is asked for. */
export async function loadParser(rules: SyntaxRules): Promise<Parser> {
  const refuse = (text: string): Parsed<never> => ({
    ok: false,
    error: { ...notChecked('no grammar is built'), span: { start: 0, end: text.length } },
    unfinished: false,
  });
  return {
    rules,
    parse: refuse,
    parseStatements: refuse,
    parseExpression: refuse,
    parseType: refuse,
    keywordsAt: () => [],
  };
}
