// What PL/SQL writes in ways that the grammar of SQL lacks. Each is replaced by text of the same length and type.
import type { Span } from '../../../../diagnostics/span.js';
import { keywordSet } from '../../../keywords.js';
import { plainSpelling } from '../spelling.js';
import { type Blank, blanked, endsOperand, wordsOf } from '../words.js';

/** To PL/SQL these are functions, so empty parentheses can follow. */
const NO_ARGUMENTS = keywordSet('user uid sysdate systimestamp current_date current_timestamp localtimestamp');

/** `a ** b`, `a MOD b` and `USER()` in an expression, and what SQL has too. */
export function inSqlSpelling(text: string): string {
  const words = wordsOf(text);
  const blanks = words.flatMap((word, at): Blank[] => {
    const next = words[at + 1];
    if (word.text === '*' && next?.text === '*' && next.start === word.end) return [word];
    if (word.text === '(' && next?.text === ')' && NO_ARGUMENTS.has(words[at - 1]?.text.toLowerCase() ?? ''))
      return [word, next];
    const isOperator = word.text === 'MOD' && next && endsOperand(words[at - 1]);
    return isOperator && !words.some((each) => each.text === 'SELECT') ? [{ ...word, filler: '*' }] : [];
  });
  return blanked(blanked(text, blanks), plainSpelling(words));
}

export interface Preprocessed {
  readonly text: string;
  /** From each outermost `$IF` to its `$END`. */
  readonly conditional: readonly Span[];
}

/** Keeps the first branch of each `$IF`, or the `$ELSE` of `$IF FALSE`, and makes a bind variable, which can have any type, of each `$$flag`. */
export function preprocess(text: string): Preprocessed {
  const words = text.includes('$') ? wordsOf(text) : [];
  const blanks: Blank[] = [];
  const conditional: Span[] = [];
  const open: { readonly start: number; dropsFrom: number | undefined; isFalse?: boolean }[] = [];
  for (const [at, { text: mark, start, end }] of words.entries()) {
    const next = words[at + 1];
    if (mark !== '$' || next?.start !== end) continue;
    const last = open.at(-1);
    if (next.text === '$') blanks.push({ start, end: next.end, filler: ' :' });
    else if (words[at - 1]?.text === '$') continue;
    else if (next.text === 'IF' || next.text === 'ERROR')
      open.push({ start, dropsFrom: next.text === 'IF' ? undefined : start });
    else if (last?.isFalse && next.text === 'ELSE') {
      blanks.push({ start: last.start, end: next.end });
      [last.isFalse, last.dropsFrom] = [false, undefined];
    } else if (last && next.text === 'THEN' && last.dropsFrom === undefined) {
      last.isFalse = words[at - 1]?.text === 'FALSE' && words[at - 2]?.text === 'IF';
      if (last.isFalse) last.dropsFrom = last.start;
      else blanks.push({ start: last.start, end: next.end });
    } else if (last && (next.text === 'ELSE' || next.text === 'ELSIF')) last.dropsFrom ??= start;
    else if (last && next.text === 'END') {
      blanks.push({ start: last.dropsFrom ?? start, end: next.end });
      open.pop();
      if (open.length === 0) conditional.push({ start: last.start, end: next.end });
    }
  }
  return {
    text: blanked(
      text,
      blanks.sort((a, b) => a.start - b.start),
    ),
    conditional,
  };
}
