// Measures the oracle dialect's syntax errors on code that is taken to be valid: docs/measurements/oracle.md.
// Usage: tsx scripts/oracle-syntax.ts FOLDER... [--verbose]
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { type Diagnostic, Refusal } from '../src/diagnostics/problem.js';
import { openSession } from '../src/hosts/node/session.js';
import { parseUnit } from '../src/syntax/dialects/oracle/plsql/unit.js';
import { isUnit } from '../src/syntax/dialects/oracle/statements.js';
import { isUnreserved } from '../src/syntax/dialects/oracle/uncovered.js';
import { type Word, wordsOf } from '../src/syntax/dialects/oracle/words.js';

const SOURCE = /\.(sql|pks|pkb|tps|tpb|pls|plb|pck|trg|prc|fnc|typ|vw)$/i;
const LARGEST_FILE = 400_000;
/** A slip goes only into statements up to this length, as each is read again for it. */
const LONGEST_CHANGED = 3000;

const isVerbose = process.argv.includes('--verbose');
const session = await openSession({ dialect: 'oracle', history: false }).ready();
const { parser } = session.language;

function errorIn(text: string): Diagnostic | undefined {
  const parsed = parser.parse(text);
  if (!parsed.ok) return parsed.error;
  try {
    if (isUnit(parsed.value) && ['create', 'run'].includes(parsed.value.unit.verb)) parseUnit(parser, text);
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    return thrown.diagnostic;
  }
  return undefined;
}

/** Each changes the middle one of the words that it can change. */
const SLIPS: Readonly<Record<string, readonly [(word: Word) => boolean, (text: string) => string]>> = {
  'a comma left out': [({ text }) => text === ',', () => ' '],
  'a parenthesis left out': [({ text }) => text === ')', () => ' '],
  'a reserved word left out': [(word) => word.kind === 'word' && !isUnreserved(word), () => ' '],
  'a reserved word misspelt': [
    (word) => word.kind === 'word' && word.text.length > 3 && !isUnreserved(word),
    (text) => text.slice(0, 1) + text.slice(2, 3) + text.slice(1, 2) + text.slice(3),
  ],
};
const slips = new Map(Object.keys(SLIPS).map((name) => [name, { refused: 0, errors: 0 }]));

/** Counts the changes that the grammar refuses, and those of them that are errors and not only unchecked. */
function addSlips(text: string): void {
  const words = wordsOf(text);
  for (const [name, [fits, change]] of Object.entries(SLIPS)) {
    const fitting = words.filter(fits);
    const [word, counts] = [fitting[Math.floor(fitting.length / 2)], slips.get(name)];
    const changed = word && text.slice(0, word.start) + change(word.text) + text.slice(word.end);
    if (!changed || !counts || parser.fit(changed).complete) continue;
    counts.refused++;
    if (errorIn(changed)) counts.errors++;
    else if (isVerbose)
      console.error(`passed ${JSON.stringify(changed.slice(Math.max(0, word.start - 40), word.end + 40))}`);
  }
}

console.log('| folder | distinct statements | syntax errors |\n| --- | --- | --- |');
for (const folder of process.argv.slice(2).filter((each) => each !== '--verbose')) {
  const seen = new Set<string>();
  let errors = 0;
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name));
  for (const file of files.filter((each) => SOURCE.test(each) && statSync(each).size <= LARGEST_FILE).sort())
    for (const { kind, text, line } of session.split(readFileSync(file, 'utf8'))) {
      const shape = text.replace(/'[^']*'|\d+/g, '');
      if (kind !== 'statement' || seen.has(shape)) continue;
      seen.add(shape);
      const error = errorIn(text);
      errors += Number(error !== undefined);
      const around = error && text.slice(Math.max(0, error.span.start - 40), error.span.end + 40);
      if (error && isVerbose) console.error(`${file}:${line} ${error.message} ${JSON.stringify(around)}`);
      if (!error && text.length <= LONGEST_CHANGED && parser.fit(text).complete) addSlips(text);
    }
  console.log(`| ${folder} | ${seen.size} | ${errors} |`);
}
console.log('\n| slip | refused by the grammar | reported as an error |\n| --- | --- | --- |');
for (const [name, { refused, errors }] of slips) console.log(`| ${name} | ${refused} | ${errors} |`);
