// Makes unfinished SQL parse, by adding the least that the grammar asks for. The copy is only ever checked, never run.
import type { Statement } from '../../syntax/ast/statement.js';
import type { ParseOptions, Parser } from '../../syntax/parse.js';
import { type Word, wordsOf } from './words.js';

/** Stands for a name that has not been typed yet. */
export const FILLER_NAME = 'sequent_filler';

const MOST_STEPS = 10;

/** What finishes a clause, in the order of preference. Each is tried where the grammar allows its first word. */
const ENDINGS: readonly string[] = [
  'end',
  'null',
  'then null',
  'on true',
  'do nothing',
  'by null',
  'select',
  'when matched then do nothing',
  `set ${FILLER_NAME} = null`,
  'as text',
];

export interface Repaired {
  readonly text: string;
  readonly statement: Statement;
}

export type Repair =
  | ({ readonly ok: true } & Repaired)
  /** `at` is the start of the token that nothing could make fit. */
  | { readonly ok: false; readonly at: number };

/** Leaves the first `kept` units of the text as they are. What follows them may be mended or cut off. */
export function repair(parser: Parser, options: ParseOptions, original: string, kept: number): Repair {
  /** The whole statement, or else how many units at the end of the text the parser did not accept. */
  const attempt = (text: string): Repaired | number => {
    const parsed = parser.parse(text, options);
    if (parsed.ok) return { text, statement: parsed.value };
    return parsed.unfinished ? 0 : Math.max(1, text.length - parsed.error.span.start);
  };
  let text = original;
  let state = attempt(text);
  for (let step = 0; typeof state === 'number'; step++) {
    const refused: number = state;
    const at = text.length - refused;
    if (at < kept || step === MOST_STEPS) return { ok: false, at };
    const [head, tail] = [text.slice(0, at), text.slice(at)];
    // At the end any accepted filler is progress. Before it, the refused token must be accepted too.
    let next: { text: string; state: Repaired | number } | undefined;
    for (const filler of fillers(parser, head, tail === '')) {
      const candidate = `${head}\n${filler} ${tail}`;
      const outcome = attempt(candidate);
      if (typeof outcome === 'number' && outcome >= Math.max(1, refused)) continue;
      next = { text: candidate, state: outcome };
      break;
    }
    if (!next && tail === '') return { ok: false, at };
    text = next?.text ?? withoutRefused(parser, head, tail);
    state = next?.state ?? attempt(text);
  }
  return { ok: true, ...state };
}

/** Skips to a FROM further on, as that says what is in scope, and otherwise gives up the rest. */
function withoutRefused(parser: Parser, head: string, tail: string): string {
  const from = wordsOf(tail, parser.rules).find((word) => word.keyword === 'from' && word.start > 0);
  return from ? head + tail.slice(from.start) : head;
}

function* fillers(parser: Parser, head: string, atEnd: boolean): Generator<string> {
  const words = wordsOf(head, parser.rules);
  const closers = closersOf(words);
  const last = words.at(-1);
  // An operand is missing for certain, so there is no need to ask the grammar.
  if (last?.kind === 'symbol' && !/^[)\]*]$/.test(last.text)) yield* ['null', FILLER_NAME];
  yield* closers.slice(0, 1);
  if (!atEnd && closers.length > 1) yield closers.join('');
  const allowed = new Set(parser.keywordsAt(`${head}\n`, head.length + 1));
  yield* ENDINGS.filter((ending) => allowed.has(ending.split(' ')[0] ?? ''));
  if (words.some((word) => word.keyword === 'between') && allowed.has('and')) yield 'and null';
  if (words.some((word) => word.keyword === 'set')) yield '= null';
  yield* [FILLER_NAME, '(null)'];
}

/** Innermost first. */
function closersOf(words: readonly Word[]): string[] {
  const open: string[] = [];
  for (const { text } of words) {
    if (text === '(' || text === '[') open.unshift(text === '(' ? ')' : ']');
    else if (text === open[0]) open.shift();
  }
  return open;
}
