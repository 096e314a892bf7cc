import { test } from 'vitest';
import { expectAgreement } from '../support/oracle.js';
import { schema } from './schema.js';

const agree = (script: string) => expectAgreement(script, { schema });

test('names resolve from the innermost query outwards', () =>
  agree(`
    select id from person, visit;
    select person.id from person p;
    select nobody.id from person;
    select p.nothing from person p;
    select * from person, person;
    select public.pair.a, other.pair.a from pair, other.pair;
    select pair.a from pair, other.pair;
    select ctid, tableoid, xmin from pair;
    select ctid from adult;
    select * from pair p (x, y);
    select * from pair p (w, x, y, z);
    select *;
    select from pair;
    select * from pair_a_b_key;
    select * from spot;
    select * from nowhere.pair;
    select (select id from pair) from person;
    select * from person, (select id) s;
    select * from person p, lateral (select p.id) s;
    select * from person p right join lateral (select p.id) s on true;
    select * from person p, pair join visit on p.id = a;
  `));

test('joins merge their USING columns', () =>
  agree(`
    select * from pair join other.pair o using (a);
    select a, pair.a, o.a from pair full join other.pair o using (a);
    select * from pair natural left join other.pair o;
    select u.*, u from pair join other.pair o using (a) as u;
    select j.* from (pair cross join visit) j (x, y);
    select pair.a from (pair cross join visit) j;
    select * from person join visit using (at);
    select * from person join visit using (name);
    select * from person join visit using (id, id);
    select * from (person cross join visit) join person p using (id);
    select * from person join visit on 1;
    select * from (select nick as n from person) a join (select note as n from visit) b using (n);
  `));

test('functions in FROM', () =>
  agree(`
    select * from generate_series(1, 2), generate_series(1.0, 2) g, json_each('{}') with ordinality e (k);
    select g, e, u from generate_series(1, 2) g, json_each('{}') e, unnest(array[1], array['a']) u;
    select * from person p, unnest(p.tags) t, unnest(array[p.home]) h, jsonb_array_elements(doc) v;
    select * from rows from (json_to_record('{}') as (a int, b varchar(2)), lower('a')) with ordinality;
    select * from json_to_record('{}');
    select * from json_each('{}') as (a int);
    select * from lower('a') as (a int);
    select * from json_to_record('{}') as (a int, a int);
    select * from generate_series(1, generate_series(1, 2));
    select * from coalesce(1, 2), current_date, cast(1 as text);
    select * from count(1);
    select * from pair tablesample system (10) repeatable (1);
    select * from adult tablesample system (10);
    select * from pair tablesample nothing (10);
  `));

test('grouped queries read only what is the same throughout a group', () =>
  agree(`
    select name, count(*) from person group by id;
    select name from person group by rollup (id);
    select name from person group by id, cube (born);
    select c from pair group by a, b;
    select a + 1, (a + 1) * 2 from pair group by a + 1;
    select 1 + a from pair group by a + 1;
    select a::int, (select a) from pair group by a;
    select (select a + 1) from pair group by a + 1;
    select a from pair having true;
    select count(*) from pair order by a;
    select b as a from pair group by a;
    select b as z from pair group by z order by z;
    select count(*) from pair group by 1;
    select a from pair group by 2;
    select a from pair group by 'a';
    select raw from person group by raw;
    select grouping(a, b), a from pair group by grouping sets ((a, b), a, ());
    select grouping(c) from pair group by a;
    select a from pair full join other.pair o using (a) group by a;
    select sum(b) over (partition by c) from pair group by b;
  `));

test('aggregates, window functions and set-returning functions stand only in some places', () =>
  agree(`
    select * from pair where count(*) > 1;
    select sum(count(*)) from pair;
    select (select max(p.a) from pair) from pair p;
    select a, (select max(p.a)) from pair p;
    select * from pair p where a = (select max(p.a));
    select count(distinct c), string_agg(c, ',' order by a), sum(a) filter (where b > 0), sum(sum(a)) over () from pair;
    select string_agg(distinct c, ',' order by a) from pair;
    select count() from pair;
    select lower(distinct c) from pair;
    select rank() from pair;
    select percentile_cont(0.5) within group (order by a), mode() within group (order by c), rank(1, 'a') within group (order by b, c) from pair;
    select percentile_cont(0.5, 1) from pair;
    select rank(1) within group (order by a, b) from pair;
    select sum(a) within group (order by a) from pair;
    select * from pair where rank() over () = 1;
    select sum(rank() over ()) from pair;
    select count(distinct a) over () from pair;
    select generate_series(1, a) from pair order by generate_series(1, 2);
    select * from pair where generate_series(1, 2) = 1;
    select case when true then generate_series(1, 2) end;
    select sum(generate_series(1, 2));
    select not unnest(array[true]);
  `));

test('windows and their frames', () =>
  agree(`
    select sum(a) over w, sum(a) over (w rows 1 preceding), lag(c, 1, '') over (order by a) from pair window w as (partition by b);
    select sum(a) over nothing from pair;
    select sum(a) over (w partition by a) from pair window w as ();
    select sum(a) over (w) from pair window w as (rows 1 preceding);
    select 1 from pair window w as (), w as ();
    select count(*) over (order by at range '1 day' preceding), count(*) over (order by id range $1 preceding) from visit;
    select count(*) over (order by note range 1 preceding) from visit;
    select count(*) over (range 1 preceding) from visit;
    select count(*) over (groups 1 preceding) from visit;
    select count(*) over (rows id preceding) from visit;
  `));

test('ORDER BY, DISTINCT, LIMIT and locking', () =>
  agree(`
    select a as b, b as a from pair order by a, 2 desc, a + b, c using >;
    select a as x, b as x from pair order by x;
    select a as x from pair order by x + 1;
    select * from person order by raw;
    select a from pair order by a using =;
    select distinct a from pair order by b;
    select distinct on (b, a) c from pair order by a, b, c;
    select distinct on (b) c from pair order by a, b;
    select distinct raw from person;
    select 1 limit 1.5 offset '1';
    select 1 from pair limit a;
    select 1 limit now();
    select * from person p, pair for update of p skip locked;
    select * from pair for update of nobody;
    select count(*) from pair for update;
    select * from (select distinct a from pair) s for share;
  `));

test('VALUES and set operations', () =>
  agree(`
    values (1, 'a', null), (2.5, 'b', null) order by column1 + 1;
    values (1), (1, 2);
    values (1), (now());
    values (default);
    select nick, nick, 1, null, rank from person union all select nick, note, 1.5, null, rank from person, visit order by 3;
    select '1' union select 2 except select 3.5;
    select null union select null union select 1;
    select 'a' union select 1;
    select 1 union select 1, 2;
    select raw from person union select raw from person;
    select 1 as a union select 2 order by a + 1;
    select 1 union select 2 for update;
    (select 1 order by 1 limit 1) union (select 2 intersect select 3::int8);
  `));

test('WITH, recursive and with SEARCH and CYCLE', () =>
  agree(`
    with a (x) as (select 1, 'b'), b as (select * from a) select * from b;
    with a as (select * from b), b as (select 1) select * from a;
    with recursive a as (select * from b), b as (select 1) select * from a;
    with a as (select 1), a as (select 2) select 1;
    with a (x, y) as (select 1) select 1;
    with recursive n (i, s) as (select 1, 'a' union all select i + 1, s || 'a' from n) select * from n;
    with recursive n (i) as (select 1 union all select i + 0.5 from n) select * from n;
    with recursive n (i) as (select * from n) select 1;
    with recursive n (i) as (select i from n union select 1) select 1;
    with recursive n (i) as (select 1 union select n.i from n, n m) select 1;
    with recursive n (i) as (select 1 union select i from pair left join n on true) select 1;
    with recursive n (i) as (select 1 union select (select i from n)) select 1;
    with recursive n (i) as (select 1 union select max(i) from n) select 1;
    with recursive n (i) as (select 1 union select i from n limit 1) select 1;
    with recursive a as (select * from b), b as (select * from a) select 1;
    with recursive n (i) as (select 1 union all select * from n) search depth first by i set s cycle i set c to 'y' default 'n' using p select * from n;
    with recursive n (i) as (select 1 union all select i from n) search breadth first by j set s select 1;
    with gone as (delete from pair returning a) select * from gone;
    with gone as (delete from pair) select * from gone;
    select * from (with gone as (delete from pair returning a) select * from gone) s;
  `));
