// Other readings of a statement that the grammar has refused.
import { withSpansMoved } from '../../../diagnostics/fix.js';
import type { Span } from '../../../diagnostics/span.js';
import { nearestNames } from '../../../diagnostics/wording.js';
import type { Statement } from '../../ast/statement.js';
import { unchecked } from '../../lower/build.js';
import { movedBy } from '../../moved.js';
import type { Parsed, ParseOptions } from '../../parse.js';
import type { SyntaxRules } from '../../rules.js';
import type { DialectStatement } from '../extras.js';
import { madeBy } from './made-names.js';
import { patchFor, type Refused, uncoveredIn } from './uncovered.js';
import { hasSystemPrefix, openAt, type Word, wordsOf } from './words.js';

const IMPLIED = 'EXEC ';
/** Each costs a reading of the whole statement. */
const MOST_PATCHES = 20;

/** The lexer takes a no-break space, and others outside ASCII, for part of a word. */
function withPlainSpaces(text: string): string {
  let plain = '';
  for (const { kind, start, end } of wordsOf(text))
    if (kind === 'word' || kind === 'parameter')
      plain += text.slice(plain.length, start) + text.slice(start, end).replace(/\p{Zs}/gu, ' ');
  return plain + text.slice(plain.length);
}

/** It keeps its part in the flow of a body, and the names that it declares or makes. */
function notChecked(what: string, { parser, text, words }: Refused): DialectStatement {
  const span = { start: 0, end: text.length };
  const value = unchecked(what, span);
  const tag = words[0]?.text.toUpperCase();
  if (tag === 'IF' || tag === 'WHILE')
    return { kind: 'procedural', tag, action: { kind: 'test', condition: value }, span };
  if (tag === 'RETURN') return { kind: 'procedural', tag, action: { kind: 'return', value }, span };
  const isDeclared = ({ kind }: Word, at: number): boolean =>
    kind === 'parameter' && (at === 1 || (words[at - 1]?.text === ',' && openAt(words, at).length === 0));
  if (tag === 'DECLARE') return { ...value, defines: words.filter(isDeclared).map((word) => word.text) };
  return { ...value, ...madeBy(text, span, parser.rules) };
}

/** The first statement of a batch may call a procedure without EXEC. A slip in a keyword is no such call. */
function impliedCall({ parser, text, words }: Refused, options: ParseOptions): Parsed<Statement> | undefined {
  const first = words[0]?.text ?? '';
  const keywords = parser.keywordsAt('', 0);
  if (options.within || options.conditional || first.startsWith('@')) return undefined;
  const isProcedure = hasSystemPrefix(first) || words[1]?.text === '.';
  const isKeyword = keywords.includes(first) || nearestNames(first, keywords).length > 0;
  if (!isProcedure && (isKeyword || words.length === 1)) return undefined;
  const call = parser.parse(IMPLIED + text, options);
  if (call.ok) return { ...call, value: movedBy(call.value, -IMPLIED.length) };
  const back = ({ start, end }: Span): Span => ({ start: start - IMPLIED.length, end: end - IMPLIED.length });
  return isProcedure ? { ...call, error: withSpansMoved(call.error, back) } : undefined;
}

export function rereading(mayBeBuiltin: Refused['mayBeBuiltin']): NonNullable<SyntaxRules['reread']> {
  return (parser, written, options) => {
    const read = (text: string): Refused => {
      const [words, { refusedAt }] = [wordsOf(text), parser.fit(text, options)];
      return { parser, text, words, at: words.findIndex(({ start }) => start === refusedAt), mayBeBuiltin };
    };
    let refused = read(withPlainSpaces(written));
    let patch = patchFor(refused);
    for (let count = 0; patch && count < MOST_PATCHES; count++) {
      const { text } = refused;
      const { start, end, filler = '' } = patch;
      refused = read(text.slice(0, start) + filler.padEnd(end - start) + text.slice(end));
      patch = patchFor(refused);
    }
    const what = patch ? 'this statement' : uncoveredIn(refused);
    if (what) return { ok: true, value: notChecked(what, refused), notices: [], parameters: [] };
    return refused.text === written ? impliedCall(refused, options) : parser.parse(refused.text, options);
  };
}
