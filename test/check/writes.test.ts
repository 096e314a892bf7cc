import { test } from 'vitest';
import { expectAgreement } from '../support/oracle.js';
import { schema } from './schema.js';

const agree = (script: string) => expectAgreement(script, { schema });

test('INSERT converts each value to its column', () =>
  agree(`
    insert into pair values (1.5, '2', 3), (default, null, now()) returning *;
    insert into pair default values;
    insert into pair values (1, 2, 3, 4);
    insert into pair (a, b) values (1);
    insert into pair (a, a) values (1, 2);
    insert into pair (z) values (1);
    insert into pair values (1), (1, 2);
    insert into pair values (now());
    insert into pair values ('x');
    insert into pair values (a);
    insert into pair select '1', 2, 3 returning pair;
    insert into pair select c from pair;
    insert into pair select '1' union select '2';
    insert into person (id, home.x, home.label, tags[1], tags[2:3], work.x, doc['a']) values (1, 1, 'a', 'a', '{}', 1, '1');
    insert into person (home.nothing) values (1);
    insert into person (home.x) values (now());
    insert into person (tags[1]) values (default);
    insert into pair values (generate_series(1, 2));
    insert into pair values (generate_series(1, 2)), (1);
  `));

test('ON CONFLICT', () =>
  agree(`
    insert into pair as p values (1) on conflict (a, b) where a > 0 do update set c = excluded.c || p.c where p.b > 0 returning old.c, new.c;
    insert into pair values (1) on conflict on constraint pair_a_b_key do nothing;
    insert into pair values (1) on conflict on constraint nothing do nothing;
    insert into pair values (1) on conflict (z) do nothing;
    insert into pair values (1) on conflict do update set a = 1;
    insert into pair values (1) on conflict (a) do update set a = b;
    insert into pair values (1) on conflict (a) do update set a = 1 returning excluded.a;
  `));

test('UPDATE and DELETE', () =>
  agree(`
    update pair p set a = default, (b, c) = (select 1, 'a') from person where id = a returning *;
    update pair set (a, b) = (1, default), (c) = row('a');
    update pair set (a, b) = (1, 2, 3);
    update pair set (a) = (1);
    update pair set a = 1, a = 2;
    update pair set pair.a = 1;
    update pair set ctid = null;
    update pair set a = c;
    update pair set a = max(a);
    update pair set a = 1 from lateral (select pair.b) s;
    update person set tags[1] = 'a', tags[2] = 'b', home.x = 1 returning with (old as o) o.tags, new.tags;
    update pair set a = 1 returning with (old as pair) 1;
    delete from pair p using person where a = id returning p.*, name;
    delete from pair p where pair.a = 1;
    delete from pair returning count(*);
  `));

test('MERGE sees, in each clause, the rows that exist there', () =>
  agree(`
    merge into pair using person on a = id when matched and b > 0 then update set c = name when matched then delete
      when not matched then insert values (id) when not matched by source then delete returning merge_action(), *;
    merge into pair using person on true when not matched then insert values (a);
    merge into pair using person on true when not matched by source then update set a = id;
    merge into pair using person on true when matched then delete when matched then do nothing;
    merge into pair using pair on true when matched then delete;
    merge into tally using pair on true when matched then delete;
    select merge_action();
  `));

test('generated and identity columns take only DEFAULT', () =>
  agree(`
    insert into visit (id, twice) values (default, default), (default, default);
    insert into visit (id) values (1);
    insert into visit (id) overriding system value values (1);
    insert into visit (twice) values (default), (1);
    update visit set id = 1;
    update visit set twice = default;
  `));

test('writes go through simple views, triggers and rules', () =>
  agree(`
    insert into adult (id, name) values (1, 'a') returning loud;
    update adult set loud = 'a';
    delete from adult;
    insert into tally values (1);
    create function ignore() returns trigger language plpgsql as 'begin return null; end';
    create trigger t instead of insert on tally for each row execute function ignore();
    insert into tally values (1) returning *;
    create rule r as on delete to tally do instead delete from visit where person_id = old.person_id;
    delete from tally;
    delete from tally returning *;
    create rule again as on insert to pair do also insert into pair values (new.a);
    insert into pair values (1);
  `));
