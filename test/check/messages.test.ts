import { expect, test } from 'vitest';
import { createSession } from '../../src/index.js';
import { schema } from './schema.js';

const base = createSession();
await base.run(schema);

/** Each diagnostic of a one-line statement, as the text that it marks and what it says of that. */
async function findings(sql: string): Promise<string[]> {
  const [result] = await base.fork().run(sql);
  return result.diagnostics.map(({ column, endColumn, message, hint }) =>
    [sql.slice(column - 1, endColumn - 1), message, hint].filter(Boolean).join(' | '),
  );
}

test.each([
  ['select nmae from person', 'nmae | there is no column nmae here | did you mean name?'],
  [
    'select "Ann" from person',
    '"Ann" | there is no column "Ann" here | double quotes make a name; a string takes single quotes',
  ],
  ['select p.note from person p, visit v', 'p.note | p has no column note | did you mean v.note?'],
  ['select person.id from person p', 'person.id | person goes by its alias here | write p'],
  ['select id from person p, visit v', 'id | more than one column here is named id | write p.id or v.id'],
  [
    'select 1 from person p, (select p.id) s',
    'p.id | p is in this statement, but cannot be read from this part of it | mark this subquery LATERAL',
  ],
  ['select 1 from persons', 'persons | there is no table or view persons | did you mean person?'],
  [
    'with a as (table b), b as (select 1) table a',
    'b | the WITH query b is not yet defined at this point | define it earlier, or write WITH RECURSIVE',
  ],
  [
    'select 1 from person where id = name',
    '= | there is no operator for integer = text | cast the right side with ::integer',
  ],
  [
    'select round(1::float8, 2)',
    'round | no form of round takes (double precision, integer) | cast argument 1 with ::numeric',
  ],
  ['select lenght(name) from person', 'lenght | there is no function lenght | did you mean length?'],
  ["select mood = 'hapy' from person", "'hapy' | 'hapy' is not a label of mood | did you mean 'happy'?"],
  ['update pair set a = c', 'c | the column a is integer, but this value is text | cast it with ::integer'],
  ['select $1 is null', '$1 | nothing tells the type of $1 | cast it, as in $1::text'],
  [
    'select c, max(a) from pair',
    'c | pair.c can differ within a group | add it to GROUP BY, or put it inside an aggregate',
  ],
])('%s', async (sql, expected) => {
  expect(await findings(sql)).toEqual([expected]);
});

test('checking goes on after an error, and finds those that do not follow from it', async () => {
  const marked = async (sql: string) => (await findings(sql)).map((finding) => finding.split(' | ')[0]);
  expect(await marked('select lower(nmae) || 1, max(brn) from person where id + now() > 0')).toEqual([
    'nmae',
    'brn',
    '+',
  ]);
  expect(
    await marked('select a.*, x + 1, b.y from nobody a join (select * from nobody) b using (z) order by 9'),
  ).toEqual(['nobody', 'nobody']);
  expect(await marked('insert into pair (a, b) select * from nobody returning z')).toEqual(['nobody', 'z']);
});

test('a failed call lists the forms that exist', async () => {
  const [result] = await base.fork().run('select repeat(1)');
  expect(result.diagnostics[0].notes).toEqual(['repeat(text, integer) -> text']);
});
