import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openSession } from '../../src/hosts/node/session.js';
import { allDependents } from '../../src/session/bodies/dependent-index.js';
import { currentIndex } from '../../src/session/bodies/report.js';
import { updateIndex } from '../../src/session/bodies/update-index.js';

const routine = (name, returns, body) =>
  `create or replace function ${name}() returns ${returns} language plpgsql as $$ declare r record; ${body} end $$;`;

const statement = fc
  .tuple(fc.nat(17), fc.nat(1), fc.nat(2), fc.nat(2))
  .map(
    ([kind, t, c, f]) =>
      [
        `create table t${t} (id int, c${c} int);`,
        `drop table if exists t${t} cascade;`,
        `alter table t${t} add c${c} int;`,
        `alter table t${t} add c${c} int not null;`,
        `alter table t${t} drop c${c};`,
        `alter table t${t} rename c${c} to c${f};`,
        `alter table t${t} alter c${c} type text;`,
        routine(`f${f}`, 'int', `begin return (select c${c} + 1 from t${t});`),
        routine(`f${f}`, 'int', `begin select * into r from t${t}; return r.c${c};`),
        routine(`f${f}`, 'int', `begin return (select count(*) from t0, t1 where c${c} = 1);`),
        routine(`f${f}`, 'int', `begin insert into t${t} (id) values (1); return f${c}();`),
        routine(`f${f}`, 'int', `x t${t}; y int; z int; begin select 1, 2 into x; return (select x.id from t${t});`),
        routine(`f${f}`, 'int', 'begin return 1 + true;'),
        `drop function if exists f${f};`,
        routine(`g${t}`, 'trigger', `begin new.c${c} := 1; return new;`),
        `create trigger g before insert on t${t} for each row execute function g${f % 2}();`,
        `prepare p${f} as select * from t${t};`,
        `deallocate p${f};`,
      ][kind],
  );
const script = fc
  .array(statement, { minLength: 4, maxLength: 14, size: 'max' })
  .map((lines) =>
    ['create table t0 (id int, c0 int);', routine('first', 'int', 'begin return 1;'), ...lines].join('\n'),
  );
const options = { seed: 21, numRuns: Number(process.env.SEQUENT_RUNS ?? 40) };

const findingsIn = (index) =>
  allDependents(index).map(({ label, findings }) => [label, findings.map(({ code }) => code)]);

test('a script reports the same whether bodies are checked at each statement or at its end', async () => {
  const run = async (sql, history) => {
    const session = openSession({ history });
    const results = await session.run(sql, { whole: true });
    const reported = results.map(({ diagnostics }) => diagnostics.map(({ message, column }) => `${column} ${message}`));
    return [reported, findingsIn(currentIndex(session.snapshot()))];
  };
  await fc.assert(
    fc.asyncProperty(script, async (sql) => {
      expect(await run(sql, false)).toEqual(await run(sql, true));
    }),
    options,
  );
});

test('the bodies that changes of columns left alone have the findings of a new check', async () => {
  await fc.assert(
    fc.asyncProperty(script, async (sql) => {
      const session = openSession();
      await session.run(sql);
      const state = session.snapshot();
      expect(findingsIn(currentIndex(state))).toEqual(findingsIn(updateIndex(undefined, state).index));
    }),
    options,
  );
});

test('a new column does not concern a body that neither names it nor reads whole rows', async () => {
  const session = openSession();
  await session.run(`create table t (a int); ${routine('named', 'int', 'begin return (select count(*) + max(a) from t);')}
    ${routine('starred', 'int', 'begin select * into r from t; return r.a;')} alter table t add b int;`);
  expect(session.snapshot().lastRechecks.rechecks.map(({ after }) => after.label)).toEqual(['function starred()']);
});

const BODIES = [
  'return (select sum(a) from t where id > 0);',
  'update t set a = 12345; return 1;',
  "update t set b = default, c = 'abcd'; return 1;",
  'select a into r from t; r.a := 12345; return 1;',
  'return (select z + 1 from t as s (x, y, z));',
  'return (select y from (t join u using (id)) j (x, y, z, w, v));',
  'return (select t::u is null from t)::int;',
  'return (select b from t group by id);',
  'return (select length(c) from t where a between 1 and 2);',
  'perform id from t; alter table t drop constraint key; return 1;',
];
const CHANGES = [
  'alter a type numeric(3)',
  'alter a type numeric(9)',
  'alter b type text',
  'alter b type int using 1',
  'alter c type varchar(2)',
  'alter b set default 1',
  'alter b drop default',
  'alter b set not null',
  'alter b drop not null',
  'drop b',
  'drop c',
  'add b int',
  'add d int',
  'drop constraint key',
  'add constraint key primary key (id)',
];

test('after each change to a table that many bodies use, all have the findings of a new check', async () => {
  const start = openSession();
  await start.run(`create table t (id int constraint key primary key, a numeric(9), b int, c varchar(9));
    create table u (id int, a numeric, b int, c text);
    create function listed() returns table (a numeric(9)) language plpgsql as $$ begin return query select t.a from t; end $$;
    ${BODIES.map((body, at) => routine(`f${at}`, 'int', `begin ${body}`)).join('\n')}`);
  const crowded = start.fork();
  for (let at = 0; at < 50; at++)
    await crowded.run(`create function g${at}() returns int language sql as 'select id from t'`);
  const changes = fc.array(fc.constantFrom(...CHANGES), { minLength: 3, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(changes, async (list) => {
      const [few, many] = [start.fork(), crowded.fork()];
      for (const change of list) {
        for (const session of [few, many]) await session.run(`alter table t ${change}`);
        const expected = findingsIn(updateIndex(undefined, few.snapshot()).index);
        expect(findingsIn(currentIndex(few.snapshot()))).toEqual(expected);
        expect(findingsIn(currentIndex(many.snapshot())).slice(0, -50)).toEqual(expected);
      }
    }),
    { ...options, numRuns: options.numRuns / 4 },
  );
});

test.each([
  ['alter a type numeric(12)', ['written']],
  ['alter a type bigint', ['summed', 'written']],
  ['alter a set default 1', []],
  ['drop b', []],
  ['drop constraint positive', []],
])('the bodies that "%s" has checked again', async (change, names) => {
  const session = openSession();
  await session.run(`create table t (b int, a numeric(9) constraint positive check (b > 0));
    ${routine('summed', 'int', 'begin return (select sum(a) from t);')}
    ${routine('written', 'int', 'begin update t set a = a + 1; return 1;')} alter table t ${change};`);
  const { rechecks = [] } = session.snapshot().lastRechecks ?? {};
  expect(rechecks.map(({ after }) => after.label)).toEqual(names.map((name) => `function ${name}()`));
});
