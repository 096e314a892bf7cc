import { expect, test } from 'vitest';
import { createSession } from '../../src/index.js';
import { expectAgreement } from '../support/oracle.js';
import { USER_SCHEMA, USER_SPELLINGS } from './spellings.js';

test("literals of users' and extensions' types agree with PostgreSQL", async () => {
  const statements = Object.entries(USER_SPELLINGS).flatMap(([type, spellings]) =>
    spellings.map((text) => `select '${text.replaceAll("'", "''")}'::${type};`),
  );
  await expectAgreement(statements.join('\n'), { schema: USER_SCHEMA });
});

test('a new label waits for its transaction to commit', async () => {
  await expectAgreement(`
    create type mood as enum ('sad');
    begin;
    alter type mood add value 'glad';
    select 'sad'::mood;
    select 'glad'::mood;
    select '{glad}'::mood[];
    commit;
    select 'glad'::mood;`);
});

test('settings change how later literals are read', async () => {
  await expectAgreement(`
    select date '31/12/2024';
    set datestyle = iso, dmy;
    select date '31/12/2024';
    set datestyle = sql;
    select date '31/12/2024';
    reset datestyle;
    select date '31/12/2024';
    set xml option document;
    select xml 'text';`);
});

test('a wrong label gets the nearest one and the list', async () => {
  const session = createSession();
  const [, report] = await session.run(`create type mood as enum ('sad', 'ok', 'happy'); select 'hapy'::mood;`);
  expect(report.diagnostics).toMatchObject([
    { code: '22P02', message: "'hapy' is not a label of mood", hint: "did you mean 'happy'?" },
  ]);
});
