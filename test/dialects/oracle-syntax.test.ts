// The expected results are model-labelled, by Oracle's manuals. No server was asked.
import { describe, expect, test } from 'vitest';
import { findings } from './oracle-support.js';

describe('syntax that is rare', () => {
  test.each([
    'create sequence s sharing = none scale extend shard noextend',
    'create table account (balance number reservable); drop table account cascade constraint',
    'select c.id from (crate c), (scan) s where c.id = s.crate_id',
    'select id from crate where (id, kg) in (select crate_id, kg from scan)',
    'select sum(kg) over w from crate window w as (order by id)',
    'update crate c set c.kg = s.kg from scan s where s.crate_id = c.id',
    "select tag | | 'a' from crate",
    'select 1 from dual, dual',
    'select null n from dual union select null from dual union all select id from crate',
    'alter table scan add primary key (crate_id) using index tablespace &&ts; create table t (a references scan)',
    'create sequence s; create table t (a number default s.nextval); drop sequence s',
    'create table t (a number default on null 1); insert into t values (null)',
    'select sum(systimestamp - packed) from crate',
    'select level connect by level < 3',
    'create table t (id not null constraint fk references crate); alter table crate modify kg not reservable',
    'begin loop exit when :rows%notfound; end loop; end;',
    "declare x xmltype := xmltype('<a/>'); function json_of(n number) return clob is begin return json_of(n); end; begin null; end;",
    "select id from crate where id in -1 or packed in sysdate or packed not in date '2020-01-01'",
    "select listagg(distinct tag, ',') within group (order by tag) from crate",
    'select id from crate group by id start with id = 1 connect by level < 2',
    'select distinct tag from crate order by upper(tag)',
    "select ceil(packed), floor(packed, 'MM') from crate where id = : 1",
    'alter table crate set unused (note) online',
    'create trigger t before insert on crate for each row begin : new.kg := 1; end;',
    'select count(*) n from crate order by kg, n',
    'select sysdate@! from dual',
    'create sequence s start with 1e9',
    'create table child (id references crate); truncate table crate drop storage',
    `create type ids as table of number;\n/\nselect * from table(ids(${'1, '.repeat(150)}1))`,
    'declare d date := sysdate(); u varchar2(9) := user(); begin null; end;',
    'declare n number; cursor c is select id into n from crate; begin open c; end;',
    'create view if not exists v as select id from crate',
    'create procedure p(file varchar2) is begin null; end;',
    'declare n constant number := 4; s varchar2(n * 2 char); begin if n > 1 then null; end if big; end;',
    'declare n number; begin case n when 1, 2 then null; when > 9, is null then n := 0; end case; end;',
    'declare l depot.crates; begin for i, r in pairs of l loop dbms_output.put_line(i || r.id); end loop; end;',
    'declare a number; b number; begin update crate set kg = 1 returning old kg, new kg into a, b; end;',
  ])('is checked: %s', async (sql) => expect(await findings(sql)).toEqual([]));

  test.each([
    'select id from crate qualify row_number() over (order by id) = 1',
    'select id from crate c nested note columns (a, b)',
    'select prediction(model using *) over () from crate',
    "update crate set note = json_transform(note, set '$.a' = 1, remove '$.b')",
    'select json {* } from crate',
    'select a from (values (1), (2)) t (a)',
    'select tag, count(*) from crate group by all',
    'select c.note.a.b.string() from crate c',
    'create index i on crate (kg); drop index i deferred invalidation',
    'alter table crate add clustering by linear order (kg)',
    'drop materialized zonemap z',
    'drop database',
    "select nv('APP_ID') from dual",
    'begin :j := new json_object_t; end;',
    'select * from pick(crate order by id, top => 3)',
    'begin null; $if false $then <b>\\n; %> $else commit; $end end;',
    'create view sys.v as select 1 a from dual',
    'select 1 from dr$ix$i',
    'select vector_distance(:a, :b, cosine) from dual',
    'create table t (n, primary key (n)) organization index as select id from crate',
    'create table t (a not null, b) as select id, kg from crate',
    'alter table crate set interval (1)',
    'create view v sharing = metadata as select id from crate',
    'select model.id from crate model',
    'select lag(kg ignore nulls, 1) over (order by id) from crate',
    'alter table crate modify lob (note) (cache)',
    'alter table crate modify id drop identity',
    'create table swap for exchange with table crate',
    "comment on operator o is 'a'",
    'select c.note.a from crate c',
    'create table pack (b blob); select p.b.a from pack p',
    "select x.a from xmltable('/a' columns a number) as x",
    'select score(1) from crate',
    'select * from pick(crate, columns(id, tag))',
    'declare a sys.aq$_agent; begin null; end;',
    'truncate cluster c reuse storage',
    'delete from table(select 1 from dual)',
    'create or replace and compile java source named a as class A { int n; void f() { n = 1; } }\n/',
  ])('is not checked: %s', async (sql) => expect(await findings(sql)).toEqual(['warning not-checked']));

  test.each([
    'create table t (a number domain positive default 1, b number); select c from t',
    'select prediction(model using *), weight from crate',
    'begin $if false $then any text 01_ $end delete crate where weight = 1; end;',
    'create procedure p is n number; begin select id into n from crate qualify rank() over (order by id) = 1; delete crate where weight = 1; end;',
  ])('leaves the rest checked: %s', async (sql) => expect(await findings(sql)).toContain('error ORA-00904'));

  test('what a statement that was not read makes is known by name', async () => {
    const sql = 'create immutable table if not exists log1 (a number) no drop no delete; select a from log1';
    expect((await findings(sql)).filter((each) => each.startsWith('error'))).toEqual([]);
  });

  test('a table that got an unknown column is known by name', async () => {
    const sql = 'alter table scan add &name number; select anything from scan';
    expect(await findings(sql)).toEqual(['warning not-checked', 'warning not-checked']);
  });

  test('a CREATE in a comment makes nothing', async () => {
    expect(await findings('begin /* create table old1 */ null; end;\n/\nselect 1 from old1')).toEqual([
      'error ORA-00942',
    ]);
  });
});

describe('a mistake stays an error', () => {
  test.each([
    'selct id from crate',
    'select id form crate',
    'select id from crate wher id = 1',
    'select id from crate where id = 1 adn kg = 2',
    'select id from crate where id = 1 kg = 2',
    'select id tag kg from crate',
    'select id, from crate',
    'select id from crate order id',
    'select id from crate c left jion scan s on c.id = s.crate_id',
    'select id from crate as c',
    'select (id from crate',
    'select substr(tag one) from crate',
    'select id from crate limit 5',
    'select id from crate left',
    'select top 5 id from crate',
    'select id::text from crate',
    'update crate kg = 1',
    'insert into scan value (1, 2)',
    'delete from crate c\ncommit',
    "insert into crate (tag) values ('a'b'c')",
    'create table t (a not null)',
    'alter crate add constraint u unique (tag)',
    'create idnex i on crate (kg) tablespace &&ts',
    'selct id from &t',
    'create tabel t (a number)',
    'create table t (a number b number)',
    'create table t (a number primry key)',
    'create table t (a number auto_increment)',
    'alter table crate add column a number',
    'begin if true then delete from crate where id = 1 end if; end;',
    'declare n number; begin delete from crate where id = 1 n := 1; end;',
    'create procedure p(a number b number) is begin null; end;',
  ])('%s', async (sql) =>
    expect(await findings(sql)).toEqual([
      expect.stringMatching(/^error (syntax-error|incomplete-statement|PLS-00103)/),
    ]),
  );
});
