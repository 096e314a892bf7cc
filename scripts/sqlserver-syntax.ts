// How the sqlserver dialect tells valid syntax from mistakes, on any T-SQL: docs/measurements/sqlserver.md.
// Usage: tsx scripts/sqlserver-syntax.ts FOLDER... [--verbose]
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Refusal } from '../src/diagnostics/problem.js';
import { openSession } from '../src/hosts/node/session.js';
import { parseBody } from '../src/syntax/dialects/sqlserver/body.js';
import { isModule } from '../src/syntax/dialects/sqlserver/routines.js';
import { type Word, wordsOf } from '../src/syntax/dialects/sqlserver/words.js';
import { type StatementItem, split } from '../src/syntax/split.js';
import { nodesIn } from '../src/syntax/walk.js';

const KEYWORDS = 'select from where join and values set into table group order when then case'.split(' ');
/** A longer statement gets no slip, as each costs a reading of it all. */
const LONGEST = 5000;

/** Each picks the words that it can spoil, and gives what stands there in their place. */
const SLIPS: Readonly<Record<string, (word: Word) => string | undefined>> = {
  'misspelt keyword': ({ text }) => (KEYWORDS.includes(text) ? `${text[1]}${text[0]}${text.slice(2)}` : undefined),
  'missing comma': ({ text }) => (text === ',' ? ' ' : undefined),
  'missing parenthesis': ({ text }) => (text === ')' ? ' ' : undefined),
};

const { parser } = (await openSession({ dialect: 'sqlserver' }).ready()).language;

function statementsOf(text: string): StatementItem[] {
  return [...split(text, parser.rules)].filter((item) => item.kind === 'statement');
}

/** The offset of the syntax error, or else the number of parts that are not checked for their syntax. */
function read({ text, conditional }: StatementItem): { readonly errorAt?: number; readonly unchecked: number } {
  const parsed = parser.parse(text, { conditional });
  if (!parsed.ok) return { errorAt: parsed.error.span.start, unchecked: 0 };
  try {
    const body = isModule(parsed.value) ? parseBody(parser, text, parsed.value) : undefined;
    return { unchecked: nodesIn([parsed.value, body], 'unchecked').length };
  } catch (thrown) {
    if (thrown instanceof Refusal) return { errorAt: thrown.diagnostic.span.start, unchecked: 0 };
    throw thrown;
  }
}

function textOf(path: string): string {
  const bytes = readFileSync(path);
  return new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes);
}

const folders = process.argv.slice(2).filter((each) => each !== '--verbose');
const slips = new Map(Object.keys(SLIPS).map((name) => [name, { error: 0, unchecked: 0, silent: 0 }]));

function trySlips({ text }: StatementItem): void {
  const words = wordsOf(text);
  for (const [name, spoil] of Object.entries(SLIPS)) {
    const places = words.filter((word) => spoil(word) !== undefined);
    const [word, counts] = [places[Math.floor(places.length / 2)], slips.get(name)];
    if (!word || !counts) continue;
    const results = statementsOf(text.slice(0, word.start) + spoil(word) + text.slice(word.end)).map(read);
    if (results.some(({ errorAt }) => errorAt !== undefined)) counts.error++;
    else counts[results.some(({ unchecked }) => unchecked > 0) ? 'unchecked' : 'silent']++;
  }
}

console.log('| code | statements | syntax errors |\n| --- | --- | --- |');
for (const folder of folders) {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.sql'));
  const tried = new Set<string>();
  let [count, errors] = [0, 0];
  for (const file of files.sort())
    for (const item of statementsOf(textOf(join(folder, file)))) {
      if (tried.has(item.text)) continue;
      tried.add(item.text);
      count++;
      const { errorAt, unchecked } = read(item);
      if (errorAt === undefined && unchecked === 0 && item.text.length <= LONGEST) trySlips(item);
      if (errorAt === undefined) continue;
      errors++;
      const around = `${item.text.slice(Math.max(0, errorAt - 70), errorAt)}^${item.text.slice(errorAt, errorAt + 50)}`;
      if (process.argv.includes('--verbose')) console.error(`${file}:${item.line}: ${around.replace(/\s+/g, ' ')}`);
    }
  console.log(`| ${basename(folder)} | ${count} | ${errors} |`);
}
console.log('\n| slip | syntax error | not checked | still parses |\n| --- | --- | --- | --- |');
for (const [name, { error, unchecked, silent }] of slips)
  console.log(`| ${name} | ${error} | ${unchecked} | ${silent} |`);
