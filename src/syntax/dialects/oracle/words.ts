import type { Span } from '../../../diagnostics/span.js';
import { type Token, tokens } from '../../tokens.js';

/** A token with its text, which is in capitals unless it is in quotes. */
export interface Word extends Token {
  readonly text: string;
}

export function wordsOf(source: string): Word[] {
  return tokens(source, { lexis: 'binds' })
    .filter(({ kind, flaw }) => kind !== 'comment' || flaw)
    .map((token) => {
      const text = source.slice(token.start, token.end);
      return { ...token, text: token.kind === 'quoted' || token.kind === 'string' ? text : text.toUpperCase() };
    });
}

/** A part of a text, and what stands there in its place. Spaces fill the rest, so that no offset changes. */
export interface Blank extends Span {
  readonly filler?: string;
}

/** The blanks must be in order. */
export function blanked(text: string, blanks: readonly Blank[]): string {
  let result = '';
  for (const { start, end, filler = '' } of blanks)
    if (start >= result.length) result += text.slice(result.length, start) + filler.padEnd(end - start);
  return result + text.slice(result.length);
}

const BEFORE_OPERANDS = `AND OR NOT WHEN THEN ELSE CASE BETWEEN LIKE IN IS SELECT DISTINCT WHERE BY HAVING
  DEFAULT`.split(/\s+/);

export function endsOperand(word: Word | undefined): boolean {
  if (!word || word.kind === 'operator') return false;
  return word.kind === 'punctuation' ? word.text === ')' : !BEFORE_OPERANDS.includes(word.text);
}

export function startsOperand(word: Word | undefined): boolean {
  return word?.kind === 'word' && !BEFORE_OPERANDS.includes(word.text);
}
