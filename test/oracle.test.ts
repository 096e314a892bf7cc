import { expect, test } from 'vitest';
import { differenceBetween } from './support/oracle/differences.js';
import { emptyPostgres } from './support/oracle/postgres.js';

async function answersTo(...statements: string[]) {
  const postgres = await emptyPostgres();
  const answers = [];
  for (const statement of statements) answers.push(await postgres.answer(statement));
  return answers;
}

test('a query is described with modifiers and domains, and never run', async () => {
  const answers = await answersTo('create domain code as text', 'select 1 / 0 a, $1::code b, 1::numeric(3,1) c');
  expect(answers[1].columns?.map(({ type }) => type)).toEqual(['integer', 'code', 'numeric(3,1)']);
  expect(answers[1].parameters).toEqual(['code']);
});

test('a failure inside a transaction costs only that statement', async () => {
  const answers = await answersTo(
    'begin',
    'select 1 a into t',
    'savepoint s',
    'select b',
    'drop table t',
    'rollback to s',
    'table t',
  );
  expect(answers.map(({ error }) => error?.code)).toEqual([
    undefined,
    undefined,
    undefined,
    '42703',
    undefined,
    undefined,
    undefined,
  ]);
});

test('nothing is left of an earlier use', async () => {
  const script = [
    'create role guest',
    'create schema s',
    'create temp table t ()',
    'create cast (point as date) with inout',
    'begin',
  ];
  await answersTo(...script);
  expect((await answersTo(...script)).filter(({ error }) => error)).toEqual([]);
});

const refusal = (code: string, column: number) => ({ severity: 'error', code, message: '', line: 4, column });
const refused = { error: { code: '42703', message: '', position: 14 } };

test.each([
  [undefined, refused, { diagnostics: [refusal('42703', 2)] }],
  ['position', refused, { diagnostics: [refusal('42703', 1)] }],
  ['code', refused, { diagnostics: [refusal('42P01', 2)] }],
  ['missed', refused, { diagnostics: [{ ...refusal('42703', 2), severity: 'warning' }] }],
  ['falseAlarm', {}, { diagnostics: [refusal('42703', 2)] }],
  ['type', { columns: [] }, { diagnostics: [] }],
  ['type', { parameters: ['text'] }, { parameters: [{ type: 'name' }], diagnostics: [] }],
])('the difference is %s', (kind, answer, verdict) => {
  expect(differenceBetween("select '😀',\n b", answer, { line: 3, column: 5, ...verdict })?.kind).toBe(kind);
});
