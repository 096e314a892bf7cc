import { test } from 'vitest';
import { expectAgreement } from '../support/oracle.js';
import { schema } from './schema.js';

const agree = (script: string) => expectAgreement(script, { schema });

test('constants take the narrowest type that holds them', () =>
  agree(`
    select 1, 2147483647, 2147483648, -2147483648, 9223372036854775808, 0x7fffffff, 0x80000000, 1_000, 1.5, 1e3;
    select 'a', null, true, b'101', x'1f', n'a', date '2020-01-01', interval '1' day, interval(2) '1 s';
    select b'102';
    select current_date, current_time(2), localtimestamp, current_timestamp(9), user, current_schema, system_user;
  `));

test('casts keep or drop modifiers', () =>
  agree(`
    select nick::varchar, nick::varchar(3), nick::text, pay::numeric, pay::numeric(4), 'a'::char, 'a'::bpchar from person;
    select 1::positive, '1'::positive, 'abc'::code, code::varchar, rank::int, '{a}'::varchar(2)[], tags::int[] from person;
    select 1::bit, 1::bit(4), '1'::"bit", 1::"char", 'x'::name, 1::float(20), 1::float(30), now()::time(1);
    select born::int from person;
    select 1::nothing;
    select 1::int(4);
    select 'a'::text(4);
    select 'a'::varchar(0);
    select 1::numeric(1001);
    select row(1, 'a')::spot, (1, 'a')::place, home::text, p::text from person p;
    select row(1)::spot;
    select row(now(), 'a')::spot;
    select text(1), int4('1'), positive(1), date(now()), float8(1);
    select text(p) from person p;
    select array[]::int[], array[1, '2']::text[], array[[1], [2]]::scores, array[1.5]::numeric(3,1)[];
    select array[now()]::int[];
  `));

test('operators are chosen by exact match, category and preferred type', () =>
  agree(`
    select 1 + 1.5, 1::int2 + 1::int8, 1::real * 2, 2 ^ 3, -rank, @ '-4.5', |/ 4, born - 1, born - born, born + time '1:00' from person;
    select 'a' || 'b', 'a' || 1, tags || 'a'::text, tags || '{a}', doc || '{}', doc -> 'a', doc -> 1, code = 'a', rank = '1' from person;
    select ~ '20';
    select '1' + '1';
    select name + 1 from person;
    select id = name from person;
    select mood = 'hapy' from person;
    select mood < 'ok', scores = '{1}', home = work, home = row(1, 'a') from person;
    select raw = raw from person;
    select 1 operator(pg_catalog.+) 2;
    select 1 operator(nowhere.+) 2;
    select name like 'a%' escape '!', name not ilike 'a', name similar to 'a', id like 'a' from person;
  `));

test('functions take polymorphic, variadic, named and default arguments', () =>
  agree(`
    create function greet(who text, times int default 1, loud bool default false) returns text language sql as 'select who';
    create function most(variadic anycompatiblearray) returns anycompatible language sql as 'select $1[1]';
    create function split(v anyelement, out one anyelement, out many anyarray) language sql as 'select v, array[v]';
    select greet('a'), greet('a', loud => true), greet(times => 2, who => 'a');
    select greet(loud => true);
    select greet(who => 'a', 2);
    select greet(who => 'a', who => 'b');
    select greet('a', who => 'b');
    select most(1, 2.5), most('a', 'b'), most(variadic array[1]), (split(1.5)).*;
    select most(1, now());
    select split('a');
    select array_append(array[1], 2.5), array_length(scores, 1), enum_first(mood), lower(int4range(1, 2)), unnest(scores) from person;
    select array_length('{1}', 1);
    select concat(1, 'a'), concat(variadic array[1]), format('%s', 1), round(1), round(1, 2), substr(nick, 1) from person;
    select concat(variadic 1);
    select round(1::float8, 2);
    select lenght('a');
    select p.row_to_json, name(p), (home).x, label(home), (p).name, (p.*).id from person p;
    select (home).nothing from person;
    select (id).x from person;
    select (row(1, 2)).f2, (r).a from (select pair as r from pair) s;
    select substring(name from 2 for 1), trim(leading from name), position('a' in name), overlay(name placing 'a' from 1),
      extract(year from born), now() at time zone 'utc', (born, born) overlaps (born, born), name is normalized from person;
  `));

test('alternatives get a common type', () =>
  agree(`
    select coalesce(nick, nick), coalesce(nick, 'a'), coalesce(rank, rank), coalesce(rank, 1), greatest(1, 2.5), least('a', null),
      nullif(nick, 'a'), nullif(1, 2.5), nullif(pay, 0) from person;
    select case when true then nick else nick end, case when true then nick end, case id when 1 then 1 else 1.5 end,
      case 'a' when 'b' then born else now() end from person;
    select case when 1 then 1 end;
    select case when true then 1 else now() end;
    select case id when now() then 1 end from person;
    select coalesce(born, time '1:00') from person;
    select array[1, 2.5], array[nick], array[tags], array['a'], array[home], array(select nick from person) from person;
    select array[];
    select array[1, now()];
  `));

test('subscripts select elements and slices', () =>
  agree(`
    select tags[1], tags[1:2], tags[:1][2], tags[1.5], scores[1], scores[:], doc['a'][1], at[0], ('{a}'::varchar(2)[])[1] from person;
    select id[1] from person;
    select tags[now()] from person;
    select doc[1:2] from person;
    select doc[1.5] from person;
    select tags[1][1][1][1][1][1][1] from person;
  `));

test('comparisons with keywords, rows and subqueries', () =>
  agree(`
    select id between 1 and 2.5, id not between symmetric '1' and 2, id in (1, 2.5, rank), id is distinct from 1.5,
      at is distinct from null, id = any ('{1}'), id <> all (scores), (id, name) < (1, 'a'), (id, name) in ((1, 'a'), (2, 'b')),
      (id, name) is not distinct from (1, 'a'), (id, name) = (select 1, 'a'), id not in (select a from pair) from person;
    select id between 'a' and 2 from person;
    select id in (1, now()) from person;
    select id in ('a', 'b') from person;
    select id = any (1) from person;
    select id + any (scores) from person;
    select (1, 2) = (1, 2, 3);
    select ('a', 'b') ~~ ('a', 'b');
    select 1 in (select 1, 2);
    select (select 1, 2);
    select 1 is true;
    select not id from person;
    select (id) + 1 and true from person;
  `));

test('parameters take their types from their first use', () =>
  agree(`
    select $1, $2::varchar(3), $3 + 1, lower($4), $5 = $6 from person where mood = $7 and id = any ($8) limit $9;
    select * from person where nick = $1 and code = $2 and rank = $3 and id in ($4, $5) and $6 between born and born;
    select $1 is null;
    select $1 is null or id = $1 from person;
    select id = $1 or $1 is null from person;
    select $2::int;
    select $1 + $2;
    select concat($1);
    select $1 in (id, name) from person;
    select $1 union select 1;
    select $1 order by 1;
    select $0;
    insert into person (id, nick, rank, home.x, tags[1]) values ($1, $2, $3, $4, $5);
    insert into person (id, nick, code) select $1, $2, $3;
    insert into person (id, name) values ($1, $1);
    update person set name = $1 where id = $1;
  `));

test('result columns are named after their expressions', () =>
  agree(`
    select id, (home).x, tags[1], lower(name), 1::int, id::text, (id + 1)::text, case when true then 1 else id end,
      case when true then 1 end::text, (select a from pair), exists (select), array[1], row(1), name collate "C",
      (select 1)::text, 'a'::varchar, interval '1', 1 + 1, p, p.*::text from person p;
  `));

test('collations clash only where one must be chosen', () =>
  agree(`
    select d < e, d || e, (d collate "C") < e from other.pair;
    select d collate "C" < e collate "POSIX" from other.pair;
    select 1 from other.pair order by d || e;
    select distinct d || e from other.pair;
    select d from other.pair union select e from other.pair;
    select d from other.pair union all select e from other.pair;
    select a collate "C" from pair;
    select c collate nothing from pair;
    select string_agg(d collate "C", ',' order by e collate "POSIX") from other.pair;
  `));

test('SQL/JSON', () =>
  agree(`
    select json('{}'), json_scalar(1), json_serialize(raw), json_serialize('1' returning varchar(3)), json_object('a': 1),
      json_object('a': doc), json_array(1, 'a' returning text), json_array(select 1), name is json object from person;
    select json_arrayagg(id order by name), json_objectagg(name: doc), json_arrayagg(id) filter (where true) from person;
    select json_exists(doc, '$.a'), json_query(raw, '$' returning int[]), json_value(name, '$' passing 1 as x returning int default 0 on empty) from person;
    select json(1);
    select json_serialize('1' returning int);
    select json_array(1 format json);
    select 1 is json;
    select json_value(doc, '$.') from person;
    select json_value(doc, '$' empty on error) from person;
    select json_value(doc, '$' default id on error) from person;
    select json_query(doc, '$' with wrapper omit quotes) from person;
    select t.* from person, json_table(doc, '$[*]' columns (n for ordinality, nested '$.b' columns (b text), a int path '$.a', e bool exists)) t;
    select * from json_table('1', '$' as a columns (a int));
  `));

test('XML', () =>
  agree(`
    select xmlelement(name a, xmlattributes(id, name as n), 'x'), xmlforest(id), xmlconcat('<a/>', null), xmlparse(content name),
      xmlpi(name p), xmlroot('<a/>', version '1.0'), xmlserialize(content '<a/>' as varchar(9)), '<a/>' is document from person;
    select xmlforest(1);
    select xmlconcat(1);
    select xmlelement(name a, xmlattributes(1 as x, 2 as x));
    select * from xmltable('/a' passing '<a/>' columns n for ordinality, b int path 'b' default 1 not null);
  `));
