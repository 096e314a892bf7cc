// SEQUENT_DIFFERENTIAL=N compares N generated statements, and sweeps all built-ins; SEQUENT_SEED changes the seed.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { emptyPostgres, expectAgreement } from '../support/oracle.js';
import { schema, statement } from './statements.js';
import { builtinCalls, schema as sweepSchema } from './sweep.js';

const long = Number(process.env.SEQUENT_DIFFERENTIAL ?? 0);
const seed = Number(process.env.SEQUENT_SEED ?? 18);
const timeout = long ? 0 : undefined;
const BATCH = 2000;

/** Compares in batches, as a connection that has refused many thousands of statements grows slow. */
async function agreeOnAll(statements: string[], schema: string): Promise<number> {
  const failures: string[] = [];
  let accepted = 0;
  for (let at = 0; at < statements.length; at += BATCH) {
    await expectAgreement(`${statements.slice(at, at + BATCH).join(';\n')};`, { schema, positions: false }).then(
      (comparisons) => {
        accepted += comparisons.filter(({ postgres }) => !postgres.error).length;
      },
      (error) => failures.push(error.message),
    );
  }
  expect(failures.join('\n')).toBe('');
  return accepted / statements.length;
}

test('generated statements get the answer that PostgreSQL gives', { timeout }, async () => {
  const accepted = await agreeOnAll(fc.sample(statement, { seed, numRuns: long || 1500 }), schema);
  expect(accepted).toBeGreaterThan(0.2);
  expect(accepted).toBeLessThan(0.8);
});

test('built-in functions and operators resolve alike with typed and untyped arguments', { timeout }, async () => {
  const calls = await builtinCalls(await emptyPostgres());
  expect(calls.length).toBeGreaterThan(10_000);
  await agreeOnAll(long ? calls : fc.sample(fc.constantFrom(...calls), { seed, numRuns: 1500 }), sweepSchema);
});
