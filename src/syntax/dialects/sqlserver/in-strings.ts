// Names and types that Transact-SQL takes as strings, read by their tokens.
import type { Span } from '../../../diagnostics/span.js';
import type { TypeName } from '../../ast/common.js';
import { literal } from '../../lower/build.js';
import { nameOf, wordsOf } from './words.js';

/** The parts of a dotted name, in lower case. A part with spaces needs no brackets here. */
export function namePartsIn(text: string): string[] {
  const parts: string[][] = [[]];
  for (const word of wordsOf(text)) {
    if (word.text === '.') parts.push([]);
    else parts.at(-1)?.push(nameOf(word));
  }
  return parts.map((words) => words.join(' '));
}

/** `name` or `name(modifier, ...)`. Undefined for any other form. */
export function typeIn(text: string, span: Span): TypeName | undefined {
  const [name, open, ...rest] = wordsOf(text);
  if (!name || (open !== undefined && (open.text !== '(' || rest.pop()?.text !== ')'))) return undefined;
  const modifiers = rest
    .filter(({ text: word }) => word !== ',')
    .map(({ text: word }) => literal(word === 'max' ? 'string' : 'integer', word, span));
  return { name: { name: nameOf(name), qualifiers: [], span }, modifiers, isArray: false, span };
}
