import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { expectAgreement } from '../support/oracle.js';

const folder = new URL('scripts/', import.meta.url);

// Each script mixes valid and invalid statements; PostgreSQL says which are which.
test.each(readdirSync(folder))('%s agrees with PostgreSQL', async (file) => {
  const answers = await expectAgreement(readFileSync(new URL(file, folder), 'utf8'), {
    // After a change of type PostgreSQL's cursor is an offset into a definition that it wrote itself.
    positions: file !== 'retype.sql',
  });
  expect(answers.some(({ postgres }) => postgres.error)).toBe(true);
  expect(answers.some(({ postgres }) => !postgres.error)).toBe(true);
});
