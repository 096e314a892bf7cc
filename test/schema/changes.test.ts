import { expect, test } from 'vitest';
import { sessionWith } from './support.js';

const SCHEMA = `
  create type mood as enum ('sad', 'ok');
  create table person (id int primary key, name text, mood mood);
  create table visit (person_id int references person);
  create view names as select name from person;`;

test.each([
  ["create type size as enum ('s')", "+ type size enum ('s')"],
  [
    'create table t (id int primary key)',
    '+ table t / + column id integer NOT NULL / + constraint t_pkey PRIMARY KEY (id)',
  ],
  ['alter table person add born date default current_date', '~ table person / + column born date DEFAULT CURRENT_DATE'],
  ['alter table person alter name set not null', '~ table person / ~ column name text NOT NULL (was text)'],
  ['alter table visit alter person_id type bigint', '~ table visit / ~ column person_id bigint (was integer)'],
  ['alter table person rename name to called', '~ table person / ~ column called renamed from name'],
  ['alter table person rename to human', '~ table human renamed from person'],
  ["alter type mood add value 'glad'", "~ type mood enum ('sad', 'ok', 'glad') (was enum ('sad', 'ok'))"],
  ['create index on person (name)', '~ table person / + index person_name_idx (name)'],
  ["comment on table visit is 'A call'", "~ table visit / + comment 'A call'"],
  ['create or replace view names as select name from person where id > 0', '~ view names / ~ query'],
  ['drop type mood cascade', '- type mood / ~ table person / - column mood'],
  ['drop table person cascade', '- table person / - view names / ~ table visit / - constraint visit_person_id_fkey'],
  ['create extension citext', '+ extension citext'],
])('%s', async (sql, expected) => {
  const { session } = await sessionWith(SCHEMA);
  const [result] = await session.run(sql);
  expect(told(result.changes)).toBe(expected);
});

function told(changes) {
  const lines = (change) => [
    [change.sign, change.label, change.name, change.detail].filter(Boolean).join(' '),
    ...(change.children ?? []).flatMap(lines),
  ];
  return changes.flatMap(lines).join(' / ');
}

test('ROLLBACK tells what it took back', async () => {
  const { session } = await sessionWith(SCHEMA);
  const results = await session.run('begin; create table t (); drop view names; rollback;');
  expect(told(results.at(-1).changes)).toBe('- table t / + view names / + column name text');
});

test('\\diff compares with the start, by what things are and not by their history', async () => {
  const { session, show, blocks } = await sessionWith(SCHEMA);
  await session.run(
    'drop table visit; create table visit (person_id int references person); create table t (); drop table t;',
  );
  expect(await show('\\diff')).toBe('the schema is as it was at the start\n');
  await session.run('alter table person drop mood; alter table person add mood text; drop type mood;');
  expect(told((await blocks('\\diff'))[0].changes)).toBe(
    '- type mood / ~ table person / ~ column mood text (was mood)',
  );
});
