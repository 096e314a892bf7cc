import { describe, expect, test } from 'vitest';
import { openSession } from '../../src/hosts/node/session.js';
import { createService } from '../../src/service/service.js';

async function serviceOf(dialect, schema) {
  const session = openSession({ dialect });
  await session.run(schema);
  const service = await createService(session);
  const at = (input) => [input.replace('|', ''), input.indexOf('|')] as const;
  return {
    offered: (input) => service.complete(...at(input)).items.map(({ text }) => text),
    hover: async (input) => (await service.hover(...at(input)))?.summary,
    declaredAt: async (input) => (await service.definition(...at(input)))?.location.column,
  };
}

describe('in T-SQL', async () => {
  const { offered, hover, declaredAt } = await serviceOf(
    'sqlserver',
    'create table Crate (CrateID int not null, GrossKg int)\nGO\ncreate proc Weigh @MinKg int as return\nGO\n',
  );

  test.each([
    ['create proc p as select gr| from crate', 'GrossKg'],
    ['create proc Weigh as begin if 1 = 1 begin select * from cra|', 'Crate'],
    ['create proc p as begin print 1 select c.| from crate c print 2 end', 'CrateID'],
    ['create proc p as if exists (select 1 from crate where gr|', 'GrossKg'],
    ['create proc p (@Least as int) as begin declare @Most int; set @most = @l|', '@Least'],
    ['create proc p as declare @Most int set @| print 1', '@Most'],
    ['create proc p as declare @Seen table (Label int) select la| from @seen', 'Label'],
    ['create proc p as declare @Seen table (a int) select * from @s|', '@Seen'],
    ['create proc p as select CrateID as Kept into #heavy from crate; select ke| from #heavy', 'Kept'],
    ['create proc p as select nothing from; update crate set gr|', 'GrossKg'],
    ['create proc p as exec weigh @|', '@MinKg'],
    ['create proc p as exec wei|', 'Weigh'],
    ['create proc p as print 1; sel|', 'select'],
    ['create trigger t on crate after update as select i.gr| from inserted i', 'GrossKg'],
    ['create function f(@Least int) returns int begin return @l|', '@Least'],
    ['create function f() returns table as return (select gr| from crate)', 'GrossKg'],
    ['declare @Most int; select @m|', '@Most'],
  ])('%s completes to %s', (input, first) => {
    expect(offered(input)[0]).toBe(first);
  });

  test.each([
    ['create proc p as select gross|kg from crate', 'crate.grosskg: int'],
    ['create proc p @Least money as if @le|ast > 0 print 1', 'variable @Least: money'],
    ['create proc p as create table #t (a date) select |a from #t', 'column #t.a: date'],
    ['create proc p as declare @n int = (select max(gross|kg) from crate)', 'crate.grosskg: int'],
    ['create proc p as exec we|igh 1', 'procedure weigh(minkg int)'],
    ['create trigger t on crate after update as select gross|kg from inserted', 'column inserted.grosskg: int'],
  ])('hover in %s', async (input, summary) => {
    expect(await hover(input)).toBe(summary);
  });

  test('a variable leads to its declaration', async () => {
    expect(await declaredAt('create proc p @a int as print @|a')).toBe(15);
  });
});

describe('in PL/SQL', async () => {
  const { offered, hover, declaredAt } = await serviceOf(
    'oracle',
    'create table crate (id number, gross_kg number);\ncreate package depot as most_kg number; end;\n/\n',
  );

  test.each([
    ['declare total number; begin select gro| into total from crate; end;', 'gross_kg'],
    ['declare total number; begin select id into tot|', 'total'],
    ['declare total number; begin select id into total from crate where gro|', 'gross_kg'],
    ['declare total number; begin if 1 = 1 then loop tot|', 'total'],
    ['create procedure p(least_kg number) is begin update crate set id = least_|', 'least_kg'],
    ['begin for r in (select * from crate) loop if r.gro|', 'gross_kg'],
    ['declare cursor c is select gro| from crate; begin null; end;', 'gross_kg'],
    ['create package body depot as procedure p is begin delete from crate where id > most_|', 'most_kg'],
    ['declare kg crate.gro|', 'gross_kg'],
    ['create trigger t before insert on crate for each row begin :new.gro|', 'gross_kg'],
    ['create procedure p is total number; procedure q is begin null; end; begin q; total := tot|', 'total'],
  ])('%s completes to %s', (input, first) => {
    expect(offered(input)[0]).toBe(first);
  });

  test('a block that has ended offers none of its names', () => {
    expect(offered('begin declare total number; begin null; end; tot|')).not.toContain('total');
  });

  test.each([
    ['declare n number; begin select gross|_kg into n from crate; end;', 'CRATE.GROSS_KG: NUMBER'],
    [
      'create package body depot as procedure p is begin delete from crate where i|d = 1; end; end;',
      'CRATE.ID: NUMBER',
    ],
    ['create procedure p(due date) is begin if d|ue is null then null; end if; end;', 'variable DUE: DATE'],
    [
      'begin for r in (select * from crate) loop delete from crate where id = r.i|d; end loop; end;',
      'variable R.ID: NUMBER',
    ],
  ])('hover in %s', async (input, summary) => {
    expect(await hover(input)).toBe(summary);
  });

  test('a variable leads to its declaration', async () => {
    expect(await declaredAt('declare n number; m number; begin m := |n; end;')).toBe(9);
  });
});
