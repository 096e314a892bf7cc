import { describe, expect, test } from 'vitest';
import { offsetInStatement } from '../../src/syntax/ast/routine.js';
import { LIMITS } from '../../src/syntax/limits.js';
import { accepted, bare, expression, parser, refusal, statement } from './support.js';

describe('expressions', () => {
  test.each([
    ['not a = b is null', 'not ((a = b) is null)'],
    ['a or b and not c', 'a or (b and (not c))'],
    ['a < b like c || d + e * f ^ g', 'a < (b like (c || (d + (e * (f ^ g)))))'],
    ['- a ^ b ^ c', '((- a) ^ b) ^ c'],
    ['- a::int', '- (a::int)'],
    ['@ a + b || c', '(@ (a + b)) || c'],
    ['a * b at time zone c collate d', 'a * (b at time zone (c collate d))'],
    ['a between b and c and d', '(a between b and c) and d'],
    ['a + b = any (c) = d', '((a + b) = any (c)) = d'],
    ['a*-b', 'a * (- b)'],
    ['a != b', 'a <> b'],
  ])('%s groups as %s', (plain, grouped) => expect(expression(plain)).toEqual(expression(grouped)));

  test.each([
    ["trim(leading 'x' from s)", "pg_catalog.ltrim(s, 'x')"],
    ['position(a in b)', 'pg_catalog.position(b, a)'],
    ['substring(s for 2)', 'pg_catalog.substring(s, 1, 2::pg_catalog.int4)'],
    ['t at time zone z', 'pg_catalog.timezone(z, t)'],
    ['extract(YEAR from t)', "pg_catalog.extract('year', t)"],
  ])('%s is the call %s', (form, call) => expect(expression(form)).toEqual({ ...expression(call), keywordForm: true }));

  test.each([
    ["'it''s'", "it's"],
    ["'a' -- on\n 'b'", 'ab'],
    [String.raw`E'\t\x41\303\251\ud83d\ude00\q'`, '\tAé😀q'],
    ["E'a'\n'\\n'", 'a\n'],
    ["U&'!0061!!!+01F600' UESCAPE '!'", 'a!😀'],
    ['$a$ $b$ $$ $a$', ' $b$ $$ '],
  ])('the string %j', (written, value) =>
    expect(expression(written)).toEqual({ kind: 'literal', form: 'string', value }),
  );

  test('backslashes escape in plain strings when the setting is off', () => {
    expect(expression(String.raw`'a\'b'`, { standardStrings: false }).value).toBe("a'b");
  });

  test('a minus folds into a number', () => {
    expect(['-1', '- (- 1.5)', '-9999999999'].map((sql) => expression(sql))).toMatchObject([
      { form: 'integer', value: '-1' },
      { form: 'decimal', value: '1.5' },
      { form: 'integer', value: '-9999999999' },
    ]);
  });

  test('names fold in ASCII only, and are cut at a whole character', () => {
    expect(expression('ÀB."Cd"').parts).toEqual(['Àb', 'Cd']);
    const parsed = parser.parseExpression('é'.repeat(40));
    expect(parsed).toMatchObject({ value: { parts: ['é'.repeat(31)] }, notices: [{ severity: 'notice' }] });
  });

  test('keyword types get the names and the implied modifiers of the catalog', () => {
    const type = (sql) => bare(accepted(parser.parseType(sql)));
    expect(type('char')).toMatchObject({ name: { name: 'bpchar' }, modifiers: [{ value: '1' }] });
    expect(type('float(24) array')).toMatchObject({ name: { name: 'float4' }, isArray: true });
    expect(type('interval day to second(2)')).toMatchObject({
      intervalFields: 'day to second',
      modifiers: [{ value: '2' }],
    });
    expect(expression("char 'ab'").type.modifiers).toBeUndefined();
  });
});

describe('statements', () => {
  test('clauses around a query in parentheses join those inside', () => {
    expect(statement('(select a from t order by a) limit 1')).toEqual(statement('select a from t order by a limit 1'));
  });

  test('INTERSECT binds more tightly than UNION', () => {
    expect(statement('table a union table b intersect table c')).toMatchObject({
      operator: 'union',
      right: { operator: 'intersect' },
    });
  });

  test("a table constraint takes its attributes, and a column's stay in its list", () => {
    const { elements } = statement(
      'create table t (a int unique deferrable, foreign key (a) references u initially deferred)',
    );
    expect(elements[0].constraints).toEqual([{ kind: 'unique' }, { kind: 'attribute', attribute: 'deferrable' }]);
    expect(elements[1]).toMatchObject({ kind: 'foreignKey', deferrable: true, initiallyDeferred: true });
  });

  test('offsets in a quoted body map back to the statement', () => {
    const sql = "create function f() returns text as 'select ''a'' || oops' language sql";
    const { code } = accepted(parser.parse(sql)).options[0];
    expect(offsetInStatement(code, code.text.indexOf('oops'))).toBe(sql.indexOf('oops'));
  });

  test.each([
    ['analyse t', 'ANALYZE'],
    ['create user u', 'CREATE ROLE'],
    ['revoke a from b', 'REVOKE ROLE'],
    ['lock t', 'LOCK TABLE'],
    ['drop user mapping for u server s', 'DROP USER MAPPING'],
  ])('%s has the tag %s', (sql, tag) => expect(statement(sql).tag).toBe(tag));
});

describe('named parameters', () => {
  const named = (sql, parameters) => parser.parse(sql, { parameters }).parameters;

  test("sqlc's are numbered by first use, around those of $n", () => {
    expect(named("select @b::int, $1, sqlc.narg('a'), x=@b, sqlc.arg(a), y <@z", 'sqlc')).toEqual([
      { number: 2, name: 'b', nullable: false },
      { number: 3, name: 'a', nullable: true },
    ]);
    expect(expression('sqlc.embed(t)', { parameters: 'sqlc' })).toEqual(expression('t.*'));
  });

  test('a colon stays a slice or a cast, and a question mark an operator, where no parameter can stand', () => {
    expect(named('select a[1:n], b::text, :c', 'colon').map(({ name }) => name)).toEqual(['c']);
    expect(expression('a ? ? and b=?', { parameters: 'question' })).toEqual(expression('a ? $1 and b = $2'));
  });

  test('without the option, @ is an operator', () =>
    expect(expression('@a')).toMatchObject({ operator: { name: '@' } }));
});

describe('size', () => {
  const repeated = (count, item, between) => Array(count).fill(item).join(between);

  test('long chains and lists need no stack', () => {
    expect(accepted(parser.parseExpression(repeated(10_000, 'a = 1', ' or '))).operands).toHaveLength(10_000);
    expect(accepted(parser.parse(repeated(2000, 'select 1', ' union '))).kind).toBe('setOperation');
    expect(accepted(parser.parse(`insert into t values ${repeated(100_000, '(1)', ',')}`)).source.rows).toHaveLength(
      100_000,
    );
    expect(expression(`${'('.repeat(5000)}a${')'.repeat(5000)}`)).toEqual(expression('a'));
  });

  test('nesting is refused past the limit', () => {
    const nested = (depth) => `select ${'(1 + '.repeat(depth)}1${')'.repeat(depth)}`;
    expect(parser.parse(nested(500)).ok).toBe(true);
    expect(refusal(nested(LIMITS.depth + 1)).code).toBe('54001');
  });

  test('only parentheses that are open count towards their limit', () => {
    const wrapped = (depth) => `select ${'('.repeat(depth)}1${')'.repeat(depth)}`;
    expect(parser.parse(wrapped(LIMITS.parentheses)).ok).toBe(true);
    expect(refusal(wrapped(LIMITS.parentheses + 1)).code).toBe('54001');
    expect(parser.parse(`select '${'('.repeat(2 * LIMITS.parentheses)}', (1)`).ok).toBe(true);
  });
});
