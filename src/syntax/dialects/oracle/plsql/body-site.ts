// The SQL at the cursor in PL/SQL that is still being written. Only the words that open and close blocks are followed.
import { keywordSet } from '../../../keywords.js';
import type { Parser } from '../../../parse.js';
import type { BodySite } from '../../../rules.js';
import { type Word, wordsOf } from '../words.js';

const UNITS = keywordSet('procedure function trigger package');
const STATEMENTS = keywordSet('select with insert update delete merge');
/** The word that ends a step, by its first. Any other ends at a semicolon. */
const HEADS: Readonly<Record<string, readonly string[]>> = {
  IF: ['THEN'],
  ELSIF: ['THEN'],
  WHEN: ['THEN'],
  CASE: ['THEN'],
  FOR: ['LOOP'],
  WHILE: ['LOOP'],
  LOOP: ['LOOP'],
  BEGIN: ['BEGIN'],
  DECLARE: ['DECLARE'],
  ELSE: ['ELSE'],
  EXCEPTION: ['EXCEPTION'],
  CREATE: ['IS', 'AS', 'DECLARE', 'BEGIN'],
  PROCEDURE: ['IS', 'AS'],
  FUNCTION: ['IS', 'AS'],
};
const DECLARATIONS = 'begin null; end;';
/** What closes the block that a step opens, by its last word. */
const CLOSERS: Readonly<Record<string, string>> = {
  BEGIN: 'end;',
  LOOP: 'end loop;',
  DECLARE: DECLARATIONS,
  IS: DECLARATIONS,
  AS: DECLARATIONS,
};
const BEFORE_VALUE = keywordSet(':= default if elsif when while case return in');

/** The index of the last word of the step that starts at an index, or else the number of words. */
function endOfStep(words: readonly Word[], from: number): number {
  if (words[from]?.text === '<') return Math.min(words.length, from + 4);
  const enders = HEADS[words[from]?.text ?? ''] ?? [];
  let depth = 0;
  for (let at = from; at < words.length; at++) {
    const text = words[at]?.text ?? '';
    if (
      text === ';' ||
      (depth === 0 && enders.includes(text) && words[at - 1]?.text !== 'NEW' && words[at - 1]?.text !== 'OLD')
    )
      return at;
    depth += Number(text === '(' || (text === 'CASE' && at > from)) - Number(text === ')' || text === 'END');
  }
  return words.length;
}

/** The words of the unfinished step, and what would close the blocks around it, outermost first. */
function openBlocks(words: readonly Word[]): { readonly step: readonly Word[]; readonly closers: string[] } {
  const closers: string[] = [];
  let from = 0;
  for (let last = endOfStep(words, 0); last < words.length; last = endOfStep(words, from)) {
    const [first, ender] = [words[from]?.text, words[last]?.text ?? ''];
    if (first === 'END' || (first === 'BEGIN' && closers.at(-1) === DECLARATIONS)) closers.pop();
    const closer = first === 'IF' || first === 'CASE' ? `end ${first};` : CLOSERS[ender];
    if (closer) closers.push(closer);
    from = last + 1;
  }
  return { step: words.slice(from), closers };
}

/** The text without the INTO list of a query, which SQL alone does not have. */
function withoutInto(text: string): string {
  const words = wordsOf(text);
  const into = words.find((word) => word.text === 'INTO' || word.text === 'BULK');
  const from = into && words.find((word) => word.text === 'FROM' && word.start > into.start);
  return into ? text.slice(0, into.start) + (from ? text.slice(from.start) : '') : text;
}

function sqlOf(head: string, step: readonly Word[], rest: string, declares: boolean): Pick<BodySite, 'head' | 'tail'> {
  const sql = step.find(({ text }) => STATEMENTS.has(text.toLowerCase()));
  const isQuery = sql?.text === 'SELECT' || sql?.text === 'WITH';
  const target = isQuery ? step.findLast(({ text }) => text === 'INTO' || text === 'FROM') : undefined;
  if (sql && target?.text !== 'INTO') {
    const own = head.slice(sql.start);
    return isQuery ? { head: withoutInto(own), tail: withoutInto(rest) } : { head: own, tail: rest };
  }
  const lead = target ?? step.find(({ text }) => BEFORE_VALUE.has(text.toLowerCase()));
  const [name] = step;
  if (declares && name && !lead && step.at(-1)?.text !== '.')
    return { head: `select cast(null as ${head.slice(name.end)}`, tail: ') from dual' };
  const start = lead?.end ?? (declares ? name?.end : name?.start) ?? head.length;
  return { head: `select ${head.slice(start)}`, tail: ' from dual' };
}

export function bodySite(_: Parser, head: string, tail: string): BodySite | undefined {
  const words = wordsOf(head);
  const first = words[0]?.text;
  const unit = first === 'CREATE' ? words.slice(1, 5).find(({ text }) => UNITS.has(text.toLowerCase())) : undefined;
  if (!unit && first !== 'BEGIN' && first !== 'DECLARE') return undefined;
  const { step, closers } = openBlocks(words);
  if (closers.length === 0) return undefined;
  const declares = closers.at(-1) === DECLARATIONS;
  if (unit?.text === 'PACKAGE' && closers[0] === DECLARATIONS) closers[0] = 'end;';
  const after = wordsOf(tail);
  const rest = tail.slice(0, after[endOfStep([...step, ...after], 0) - step.length]?.start);
  const opening = `${head.slice(0, step[0]?.start)} `;
  const standIn = declares ? '"at the cursor" number := 0;' : 'if 1 = 1 then null; end if;';
  return {
    ...sqlOf(head, step, rest, declares),
    routine: `${opening}${standIn} ${closers.reverse().join(' ')}`,
    offset: opening.length,
  };
}
