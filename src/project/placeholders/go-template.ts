// As much of Go's templates as migrations use: values, conditions and includes.

import type { Edit, Range } from '../edits.js';
import type { Placeholder, ValueFor } from './syntax.js';

/** An array's literal, such as '{{1,2},{3,4}}' or '{{a,b}}', is no action. */
const ACTION = /\{\{-?\s*(\/\*.*?\*\/|[.$a-z_](?:"[^"]*"|[^{},"])*?)\s*-?\}\}/gis;
const BLOCKS = ['if', 'with', 'range', 'block', 'define'];

/** A block that is open. `taken` says that one of its branches was kept. */
interface Block {
  taken: boolean;
  keeps: boolean;
}

export function readGoTemplate(text: string, valueFor: ValueFor): (Placeholder | Edit)[] {
  if (!text.includes('{{')) return [];
  const found: (Placeholder | Edit)[] = [];
  const blocks: Block[] = [];
  let previousEnd = 0;
  for (const { 0: written, 1: action = '', index } of text.matchAll(ACTION)) {
    const range = { start: index, end: index + written.length };
    const wasKept = blocks.every(({ keeps }) => keeps);
    const words = action.match(/"[^"]*"|[^\s()]+/g) ?? [];
    const isControl = followBlocks(blocks, words, valueFor) || action.startsWith('/*') || words[1] === ':=';
    if (!wasKept) found.push({ start: previousEnd, end: range.end, text: '' });
    else found.push(isControl ? { ...range, text: '' } : valueOrInclude(words, range));
    previousEnd = range.end;
  }
  return found;
}

/** Whether the action opens, continues or closes a block. A condition that cannot be told is taken as true. */
function followBlocks(blocks: Block[], [keyword = '', ...rest]: readonly string[], valueFor: ValueFor): boolean {
  const block = blocks.at(-1);
  if (BLOCKS.includes(keyword)) {
    const keeps = keyword === 'if' ? holds(rest, valueFor) !== false : keyword !== 'define';
    blocks.push({ keeps, taken: keeps });
  } else if (keyword === 'else' && block) {
    block.keeps = !block.taken && holds(rest.slice(1), valueFor) !== false;
    block.taken ||= block.keeps;
  } else if (keyword === 'end' && block) blocks.pop();
  else return false;
  return true;
}

function holds(words: readonly string[], valueFor: ValueFor): boolean | undefined {
  const [first, ...rest] = words;
  const value = (word = ''): string | undefined =>
    word.startsWith('"') ? word.slice(1, -1) : valueFor(nameIn([word]));
  if (first === 'not') return holds(rest, valueFor) === undefined ? undefined : !holds(rest, valueFor);
  if ((first === 'eq' || first === 'ne') && rest.length === 2) {
    const [left, right] = rest.map(value);
    return left === undefined || right === undefined ? undefined : (left === right) === (first === 'eq');
  }
  return words.length === 1 && value(first) !== undefined ? value(first) !== '' : undefined;
}

function valueOrInclude(words: readonly string[], range: Range): Placeholder | Edit {
  const argument = words[1]?.replaceAll('"', '');
  if (words[0] === 'template') return { ...range, text: '', include: argument };
  if (words[0] === 'install_snapshot') return { ...range, text: '', include: `snapshots/${argument}/install.sql` };
  const at = words.indexOf('default');
  const fallback = at < 0 ? undefined : /^"(.*)"$/.exec(words[at + 1] ?? '')?.[1];
  return { ...range, name: nameIn(at < 0 ? words : words.toSpliced(at, 2)), fallback };
}

/** `.a.name`, `env "name"` and `index .a "name"` all ask for `name`. */
function nameIn(words: readonly string[]): string {
  const source = words.slice(0, words.includes('|') && words[0] !== '|' ? words.indexOf('|') : undefined);
  return (
    source
      .at(-1)
      ?.replaceAll('"', '')
      .replace(/^.*[.$]/, '') || 'value'
  );
}
