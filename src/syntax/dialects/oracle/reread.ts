// Statements that the grammar refuses and Oracle takes: with SQL*Plus's marks in them, or with syntax that we do not cover.
import { notChecked } from '../../../diagnostics/problem.js';
import type { Span } from '../../../diagnostics/span.js';
import type { Statement } from '../../ast/statement.js';
import { unchecked } from '../../lower/build.js';
import type { Parsed, ParseOptions, Parser } from '../../parse.js';
import type { DialectStatement } from '../extras.js';
import { namesMadeIn } from '../made-names.js';
import { closingOf } from '../parentheses.js';
import { isSlip } from '../slips.js';
import { preprocess } from './plsql/spelling.js';
import { plainSpelling } from './spelling.js';
import { clauseWordAsName, isLookalike, isUnreserved, mayBeNewSyntax, uncoveredIn } from './uncovered.js';
import { type Blank, blanked, type Word, wordsOf } from './words.js';

const LONGEST_OPTION = 16;
const WORDS_PAST_OPTION = 4;

/** SQL*Plus drops a hyphen that ends a line. */
function continuations(text: string, words: readonly Word[]): Blank[] {
  return words.filter(
    (word, at) => word.text === '-' && /^[ \t]*[\r\n]/.test(text.slice(word.end, words[at + 1]?.start)),
  );
}

/** PL/SQL's own reader has the last word on what follows a routine's name, so the grammar need only get that far. */
function heading(words: readonly Word[]): Blank[] {
  const kind = words.slice(0, 5).findIndex(({ text }) => text === 'FUNCTION' || text === 'PROCEDURE');
  if (words[0]?.text !== 'CREATE' || kind < 0) return [];
  let name = kind + (words[kind + 2]?.text === 'NOT' ? 4 : 1);
  if (words[name + 1]?.text === '.') name += 2;
  if (words[name]?.text === '&' || words[name + 1]?.text === '&') return [];
  const [start = 0, end = 0] = [words[name]?.end, words.at(-1)?.end];
  const filler = words[kind]?.text === 'FUNCTION' ? ' RETURN A IS' : ' IS';
  return end > start + filler.length + 1 ? [{ start, end, filler: `${filler.padEnd(end - start - 1)}A` }] : [];
}

/** What `$IF` leaves out need not even be made of tokens. */
function otherBranches(text: string): Blank[] {
  return [{ start: 0, end: text.length, filler: preprocess(text).text }];
}

/** The table of ALTER TABLE, if that may give it a column or a key. */
function extendedTable(words: readonly Word[]): string | undefined {
  const at = words[3]?.text === '.' ? 4 : 2;
  const adds = words[0]?.text === 'ALTER' && words[1]?.text === 'TABLE' && words[at + 1]?.text === 'ADD';
  return adds ? words[at]?.text.replaceAll('"', '') : undefined;
}

/** The fewest words from the fault on, within one item of a definition, without which the grammar reads on. */
function unknownOption(parser: Parser, text: string, words: readonly Word[], at: number): Span | undefined {
  const start = words[at]?.start ?? 0;
  for (let last = at; last < at + LONGEST_OPTION; last++) {
    if (words[last]?.text === '(') last = closingOf(words, last);
    else if ([',', ')', ';'].includes(words[last]?.text ?? ';')) break;
    const span = { start, end: words[last]?.end ?? text.length };
    const { refusedAt = text.length, complete } = parser.fit(blanked(text, [span]));
    if (complete || refusedAt > (words[last + WORDS_PAST_OPTION]?.start ?? text.length)) return span;
  }
  return undefined;
}

export function reread(
  parser: Parser,
  text: string,
  options: ParseOptions,
  fault: Span,
): Parsed<Statement> | undefined {
  const words = wordsOf(text);
  const { refusedAt, complete } = parser.fit(text, options);
  const without = (blanks: readonly Blank[]): Parsed<Statement> | undefined => {
    const plain = blanked(text, blanks);
    return plain === text ? undefined : parser.parse(plain, options);
  };
  const notRead = (what: string, span: Span): Parsed<Statement> => {
    const extended = extendedTable(words);
    const defines = extended ? [extended] : namesMadeIn(text, parser.rules).map((name) => name.text);
    const value: DialectStatement = { ...unchecked(what, span), defines, replaces: extended !== undefined };
    return { ok: true, value, notices: [], parameters: [] };
  };

  // Another spelling counts if the grammar gets further with it.
  let again: Parsed<Statement> | undefined;
  for (const blanks of [heading(words), plainSpelling(words), continuations(text, words), otherBranches(text)]) {
    const parsed = without(blanks);
    if (parsed?.ok) return parsed;
    if (parsed && parsed.error.span.start > fault.start) again ??= parsed;
  }
  const at = refusedAt === undefined ? words.length : words.findIndex(({ start }) => start === refusedAt);
  const what =
    uncoveredIn(words, fault, options.within === 'routine') ??
    (complete
      ? undefined
      : clauseWordAsName(words, at, (blanks) => parser.fit(blanked(text, blanks), options).complete));
  if (what) return notRead(what, { start: 0, end: text.length });
  const word = words[at];
  if (again || !word) return again;

  const isDefinition =
    ['CREATE', 'ALTER', 'DROP'].includes(words[0]?.text ?? '') &&
    !words.slice(0, at).some((each) => each.text === 'SELECT');
  if (!mayBeNewSyntax(words, at, isDefinition)) return undefined;
  if (!words.slice(Math.max(0, at - 3), at + 2).some(isLookalike) && isSlip(parser, text, options, word.start))
    return undefined;
  const option = isDefinition && isUnreserved(word) ? unknownOption(parser, text, words, at) : undefined;
  const rest = option && without([option]);
  const syntax = `the syntax at ${word.text}, which is unknown to Sequent and may be a mistake`;
  if (!option || !rest?.ok) return notRead(syntax, { start: word.start, end: word.end });
  return { ...rest, notices: [{ ...notChecked(syntax), span: option }, ...rest.notices] };
}
