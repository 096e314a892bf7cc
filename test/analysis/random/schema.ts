import type { Dice } from './dice.js';

export const TABLES = ['t0', 't1', 't2', 't3'];
export const INTEGERS = ['id', 'a', 'b'];

export const PRELUDE = [
  `create function blank() returns trigger language plpgsql as
    $$ begin if new.a = 1 then return null; end if; new.b := null; return new; end $$`,
  'create function odd(n int) returns int language sql immutable strict as $$ select nullif(n % 2, 0) $$',
  'create function lax(n int) returns int language sql immutable as $$ select coalesce(n, 1) $$',
];

const CHECKS = [
  'a is not null',
  'a > 0',
  'a is not null or b is not null',
  'b is not null and a < 9',
  'not (s is null)',
  '(a + b) is not null',
  'coalesce(a, b) is not null',
  '(a >= 0) is true',
  '(a >= 0) is not false',
  'lax(b) is not null',
];

function value(dice: Dice, type: 'int' | 'text'): string {
  return dice.chance(30) ? 'null' : dice.pick(type === 'int' ? ['0', '1', '2'] : ["'x'", "'X'", "''"]);
}

function constraint(dice: Dice, table: string): string {
  const column = () => dice.pick([...INTEGERS, 's']);
  const manner = () => dice.pick(['', '', '', ' not valid', ' no inherit']);
  const add = `alter table ${table} add`;
  return dice.oneOf(
    () => `${add} not null ${column()}${manner()}`,
    () => `alter table ${table} alter ${column()} set not null`,
    () => `${add} check (${dice.pick(CHECKS)})${dice.chance(10) ? ' not enforced' : manner()}`,
    () => `${add} primary key (id)`,
    () => `${add} unique (${dice.pick(['id', 'a', 'a, b', 's'])})${dice.maybe(15, () => ' deferrable')}`,
    () =>
      `create unique index on ${table} (${dice.pick(['a', 'lower(s)', 'id'])}) ${dice.pick(['', 'where b = 1', 'where b is null'])}`,
  );
}

/** Statements that make one table and its rows. Many of them fail, which is how the rows come to obey the constraints. */
function table(dice: Dice, name: string): string[] {
  const kind = dice.pick(['plain', 'plain', 'plain', 'parent', 'partitioned']);
  const notNull = () => dice.maybe(25, () => ' not null');
  const columns = `id int${dice.maybe(55, () => ' primary key')}, a int${notNull()}, b int${notNull()}${dice.maybe(30, () => ' default 2')}, s text${notNull()}`;
  const holders = kind === 'parent' ? [name, `${name}_child`] : [name];
  const row = () =>
    `insert into ${dice.pick(holders)} values (${INTEGERS.map(() => value(dice, 'int'))}, ${value(dice, 'text')})`;
  const isEmpty = dice.chance(12);
  return [
    `create table ${name} (${columns}) ${kind === 'partitioned' ? 'partition by list (id)' : ''}`,
    ...(kind === 'parent' ? [`create table ${name}_child () inherits (${name})`] : []),
    ...(kind === 'partitioned'
      ? [
          `create table ${name}_0 partition of ${name} for values in (0)`,
          `create table ${name}_child partition of ${name} default`,
        ]
      : []),
    ...dice.several(0, 2, () => constraint(dice, name)),
    ...(isEmpty ? [] : dice.several(3, 9, row)),
    ...dice.several(0, 2, () => constraint(dice, name)),
    ...(dice.chance(20)
      ? [
          `create trigger blank before insert or update on ${kind === 'plain' ? name : `${name}_child`} for each row execute function blank()`,
        ]
      : []),
  ];
}

export function randomTables(dice: Dice): string[] {
  return TABLES.flatMap((name) => table(dice, name));
}

/** Changes that come after the views were made. */
export function laterChanges(dice: Dice): string[] {
  return dice
    .several(0, 3, () => {
      const [name, column] = [dice.pick(TABLES), dice.pick(['a', 'b', 's'])];
      return dice.chance(50)
        ? [`delete from ${name} where ${column} is null`, `alter table ${name} alter ${column} set not null`]
        : [`alter table ${name} alter ${column} drop not null`, `update ${name} set ${column} = null where id = 1`];
    })
    .flat();
}
