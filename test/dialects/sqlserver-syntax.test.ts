// Rare syntax, and the mistakes that look like it. The expected results are model-labelled, by the Transact-SQL reference.
import { expect, test } from 'vitest';
import { findings } from './sqlserver-support.js';

const inBody = (sql) => `create proc p as begin ${sql} end\nGO\nexec p`;

test.each([
  'select id from (select top 1 id from crate order by kg union select top 1 crate_id from scan order by yr) x',
  'select top 1 id from crate union select top 1 kg from scan intersect select 1 order by id',
  'select id from crate union select top 1 kg from scan order by id',
  'with w as (select top 1 id from crate order by kg union all select 1) select id from w',
  'select 1 from crate c cross apply (scan s cross apply (select s.kg as k) k)',
  'select id from crate c (holdlock) where c.kg = 1',
  'select id from crate (tablock, index(1))',
  'select max(.crate.id) from .dbo.crate',
  'select 1 from crate inner local hash join scan on id = crate_id',
  'select kg from scan group by kg with (distributed_agg), yr',
  'select top 3 with approximate id from crate order by kg',
  'select id from crate order by kg fetch approx next 3 rows only',
  "select id from crate where tag like 'a!%' {escape '!'}",
  "select id from crate where tag between 'a' collate latin1_general_bin and 'b'",
  "create table visit (at_utc datetime2, at_home as at_utc at time zone 'UTC')",
  'select kg << 1 >> 2 from crate where kg << 1 = 2',
  "update crate set tag ||= 'x'",
  'select iif(1 = 1e, 1, 0)',
  'create proc p as return\nGO\nexec p (select 1) print 1 (select 2)',
  'begin try print 1 end try begin catch print 2 throw end catch',
  'create proc p as declare @n int not null = 0',
  'create type crate as table (a int)\nGO\ndeclare @c crate insert @c (a) select id from crate drop type crate',
  'create type box as table (a int) create table box (b int)\nGO\ndeclare @b box select a, b from @b, box drop table box',
  'create type box as table (a int) select 1 as b into box select b from box drop type box create type box as table (c int)',
  "sp_configure 'clr enabled', 1",
  'select id into dbo.#heavy from crate select id from #heavy',
  'if exists (select * where 1 = 1) print 1',
  'select c.id as n, abs(c.kg) as m from crate c union select 1, 2 order by abs(c.[kg]), c.id',
  'select id as n from crate union select 1 order by id',
  'insert scan (s.crate_id, s.kg) values (1, 2)',
  'select [id ] from crate',
  'select\u00a0id\u00a0from crate',
  'create table box (id int identity) insert box with (keepidentity) (id) select id from crate',
  'update s set kg = c.kg from crate c cross apply (select top 1 * from scan where crate_id = c.id) s',
  inBody('create table #t (a int, b int) if 1 = 1 alter table #t drop column b else select b from #t'),
  `create table box (a int, b int, since datetime2 generated always as row start hidden, until datetime2 generated always as
   row end hidden, period for system_time (since, until)) insert box values (1, 2) insert scan (crate_id, kg) select * from box`,
  "exec sp_rename 'scan.yr', 'year' select year from scan",
  "exec sp_rename 'dbo.scan', 'scans' select yr from scans",
  "create proc p as return\nGO\nexec sp_rename 'dbo.p', 'q' exec q",
  "create index ix on scan (kg) exec sp_rename 'scan.ix', 'by_kg', 'INDEX' create index ix on scan (yr)",
  "create index ix on scan (kg) exec sp_rename 'scan', 'old' create table scan (a int) create index ix on scan (a)",
  `create table box (a int constraint pk primary key) exec sp_rename 'dbo.pk', 'box_pk', 'OBJECT'
   create table bin (a int constraint pk primary key)`,
  'create schema s\nGO\nalter schema s transfer dbo.scan select yr from s.scan create table scan (a int)',
  'create schema s\nGO\ncreate proc p as return\nGO\nalter schema s transfer object::p exec s.p',
  'set implicit_transactions on delete scan commit',
  'select 1\n!! echo done; echo again\nselect 2\nGO\nQUIT\n',
  'select £12.50 + €3',
  'select 0xab\\\ncd',
  'with change_tracking_context (0x01) delete from scan',
  'create table part (a int index by_a nonclustered where a > 0, b int index by_b (b) include (a))',
  'create index by_kg on crate (kg) filestream_on blobs',
  'create json index by_tag on crate (tag)',
  'create table link (connection int, connection (crate to crate) on delete cascade) as edge',
  'alter table scan add last_by bigint generated always as transaction_id end hidden null',
  'create proc p @n int = default as return',
  'create view both as select id, yr from crate join scan on id = crate_id with check option',
  'create table #t (a int primary key)\nGO\ncreate proc p as return',
  `create table box (id int identity, a int)\nGO\ncreate view v as select id, a from box\nGO
   create trigger t on v instead of insert as insert box (a) select a from inserted\nGO\ninsert v (id, a) values (1, 2)`,
])('nothing is wrong with %s', async (sql) => {
  expect(await findings(sql)).toEqual([]);
});

const UNCOVERED = [
  'create forecast sales on crate (kg)',
  'drop counter signature from dbo.p by certificate c',
  "select summarize(tag using style 'short') from crate",
  'select * from nearest(table = crate, top_n = 3) n',
  "select json_value(tag, '$.a' returning int) from crate",
  "select json_query(tag, '$.a' with array wrapper) from crate",
  'select ai_generate_embeddings(tag use model small) from crate',
  'select json_arrayagg(tag) over (partition by kg) from crate',
  'select * from changetable(changes crate, 0) c',
  'select * from semantickeyphrasetable(crate, *) k',
  "select * from openrowset('provider', 'host'; 'login'; 'secret', 'select 1') r",
  "select * from opendatasource('provider', 'source')...sheet",
  'select * from fn_helpcollations()',
  'select * from sysprocesses',
  'select * from {oj crate left outer join scan on id = crate_id}',
  'select {fn truncate(kg, 1)}, 1 from crate',
  'select id from crate where kg is distinct from all (select kg from scan)',
  'select depot.$partition.by_year(1)',
  'declare @n int update crate set @n = kg += 1',
  'declare @p int set @p::x = 1',
  'insert dbo.heavy(1) values (2)',
  'insert bulk scan (kg int)',
  'select 1 from (select 1 as a) for path as e',
  'truncate table other.dbo.box',
  'alter availability group main grant create any database',
  'update dbo.heavy(1) set kg = 0',
  'create broker priority urgent for conversation set (priority_level = 9)',
  'alter table crate alter index by_id rebuild with (bucket_count = 64)',
  'create table twin (a, b) with (distribution = round_robin) as select 1, 2',
  'print 1 disable trigger all on crate',
  'print 1 add signature to dbo.p by certificate c',
];

test.each(UNCOVERED)('%s is not checked, in a script or in a body', async (sql) => {
  expect(await findings(sql)).toEqual(['warning not-checked']);
  expect(await findings(inBody(sql))).toEqual(['warning not-checked']);
});

test.each([
  inBody('create table #t (a int) if @@error > 0 begin drop table #t return end select a from #t'),
  'if @@trancount = 0 begin tran commit',
  'create queue inbox select * from inbox',
  'create schema depot create table box (a int) create view v as select a from box; select a from depot.box',
  "exec ('create table [dbo].[odd box] (a int)') select a from [odd box]",
  "exec ('exec (''create /* later */ view dbo.v as select 1 a'')') select a from v",
  "exec sp_executesql N'select * into twin from crate' select id from twin",
  'set quoted_identifier off select "text" from crate',
  inBody('declare @a int = 1, @b int = (select max(c.$node_id) from crate c) print @a + @b'),
  inBody('if exists (select c.$node_id from crate c) print 1 else print 2'),
  inBody('select c.$node_id as n into #nodes from crate c select n from #nodes'),
  inBody('declare @name sysname = app.names::fresh() print @name'),
])('what is not checked in %s causes no error later', async (sql) => {
  expect(new Set(await findings(sql))).toEqual(new Set(['warning not-checked']));
});

test.each([
  "select summarize(tag using style 'short'), weight from crate",
  "select json_value(tag, '$' returning int), weight from crate",
  'select weight from crate c (holdlock)',
  'set quoted_identifier off set quoted_identifier on select "text" from crate',
  inBody('create forecast sales on crate (kg) select weight from crate'),
])('the rest of %s is checked', async (sql) => {
  expect(await findings(sql)).toContain('error 207');
});

test('a table type is a name among types, and has no rows', async () => {
  const twice = 'create type box as table (a int) create type box as table (a int) select * from box';
  expect(await findings(twice)).toEqual(['error duplicate-object', 'error 208']);
});

test("a comment in a string makes nothing, nor does INSERT's INTO", async () => {
  const made = "exec ('/* create table a */ insert into b select 1') select * from a select * from b";
  expect(await findings(made)).toEqual(['warning not-checked', 'error 208', 'error 208']);
});

test.each([
  'create tabel box (a int)',
  'create box (a int)',
  'create temp table box (a int)',
  'create extension pgcrypto',
  'drop crate',
  'alter crate add a int',
  'select count(kg kg) from crate',
  'select cont(kg using x) from crate',
  'select summarize(tag kg) from crate',
  'select summarize(tag,) from crate',
  'select substring(tag from 1) from crate',
  'select extract(year from packed) from crate',
  'select dbo.own(tag using style) from crate',
  'select id from crate limit 5',
  'select id from crate order by kg fetch next 3 rows only',
  'select top 1 id from crate order by kg union select 1',
  'select id from (select id from crate order by kg union select 1) x',
  'select id, from crate',
  "sp_help 'crate' 1",
  'insert into scan (crate_id kg) values (1, 2)',
  'insert into scan (1, 2, 3)',
  'create table box (a int b int)',
  'create table box (id int auto_increment)',
  'select c. from crate c',
])('%s stays a syntax error, in a script and in a body', async (sql) => {
  expect(await findings(sql)).toContain('error syntax-error');
  expect(await findings(inBody(sql))).toContain('error syntax-error');
});
