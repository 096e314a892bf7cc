import { expect, test } from 'vitest';
import { printExpr, printStatement } from '../../src/analysis/canonical/index.js';
import { roundTrips } from '../support/round-trip.js';
import { accepted, SCHEMA, sessionWith } from './support.js';

const STATEMENTS = String.raw`
  select * from team a natural full join team b, (team c join person d using (id)) j;
  select t, t.*, (t).name, row(t.*), 1 as t from team t, (select 1 as t) s;
  select * from (select 1, 2, 3 as a, 4 as a) s, (select 5), (select 6);
  select (select max(team.id) + t.id from team, (select 1) u) from team t, team, (select * from team) u;
  select -(-1), (-1)::text, 2 - (3 - 4), (2 ^ 3) ^ 4, - 2 ^ 2, |/ 4 + 1, (|/ 4) + 1, (1 = 2) = (not true), (1 is null) is null;
  select 'a''\b', E'line\nbreak', b'01', x'ff', 1e3, 0x10, interval '1' day, 'a' collate "C" < 'b', 1 as "a""
b";
  select name like 'a' escape '!', name not similar to 'b', name ilike any (array['c']), age between symmetric 1 and pay from person;
  select extract(year from born), position('a' in name), trim(leading 'x' from name), born at time zone 'UTC', left(name, 1), normalize(name) from person;
  select case age when 1.5 then 'a' end, nullif(age, 1.5), tags[1], (tags[1:])[1], info['a'], (age, pay) < (1, 2), array[]::int[] from person;
  select age in (1, 2.5), age not in (select pay from person), (age, id) = (select 1, 2), age = any ($1), age = any ((select array[1])::int[]) from person;
  select distinct on (1) age + 1 as name, 'x' from person order by 1, person.name desc nulls last, 2 fetch first $1 rows with ties;
  select age, grouping(age), string_agg(distinct name, ',' order by name) filter (where gone), percentile_cont(0.5) within group (order by pay) from person group by distinct rollup (age, (pay, id)), ();
  select sum(age) over w, rank() over (w range between 1 preceding and current row exclude ties) from person window w as (order by age);
  (select distinct age from person order by 1 limit 1) union all select 1.5 except (values (1) intersect select null) order by 1;
  with recursive r(n, "N") as (select 1, 'a' union all select n + 1, 'b' from r) search depth first by n set o cycle n set c to 'y' default 'n' using p select * from r;
  with team as not materialized (select 1 as id) select * from team, public.team t tablesample system (1) repeatable (2) for update of t skip locked;
  select * from unnest(array[1], array['a']) with ordinality, json_to_record('{}') r (a int, b text collate "C"), cast(1 as text), make_interval(days => 1);
  select json_object('a': 1 absent on null returning jsonb), json_value(info, '$.a' returning int default 0 on error), name is json, json_arrayagg(age) over () from person;
  select * from json_table('[]'::jsonb, '$[*]' columns (n for ordinality, a int path '$.a', nested path '$.b' columns (b text))) j;
  insert into person as p (name, tags[1], age) select 'a', 'b', pay from person on conflict (lower(email)) where not gone do update set age = excluded.pay + p.age returning with (old as o) o.id, *;
  insert into team values (1.5, $1, 'abc', default), ($2, 'b', null, null) on conflict on constraint team_pkey do nothing;
  insert into person default values;
  update only team set (name, code) = (select 1, 'a'), motto = default from person p where p.id = team.id returning p.*;
  with gone as (delete from person using team where false returning person.id) table gone;
  merge into team t using person p on t.id = p.id when matched and p.gone then delete when not matched then insert values (p.id, p.age) when not matched by source then do nothing returning merge_action();
`;

test.each([false, true])(
  'printed statements keep their signature, here and in PostgreSQL (plain: %s)',
  async (plain) => {
    const trips = await roundTrips(STATEMENTS, { schema: SCHEMA, plain });
    expect(trips.filter(({ inSequent, inPostgres }) => inSequent || inPostgres)).toEqual([]);
    expect(trips.map(({ text }) => text.replace(/;$/, ''))).toEqual(
      STATEMENTS.split(/;$/m)
        .slice(0, -1)
        .map((text) => text.trim()),
    );
  },
);

test('the canonical form writes out stars, names and casts, and leaves a length check to the assignment', async () => {
  const session = await sessionWith();
  const print = (sql: string) => printStatement(accepted(session, sql).outcome.tree, { lookup: session.lookup });
  expect(print("select * from team where code = 'a' and id < 1.5 and twice($1) > 0")).toBe(
    [
      'SELECT team.id, team.name, team.code, team.motto',
      'FROM public.team',
      "WHERE team.code::text = 'a'::text",
      '  AND team.id::numeric < 1.5',
      '  AND public.twice($1::integer) > 0',
    ].join('\n'),
  );
  expect(print('update team set code = name')).toBe('UPDATE public.team\nSET code = team.name::character varying');
});

test('the plain form has the present names of what was renamed', async () => {
  const session = await sessionWith(`
    alter table person add check (age > 1.5 and email <> '');
    alter table person rename to member; alter table member rename email to "E-mail";`);
  const { lookup } = session;
  expect(printStatement(lookup.first('relation', 'named').query, { lookup, plain: true })).toBe(
    'SELECT id, name AS label, "E-mail" AS email, upper(name) AS shouted\nFROM member\nWHERE "E-mail" IS NOT NULL',
  );
  const { check } = lookup.catalog.owned('constraint', lookup.first('relation', 'member').id).at(-1);
  expect(printExpr(check, { lookup, plain: true })).toBe(`age > 1.5 AND "E-mail" <> ''`);
});
