import { describe, expect, test } from 'vitest';
import { parser, refusal } from './support.js';

describe('a syntax error', () => {
  test.each([
    ['select a form t', 't', 'did you mean FROM for "form"?'],
    ['selec 1', 'selec', 'did you mean SELECT?'],
    ['select a, from t', 'from', 'remove the comma before "from"'],
    ['create table user (a int)', 'user', 'USER is a keyword; as a name, write "user"'],
    ['drop table t select 1', 'select', 'is a semicolon missing before SELECT?'],
    ['select * from t where ;', ';', 'expected an expression'],
    ['create table t (a)  inherits (u)', 'inherits', expect.stringContaining('AS')],
    ['select 1::;', ';', 'expected a type'],
    ['delete t', 't', 'expected FROM'],
    ['select a = b = c', '=', 'comparisons do not chain: add parentheses, or join them with AND'],
  ])('in %j says the way out', (sql, at, hint) => {
    expect(refusal(sql)).toMatchObject({ code: '42601', at, hint, unfinished: false });
  });

  test.each([
    'select (1',
    'insert into t',
    "select 'open",
    'select /* open',
    'create function f() begin atomic select 1',
  ])('in %j is only an early end', (sql) => expect(refusal(sql).unfinished).toBe(true));

  test('names a pasted character', () => {
    expect(refusal('select\u00a01').message).toContain('a no-break space (U+00A0)');
    expect(refusal('select 1 from t where a = \u2018x y\u2019').message).toContain('a curly quote');
    expect(parser.parse('select a,\u00a0b').notices).toMatchObject([{ name: 'pasted-character' }]);
  });
});

describe('for an editor', () => {
  const keywordsAfter = (sql) => parser.keywordsAt(sql, sql.length);

  test('the keywords are those that the grammar allows, and none that would only be names', () => {
    expect(keywordsAfter('select * from a left ')).toEqual(['join', 'outer']);
    expect(keywordsAfter('drop table ')).toEqual(['if']);
    expect(keywordsAfter('select a from t ')).not.toContain('returning');
    expect(keywordsAfter('select from from ')).toEqual([]);
  });

  test('fit says how far a text is valid', () => {
    expect(['select 1', 'select 1 +', 'select + from'].map((sql) => parser.fit(sql))).toEqual([
      { refusedAt: undefined, complete: true },
      { refusedAt: undefined, complete: false },
      { refusedAt: 9, complete: false },
    ]);
  });

  const colours = (sql) => parser.highlight(sql).map(({ kind, start, end }) => `${sql.slice(start, end)}:${kind}`);

  test('a word is coloured by its place in the tree', () => {
    expect(colours('select name, f(time)::time -- c').filter((token) => !token.endsWith('punctuation'))).toEqual([
      'select:keyword',
      'name:name',
      'f:function',
      'time:name',
      'time:type',
      '-- c:comment',
    ]);
  });

  test('unfinished text is coloured too', () => {
    expect(colours("update key set value = 'op")).toEqual([
      'update:keyword',
      'key:name',
      'set:keyword',
      'value:name',
      '=:operator',
      "'op:string",
    ]);
  });
});
