// The statement at the cursor in a body that is still being written.
import { keywordSet } from '../../keywords.js';
import type { Parser } from '../../parse.js';
import type { BodySite } from '../../rules.js';
import { split } from '../../split.js';
import { isModule } from './routines.js';
import { wordsOf } from './words.js';

const MODULES = keywordSet('proc procedure function trigger');
const BEFORE_BODY = keywordSet('as begin return');
/** What can leave something behind for later statements. */
const DEFINING = keywordSet('declare create alter drop select with');
const STAND_IN = 'select 1 as a';

/** Where the body starts, if the text starts a module and gets that far. */
function bodyStart(parser: Parser, text: string): number | undefined {
  const words = wordsOf(text);
  const kind = words[words[1]?.text === 'or' ? 3 : 1]?.text ?? '';
  if (!['create', 'alter'].includes(words[0]?.text ?? '') || !MODULES.has(kind)) return undefined;
  for (const { text: word, start, end } of words.filter((each) => BEFORE_BODY.has(each.text))) {
    const parsed = parser.parse(`${text.slice(0, end)} ${STAND_IN}`);
    if (parsed.ok && isModule(parsed.value)) return word === 'as' ? end : start;
  }
  return undefined;
}

export function bodySite(parser: Parser, head: string, tail: string): BodySite | undefined {
  const start = bodyStart(parser, head);
  if (start === undefined) return undefined;
  const [before, cursor] = [head.slice(start), head.length - start];
  // A name holds the cursor's place, so that the statement around it does not end there.
  const pieces = [...split(`${before} x ${tail}`, parser.rules)];
  const own = pieces.findLast(({ offset }) => offset <= cursor + 1);
  const earlier = pieces.filter(
    (piece) =>
      piece.offset < (own?.offset ?? 0) &&
      DEFINING.has(wordsOf(piece.text)[0]?.text ?? '') &&
      parser.parse(piece.text, { within: 'routine' }).ok,
  );
  const heading = head.slice(0, start);
  const opening = `${heading} ${wordsOf(heading).at(-1)?.text === 'as' ? '' : 'as '}${earlier.map(({ text }) => `${text};\n`).join('')}`;
  return {
    head: before.slice(own?.offset),
    tail: tail.slice(0, Math.max(0, (own?.endOffset ?? 0) - cursor - ' x '.length)),
    routine: opening + STAND_IN,
    offset: opening.length,
  };
}
