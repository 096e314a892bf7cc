import { describe, expect, test } from 'vitest';
import { ansiSyntax } from '../../src/syntax/dialects/ansi/index.js';
import { oracleSyntax } from '../../src/syntax/dialects/oracle/index.js';
import { sqlServerSyntax } from '../../src/syntax/dialects/sqlserver/index.js';
import { loadParser } from '../../src/syntax/parse.js';
import { isComplete, split } from '../../src/syntax/split.js';
import { accepted, bare, refusal, sample } from './support.js';

const [ansi, sqlServer, oracle] = await Promise.all([ansiSyntax, sqlServerSyntax, oracleSyntax].map(loadParser));
const tree = (parser, sql, options?) => bare(accepted(parser.parse(sql, options)));

/** A line of a sample that belongs to a tool, not to a statement. */
const TOOL_LINE = /^(?:go\b|rem |set feedback|prompt |column |whenever |connect |exit)/i;

test.each([
  ['ansi', ansi],
  ['sqlserver', sqlServer],
  ['oracle', oracle],
])('the %s sample splits where its lines start, and parses', (name, parser) => {
  const script = sample(name);
  const items = [...split(script, parser.rules)];
  const starts = script
    .split('\n')
    .flatMap((line, index) => (/^\w/.test(line) && !TOOL_LINE.test(line) ? [index + 1] : []));
  expect(items.map(({ line }) => line)).toEqual(starts);
  expect(items.filter(({ text }) => !parser.parse(text).ok).map(({ text }) => text)).toEqual([]);
});

test.each([sqlServerSyntax, oracleSyntax])('backslash commands are items in $grammar too', (rules) => {
  expect([...split("\\d it's\nselect 1 from t \\gdesc\nselect 2 \\r", rules)]).toMatchObject([
    { name: 'd', rest: "it's", sends: false },
    { text: 'select 1 from t', terminated: true },
    { name: 'gdesc', sends: true },
    { name: 'r' },
  ]);
});

describe('ansi', () => {
  test.each([
    ['select a::int from t', '::', 'write CAST(value AS type)'],
    ['select a from t limit 1', 'limit 1', 'write FETCH FIRST n ROWS ONLY'],
    ['select a from t where a ilike b', 'ilike', 'write UPPER(a) LIKE UPPER(b)'],
    ['create table t (a text)', 'text', 'write CHARACTER VARYING(n) or CLOB'],
    ['select 1', 'select', 'write VALUES (...)'],
    ['create index i on t (a)', 'create', undefined],
  ])('%s is refused with the standard spelling', (sql, at, hint) =>
    expect(refusal(sql, ansi)).toMatchObject({ at, hint }),
  );
});

describe('sqlserver', () => {
  test.each([
    ['select top 3 [A] from T', 'select top (3) a from "t"'],
    ['select total = a + 1', "select a + 1 as 'Total'"],
    ['select convert(varchar(9), a, 112)', 'select cast(a as varchar(9))'],
    ['select dateadd(dd, 1, a)', 'select dateadd(day, 1, a)'],
    ['select a from dbo.t with (nolock) option (maxdop 1)', 'select a from dbo.t'],
    ['update t set t.a += 1', 'update t set a = t.a + 1'],
  ])('%s means %s', (one, other) => expect(tree(sqlServer, one)).toEqual(tree(sqlServer, other)));

  test('what stands under IF is conditional, and may drop what is not there', () => {
    const items = [...split('if 1 = 1 begin drop table a drop table b end drop table c', sqlServerSyntax)];
    const drops = items.filter(({ text }) => text.startsWith('drop'));
    expect(drops.map(({ text, conditional }) => tree(sqlServer, text, { conditional }).ifExists)).toEqual([
      true,
      true,
      undefined,
    ]);
  });

  test('a procedure ends only at GO', () => {
    expect(
      ['create proc p as select 1;', 'create proc p as select 1;\ngo'].map((sql) => isComplete(sql, sqlServerSyntax)),
    ).toEqual([false, true]);
  });

  test('a condition is no value, and LIMIT is no clause', () => {
    expect(refusal('select a > 1', sqlServer).at).toBe('>');
    expect(refusal('select a from t x limit 1', sqlServer).at).toBe('limit');
  });
});

describe('oracle', () => {
  test.each([
    ['select unique a from t minus select b from u', 'select distinct A from "T" except select b from u'],
    ["select q'[it's]' from t", "select 'it''s' from t"],
    ['select 1 from t where a ^= any (1, 2)', 'select 1 from t where a <> 1 or a <> 2'],
  ])('%s means %s', (one, other) => expect(tree(oracle, one)).toEqual(tree(oracle, other)));

  test('(+) makes its table the optional side of a join', () => {
    const joinOf = (condition) => tree(oracle, `select * from a, b where ${condition}`).from[0].type;
    expect(['a.x = b.x (+)', 'a.x (+) = b.x'].map(joinOf)).toEqual(['left', 'right']);
  });

  test('a script is included as by \\ir', () => {
    expect([...split('@@tables a "b c"', oracleSyntax)]).toMatchObject([{ name: 'ir', rest: "'tables' 'a' 'b c'" }]);
  });
});
