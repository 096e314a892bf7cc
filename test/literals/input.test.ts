import { beforeAll, describe, expect, test } from 'vitest';
import { checkLiteral, compareLiterals, exceedsModifiers, relationNamedBy } from '../../src/types/literals/index.js';
import type { Connection } from '../support/oracle/connection.js';
import { emptyPostgres } from '../support/oracle/postgres.js';
import { contextWith, typeNamed } from './context.js';
import { mutationsOf } from './mutations.js';
import { SPELLINGS } from './spellings.js';

let postgres: Connection;

beforeAll(async () => {
  postgres = await emptyPostgres();
  await postgres.simple(`
    create function outcome(command text) returns text language plpgsql as $$
    begin execute command; return 'ok'; exception when others then return sqlstate; end $$`);
});

const quoted = (text: string) => `'${text.replaceAll("'", "''")}'`;

async function outcomesOf(commands: string[]) {
  const rows = await postgres.simple(`select outcome(c) from unnest(array[${commands.map(quoted)}]) c`);
  return rows.map(([outcome]) => outcome);
}

/** The spellings on which the two sides differ. */
async function differences(type: string, texts: string[], settings: Record<string, string> = {}) {
  const assignments = Object.entries(settings).map(([name, value]) => `set ${name} = ${quoted(value)};`);
  await postgres.simple(`reset all; ${assignments.join('')}`);
  const wanted = await outcomesOf(texts.map((text) => `select ${quoted(text)}::${type}`));
  const context = contextWith(settings);
  return texts
    .map((text, i) => ({
      text,
      postgres: wanted[i],
      sequent: checkLiteral(text, typeNamed(type), context)?.code ?? 'ok',
    }))
    .filter(({ postgres, sequent }) => postgres !== sequent);
}

describe('the SQLSTATE is that of PostgreSQL', () => {
  test.each(Object.entries(SPELLINGS))('%s', async (type, spellings) => {
    expect(await differences(type, spellings)).toEqual([]);
  });

  test.each([
    ['date', { datestyle: 'ISO, DMY' }],
    ['date', { datestyle: 'German' }],
    ['timestamp', { datestyle: 'SQL, YMD' }],
    ['interval', { intervalstyle: 'sql_standard' }],
    ['xml', { xmloption: 'document' }],
  ])('%s with %o', async (type, settings) => {
    expect(await differences(type, SPELLINGS[type], settings)).toEqual([]);
  });

  test("the session's zone brings its own abbreviations", async () => {
    const texts = ['1800-01-01 12:00 LMT'];
    expect(await differences('timestamptz', texts, { timezone: 'Europe/Rome' })).toEqual([]);
    expect(await differences('timestamptz', texts)).toEqual([]);
  });
});

describe('mutated spellings', () => {
  // The C library reads these two, and PGlite's takes a bare 0x, unlike a server's.
  const portable = Object.entries(SPELLINGS).filter(([type]) => type !== 'oid' && type !== 'xid8');

  test.each(portable)('%s raises no false alarm', async (type, spellings) => {
    const found = await differences(type, mutationsOf(spellings, 120, 18));
    expect(found.filter(({ postgres }) => postgres === 'ok')).toEqual([]);
  });

  test('huge and deeply nested texts get an answer', () => {
    const texts = [...'([{"\' 1a\\-!,:.<'].map((character) => character.repeat(20_000));
    texts.push('1e-999999999', '{"a":'.repeat(5000), '<a>'.repeat(5000), '\ud800', '__proto__', 'constructor');
    for (const type of Object.keys(SPELLINGS)) {
      for (const text of texts) {
        const problem = checkLiteral(text, typeNamed(type), contextWith());
        expect(problem?.code ?? '00000').toMatch(/^\w{5}$/);
      }
    }
  });
});

test.each([
  ['int8', ['-5', '0x10', '16', '9223372036854775806', '9223372036854775807']],
  ['numeric', ['-inf', '-1e3', '0.00', '0', '1.10', '1.1', '1.1000000000000000000001', 'infinity', 'nan']],
  ['float8', ['-inf', '-0', '0', '1e-3', 'inf', 'nan']],
  ['bool', ['no', 'f', 'yes']],
  ['text', ['', 'a', 'ab', 'b']],
  ['uuid', ['0'.repeat(32), 'a'.repeat(32), 'A'.repeat(32), 'B'.repeat(32)]],
  ['date', ['-infinity', '0044-03-15 bc', 'epoch', '1970-01-01', '1/2/70', '2024.060', '2024-02-29', 'infinity']],
  ['time', ['00:00', '12:00 am', '1:00 pm', '13:00:00.5', '24:00']],
  ['timestamp', ['2024-01-01 24:00', '2024-01-02', '2024-01-02 00:00:01+05', 'infinity']],
  ['timestamptz', ['2024-01-01 12:00+02', '2024-01-01 11:00 cet', '2024-01-01 10:30z', '2025-01-01', 'infinity']],
  ['interval', ['-infinity', '1 day ago', '0', '24:00', '1 day', 'P1M', '30 days', '0.5 years']],
])('%s literals are ordered as PostgreSQL orders them', async (type, texts) => {
  const pairs = texts.flatMap((a) => texts.map((b) => [a, b]));
  const orders = pairs.map((pair) => pair.map((text) => `${quoted(text)}::${type}`));
  const rows = await postgres.simple(`values ${orders.map(([a, b]) => `((${a} > ${b})::int - (${a} < ${b})::int)`)}`);
  const found = pairs.map(([a, b]) => [a, b, compareLiterals(a, b, typeNamed(type), contextWith())]);
  expect(found).toEqual(pairs.map((pair, i) => [...pair, Number(rows[i][0])]));
});

test.each([
  ['text', 'a', 'B'],
  ['date', 'today', '2024-01-01'],
  ['timestamptz', '2024-01-01 12:00', '2024-01-01 11:00+00'],
  ['int4', 'one', '2'],
])('the order of %s %s and %s is left open', (type, a, b) => {
  expect(compareLiterals(a, b, typeNamed(type), contextWith())).toBeUndefined();
});

test.each([
  ['varchar', [3], ['abc', 'abcd', 'abc  ', 'abc d', '😀😀😀']],
  ['bpchar', [2], ['', 'ab ', 'abc']],
  ['bit', [4], ['101', '1010', 'xa', 'xab']],
  ['varbit', [4], ['101', '10101']],
  ['numeric', [3, 1], ['99.94', '99.95', '-100', '0', '1e-99', 'nan', 'inf']],
  ['numeric', [2, -2], ['9949', '9950']],
  ['numeric', [2, 4], ['0.0099', '0.01']],
])('what is too much for %s(%s) is what PostgreSQL cannot store', async (type, mods, texts) => {
  await postgres.simple(`drop table if exists box; create table box (content ${type}(${mods}))`);
  const wanted = await outcomesOf(texts.map((text) => `insert into box values (${quoted(text)})`));
  expect(texts.map((text) => exceedsModifiers(text, { ...typeNamed(type), mods })?.code ?? 'ok')).toEqual(wanted);
});

test.each([
  ['int2', '40000', "'40000' is out of range for int2", 'the range is -32768 to 32767'],
  ['uuid', '42', "'42' is not a valid uuid", "write it like '123e4567-e89b-12d3-a456-426614174000'"],
  ['date', '2023-02-29', "'2023-02-29' is not a valid date: that month has 28 days", undefined],
  [
    'date',
    '31/12/2024',
    "'31/12/2024' is not a valid date: there is no month 31",
    'DateStyle reads dates as MDY; year-month-day always works',
  ],
  ['interval', '2 dyas', "'2 dyas' is not a valid interval: the word 'dyas' is not known", "did you mean 'days'?"],
  [
    'timetz',
    '1:00 Asia/Tokio',
    "'1:00 Asia/Tokio' is not a valid timetz: there is no time zone 'asia/tokio'",
    "did you mean 'asia/tokyo'?",
  ],
  [
    'json',
    '{a: 1}',
    "'{a: 1}' is not a valid json: expected a key in double quotes at 'a: 1}'",
    `write it like '{"key": "value"}'`,
  ],
  ['int4[]', '{1,x}', "'x' is not a valid int4", "write it like '42'"],
  ['regclass', 'pg_clas', 'there is no relation pg_clas', 'did you mean pg_class?'],
])('the message for %s %s names the cause', (type, text, message, hint) => {
  const problem = checkLiteral(text, typeNamed(type), contextWith());
  expect([problem?.message, problem?.hint]).toEqual([message, hint]);
});

test('a regclass literal gives its relation', () => {
  const texts = ['PG_CLASS', 'pg_catalog."pg_type"', '1259', '23', '-', 'nothing'];
  expect(texts.map((text) => relationNamedBy(text, contextWith()))).toEqual([
    1259,
    1247,
    1259,
    undefined,
    undefined,
    undefined,
  ]);
});
