// The expected results are model-labelled, by Oracle's manuals. No server was asked.
import { describe, expect, test } from 'vitest';
import { findings, SCHEMA } from './oracle-support.js';
import { columnsOf } from './support.js';

const TYPES = `create type box as object (
  id number, tag varchar2(20),
  constructor function box(self in out nocopy box, id number) return self as result,
  member function grown(by_cm number default 1) return box,
  member procedure relabel(tag varchar2),
  static function empty return box,
  map member function rank return number
) not final;
/
create type cold_box under box (degrees number, overriding member function grown(by_cm number default 1) return box);
/
create type boxes as table of box;
/
create type ids as table of number;
/
create table shelf (id number, held boxes) nested table held store as shelf_held;
create view box_view of box with object identifier (id) as select id, tag from crate;
`;
const body = (code) => `create type body box as member procedure relabel(tag varchar2) is begin ${code} end; end;`;
const block = (code) => `declare b box; c cold_box; l boxes; n number; d date; begin ${code} end;`;

describe('object types', () => {
  test.each([
    body('self.tag := tag; id := grown(2).id + rank; delete from crate where crate.id = self.id;'),
    'create type body box as constructor function box(self in out nocopy box, id number) return self as result is begin self.id := id; return; end; static function empty return box is begin return box(0); end; end;\n/\ndrop type body box',
    block("b := box(1); b := new box(1, 'a'); b := box(tag => 'a', id => 1); b := box.empty; b := box.empty();"),
    block("b := c; c.relabel('a'); n := c.grown().grown(by_cm => 2).rank; l(1).relabel('a'); n := l(1).rank();"),
    'create view v of box with object identifier (id) as select box(id, tag) from crate; select tag from v',
    'create trigger t instead of insert on box_view begin insert into scan values (:new.id, 1); end;',
    'create view v as select * from shelf;\ncreate trigger t instead of insert on nested table held of v begin insert into scan values (:parent.id, :new.id); end;',
    'select b.tag from shelf s, table(s.held) b, table(ids(1)), table(ids(2))',
    'select tag from table(select held from shelf where id = 1)',
    'declare l depot.crates; n number; begin select max(kg) into n from table(l); end;',
    'create type pair as object (a number);\n/\ncreate type pairs as table of pair;\n/\ncreate or replace type pair force as object (b number);\n/\nselect pair(1) from dual',
    'create or replace type p as object (a number);\n/\ncreate type ps as table of p;\n/\ncreate or replace type p as object (a number);',
    'create type p as object (a number, member procedure go);\n/\ndrop type p;\ncreate type p as object (a number, member procedure go);',
    'drop type box force',
    'create type p as object (a number, member procedure go);\n/\ncreate type body p as member procedure go is begin null; end; end;\n/\ncreate procedure q(x p) is begin null; end;\n/\ndrop type p',
    'create table t (b box); select distinct b from t order by b',
  ])('is clean: %s', async (sql) => expect(await findings(TYPES + sql)).toEqual([]));

  test.each([
    [body('delete from crate where weight = id;'), 'ORA-00904'],
    [body('self.tga := tag;'), 'PLS-00302'],
    ['create type body box as member procedure paint is begin null; end; end;', 'PLS-00539'],
    [block('b.relable(1);'), 'PLS-00302'],
    [block('n := b.degrees;'), 'PLS-00302'],
    [block('b.relabel;'), 'PLS-00306'],
    [block('n := l(1).grown(1, 2).id;'), 'PLS-00306'],
    [block('b := box(1, 2, 3);'), 'PLS-00306'],
    [block('d := c.rank;'), 'PLS-00382'],
    ['create type p as object (a number);\n/\ncreate table t (x p); select 1 from t order by x', 'not-comparable'],
    ['select kg from box_view', 'ORA-00904'],
    ['create view v of box with object identifier (id) as select id, tag, kg from crate', 'column-count-mismatch'],
    ['create trigger t instead of insert on box_view begin insert into scan values (:new.kg, 1); end;', 'PLS-00049'],
    ['select b.kg from shelf s, table(s.held) b', 'ORA-00904'],
  ])('is refused: %s', async (sql, number) => expect(await findings(TYPES + sql)).toEqual([`error ${number}`]));

  test.each([
    "create table stored of box; insert into stored values (box(1, 'a'))",
    'select anything from table(:rows)',
    'create type body cold_box as overriding member function grown(by_cm number default 1) return box is begin return (self as box).grown(by_cm); end; end;',
  ])('is not checked: %s', async (sql) => expect(await findings(TYPES + sql)).toEqual(['warning not-checked']));

  test('a method that ALTER TYPE may have added is not checked', async () => {
    const sql = `alter type box add member procedure paint cascade;\n${block('c.paint;')}`;
    expect(await findings(TYPES + sql)).toEqual(['warning not-checked', 'warning not-checked']);
  });

  test('a package does not outlive a type that it declares a parameter of', async () => {
    const sql = `create type p as object (a number);\n/\ncreate package q as procedure go(x p); end;\n/
      create or replace type p as object (b number);\n/\nbegin q.go(p(1)); end;`;
    expect((await findings(sql)).filter((each) => each.startsWith('error'))).toEqual([]);
  });

  test.each([
    ['select * from table(boxes())', ['ID NUMBER', 'TAG VARCHAR2(20)']],
    ['select * from table(ids(1, 2))', ['COLUMN_VALUE NUMBER']],
    ['create function f return ids pipelined is begin return; end;\n/\nselect * from f()', ['COLUMN_VALUE NUMBER']],
    ['select * from box_view', ['ID NUMBER!', 'TAG VARCHAR2(20)!']],
  ])('the columns of %s', async (sql, columns) =>
    expect(await columnsOf('oracle', SCHEMA + TYPES + sql)).toEqual(columns),
  );
});
