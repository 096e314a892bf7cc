// The objects that SQL which we do not check says that it makes. Their later uses are then no errors.
import type { Span } from '../../../diagnostics/span.js';
import { keywordSet } from '../../keywords.js';
import type { Extras } from '../extras.js';
import { isName, nameOf, type Word, wordsOf } from './words.js';

const KINDS = keywordSet('table view sequence type function procedure proc synonym queue aggregate schema');
const BEFORE_KIND = keywordSet('or alter external materialized remote');
const WRITES = keywordSet('insert merge fetch output');
/** A string may run one of its own. */
const MOST_LEVELS = 3;

/** The last part of the dotted name that starts at a word. */
function nameAt(words: readonly Word[], start: number): string | undefined {
  let at = start;
  while (words[at]?.text === '.' || words[at + 1]?.text === '.') at++;
  const last = words[at];
  return isName(last) ? nameOf(last) : undefined;
}

interface Made {
  readonly kind: string;
  readonly name: string;
}

function madeIn(sql: string, level: number): Made[] {
  const words = wordsOf(sql);
  const made: Made[] = [];
  const add = (kind: string, name: string | undefined): unknown => name && made.push({ kind, name });
  let verb = '';
  for (const [at, { kind, text }] of words.entries()) {
    if (kind === 'string' && level < MOST_LEVELS) {
      const inside = text.slice(text.indexOf("'") + 1, text.endsWith("'") ? -1 : undefined);
      for (const each of madeIn(inside.replaceAll("''", "'"), level + 1)) made.push(each);
    } else if (text === 'create') {
      let place = at + 1;
      while (BEFORE_KIND.has(words[place]?.text ?? '')) place++;
      const object = words[place]?.text ?? '';
      if (KINDS.has(object)) add(object, nameAt(words, place + 1));
    } else if (text === 'select' || WRITES.has(text)) {
      verb = text;
    } else if (text === 'into' && verb === 'select') {
      add('table', nameAt(words, at + 1));
    }
  }
  return made;
}

/** It reads the strings in `sql` too. */
export function madeBy(sql: string, span: Span): Required<Pick<Extras, 'defines' | 'schemas'>> {
  const made = madeIn(sql, 0);
  return {
    defines: made.filter(({ kind }) => kind !== 'schema').map(({ name }) => name),
    schemas: made.filter(({ kind }) => kind === 'schema').map(({ name }) => ({ text: name, span })),
  };
}
