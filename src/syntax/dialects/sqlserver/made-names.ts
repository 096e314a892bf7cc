// The objects that SQL which we do not check says that it makes. Their later uses are then no errors.
import type { Span } from '../../../diagnostics/span.js';
import { keywordSet } from '../../keywords.js';
import type { SyntaxRules } from '../../rules.js';
import type { Extras } from '../extras.js';
import { contentOf, namesMadeIn } from '../made-names.js';
import { isName, nameOf, wordsOf } from './words.js';

const TAKES_INTO = keywordSet('select insert merge fetch output');

/** The tables of SELECT ... INTO. */
function filledIn(sql: string, inString: boolean): string[] {
  const words = wordsOf(sql);
  let verb = '';
  return words.flatMap(({ kind, text }, at) => {
    if (kind === 'string') return inString ? [] : filledIn(contentOf(text), true);
    if (TAKES_INTO.has(text)) verb = text;
    if (text !== 'into' || verb !== 'select') return [];
    let last = at + 1;
    while (words[last]?.text === '.' || words[last + 1]?.text === '.') last++;
    const name = words[last];
    return isName(name) ? nameOf(name) : [];
  });
}

/** It reads the strings in `sql` too. */
export function madeBy(sql: string, span: Span, rules: SyntaxRules): Required<Pick<Extras, 'defines' | 'schemas'>> {
  const made = namesMadeIn(sql, rules);
  return {
    defines: [...made.filter(({ isSchema }) => !isSchema).map(({ text }) => text), ...filledIn(sql, false)],
    schemas: made.filter(({ isSchema }) => isSchema).map(({ text }) => ({ text, span })),
  };
}
