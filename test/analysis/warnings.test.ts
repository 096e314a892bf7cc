import { expect, test } from 'vitest';
import { emptyPostgres } from '../support/oracle/postgres.js';
import { accepted, SCHEMA, sessionWith } from './support.js';

const MORE = `
  create table filled (id int not null);
  create function fill() returns trigger language plpgsql as $$ begin new.id := 1; return new; end $$;
  create trigger fill before insert on filled for each row execute function fill();
  create table ruled (id int not null); create rule nothing as on insert to ruled do instead nothing;
  create domain counted as int not null default 1;
  create table domains (r required, c counted);
  create table late (a int, b int unique deferrable constraint positive check (b > 0)); alter table late add not null a not valid;
  create view defaulted as select id, name from team; alter view defaulted alter name set default 'x';
  insert into team values (1, 'a');
`;
const session = await sessionWith(MORE);

/** Each statement, with the text that the warning points at. */
const FAILING: Record<string, [string, string][]> = {
  'null-into-not-null': [
    ["insert into team values (2, 'a'), (3, null)", 'null'],
    ['insert into team select 2, null::text', 'null::text'],
    ['update team set (motto, name) = (null, NULL)', 'NULL'],
    ["insert into team values (1, 'a') on conflict (id) do update set name = null", 'null'],
    ['merge into team using (select) s on true when matched then update set name = null', 'null'],
    ['insert into named (label) values (null)', 'null'],
    ['insert into late (a) values (null)', 'null'],
  ],
  'missing-required-column': [
    ['insert into team (id) values (2)', 'team'],
    ['insert into team values (2, default)', 'default'],
    ["insert into named (email) values ('a')", 'named'],
    ['insert into domains default values', 'domains'],
  ],
  'value-does-not-fit': [
    ["update team set code = 'four'", "'four'"],
    ["insert into team select 2, 'a', 1234", '1234'],
    ["insert into person (name, age) values ('a', 32768)", '32768'],
    ["insert into person (name, age) values ('a', -32768.5)", '-32768.5'],
    ["insert into person (name, pay) values ('a', 999.995)", '999.995'],
  ],
  'no-conflict-index': [
    ["insert into team values (2, 'a') on conflict (name) do nothing", 'on conflict (name)'],
    ["insert into team values (2, 'a') on conflict (id, code) do nothing", 'on conflict (id, code)'],
    ["insert into person (name) values ('a') on conflict (lower(email)) do nothing", 'on conflict (lower(email))'],
    ['insert into late values (1, 1) on conflict (b) do nothing', 'on conflict (b)'],
    [
      'insert into late values (1, 1) on conflict on constraint positive do nothing',
      'on conflict on constraint positive',
    ],
  ],
  'division-by-zero': [
    ['select id / 0 from team', '0'],
    ['select mod(id, 0.0) from team', '0.0'],
  ],
};

const MISLEADING: Record<string, string[]> = {
  'null-comparison': [
    'select * from team where motto = null',
    'select null <> motto from team',
    'select case id when null then 1 end from team',
  ],
  'not-in-nullable': [
    'select * from team where id not in (select team_id from person)',
    'with w as (select team_id from person) select * from team where id <> all (table w)',
    'select * from team where id not in (1, null)',
  ],
};

const FINE = [
  'insert into filled values (null)',
  'insert into filled default values',
  'insert into ruled default values',
  'insert into domains (r) values (1)',
  'insert into defaulted (id) values (2)',
  "insert into person (id, name, seen) overriding user value values (null, 'a', null)",
  "update team set code = 'abc   ', motto = null",
  "update team set code = 'four'::varchar(3)",
  "insert into person (name, age, pay) values ('a', 32767.4, 999.994)",
  "insert into person (name) values ('a') on conflict (lower(email)) where not gone do nothing",
  "insert into team values (2, 'a') on conflict (code) do nothing",
  'select nullif(id, null), id is distinct from null, id in (1, null), null / 0, id / 0.1, id / nullif(0, 0) from team',
  'select * from team where id not in (select team_id from person where team_id is not null)',
  'select * from team t where id not in (select team_id from person where team_id = t.id)',
  'select * from team where id in (select team_id from person)',
  'select * from team where name not in (select unnest(tags) from person)',
];

test('a statement with a warning of failure does fail, with that SQLSTATE, and its valid twins do not', async () => {
  const postgres = await emptyPostgres();
  await postgres.simple(SCHEMA + MORE);
  const failure = async (sql: string) => {
    const message = await postgres.simple(`begin; ${sql}`).then(
      () => '',
      (error) => error.message,
    );
    await postgres.simple('rollback');
    return /: (\w{5}) /.exec(message)?.[1];
  };
  for (const [name, cases] of Object.entries(FAILING)) {
    for (const [sql, marked] of cases) {
      const { diagnostics } = accepted(session, sql);
      expect(diagnostics, sql).toMatchObject([{ severity: 'warning', name, code: await failure(sql) }]);
      expect(sql.slice(diagnostics[0].span.start, diagnostics[0].span.end), sql).toContain(marked);
    }
  }
  for (const sql of FINE)
    expect([accepted(session, sql).diagnostics, await failure(sql)], sql).toEqual([[], undefined]);
});

for (const [name, statements] of Object.entries(MISLEADING)) {
  test.each(statements)(`${name}: %s`, (sql) => expect(accepted(session, sql).diagnostics).toMatchObject([{ name }]));
}

test('a comment silences a warning by its name, for one statement', async () => {
  const results = await session.run('-- sequent-ignore: division-by-zero\nselect 1 / 0, 1 = null;\nselect 1 / 0;');
  expect(results.map(({ diagnostics }) => diagnostics.map(({ name }) => name))).toEqual([
    ['null-comparison'],
    ['division-by-zero'],
  ]);
});
