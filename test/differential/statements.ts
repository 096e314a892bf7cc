// Generates statements, well and ill typed, over a schema with a column of each everyday type.
import fc from 'fast-check';

const COLUMNS = {
  i2: 'smallint',
  i4: 'integer',
  i8: 'bigint',
  n: 'numeric(8,2)',
  f4: 'real',
  f8: 'float8',
  t: 'text',
  v: 'varchar(9)',
  c: 'char(3)',
  nm: 'name',
  b: 'boolean',
  d: 'date',
  ts: 'timestamp(3)',
  tz: 'timestamptz',
  tm: 'time',
  iv: 'interval',
  u: 'uuid',
  j: 'json',
  jb: 'jsonb',
  by: 'bytea',
  ia: 'integer[]',
  ta: 'text[]',
  va: 'varchar(9)[]',
  r: 'int4range',
  e: 'colour',
  p: 'pixel',
  di: 'count',
  dt: 'label',
  da: 'counts',
  o: 'oid',
  bt: 'bit(4)',
  ip: 'inet',
  m: 'money',
  pt: 'point',
  tc: 'text collate "C"',
};

export const schema = `
  create type colour as enum ('red', 'green');
  create type pixel as (x integer, shade colour);
  create domain count as integer;
  create domain label as varchar(5);
  create domain counts as integer[];
  create table x (id integer primary key, ${Object.entries(COLUMNS)
    .map(([name, type]) => `${name} ${type}`)
    .join(', ')});
  create table y (id bigint generated always as identity, i4 bigint, t varchar(4), k text collate "POSIX", w numeric(4,1), unique (i4));
  create view z as select id, t, i4 + 1 as next from x;
`;

const words = (text: string) => fc.constantFrom(...text.trim().split(/\s+/));
const pick = fc.constantFrom;

/** A template whose holes are filled from arbitraries. */
function sql(parts: TemplateStringsArray, ...holes: fc.Arbitrary<string>[]): fc.Arbitrary<string> {
  return fc.tuple(...holes).map((values) => parts.reduce((text, part, at) => text + values[at - 1] + part));
}

const weighted = (...choices: [number, fc.Arbitrary<string>][]) =>
  fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const maybe = (clause: fc.Arbitrary<string>, rarity = 3) => weighted([rarity, pick('')], [1, clause]);
const list = (item: fc.Arbitrary<string>, maxLength = 2) =>
  fc.array(item, { minLength: 1, maxLength }).map((items) => items.join(', '));

const anyColumn = pick(...Object.keys(COLUMNS));
const type = pick(...Object.values(COLUMNS).slice(0, -1), 'numeric', 'varchar', 'bpchar', 'record', 'bigint[]', 'x');
const literal = pick(
  '1',
  '0',
  '2.5',
  '3000000000',
  'null',
  'true',
  "'1'",
  "'a'",
  "'red'",
  "'{1}'",
  "'2020-01-02'",
  "'1 day'",
  "'{}'",
  '$1',
  '$1',
  '$2',
);
// Leaves lean towards numbers and strings, so that a good share of the statements are valid.
const leaf = weighted(
  [9, words('x.id x.i4 i2 i8 n f8 di 1 2.5')],
  [2, words('x.t v c dt tc')],
  [3, anyColumn],
  [4, literal],
  [1, words('x x.* x.ctid')],
);

const operator = words('+ - * / % ^ || = = <> < >= & @> <@ && -> ->> ? ~ like ilike << #');
const comparison = words('= <> < >=');
const unary =
  words(`abs round ceil sqrt length lower upper md5 to_json to_jsonb array_to_json cardinality unnest date text int4 int8 age
  isempty jsonb_typeof pg_typeof quote_literal enum_first row_to_json concat num_nulls reverse sign trunc jsonb_array_elements label`);
const binary =
  words(`round mod power left substr repeat split_part array_append array_cat array_position array_length generate_series to_char
  date_trunc date_part age concat format json_build_object jsonb_build_array int4range coalesce nullif greatest least string_to_array`);
const aggregate = words('count sum avg min max array_agg bool_or json_agg jsonb_agg stddev any_value range_agg bit_or');
const windowed = words('count sum max lag first_value ntile array_agg');

function expression(depth: number): fc.Arbitrary<string> {
  if (depth === 0) return leaf;
  const e = weighted([3, leaf], [1, expression(depth - 1)]);
  const frame = sql`${words('rows range groups')} ${weighted([2, words('unbounded')], [3, literal], [1, leaf])} preceding`;
  return weighted(
    [6, leaf],
    [6, sql`(${e} ${operator} ${e})`],
    [1, sql`(${words('- ~ @ not')} ${e})`],
    [3, sql`${unary}(${e})`],
    [4, sql`${binary}(${e}, ${e})`],
    [3, sql`(${e})::${type}`],
    [1, sql`cast(${e} as ${type})`],
    [2, sql`case when ${condition(depth - 1)} then ${e} ${maybe(sql`else ${e}`, 1)} end`],
    [1, sql`case ${e} when ${e} then ${e} else ${e} end`],
    [2, sql`${words('array[')}${list(e, 3)}]`],
    [1, sql`row(${list(e)})`],
    [1, sql`(${weighted([3, words('ia ta va da jb pt nm')], [1, e])})[${e}${maybe(sql`:${e}`)}]`],
    [1, sql`(${weighted([3, words('p x')], [1, e])}).${words('x shade id f1 t')}`],
    [1, sql`(${e} collate ${words('"C" "POSIX"')})`],
    [1, sql`${words('( array(')}select ${weighted([2, e], [1, words('k w y.t')])} from y)`],
    [
      1,
      sql`${aggregate}(${maybe(pick('distinct'), 6)} ${e} ${maybe(sql`order by ${e}`, 6)}) ${maybe(sql`filter (where ${condition(0)})`, 6)}`,
    ],
    [1, sql`${windowed}(${e}) over (${maybe(sql`partition by ${e}`)} ${maybe(sql`order by ${e}`, 1)} ${maybe(frame)})`],
    [1, sql`${pick('mode()', 'percentile_disc(0.5)', 'rank(1)', "rank('1')")} within group (order by ${e})`],
    [
      1,
      fc.oneof(
        sql`extract(year from ${e})`,
        sql`(${e} at time zone ${e})`,
        sql`substring(${e} from ${e})`,
        sql`trim(${e})`,
      ),
    ],
    [
      1,
      fc.oneof(
        sql`json_array(${e})`,
        sql`json_object(${e}: ${e})`,
        sql`json_value(${e}, '$' returning ${type})`,
        sql`json_serialize(${e})`,
        sql`json(${e})`,
      ),
    ],
    [2, condition(depth - 1)],
  );
}

function condition(depth: number): fc.Arbitrary<string> {
  const e = depth === 0 ? leaf : weighted([3, leaf], [1, expression(depth)]);
  return weighted(
    [5, sql`(${e} ${comparison} ${e})`],
    [2, pick('b', 'true', '(x.id > 0)')],
    [1, sql`(${e} is ${pick('null', 'not null', 'true', 'json')})`],
    [1, sql`(${e} is distinct from ${e})`],
    [1, sql`(${e} ${pick('between', 'not between symmetric')} ${e} and ${e})`],
    [2, sql`(${e} ${pick('in', 'not in')} (${list(e, 3)}))`],
    [1, sql`(${e} ${comparison} ${words('any all')} (${weighted([2, words("ia ta va da $1 '{1}'")], [1, e])}))`],
    [1, sql`(${e} in (select ${weighted([1, e], [2, words('y.i4 y.t k w')])} from y))`],
    [1, sql`((${e}, ${e}) ${comparison} (${e}, ${e}))`],
    [1, sql`(${e} ${words('and or')} b)`],
  );
}

const value = weighted([2, expression(1)], [1, expression(2)]);
const simple = expression(1);
const test = condition(1);
const from = weighted(
  [10, pick('x')],
  [
    2,
    sql`x ${pick('join', 'left join', 'right join', 'full join')} y ${weighted([2, sql`on ${test}`], [2, sql`using (${words('id i4 t')})`])}`,
  ],
  [1, sql`x, ${maybe(pick('lateral'), 1)} (select ${simple}) s`],
  [1, sql`x, ${unary}(${leaf}) ${maybe(pick('with ordinality'))} f`],
);
const key = weighted([3, leaf], [1, simple], [1, words('1 2 a')]);
const grouping = weighted([4, list(key)], [1, sql`${words('rollup cube')} (${list(key)})`], [2, pick('x.id')]);
const select = sql`select ${maybe(fc.oneof(pick('distinct'), sql`distinct on (${key})`), 8)} ${value} as a ${maybe(sql`, ${weighted([4, simple], [1, pick('*')])}`)} from ${from}
  ${maybe(sql`where ${test}`, 6)} ${maybe(sql`group by ${grouping}`, 8)} ${maybe(sql`having ${test}`, 20)}
  ${maybe(sql`order by ${list(key)}`, 6)} ${maybe(sql`limit ${leaf}`, 20)} ${maybe(pick('for update'), 20)}`;
const arm = sql`select ${simple} from x`;
const setOperator = pick('union', 'union all', 'intersect', 'except all');
const returning = maybe(sql`returning ${weighted([3, simple], [1, words('* old.* new.id')])}`);
const destination = weighted([6, anyColumn], [1, words('ia[1] ia[1:2] p.x p.shade jb[1] da[1]')]);
const constant = weighted([4, literal], [3, sql`${literal}::${type}`], [1, pick('default')]);

export const statement = weighted(
  [12, select],
  [2, sql`${arm} ${setOperator} ${arm} ${maybe(sql`${setOperator} ${arm}`)} ${maybe(sql`order by ${key}`, 6)}`],
  [1, sql`values (${constant}), (${constant})`],
  [
    1,
    sql`with recursive q (a) as (${arm} union ${maybe(pick('all'), 1)} select ${fc.oneof(simple, sql`a ${operator} ${leaf}`, pick('a'))} from q, x) select * from q`,
  ],
  [
    2,
    sql`insert into x (${destination}) ${fc.oneof(sql`values (${constant})`, sql`values (${constant}), (${constant})`, arm)}
    ${maybe(sql`on conflict (id) do update set ${destination} = ${weighted([1, sql`excluded.${anyColumn}`], [1, literal])}`)} ${returning}`,
  ],
  [2, sql`update x set ${destination} = ${simple} ${maybe(sql`where ${test}`)} ${returning}`],
  [1, sql`update ${words('y z')} set ${words('id t next i4')} = ${constant}`],
  [1, sql`delete from x where ${test} ${returning}`],
  [
    1,
    sql`merge into x using y on x.id = y.id when ${pick('matched', 'not matched by source')} ${maybe(sql`and ${test}`)} then update set ${destination} = ${simple} ${returning}`,
  ],
).map((text) => (text.includes('$1') ? text : text.replaceAll('$2', () => '$1')).replace(/\s+/g, ' '));
