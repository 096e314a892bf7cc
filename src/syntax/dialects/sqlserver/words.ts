import { type Token, tokens } from '../../tokens.js';

/** A token with its text in lower case. Strings and quoted names keep their quotes, and so match no keyword. */
export interface Word extends Token {
  readonly text: string;
}

export function wordsOf(source: string): Word[] {
  return tokens(source, { lexis: 'brackets' })
    .filter(({ kind, flaw }) => kind !== 'comment' || flaw)
    .map((token) => ({ ...token, text: source.slice(token.start, token.end).toLowerCase() }));
}

export const isName = (word: Word | undefined): word is Word => word?.kind === 'word' || word?.kind === 'quoted';

export function nameOf({ kind, text }: Word): string {
  const closer = text.slice(-1);
  return kind === 'quoted'
    ? text
        .slice(1, -1)
        .replaceAll(closer + closer, closer)
        .trimEnd()
    : text;
}

/** The places of the parentheses that are open at a word, the innermost first. */
export function openAt(words: readonly Word[], at: number): number[] {
  const open: number[] = [];
  for (const [index, { text }] of words.slice(0, at).entries()) {
    if (text === '(') open.push(index);
    else if (text === ')') open.pop();
  }
  return open.reverse();
}

/** The mark of a system procedure. */
export const hasSystemPrefix = (name: string): boolean => name.startsWith('sp_') || name.startsWith('xp_');
