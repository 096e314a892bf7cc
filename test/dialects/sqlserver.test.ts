// The expected results are model-labelled, by the Transact-SQL reference. No server was asked.
import { describe, expect, test } from 'vitest';
import { openSession } from '../../src/hosts/node/session.js';
import { findings, SCHEMA } from './sqlserver-support.js';
import { columnsOf, run } from './support.js';

test.each([
  'goto done\ndone:\nselect 1\nlater:\nselect 2',
  'begin tran; begin tran; commit; commit;',
  'insert into scan output inserted.kg select top 5 id, 1, 2 from crate order by id',
  'update c set kg = s.kg from crate c cross apply (select max(kg) as kg from scan where crate_id = c.id) s',
  'update crate set kg += 1 from scan where crate_id = id',
  "update crate set doc.modify('delete /a')",
  'declare @n int update crate set @n = kg = kg + 1',
  'delete x from (select top 1 * from scan order by kg) x',
  'with r (n) as (select 1 union all select 2 union all select n + 1 from r union all select n + 2 from r) select n from r',
  "sp_help 'crate'",
  'select id from crate where id > = 1',
  "select kg + 1 as 'All' from crate order by 'All'",
  'select kg, yr from scan group by grouping sets ((kg, yr), ())',
  'select id from crate for system_time all c where c.kg = 1',
  'if 1 = 1 (select 1)',
  'if exists (select * from scan group by kg having count(*) > 1) print 1',
  'create schema s\nGO\ncreate table s.box (a int) create type s.ids as table (a int)\nGO\ncreate view s.v as select a from box\nGO\ncreate proc s.p @i ids readonly as select a from @i',
  'create table #t (a int) select a from tempdb..#t',
  'grant select on crate (kg) to reader grant execute on schema::dbo to reader',
  "exec sp_addextendedproperty 'a', 'b', 'SCHEMA', 'dbo', 'TABLE', 'Crate', 'COLUMN', 'Kg'",
  'declare @c cursor declare own cursor for select id from crate set @c = own',
  `create proc p @min int = 0, @n int output as begin try
     declare c cursor local for select id, tag from crate for read only
     declare @id int, @tag nvarchar(20)
     open c fetch next from c into @id, @tag
   end try begin catch throw end catch`,
  `create proc p as begin
     select id into #heavy from crate
     again: while exists (select 1 from #heavy) begin delete top (1) from #heavy if @@rowcount = 0 break else goto again end
   end`,
  'create proc p as select a from later\nGO\ncreate table later (a int)',
  'create proc p as select a from #made\nGO\ncreate proc q as create table #made (a int) exec p',
  'create trigger t on crate after update as if update(kg) insert scan select i.id, d.kg, 1 from inserted i, deleted d',
  'create trigger t on crate for delete as return\nGO\ndrop table crate create table crate (a int)\nGO\ncreate trigger t on crate for delete as return',
])('nothing is wrong with %s', async (sql) => {
  expect(await findings(sql)).toEqual([]);
});

test('the answer to a definition keeps the case of names', async () => {
  const [{ changes }] = await openSession({ dialect: 'sqlserver', changes: true }).run(
    'create table Line (LineID int)',
  );
  expect(changes).toMatchObject([{ name: 'Line', children: [{ name: 'LineID' }] }]);
});

test('listings and messages keep the case of names', async () => {
  const [listing, wrong] = (
    await openSession({ dialect: 'sqlserver' }).run(`create type Amount from money
      create table Line (LineID int, UnitPrice Amount check (UnitPrice > 0))
      create index ByLine on Line (LineID) where UnitPrice > 1;
      \\d Line
      select l.UnitPrise from Line l`)
  ).slice(-2);
  expect(JSON.stringify(listing.blocks)).toContain('"Amount"');
  expect(JSON.stringify(listing.blocks)).toContain('(LineID) WHERE UnitPrice > 1');
  expect(wrong.diagnostics[0]).toMatchObject({
    message: 'l has no column UnitPrise (Msg 207)',
    hint: 'did you mean UnitPrice?',
  });
});

test.each([
  'insert into far.depot.dbo.crate (id) values (1)',
  'delete from other.dbo.box',
  'insert into scan select * from (delete from scan output deleted.*) as gone',
  'select json_arrayagg(tag order by id) from crate',
  'select * from ::fn_helpcollations()',
  'create table holds as edge',
  'select app.point::origin()',
  'create proc p as create table made (a int)\nGO\nexec p select a from made',
  'create synonym box for other.dbo.box',
  'select * from $(Other).dbo.box',
  'select c.$node_id from crate c',
  'alter partition function by_year() merge range (2001)',
  'alter fulltext index on crate start update population',
  'create security policy own add block predicate dbo.mine(id) on dbo.crate after update with (state = on)',
  "create proc p @sql nvarchar(max) as exec (@sql + ';')",
  'select is_of_next_year from sys.tables',
])('%s is not checked', async (sql) => {
  expect(await findings(sql)).toEqual(['warning not-checked']);
});

test.each([
  [4112, 'select row_number() over () from crate'],
  [1033, 'select * from (select id from crate order by id) q'],
  [1033, 'create view sorted as select id from crate order by id'],
  [8155, 'select * from (select id + 1 from crate) q'],
  [4127, 'select coalesce(null, null)'],
  [8133, 'select case when id = 1 then null end from crate'],
  [9810, 'select dateadd(hour, 1, packed) from crate'],
  [8116, 'select len(note) from crate'],
  [1062, 'select top 1 with ties id from crate'],
  [130, 'select sum((select 1)) from crate'],
  [4145, 'select id from crate where (id, kg) in (select 1, 2)'],
  [4145, 'if 1 print 1'],
  [1919, 'create table wide (a nvarchar(max) primary key)'],
  [8121, 'select kg from crate group by kg having id > 1'],
  [8127, 'select kg from crate group by kg order by id'],
  [213, 'insert scan values (1)'],
  [109, 'insert scan (kg, yr) values (1)'],
  [121, 'insert scan (kg) select 1, 2'],
  [206, 'declare @d date set @d = 1'],
  [257, 'declare @n int set @n = getdate()'],
  [3701, 'drop table box'],
  [4902, 'alter table box add a int'],
  [4924, 'alter table crate drop column weight'],
  [15151, 'grant select on box to reader'],
  [1767, 'create table t (a int references box)'],
  [1911, 'create index i on crate (weight)'],
  [207, 'set @n = (select max(weight) from crate)'],
  [207, 'select @n = weight from crate'],
  [207, 'while exists (select 1 from crate where weight = 1) break'],
  [207, 'update c set kg = s.weight from crate c left join scan s on s.crate_id = c.id'],
  [207, 'with d as (select kg from crate) update d set id = 1'],
  [207, "select stuff((select ',' + weight from crate for xml path('')), 1, 1, '')"],
  [207, 'select * from scan pivot (sum(weight) for yr in ([1])) p'],
  [207, 'declare @t table (a int) delete scan output deleted.weight into @t'],
  [207, 'select nmae from sys.tables'],
  [15135, "exec sp_addextendedproperty 'a', 'b', 'SCHEMA', 'dbo', 'TABLE', 'crate', 'COLUMN', 'weight'"],
  [141, 'select @n = kg, id from crate'],
  [16924, 'declare c cursor for select id, kg from crate fetch next from c into @a'],
  [2812, 'exec nothing_like_it'],
])('Msg %i: %s', async (number, sql) => {
  expect(await findings(sql)).toEqual([`error ${number}`]);
});

describe('a body', () => {
  test.each([
    [207, 'create proc p as if 1 = 1 select weight from crate'],
    [207, 'create function f() returns table as return select weight from crate'],
    [207, 'create trigger t on crate for insert as select weight from inserted'],
    [207, 'create proc p as declare @t table (a int) select b from @t'],
    [208, 'create function f() returns table as return select a from box'],
    [137, 'create proc p @min int as select id from crate where kg > @mni'],
    [1087, 'create proc p as delete @rows'],
    [134, 'create proc p @a int as declare @A int'],
    [133, 'create proc p as goto nowhere'],
    [132, 'create proc p as a: print 1 a: print 2'],
    [135, 'create proc p as break'],
    [10704, 'create proc p as throw'],
    [178, 'create trigger t on crate for insert as return 1'],
    [206, 'create function f() returns date as begin return 1 end'],
    [455, 'create function f() returns int as begin if 1 = 1 return 1 end'],
    [444, 'create function f() returns int as begin select 1 return 1 end'],
    [443, 'create function f() returns int as begin delete scan return 1 end'],
    ['syntax-error', 'create proc p as begin print 1'],
    ['syntax-error', 'create proc p as begin try print 1 end try'],
    ['syntax-error', 'create proc p as print 1 else print 2'],
  ])('is refused with %s: %s', async (number, sql) => {
    expect(await findings(sql)).toEqual([`error ${number}`]);
  });

  test.each([
    [208, 'create proc p as select a from box'],
    [207, 'create proc p as create table #t (a int) select b from #t'],
    [207, 'create proc p as select b from box\nGO\ncreate table box (a int)'],
    [207, 'create proc p as select kg from crate\nGO\nalter table crate drop column kg'],
    [2812, 'create proc p as exec nothing_like_it'],
  ])('is bound later, and warns of %s: %s', async (number, sql) => {
    expect(await findings(sql)).toEqual([`warning ${number}`]);
  });

  test('has its mistake placed in the statement', async () => {
    const [result] = await run('sqlserver', 'create proc p as\nbegin\n  print @lost\nend');
    expect(result.diagnostics).toMatchObject([{ line: 3, column: 9, endColumn: 14 }]);
  });
});

test.each([
  [8145, '@max = 1'],
  [8144, '1, @n, 3'],
  [201, '@total = @n'],
  [8143, '1, @min = 2'],
  [119, '@min = 1, @n'],
  [8162, '@n output'],
  [179, '1, 2 output'],
  [206, '@d'],
])('EXECUTE gives Msg %i for %s', async (number, args) => {
  const sql = `create proc heavy @min int, @total int = 0 output as return\nGO\ndeclare @n int, @d date exec heavy ${args}`;
  expect(await findings(sql)).toEqual([`error ${number}`]);
});

test('the call of a refused procedure is judged by its heading, and still fails', async () => {
  const sql = 'create proc heavy @min int as select weight from crate\nGO\nexec heavy @max = 1 exec heavy 1';
  expect(await findings(sql)).toEqual(['error 207', 'error 8145', 'error 2812']);
});

test.each([
  ['select $.75 as fee', ['fee money!']],
  ["select objectpropertyex(1, 'BaseType') as kind", ['kind sql_variant']],
  ['select * from scan pivot (sum(kg) for yr in ([2020], [2021])) p', ['crate_id int!', '2020 int', '2021 int']],
  ['select * from scan unpivot (n for what in (kg, yr)) u', ['crate_id int!', 'n int!', 'what nvarchar(128)!']],
  ["select * from openjson('[]') with (Id int, Tag varchar(5) '$.t')", ['Id int', 'Tag varchar(5)']],
  ["select s.* from crate cross apply string_split(tag, ',', 1) s", ['value nvarchar(20)', 'ordinal bigint']],
  ['select (select id from crate for xml auto, type) as x', ['x xml']],
  ["select c.place.Lat, doc.value('/a', 'varchar(5)') as a from crate c", ['Lat float', 'a varchar(5)']],
  ["select n.x.query('.') as q from crate cross apply doc.nodes('/a') n (x)", ['q xml']],
  ['select TABLE_NAME from INFORMATION_SCHEMA.TABLES', ['TABLE_NAME nvarchar(128)']],
  ['create function f() returns @r table (Tag char(2)) as begin return end\nGO\nselect * from f()', ['Tag char(2)']],
  ['update c set kg = 1 output s.kg from crate c left join scan s on s.crate_id = c.id', ['kg int']],
])('the columns of %s', async (sql, columns) => {
  expect(await columnsOf('sqlserver', SCHEMA + sql)).toEqual(columns);
});

test.each([
  ['merge crate t using (select @id, @day) s (id, d) on t.id = s.id when matched then update set packed = s.d;'],
  ['merge crate t using (values (@id, @day)) s (id, d) on t.id = s.id when matched then update set packed = s.d;'],
  ['create proc p @a int, @b date as return\nGO\nexec p @a = @id, @b = @day'],
])('parameters take their types in %s', async (sql) => {
  const { parameters } = (await run('sqlserver', SCHEMA + sql)).at(-1);
  expect(parameters.map(({ name, type }) => `${name} ${type}`)).toEqual(['id int', 'day date']);
});

test('listings keep the case of names, and their recorded facts do not', async () => {
  const [, listing, card] = await openSession({ dialect: 'sqlserver' }).run(
    'create table OrderLine (LineID int constraint PK_Line primary key)\n\\dt\n\\d orderline',
  );
  const shown = (result) => JSON.stringify(result.blocks, (key, value) => (key === 'facts' ? undefined : value));
  expect(shown(listing)).toContain('OrderLine');
  expect(shown(card)).toMatch(/OrderLine.*LineID.*PK_Line/);
  expect(listing.blocks[0].facts).toEqual(['table orderline']);
});

test.each([
  ['nchar', 'image', 'never'],
  ['nchar', 'binary', 'explicit'],
  ['nchar', 'nvarchar', 'implicit'],
  ['date', 'time', 'never'],
  ['time', 'date', 'never'],
  ['date', 'datetime2', 'implicit'],
  ['time', 'datetimeoffset', 'implicit'],
  ['datetime', 'date', 'implicit'],
  ['int', 'sql_variant', 'implicit'],
  ['sql_variant', 'int', 'explicit'],
  ['sql_variant', 'varchar(max)', 'explicit'],
  ['image', 'varbinary(max)', 'implicit'],
  ['varbinary(max)', 'image', 'implicit'],
  ['text', 'varchar(max)', 'implicit'],
  ['nvarchar(max)', 'ntext', 'implicit'],
  ['int', 'xml', 'never'],
])('as the manual says, %s converts to %s: %s', async (from, to, how) => {
  const expected = { implicit: [], explicit: ['error 257'], never: ['error 206'] };
  expect(await findings(`declare @a ${from}, @b ${to} set @b = @a`)).toEqual(expected[how]);
});

test.each(['exec p;2 1', 'create proc q as exec p;2 @a = 1; select id from crate'])(
  'a numbered procedure is not checked: %s',
  async (sql) => expect(await findings(sql)).toEqual(['warning not-checked']),
);
