// The expected results are model-labelled, by Oracle's manuals. No server was asked.
import { describe, expect, test } from 'vitest';
import { createSession } from '../../src/index.js';
import { findings, SCHEMA } from './oracle-support.js';
import { columnsOf, run } from './support.js';

describe('SQL', () => {
  test.each([
    'select id from crate where tag in upper(:t)',
    'select id from crate for update order by id',
    'select id from crate where id > = 1',
    'create table vault (pin number encrypt no salt, name nchar varying(9))',
    'create materialized view mv as select id from crate; drop materialized view mv preserve table',
    "insert into scan values (1-\n, 2);\n.\nselect 1 from dual;\n$ echo it's done\n",
    'create type box_t as object (w number) not final;\n/\ncreate table boxes of box_t; alter type box_t add attribute (h number) cascade; update boxes set h = 1',
    'merge into scan s using (select :id id, :kg kg from dual) n on (s.crate_id = n.id) when matched then update set kg = n.kg when not matched then insert values (n.id, n.kg)',
    'with r (n) as (select 1 from dual union all select 2 from dual union all select n + 1 from r where n < 9) select n from r',
    'select c.id from crate c, scan s where c.id = s.crate_id(+) and (s.kg(+) = 1 or s.kg(+) = 2)',
    'alter table crate drop primary key cascade keep index',
    'select depot.due(id), count(*) from crate group by depot.due(id)',
  ])('is clean: %s', async (sql) => expect(await findings(sql)).toEqual([]));

  test.each([
    'select id from &t',
    "select date '&day' from dual",
    'insert into crate@far (a) values (1)',
    'update crate@far set a = 1',
    'delete from crate@far',
    'select s.nextval@far from dual',
    'call depot.today() into :d',
    'create restore point before_load',
    'select id from crate where id member of :ids',
    'select nth_value(kg, 2) from first over (order by id) from crate',
    'select 1 from scan s partition by (s.kg) right outer join crate c on c.id = s.crate_id',
    'select 1 from crate c left join scan s partition by (s.kg) on c.id = s.crate_id',
  ])('is not checked: %s', async (sql) => expect(await findings(sql)).toEqual(['warning not-checked']));

  test.each([
    ['select extract(hour from packed) from crate', 'ORA-30076'],
    ['select nullif(kg, tag) from crate', 'ORA-00932'],
    ['select nullif(null, 1) from dual', 'ORA-00932'],
    ['select row_number() over () from crate', 'ORA-30485'],
    ['create table copy1 as select id + 1 from crate', 'ORA-00998'],
    ['select c.id from crate c, scan s where c.id = s.crate_id(+) or s.kg(+) = 1', 'ORA-01719'],
    ['merge into crate c using scan s on (c.id = s.crate_id) when matched then update set c.id = 1', 'ORA-38104'],
    ["select 1 from crate where note = 'a'", 'ORA-00932'],
    ['select id % kg from crate', 'syntax-error'],
    ['select depot.dew(id) from crate', 'PLS-00302'],
    ['select depot.due(1, 2, 3) from crate', 'PLS-00306'],
    ['drop trigger none', 'ORA-04080'],
    ['select distinct tag from crate order by upper(tag) || kg', 'ORA-01791'],
    ['select dbms_lob.substr(note, size1 => 1) from crate', 'PLS-00306'],
    ['select null from dual union select id from crate union select packed from crate', 'ORA-01790'],
    ['drop sequence none', 'ORA-02289'],
    ['drop type none', 'ORA-04043'],
    ['alter table crate add kg number', 'ORA-01430'],
    ['select sum(rank() over (order by id)) from crate', 'ORA-30483'],
    ['drop procedure none', 'ORA-04043'],
  ])('is refused: %s', async (sql, number) => expect(await findings(sql)).toEqual([`error ${number}`]));
});

describe('LONG', () => {
  const TABLE = `create table memo (body long, at timestamp, took interval day to second, bytes raw(9), n number,
    day date, text clob, name varchar2(9), picture blob);`;

  test.each([
    ['body', 'at'],
    ['body', 'took'],
    ['body', 'bytes'],
    ['body', 'text'],
    ['body', 'name'],
    ['at', 'body'],
    ['bytes', 'body'],
    ['text', 'body'],
    ['name', 'body'],
  ])('%s takes %s', async (to, from) => expect(await findings(`${TABLE} update memo set ${to} = ${from}`)).toEqual([]));

  test.each([
    ['body', 'n'],
    ['body', 'day'],
    ['body', 'picture'],
    ['n', 'body'],
    ['day', 'body'],
    ['picture', 'body'],
  ])('%s does not take %s', async (to, from) =>
    expect(await findings(`${TABLE} update memo set ${to} = ${from}`)).toEqual(['error ORA-00932']),
  );
});

describe('PL/SQL', () => {
  test('the signatures of a package type its calls', async () => {
    const sql = `${SCHEMA}select depot.due(id) a, depot.due(tag) b, depot.today c from crate`;
    expect(await columnsOf('oracle', sql)).toEqual(['A DATE', 'B VARCHAR2', 'C DATE']);
    expect((await run('oracle', `${SCHEMA}select depot.due(id => :n) from dual`)).at(-1)?.parameters).toMatchObject([
      { type: 'NUMBER' },
    ]);
  });

  test.each([
    'declare r crate%rowtype; begin select * into r from crate; r.kg := r.kg ** 2 mod 3; insert into crate values r; update crate set row = r where id = r.id; end;',
    'declare l depot.crates; begin select * bulk collect into l from crate; forall i in 1..l.count insert into scan values (l(i).id, 1); l.delete; end;',
    'begin for r in depot.heavy(over => 2) loop exit when r.id > depot.capacity; dbms_output.put_line(r.tag); end loop; end;',
    'declare cursor c is select kg from scan for update; n number; begin open c; fetch c into n; if c%found then delete scan where current of c; end if; close c; end;',
    'declare n number; begin update crate c set kg = 1 returning c.id into n; if sql%rowcount = 0 then raise no_data_found; end if; exception when no_data_found or value_error then raise; when others then raise_application_error(-20001, sqlerrm); end;',
    '<<outer>> declare id number := 1; begin <<again>> delete from crate where crate.id = outer.id; case id when 1 then goto again; else null; end case; end;',
    "declare c clob; begin if c = 'a' or c ~= 'b' then null; end if; end;",
    'create function fact(n number) return number is begin return case when n < 2 then 1 else n * fact(n - 1) end; end fact;',
    'create trigger t before update of kg on crate referencing new as n for each row when (n.kg > 0) begin if updating then :n.tag := :old.tag; end if; end;\n/\nalter trigger t disable; drop trigger t;',
    'create trigger t for insert on scan compound trigger n number; after each row is begin n := :new.kg; end after each row; end t;',
    'create procedure p is begin delete from later; other.go(other.flag); end;\n/\ncreate table later (a int);\ncreate package other as flag int; procedure go(a int); end;',
    'begin for i in 1..sql%bulk_exceptions.count loop dbms_output.put_line(sql%bulk_exceptions(i).error_code); end loop; end;',
    'variable n number\nexec depot.weigh(1, :n)',
    'create function if not exists one return number is begin return 1; end;\n/\nselect one from dual',
  ])('is clean: %s', async (sql) => expect(await findings(sql)).toEqual([]));

  test.each([
    ['create procedure p is begin update crate set weight = 0; end;', 'ORA-00904'],
    ['begin update crate set weight = 0; end;', 'ORA-00904'],
    ['begin delete from crates; end;', 'ORA-00942'],
    ['declare n crate.weight%type; begin n := 1; end;', 'PLS-00302'],
    ['begin for r in (select id from crate) loop dbms_output.put_line(r.kg); end loop; end;', 'PLS-00302'],
    ['declare l depot.crates; begin l(1).weight := 1; end;', 'PLS-00302'],
    ['declare n number; begin select id, kg into n from crate; end;', 'ORA-00947'],
    ['declare r scan%rowtype; d date; begin d := r.kg; end;', 'PLS-00382'],
    ['begin declare n number; begin null; end; n := 1; end;', 'PLS-00201'],
    ['declare n crates%rowtype; begin null; end;', 'PLS-00201'],
    ['declare n number; begin fetch depot.heavy into n; end;', 'PLS-00394'],
    ['create trigger t before update on crate for each row begin :old.kg := 1; end;', 'ORA-04085'],
    ['begin select 1 from dual; end;', 'PLS-00428'],
    ['begin depot.capacity := 1; end;', 'PLS-00363'],
    ['begin depot.weigh(1, 2); end;', 'PLS-00363'],
    ['begin depot.weigh(1); end;', 'PLS-00306'],
    ['begin exit; end;', 'PLS-00376'],
    ['begin if true then null; end; end;', 'PLS-00103'],
    ['create procedure p is begin null; end q;', 'PLS-00113'],
    ['create function f return date is begin return; end;', 'PLS-00503'],
    ['create trigger t before insert on crate for each row begin :new.weight := 1; end;', 'PLS-00049'],
    ['create trigger t before insert on crate begin :new.kg := 1; end;', 'ORA-04082'],
    ['create package q as procedure a; end;\n/\ncreate package body q as end;', 'PLS-00323'],
    [
      'create package q as procedure a; end;\n/\ncreate package body q as procedure a is begin delete crate where weight = 1; end; end;',
      'ORA-00904',
    ],
  ])('is refused: %s', async (sql, number) => expect(await findings(sql)).toEqual([`error ${number}`]));

  test.each([
    "begin execute immediate 'drop table ' || user; end;",
    'begin $if $$debug $then delete from debug_log; $else null; $end end;',
    'create view v as select depot.today d from dual; drop package depot; select d from v',
    'create package body depot wrapped a000000 1f',
  ])('is not checked: %s', async (sql) => expect(await findings(sql)).toEqual(['warning not-checked']));

  test("Oracle's own packages type their calls", async () => {
    const sql = 'select dbms_lob.substr(note, 9) a, sys.dbms_random.value b, utl_raw.cast_to_raw(tag) c from crate';
    expect(await columnsOf('oracle', SCHEMA + sql)).toEqual(['A VARCHAR2', 'B NUMBER', 'C RAW']);
    expect(await findings('declare d date; begin d := dbms_utility.get_time; end;')).toEqual(['error PLS-00382']);
  });

  test('a trigger may fill a column for as long as it exists', async () => {
    const trigger = 'create or replace trigger t before insert on scan for each row begin :new.kg := 1; end;\n/\n';
    const insert = 'insert into scan (crate_id) values (1);';
    expect(await findings(trigger + trigger + insert)).toEqual([]);
    expect(await findings(`${trigger}drop trigger t; ${insert}`)).toEqual(['warning missing-required-column']);
    expect(await findings(trigger.replace('before', 'after').replace(':new.kg := 1', 'null') + insert)).toEqual([
      'warning missing-required-column',
    ]);
  });

  test('an INSTEAD OF trigger takes the writes to its view', async () => {
    const sql =
      'create view v as select distinct tag from crate; create trigger t instead of insert on v begin null; end;';
    expect(await findings(`${sql}\n/\ninsert into v values ('a')`)).toEqual([]);
  });

  const fn = (code) => `create function f(n number) return number is begin ${code} end;`;

  test.each([
    'if n > 0 then return 1; elsif n < 0 then return 2; end if;',
    'for i in 1..n loop return i; end loop;',
    'loop exit when n > 0; return 1; end loop;',
    '<<a>> loop loop exit a; end loop; end loop;',
    'return 1; exception when no_data_found then null;',
  ])('can end without RETURN: %s', async (code) =>
    expect(await findings(fn(code))).toEqual(['warning missing-return']),
  );

  test.each([
    'if n > 0 then return 1; elsif n < 0 then raise no_data_found; else return 0; end if;',
    'case n when 1 then return 1; when 2 then return 2; end case;',
    'loop loop exit; end loop; if n > 0 then return 1; end if; end loop;',
    "if n > 0 then return 1; end if; raise_application_error(-20001, 'no');",
    'goto done; <<done>> return 1;',
  ])('always returns: %s', async (code) => expect(await findings(fn(code))).toEqual([]));

  test('dead code is advice', async () => {
    const sql = fn('return 1;\nreturn 2;\nreturn 3;');
    const [result] = await createSession({ dialect: 'oracle', warnings: { 'dead-code': 'warning' } }).run(sql);
    expect(result?.diagnostics).toMatchObject([{ name: 'dead-code', line: 2 }]);
    expect(await findings(sql)).toEqual([]);
  });

  test('a unit that failed makes no errors of its calls', async () => {
    const sql = 'create procedure p is begin update crate set weight = 0; end;\n/\nbegin p; end;';
    expect(await findings(sql)).toEqual(['error ORA-00904', 'warning not-checked']);
  });

  test('a stored unit waits for a table, and is checked again when one changes', async () => {
    expect(await findings('create procedure p is begin delete from later; end;')).toEqual(['warning ORA-00942']);
    const sql = 'create procedure p is begin update scan set kg = 0; end;\n/\nalter table scan drop column kg';
    expect(await findings(sql)).toEqual(['warning ORA-00904']);
  });

  test('a body may come before its specification', async () => {
    const sql =
      'create package body q as procedure a is begin n := 1; end; end;\n/\ncreate package q as n int; procedure a; end;';
    expect(await findings(sql)).toEqual([]);
  });
});
