// Tells a slip of the fingers from syntax that a dialect's grammar lacks. A slip is what one small repair puts right.
import { nearestNames } from '../../diagnostics/wording.js';
import type { ParseOptions, Parser } from '../parse.js';
import { type Token, tokens } from '../tokens.js';

/** What is easily left out. `+` stands for any operator, and `x` for any name or value. */
const LEFT_OUT = [',', '+', '=', 'x'];
/** A repair counts if the grammar then reads to the end, or at least this many tokens past the fault. */
const TOKENS_PAST = 5;
/** A misspelt or missing keyword lets the next words pass for a name and its alias. */
const TOKENS_BEFORE = 2;
const SHORTEST_KEYWORD = 3;

function isBalanced(text: string, all: readonly Token[]): boolean {
  let depth = 0;
  for (const { kind, start } of all) {
    if (kind === 'punctuation') depth += Number(text[start] === '(') - Number(text[start] === ')');
    if (depth < 0) return false;
  }
  return depth === 0;
}

/** Whether the statement, which the grammar refuses at the offset `fault`, is surely wrong. */
export function isSlip(parser: Parser, text: string, options: ParseOptions, fault: number): boolean {
  const { rules } = parser;
  const all = tokens(text, rules).filter(({ kind, flaw }) => kind !== 'comment' || flaw);
  const at = all.findIndex(({ end }) => end > fault);
  if (at <= 0 || text[fault] === ';' || all.some(({ flaw }) => flaw) || !isBalanced(text, all)) return true;
  const goal = all[at + TOKENS_PAST]?.start;

  const repairs = (start: number, end: number, filler: string): boolean => {
    const repaired = `${text.slice(0, start)} ${filler} ${text.slice(end)}`;
    const { refusedAt = repaired.length, complete } = parser.fit(repaired, options);
    return complete || (goal !== undefined && refusedAt - (repaired.length - text.length) >= goal);
  };

  // After some words the grammar skips whatever comes, which proves nothing.
  const startsSkipping = (start: number, filler: string): boolean => {
    const end = goal ?? all.findLast((token) => text[token.start] !== ';')?.end;
    return (
      parser.fit(`${text.slice(0, start)} ${filler} ${text.slice(start, end)} ? ?`, options).refusedAt === undefined
    );
  };

  return all.slice(Math.max(0, at - TOKENS_BEFORE), at + 1).some(({ kind, start, end }, index, near) => {
    const written = text.slice(start, end);
    const keywords = parser.keywordsAt(text, start);
    const isName = kind === 'word' && rules.quoteName(rules.foldName(written)) === rules.foldName(written);
    const isDoubled = text.slice(near[index - 1]?.start, near[index - 1]?.end) === written;
    const meant = kind === 'word' && written.length >= SHORTEST_KEYWORD ? nearestNames(written, keywords) : [];
    return (
      // A word that is not reserved is no stray one: that is how an option that we lack looks.
      ((!isName || isDoubled) && repairs(start, end, '')) ||
      meant.some((keyword) => repairs(start, end, keyword)) ||
      [...LEFT_OUT, ...keywords].some((filler) => repairs(start, start, filler) && !startsSkipping(start, filler))
    );
  });
}
