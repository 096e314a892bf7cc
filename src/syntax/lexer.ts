// Tokens without a grammar, for unfinished text and for wording errors. grammars/common/scanner.h has the same rules.
import type { Span } from '../diagnostics/span.js';

/** The lexical family of a dialect, as the switches of the scanner choose it. */
export type Lexis = 'postgres' | 'brackets' | 'binds';

/** How parameters are written besides `$n`: sqlc's `@x` and `sqlc.arg(x)`, `:x`, or `?`. */
export type ParameterStyle = 'sqlc' | 'colon' | 'question';

export interface LexOptions {
  readonly parameters?: ParameterStyle | undefined;
  /** False after `SET standard_conforming_strings = off`: a backslash then escapes in plain strings too. */
  readonly standardStrings?: boolean | undefined;
}

/** A `word` is a keyword or an unquoted name. An `integer` fits in 32 bits; any other is a `number`. */
export type TokenKind =
  'word' | 'quoted' | 'string' | 'bits' | 'integer' | 'number' | 'parameter' | 'operator' | 'punctuation' | 'comment';

export interface Token extends Span {
  readonly kind: TokenKind;
  /** `junk` is a number or parameter that runs into a word; `empty` is `""`. */
  readonly flaw?: 'unterminated' | 'junk' | 'empty';
}

const SPACE = /[ \t\n\r\f\v]*/y;
/** Most tokens of a very long statement are of these two kinds, which are the same in every dialect. */
const SEPARATORS = '(),;';
const SMALL_INTEGER = /\d{1,9}(?=[\s,)])/y;
const LINE_COMMENT = /--[^\n\r]*/y;
const WORD: Record<Lexis, RegExp> = {
  postgres: /[A-Za-z_\u0080-\uffff][\w$\u0080-\uffff]*/y,
  brackets: /[A-Za-z_#\u0080-\uffff][\w$#@\u0080-\uffff]*/y,
  binds: /[A-Za-z_\u0080-\uffff][\w$#\u0080-\uffff]*/y,
};
const STRING_OPENER: Record<Lexis, RegExp> = {
  postgres: /(?:[enbx]|u&)?'|u&"/iy,
  brackets: /n?'/iy,
  binds: /n?q?'/iy,
};
const OWN_PARAMETER: Record<Lexis, RegExp> = {
  postgres: /\$\d+/y,
  brackets: /(?:@|\$(?!\d))[\w$#@\u0080-\uffff]*/y,
  binds: /:[\w$#\u0080-\uffff]+/y,
};
const STYLED_PARAMETER: Record<ParameterStyle, RegExp> = {
  sqlc: /@[A-Za-z_\u0080-\uffff][\w$\u0080-\uffff]*/y,
  colon: /:[A-Za-z_\u0080-\uffff][\w$\u0080-\uffff]*/y,
  question: /\?/y,
};
const NUMBER =
  /0x(?:_?[\da-f])+|0o(?:_?[0-7])+|0b(?:_?[01])+|(?:\d+(?:_\d+)*(?:\.(?!\.)(?:\d+(?:_\d+)*)?)?|\.\d+(?:_\d+)*)(?:e[-+]?\d+(?:_\d+)*)?/iy;
const NUMBER_JUNK = /e[-+]|[A-Za-z_\u0080-\uffff][\w$\u0080-\uffff]*/iy;
/** The other dialects let a word touch a number, unless it could have been part of it. */
const UNFINISHED_NUMBER = /(?<=[\d.])(?<!e[-+]?\d+)e|(?<=\d)_|(?<=(?<![\d._])0)[xob]/iy;
export const DOLLAR_TAG = /\$(?:[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*)?\$/y;
const CONTINUATION = /[ \t\f\v]*(?:--[^\n\r]*)?[\n\r](?:[ \t\n\r\f\v]|--[^\n\r]*[\n\r])*'/y;
const OPERATOR = /(?:(?!--|\/\*)[-+*/<>=~!@#%^&|`?])+/y;
const FIXED_OPERATOR = /\|\||<>|=>|[-+*/%&|^<>!]=|![<>]|[-+*/<>=~!%^&|]/y;
/** Oracle's labels have the marks that shift bits in SQL Server. */
const BRACKETS_OPERATOR = /<<|>>|\|\|=/y;
const PUNCTUATION = /::|:=|[\s\S]/y;

/** Where a match of a sticky pattern at `from` ends, or -1. */
export function matchEnd(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

/** From inside quotes to just past the closing one, or -1. */
export function quotedEnd(text: string, from: number, quote: string, backslashes: boolean): number {
  for (let at = text.indexOf(quote, from), floor = from; at >= 0; at = text.indexOf(quote, floor)) {
    let before = at;
    while (backslashes && before > floor && text[before - 1] === '\\') before--;
    if ((at - before) % 2 === 1) floor = at + 1;
    else if (text[at + 1] === quote) floor = at + 2;
    else return at + 1;
  }
  return -1;
}

/** From the end of one part of a string to just past the quote that opens the next, or -1. */
export function continuationEnd(text: string, from: number): number {
  return matchEnd(CONTINUATION, text, from);
}

/** The first token at or after `from`. */
export function tokenAt(text: string, from: number, lexis: Lexis, options: LexOptions = {}): Token | undefined {
  const start = matchEnd(SPACE, text, from);
  if (start < 0 || start >= text.length) return undefined;
  if (SEPARATORS.includes(text.charAt(start))) return { kind: 'punctuation', start, end: start + 1 };
  const digitsEnd = matchEnd(SMALL_INTEGER, text, start);
  return digitsEnd > 0 ? { kind: 'integer', start, end: digitsEnd } : otherToken(text, start, lexis, options);
}

function otherToken(text: string, start: number, lexis: Lexis, options: LexOptions): Token | undefined {
  const match = (kind: TokenKind, pattern: RegExp): Token | undefined => {
    const end = matchEnd(pattern, text, start);
    return end < 0 ? undefined : { kind, start, end };
  };
  return (
    quotedToken(text, start, lexis, options) ??
    match('word', WORD[lexis]) ??
    numberToken(text, start, lexis) ??
    match('comment', LINE_COMMENT) ??
    blockComment(text, start, lexis !== 'binds') ??
    withJunk(text, match('parameter', OWN_PARAMETER[lexis]), lexis) ??
    (options.parameters && match('parameter', STYLED_PARAMETER[options.parameters])) ??
    (lexis === 'brackets' ? match('operator', BRACKETS_OPERATOR) : undefined) ??
    (lexis === 'postgres' ? operatorToken(text, start, options) : match('operator', FIXED_OPERATOR)) ??
    match('punctuation', PUNCTUATION)
  );
}

function closed(kind: TokenKind, text: string, start: number, end: number): Token {
  return end < 0 ? { kind, start, end: text.length, flaw: 'unterminated' } : { kind, start, end };
}

function blockComment(text: string, start: number, nests: boolean): Token | undefined {
  if (!text.startsWith('/*', start)) return undefined;
  const marks = nests ? /\/\*|\*\//g : /\*\//g;
  marks.lastIndex = start + 2;
  for (let depth = 1, mark = marks.exec(text); mark; mark = marks.exec(text)) {
    depth += mark[0] === '/*' ? 1 : -1;
    if (depth === 0) return { kind: 'comment', start, end: marks.lastIndex };
  }
  return closed('comment', text, start, -1);
}

function quotedName(text: string, start: number, inside: number, quote: string): Token {
  const end = quotedEnd(text, inside, quote, false);
  return end === inside + 1 ? { kind: 'quoted', start, end, flaw: 'empty' } : closed('quoted', text, start, end);
}

function quotedToken(text: string, start: number, lexis: Lexis, options: LexOptions): Token | undefined {
  if (text[start] === '"') return quotedName(text, start, start + 1, '"');
  if (text[start] === '[' && lexis === 'brackets') return quotedName(text, start, start + 1, ']');
  if (text[start] === '$') {
    const inside = lexis === 'postgres' ? matchEnd(DOLLAR_TAG, text, start) : -1;
    if (inside < 0) return undefined;
    const close = text.indexOf(text.slice(start, inside), inside);
    return closed('string', text, start, close < 0 ? -1 : close + inside - start);
  }
  const inside = matchEnd(STRING_OPENER[lexis], text, start);
  if (inside < 0) return undefined;
  const prefix = text.slice(start, inside - 1).toLowerCase();
  if (prefix.endsWith('q')) {
    const close = text.indexOf(`${closingDelimiter(text[inside] ?? '')}'`, inside + 1);
    return closed('string', text, start, close < 0 ? -1 : close + 2);
  }
  if (text[inside - 1] === '"') return withEscapeClause(text, quotedName(text, start, inside, '"'), lexis);
  const backslashes = prefix === 'e' || (options.standardStrings === false && (prefix === '' || prefix === 'n'));
  const bits = prefix === 'b' || prefix === 'x';
  let end = inside;
  for (let part = inside; part > 0 && end > 0; ) {
    end = bits ? text.indexOf("'", part) + 1 || -1 : quotedEnd(text, part, "'", backslashes);
    part = lexis !== 'postgres' || end < 0 ? -1 : continuationEnd(text, end);
  }
  const token = closed(bits ? 'bits' : 'string', text, start, end);
  return prefix === 'u&' ? withEscapeClause(text, token, lexis) : token;
}

function closingDelimiter(open: string): string {
  return ')]}>'['([{<'.indexOf(open)] ?? open;
}

/** A `U&` token takes in its UESCAPE clause. */
function withEscapeClause(text: string, token: Token, lexis: Lexis): Token {
  const next = (after: Token): Token | undefined => {
    // Looking at a run of U& tokens one by one would recurse.
    if (/^\s*u&/i.test(text.slice(after.end, after.end + 80))) return undefined;
    let following = tokenAt(text, after.end, lexis);
    while (following?.kind === 'comment') following = tokenAt(text, following.end, lexis);
    return following;
  };
  const keyword = next(token);
  if (!keyword || text.slice(keyword.start, keyword.end).toLowerCase() !== 'uescape') return token;
  const character = next(keyword);
  return character?.kind === 'string' && !character.flaw ? { ...token, end: character.end } : token;
}

function withJunk(text: string, token: Token | undefined, lexis: Lexis): Token | undefined {
  const end = token ? matchEnd(lexis === 'postgres' ? NUMBER_JUNK : UNFINISHED_NUMBER, text, token.end) : -1;
  return token && end > 0 ? { ...token, end, flaw: 'junk' } : token;
}

function numberToken(text: string, start: number, lexis: Lexis): Token | undefined {
  const binaryEnd = lexis === 'brackets' ? matchEnd(/0x[\da-f]*/iy, text, start) : -1;
  if (binaryEnd > 0) return { kind: 'bits', start, end: binaryEnd };
  const digits = lexis === 'brackets' && text[start] === '$' ? start + 1 : start;
  const end = matchEnd(NUMBER, text, digits);
  if (end < 0) return undefined;
  if (lexis === 'binds' && /[fd]/i.test(text[end] ?? '')) return { kind: 'number', start, end: end + 1 };
  const written = text.slice(digits, end).replaceAll('_', '');
  const isInteger = /^(?:0x|[^.e]*$)/i.test(written) && Number(written) < 2 ** 31;
  return withJunk(text, { kind: isInteger ? 'integer' : 'number', start, end }, lexis);
}

function operatorToken(text: string, start: number, { parameters }: LexOptions): Token | undefined {
  const end = matchEnd(OPERATOR, text, start);
  if (end < 0) return undefined;
  let name = text.slice(start, end);
  if (parameters === 'question') name = name.replace(/(?<=[^@])\?.*/, '');
  if (parameters === 'sqlc' && matchEnd(STYLED_PARAMETER.sqlc, text, end - 1) > 0)
    name = name.replace(/(?<=[^<@^])@$/, '');
  let length = name.length;
  if (!/[~!@#%^&|`?]/.test(name)) while (length > 1 && '+-'.includes(name.charAt(length - 1))) length--;
  return { kind: 'operator', start, end: start + length };
}
