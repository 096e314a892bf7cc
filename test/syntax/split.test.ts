import { expect, test } from 'vitest';
import { postgresSyntax } from '../../src/syntax/postgres.js';
import { isComplete, split } from '../../src/syntax/split.js';

const items = (script, options?) => [...split(script, postgresSyntax, options)];
const texts = (script, options?) => items(script, options).map(({ text }) => text);

test.each([
  "select ';', \";\", $a$;$$;$a$, E'\\';' /* ; /* ; */ ; */ -- ;\n;",
  "select E'a'\n'\\';';",
  "select some'\\', a$b$c;",
  'create rule r as on insert to t do (select 1; select 2);',
  'create or replace function f() begin atomic select case when a then 1 end; select 2; end;',
  'create function begin() returns int return case when a then 1 end;',
  'begin;',
])('%j is one statement', (sql) => expect(texts(`${sql} select 2;`)).toEqual([sql, 'select 2;']));

test('items know their place, in code points, and the comments before them', () => {
  expect(items("-- one\r\nselect '😀'; ;select 2 -- end\n")).toMatchObject([
    { line: 2, column: 1, offset: 8, leading: '-- one\r\n', terminated: true },
    { line: 2, column: 14, text: 'select 2', endOffset: 30, terminated: false },
  ]);
});

test('a backslash command is an item, and may send the statement before it', () => {
  expect(items("\\set a 'b \\' c' \\\\ select 1 \\gset p\n\\copy t to 'a\\b'")).toMatchObject([
    { name: 'set', rest: "a 'b \\' c'", sends: false },
    { text: 'select 1', terminated: true },
    { name: 'gset', rest: 'p', sends: true },
    { name: 'copy', rest: "t to 'a\\b'" },
  ]);
});

test('a command inside a statement comes first, and is left out of it', () => {
  expect(texts('select 1\n\\echo hi\n+ 2;')).toEqual(['\\echo hi', 'select 1\n\n+ 2;']);
});

test('the data of COPY is skipped', () => {
  const script = "copy t (a) from stdin; select 1;\nit's; \\N\n\\.x\n\\.\n\\copy t from stdin\n1\n\\.\nselect 2;";
  expect(items(script).map(({ text, line }) => [text, line])).toEqual([
    ['copy t (a) from stdin;', 1],
    ['select 1;', 1],
    ['\\copy t from stdin', 5],
    ['select 2;', 8],
  ]);
});

test('variables are put in as psql does', () => {
  const variable = (name) => ({ v: "a'b" })[name];
  const [item] = items("select :v, :'v', :\"v\", :{?v}, :{?w}, :w, 1::v, ':v';", { variable });
  expect(item.text).toBe("select a'b, 'a''b', \"a'b\", TRUE, FALSE, :w, 1::v, ':v';");
  expect(item.substitutions[0]).toEqual({ start: 7, end: 10, original: ':v' });
});

test('a comment that never closes is not lost', () =>
  expect(texts('select 1; /* open')).toEqual(['select 1;', '/* open']));

test('input is complete when nothing is left open', () => {
  const complete = ['select 1;', 'select 1; -- done', '\\d t', 'select 1 \\g', ''];
  const open = ['select 1', 'select (1;', "select ';", 'select 1; select', '/* ;'];
  expect([...complete, ...open].filter((text) => isComplete(text, postgresSyntax))).toEqual(complete);
});
