// The indexes that keep a statement's cost from growing with the session must answer as a look at everything does.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sortedNames } from '../../src/catalog/near-names.js';
import { nearNames } from '../../src/diagnostics/wording.js';
import { openSession } from '../../src/hosts/node/session.js';

const word = fc.string({ unit: fc.constantFrom(...'abcD_'), minLength: 1, maxLength: 9, size: 'max' });
const names = [...new Set(fc.sample(word, { seed: 21, numRuns: 900 }))];
const crowded = openSession();
await crowded.run(names.map((name) => `create sequence "${name}";`).join(''));

test('the sorted names have all that are near a word, while objects come and go', async () => {
  const session = crowded.fork();
  const schema = session.lookup.schema('public').id;
  await fc.assert(
    fc.asyncProperty(word, fc.constantFrom(...names), async (wanted, other) => {
      await session.run(`alter sequence if exists "${other}" rename to "${wanted}x"`, { skipFixes: true });
      const { catalog } = session.environment;
      const found = sortedNames(catalog, 'relation', schema).within(wanted, 3);
      expect([...nearNames(wanted, found)]).toEqual([...nearNames(wanted, catalog.names('relation', schema))]);
    }),
    { seed: 21, numRuns: 60 },
  );
});

test('among many names, a hint has the nearest, and no index', async () => {
  const session = crowded.fork();
  await session.run('create table customers (id int constraint custmoer primary key); create table customer ()');
  expect(session.check('table custmoers').diagnostics[0].hint).toBe('did you mean customers?');
  await session.run('drop table customer; alter table customers rename to costumers');
  expect(session.check('table custmoers').diagnostics[0].hint).toBe('did you mean costumers?');
});

test('a query on a parent follows each change to one of its many children', async () => {
  const session = openSession();
  const children = Array.from({ length: 40 }, (_, at) => `create table c${at} () inherits (p);`);
  await session.run(`create table p (id int, constraint n not null id no inherit); ${children.join('')}
    ${children.map((_, at) => `alter table c${at} alter id set not null;`).join('')}
    create table below (id int);`);
  const isNullableAfter = async (sql) => (await session.run(`${sql}; select id from p`)).at(-1).columns[0].nullable;
  expect(await isNullableAfter('select')).toBe(false);
  expect(await isNullableAfter('alter table c7 alter id drop not null')).toBe(true);
  expect(await isNullableAfter('alter table c7 add check (id is not null)')).toBe(false);
  expect(await isNullableAfter('create table late () inherits (p)')).toBe(true);
  expect(await isNullableAfter('alter table late no inherit p')).toBe(false);
  await session.run('create table middle (id int, not null id no inherit); alter table below inherit middle');
  expect(await isNullableAfter('alter table middle inherit p')).toBe(true);
  expect(await isNullableAfter('alter table middle no inherit p')).toBe(false);
});

test('a write to a table with many partitions follows the triggers of each', async () => {
  const session = openSession();
  const partitions = Array.from({ length: 40 }, (_, at) => `create table p${at} partition of p for values in (${at});`);
  await session.run(`create table p (id int primary key) partition by list (id); ${partitions.join('')}
    create function skip() returns trigger language plpgsql as 'begin return null; end';`);
  const rowsAfter = async (sql) => (await session.run(`${sql}; insert into p values (1) returning id`)).at(-1).rows;
  expect(await rowsAfter('select')).toBe('exactly one');
  expect(await rowsAfter('create trigger t before insert on p9 for each row execute function skip()')).toBe(
    'at most one',
  );
  expect(await rowsAfter('drop trigger t on p9')).toBe('exactly one');
});

test('prepared statements keep their order in a hint, and one can be prepared anew', async () => {
  const session = openSession();
  await session.run('create table t (a int); prepare qb as select 1; prepare qa as select 1; prepare qc as select 1');
  await session.run('deallocate qb; prepare qb as select a from t');
  expect(session.check('execute qx').diagnostics[0].hint).toBe('did you mean qa, qc or qb?');
  const [{ diagnostics }] = await session.run('alter table t drop a');
  expect(diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining('breaks prepared statement qb')]);
});
