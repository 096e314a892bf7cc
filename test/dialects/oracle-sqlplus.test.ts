// The expected results are model-labelled, by the manual of SQL*Plus. No server was asked.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createSession } from '../../src/index.js';
import { findings, SCHEMA } from './oracle-support.js';
import { errorsOf, run } from './support.js';

describe('substitution variables', () => {
  test.each([
    'define t = crate\nselect id from &t',
    "DEF T='cr'\nselect &&t.ate.id from &T.ate",
    'define a = crate\ndefine b = "&a c";\nselect c.id from &b',
    "define day = 2024-02-29\nselect date '&day' from dual",
    "accept t char default 'crate' prompt 'Which table? '\nselect id from &t",
    'define t = crate\nset define ^\nselect id from ^t;\nset define on\nselect id from &t',
    'define t = crate\nbegin delete from &t; end;',
    'prompt making -\n all things\nselect id from crate',
    'prompt -- first --\ncreate table made (a number);\nselect a from made',
    'define t = -\n crate\nselect id from &t',
    'spool made.sql\nselect tag from crate;\nspool off\n@made',
    'select id\n#pause\nfrom crate',
    'select id\n\nfrom crate where id = 1\n\npause\n/',
    'exec delete from crate; exception when others then null',
    'exec depot.weigh(1, -\n :n);',
    'list\n# a note\nset transaction read only;',
  ])('is clean: %s', async (sql) => expect(await findings(sql)).toEqual([]));

  test.each([
    'define t = crate\nundefine a T\nselect id from &t',
    'define t = crate\ncolumn name new_value t\nselect id from &t',
    'define t = &1\nselect id from &t',
    "accept t prompt 'default table'\nselect id from &t",
  ])('have no known value: %s', async (sql) => expect(await findings(sql)).toEqual(['warning not-checked']));

  test('SET DEFINE OFF leaves the text alone', async () => {
    const results = await run('oracle', "define d = x\nset define off\nselect 'R&D' a from dual");
    expect(results.at(-1)?.columns).toMatchObject([{ type: 'CHAR(3)' }]);
  });

  test('an error is placed in the text as it was written', async () => {
    const results = await run('oracle', 'define columns = "1, 2, 3, 4, 5, 6"\nselect &columns, weight from dual');
    expect(results.at(-1)?.diagnostics).toMatchObject([{ name: 'undefined-column', line: 2, column: 18 }]);
  });

  test("the session's variables answer ACCEPT", async () => {
    const session = createSession({ dialect: 'oracle', variables: { T: 'crate' } });
    expect(errorsOf(await session.run(`${SCHEMA}accept t default other\nselect id from &t`))).toEqual([]);
  });

  test('a script gets arguments, and is found behind a placeholder', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'sqlplus-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    mkdirSync(join(folder, 'db'));
    writeFileSync(join(folder, 'db/make.sql'), 'create table &1 (&2);\ndefine made = &1\n');
    writeFileSync(
      join(folder, 'db/main.sql'),
      '@__ROOT__/db/make a "x number"\n@@make b "y date";\n@&unknown\n@?/rdbms/admin/utlxplan\nselect x, y, z from a, &made;\n',
    );
    const results = await run('oracle', `@${join(folder, 'db/main')}`);
    expect(errorsOf(results)).toEqual([expect.stringMatching(/^5: .* Z /)]);
  });
});
