// What is being typed at the cursor, read from the tokens alone.
import type { Span } from '../../diagnostics/span.js';
import type { SyntaxRules } from '../../syntax/rules.js';
import { isName, nameOf, type Word, wordsOf } from '../words.js';

/** The span is what a completion replaces. */
export interface CursorWord extends Span {
  readonly form: 'name' | 'quoted' | 'string';
  /** What is typed of it, without the quote. */
  readonly prefix: string;
  /** The names with dots that lead up to it. */
  readonly qualifiers: readonly string[];
  /** The statement before it and after it. */
  readonly head: string;
  readonly tail: string;
  /** The words of `head`. */
  readonly earlier: readonly Word[];
}

/** Undefined in a comment, a number, and right after a closing quote. */
export function cursorWordAt(text: string, cursor: number, syntax: SyntaxRules): CursorWord | undefined {
  const all = wordsOf(text, syntax, true);
  const touched = all.find(({ start, end }) => start < cursor && cursor <= end);
  const word = touched?.kind === 'symbol' ? undefined : touched;
  const { start, end } = word ?? { start: cursor, end: cursor };
  const earlier = all.filter((each) => each.end <= start && each.kind !== 'comment');
  const common = { start, qualifiers: qualifiersOf(earlier, syntax), head: text.slice(0, start), earlier };
  if (!word || word.kind === 'name' || word.text.startsWith('@')) {
    return { ...common, form: 'name', end: cursor, prefix: text.slice(start, cursor), tail: text.slice(end) };
  }
  if ((word.kind !== 'quoted' && word.kind !== 'string') || (word.closed && cursor === end)) return undefined;
  if (word.kind === 'string' && text[start] !== "'") return undefined;
  // A quote that is still open has swallowed what follows the cursor, and turned the later quotes inside out.
  const until = all.at(-1)?.closed === false ? cursor : end;
  const prefix = text.slice(start + 1, cursor).replace(/(['"`])\1/g, '$1');
  return { ...common, form: word.kind, end: until, prefix, tail: text.slice(until) };
}

function qualifiersOf(earlier: readonly Word[], syntax: SyntaxRules): string[] {
  const names: string[] = [];
  for (let at = earlier.length - 1; earlier[at]?.text === '.'; at -= 2) {
    const word = earlier[at - 1];
    // The rows of an Oracle trigger are written as parameters.
    if (word?.kind === 'value' && word.text.startsWith(':')) return [syntax.foldName(word.text), ...names];
    if (!isName(word)) break;
    names.unshift(nameOf(word, syntax));
  }
  return names;
}
