import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { expectAgreement } from '../support/oracle.js';

const FOLDER = new URL('scripts/', import.meta.url);

// Each script mixes valid statements with faulty ones, and PostgreSQL says which are which.
test.each(readdirSync(FOLDER))('%s agrees with PostgreSQL', async (file) => {
  const comparisons = await expectAgreement(readFileSync(new URL(file, FOLDER), 'utf8'));
  const refused = comparisons.filter(({ postgres }) => postgres.error).length;
  expect(refused).toBeGreaterThan(0);
  expect(refused).toBeLessThan(comparisons.length);
});
