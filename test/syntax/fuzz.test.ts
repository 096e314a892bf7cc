import { describe, expect, test } from 'vitest';
import { ansiSyntax } from '../../src/syntax/dialects/ansi/index.js';
import { oracleSyntax } from '../../src/syntax/dialects/oracle/index.js';
import { sqlServerSyntax } from '../../src/syntax/dialects/sqlserver/index.js';
import { loadParser } from '../../src/syntax/parse.js';
import { postgresSyntax } from '../../src/syntax/postgres.js';
import { createSplitter, split } from '../../src/syntax/split.js';
import { random, sample } from './support.js';

/** Set FUZZ_ROUNDS for a longer run. */
const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 600);
const PIECES = [
  ...`' " $$ $a$ $1 /* */ -- ( ) [ ] ; , . : :: @ ? \\ \\g E' U&' q' 0x 1e 1_ .5 + -- * < = ! # & 😀 end not with`.split(
    ' ',
  ),
  ...[
    ' ',
    '\n',
    '\r\n',
    '\r',
    '\0',
    '\u00a0',
    '\ud800',
    '\ufeff',
    '\ngo\n',
    '\n/\n',
    '\ncopy t from stdin;\n',
    '\n\\.\n',
  ],
];

function mutator(seed: number) {
  const next = random(seed);
  const below = (limit) => Math.floor(next() * limit);
  const mutate = (text) => {
    const at = below(text.length + 1);
    const from = below(text.length);
    const inserted = [PIECES[below(PIECES.length)], '', text.slice(from, from + below(20))][below(3)];
    return text.slice(0, at) + inserted + text.slice(at + below(2) * below(8));
  };
  return { below, mutate };
}

describe.each([postgresSyntax, ansiSyntax, sqlServerSyntax, oracleSyntax])('$grammar', (rules) => {
  const script = sample(rules.grammar);

  test('any text gives a tree or a diagnostic inside it, and the tables agree with the parser', async () => {
    const parser = await loadParser(rules);
    const { below, mutate } = mutator(1);
    const statements = [...split(script, rules)].map(({ text }) => text);
    const faults = [];
    for (let round = 0; round < ROUNDS; round++) {
      const sql = mutate(statements[below(statements.length)]);
      const options = {
        parameters: rules.lexis === 'postgres' ? [undefined, 'sqlc', 'colon', 'question'][below(4)] : undefined,
      };
      try {
        const parsed = parser.parseStatements(sql, options);
        if (parsed.ok ? !parser.fit(sql, options).complete : parsed.error.span.end > sql.length)
          faults.push({ sql, options });
      } catch (thrown) {
        faults.push({ sql, options, thrown: thrown.message });
      }
    }
    expect(faults).toEqual([]);
  });

  test('a script splits the same however it arrives, into items that lie where they say', () => {
    const { below, mutate } = mutator(2);
    for (let round = 0; round < ROUNDS / 4; round++) {
      const start = below(script.length);
      const text = mutate(mutate(mutate(script.slice(start, start + 400))));
      const splitter = createSplitter(rules);
      const streamed = [];
      const drain = () => {
        for (let item = splitter.next(); item; item = splitter.next()) streamed.push(item);
      };
      for (let at = 0, size = 0; at < text.length; at += size) {
        size = 1 + below(30);
        splitter.push(text.slice(at, at + size));
        drain();
      }
      splitter.end();
      drain();
      expect(streamed, JSON.stringify(text)).toEqual([...split(text, rules)]);
      for (const item of streamed) {
        expect(item.line, JSON.stringify(text)).toBe(text.slice(0, item.offset).split(/\r\n?|\n/).length);
        if (item.substitutions?.length === 0 && !text.includes('stdin'))
          expect(text.slice(item.offset, item.endOffset)).toBe(item.text);
      }
    }
  });
});
