import { expect, test } from 'vitest';
import { openSession } from '../../src/hosts/node/session.js';
import { renderResult } from '../../src/present/text.js';
import type { Session } from '../../src/session/session.js';
import { folderWith, jsonLines, sequent } from '../support/cli.js';

const SCHEMA = `create type mood as enum ('sad', 'ok');
create table person (id int primary key, name text not null, nick text, mood mood);
create table visit (id int, person_id int references person, at date);
create function name_of(n int) returns text language plpgsql as $$
begin
  return nick from person where id = n and mood = 'ok';
end $$;
create function last_visit() returns date language sql as 'select max(at) from visit';
create function stamp() returns trigger language plpgsql as $$ begin new.at := now(); return new; end $$;
create trigger stamp before insert on visit for each row execute function stamp();
create function greet() returns text language plpgsql as $$ begin return name_of(1); end $$;
create view names as select name from person;
create view short_names as select * from names;`;

async function loaded() {
  const session = openSession();
  await session.run(`${SCHEMA} prepare everyone as select * from person; prepare named as select name from person;`, {
    file: 'schema.sql',
  });
  return session;
}

async function told(session: Session, sql: string) {
  return (await session.run(sql)).flatMap(({ diagnostics }) =>
    diagnostics.map(({ code, message }) => `${code} ${message.split(':')[0]}`),
  );
}

test.each([
  [
    'alter table person drop nick',
    ['0A000 this changes the result of prepared statement everyone', '42703 this breaks function name_of(integer)'],
  ],
  [
    'alter table visit rename at to day',
    ['42703 this breaks function last_visit()', '42703 this breaks function stamp()'],
  ],
  ["alter type mood rename value 'ok' to 'fine'", ['22P02 this breaks function name_of(integer)']],
  ['drop function name_of', ['42883 this breaks function greet()']],
  ['drop table visit', ['42P01 this breaks function last_visit()']],
  ['alter table visit add note text', []],
  [
    'alter table person alter name drop not null',
    ['everyone', 'named'].map((name) => `00000 this changes what can be NULL in prepared statement ${name}`),
  ],
])('%s', async (sql, expected) => {
  expect(await told(await loaded(), sql)).toEqual(expected);
});

test('only what depends on the object is checked again', async () => {
  const session = await loaded();
  const checked = async (sql: string) => {
    await session.run(sql);
    return session.snapshot().lastRechecks?.rechecks.map(({ after }) => after?.label) ?? [];
  };
  expect(await checked('alter table visit add note text')).toEqual(['function stamp()']);
  expect(await checked('alter table visit drop note')).toEqual(['function stamp()']);
  expect(await checked('create index on person (name)')).toEqual([]);
  expect(await checked('create table other (id int)')).toEqual([]);
});

test('going back mends what was broken, and the next change is told again', async () => {
  const session = await loaded();
  for (const back of ['rollback', '\\undo']) {
    expect(await told(session, 'begin; drop function name_of')).toHaveLength(1);
    await session.run(back);
  }
  expect(await told(session, 'drop function name_of')).toHaveLength(1);
});

test('in a script, a break that is mended further on is none', async () => {
  const session = await loaded();
  const sql = "drop function name_of; create function name_of(bigint) returns text return 'a'; drop table visit;";
  const results = await session.run(sql, { whole: true });
  expect(results.map(({ diagnostics }) => diagnostics.map(({ name }) => name))).toEqual([[], [], ['breaks-dependent']]);
});

test.each([
  [
    'person',
    [
      'view names  name',
      'view short_names',
      'constraint visit_person_id_fkey',
      'name_of(integer)  in its body; id, nick, mood',
      'everyone',
    ],
    [],
  ],
  ['person.nick', ['name_of', 'everyone'], ['view names', 'named']],
  ['visit.at', ['last_visit', 'stamp()'], ['name_of']],
  ['mood', ['table person  in mood', 'name_of'], ['last_visit']],
  ['name_of(int)', ['greet()'], ['stamp']],
  ['stamp', ['trigger stamp on table visit'], []],
  ['greet', ['nothing uses function greet()'], []],
  ['persn', ['did you mean person?'], []],
])('\\uses %s', async (name, listed, unlisted) => {
  const [result] = await (await loaded()).run(`\\uses ${name}`);
  const text = renderResult(result, { color: false, width: 120, location: false });
  for (const part of listed) expect(text).toContain(part);
  for (const part of unlisted) expect(text).not.toContain(part);
});

const FILES = {
  'schema.sql': SCHEMA,
  'queries.sql': `-- name: Nick :one
select nick from person where id = @id;
select name from person;
select at from visit where id = $1;
select id from person;`,
  'harmless.sql': 'alter table person alter name drop not null;\nalter table visit alter id type bigint;',
  'breaking.sql': 'alter table person drop nick;',
};
const IMPACT = ['impact', '--schema', 'schema.sql', '--queries', 'queries.sql'];

test('sequent impact lists what breaks and what changes, with the cause', async () => {
  const { status, stdout } = await sequent(folderWith(FILES), [
    ...IMPACT,
    '-f',
    'json',
    'harmless.sql',
    'breaking.sql',
  ]);
  expect(jsonLines(stdout)).toMatchObject([
    {
      kind: 'query',
      name: 'Nick',
      effect: 'breaks',
      diagnostics: [{ code: '42703', line: 2, column: 8 }],
      cause: { file: 'breaking.sql' },
    },
    {
      kind: 'body',
      name: 'function name_of(integer)',
      file: 'schema.sql',
      diagnostics: [{ code: '42703', line: 6, column: 10 }],
    },
    { line: 3, effect: 'changes', changes: [{ kind: 'nullability' }], cause: { file: 'harmless.sql', line: 1 } },
    { line: 4, effect: 'changes', changes: [{ kind: 'parameter' }], cause: { file: 'harmless.sql', line: 2 } },
  ]);
  expect(status).toBe(1);
}, 60_000);

test('changes alone leave the exit status 0', async () => {
  const { status, stdout } = await sequent(folderWith(FILES), [...IMPACT, 'harmless.sql']);
  expect(stdout).toContain('column name can now be NULL');
  expect(stdout).toContain('4 queries and 4 bodies: 0 broken, 2 changed');
  expect(status).toBe(0);
}, 60_000);
