import type { Dice } from './dice.js';
import { Expressions, type Terms } from './expressions.js';
import { INTEGERS, TABLES } from './schema.js';

const NOTHING: Terms = { ints: [], texts: [] };
const FRAMES = [
  '',
  '',
  'rows between 1 preceding and 1 following',
  'rows between 1 following and 2 following',
  'rows between 2 preceding and 1 preceding',
  'rows between unbounded preceding and current row exclude current row',
  'groups between current row and current row exclude ties',
];

interface Item {
  readonly sql: string;
  readonly terms: Terms;
}

function both(a: Terms, b: Terms): Terms {
  return {
    ints: [...a.ints, ...b.ints],
    texts: [...a.texts, ...b.texts],
    rows: [...(a.rows ?? []), ...(b.rows ?? [])],
  };
}

function termsOf(alias: string, hasText = false): Terms {
  return { ints: INTEGERS.map((name) => `${alias}.${name}`), texts: hasText ? [`${alias}.s`] : [], rows: [alias] };
}

/** Random statements. Every derived table has the integer columns id, a and b. */
export class Queries {
  /** Views, and the CTEs in scope. */
  readonly named: string[] = [];
  /** Views that can be written to. */
  readonly writable: string[] = [];
  private aliases = 0;

  constructor(private readonly dice: Dice) {}

  statement(): string {
    this.aliases = 0;
    return this.dice.chance(15) ? this.write() : this.query(this.dice.pick([0, 1, 1, 2]), NOTHING, 3);
  }

  private over(terms: Terms, depth: number): Expressions {
    const subquery = depth > 0 ? (outer: Terms) => this.query(depth - 1, outer, 1) : undefined;
    return new Expressions(this.dice, { ...terms, subquery });
  }

  query(depth: number, outer: Terms, width: number): string {
    const { dice } = this;
    const inner = () => this.query(depth - 1, outer, width);
    const limit = () =>
      dice.maybe(width === 1 ? 45 : 12, () =>
        dice.pick([
          ' limit 1',
          ' limit 1',
          ' limit 2',
          ' limit 0',
          ' offset 1',
          ' limit null',
          ' order by 1 fetch first row with ties',
        ]),
      );
    if (depth <= 0 || dice.chance(70)) return this.select(depth, outer, width) + limit();
    const row = () => `(${dice.several(width, width, () => this.over(outer, 0).int(1))})`;
    return dice.oneOf(
      () =>
        `(${inner()}) ${dice.pick(['union', 'intersect', 'except'])} ${dice.pick(['', 'all'])} (${inner()})${limit()}`,
      () => `values ${dice.several(1, 2, row)}${limit()}`,
      () => this.withCte(depth, outer, width),
    );
  }

  private withCte(depth: number, outer: Terms, width: number): string {
    const { dice } = this;
    const name = `w${this.aliases++}`;
    const step = () => this.over({ ints: [`${name}.a`, `${name}.b`], texts: [] }, 0).int(1);
    const start = this.query(depth - 1, outer, 3);
    const body = dice.chance(40)
      ? `(${start}) union all select ${name}.id + 1, ${step()}, ${step()} from ${name} where ${name}.id between 0 and 2`
      : start;
    this.named.push(name, name, name);
    const main = this.select(depth - 1, outer, width);
    this.named.length -= 3;
    return `with recursive ${name} (id, a, b) as (${body}) ${main}`;
  }

  private source(depth: number, outer: Terms, left: Terms): Item {
    const { dice } = this;
    const alias = `x${this.aliases++}`;
    const derived = (sql: string): Item => ({ sql: `${sql} ${alias} (id, a, b)`, terms: termsOf(alias) });
    if (this.named.length > 0 && dice.chance(30)) return derived(dice.pick(this.named));
    if (depth <= 0 || dice.chance(55)) {
      return { sql: `${dice.maybe(10, () => 'only ')}${dice.pick(TABLES)} ${alias}`, terms: termsOf(alias, true) };
    }
    const int = () => this.over(both(outer, left), 0).int(1);
    const call = () => dice.pick([`generate_series(1, ${int()})`, `unnest(array[${int()}, 1])`, `abs(${int()})`]);
    return dice.oneOf(
      () => derived(`(${this.query(depth - 1, outer, 3)})`),
      () => derived(`(${this.query(depth - 1, outer, 3)})`),
      () => derived(`lateral (${this.query(depth - 1, both(outer, left), 3)})`),
      () => ({ sql: `${call()} ${alias} (id)`, terms: { ints: [`${alias}.id`], texts: [], rows: [alias] } }),
      () => derived(`rows from (${call()}, ${call()}, ${call()})`),
    );
  }

  private joined(depth: number, outer: Terms, count: number, before: Terms = NOTHING): Item {
    const { dice } = this;
    if (count <= 1) return this.source(depth, outer, before);
    const split = dice.chance(75) ? count - 1 : 1;
    const type = dice.pick(['', '', 'left', 'left', 'left', 'right', 'full']);
    const left = this.joined(depth, outer, split, before);
    const right = this.joined(depth, outer, count - split, /right|full/.test(type) ? before : both(before, left.terms));
    const terms = both(left.terms, right.terms);
    const join = `${left.sql} ${type} join ${right.sql}`;
    if (count === 2 && dice.chance(20)) {
      const alias = `u${this.aliases++}`;
      return {
        sql: `(${join} using (id) as ${alias})`,
        terms: both(terms, { ints: [`${alias}.id`, `${alias}.id`], texts: [] }),
      };
    }
    const key = dice.chance(50) ? right.terms.ints[0] : dice.pick(right.terms.ints);
    const more = () => this.over(both(outer, terms), 0).bool(1);
    const equality = `${dice.pick(left.terms.ints)} = ${key}${dice.maybe(25, () => ` and ${more()}`)}`;
    return {
      sql: `(${join} on ${type === 'full' || dice.chance(75) ? equality : dice.pick(['true', more()])})`,
      terms,
    };
  }

  private where(terms: Terms, depth: number): string {
    const over = this.over(terms, depth);
    return this.dice.maybe(65, () => ` where ${this.dice.chance(50) ? over.equalities() : over.bool(2)}`);
  }

  private select(depth: number, outer: Terms, width: number): string {
    const { dice } = this;
    const from = dice.chance(6) ? undefined : this.joined(depth, outer, dice.pick([1, 1, 1, 2, 2, 3, 4]));
    const own = from?.terms ?? NOTHING;
    const all = both(both(outer, own), own);
    const rest = `${from ? ` from ${from.sql}` : ''}${this.where(all, depth)}`;
    const list = (make: () => string) => dice.several(width, width, (at) => `${make()} as ${INTEGERS[at]}`).join(', ');
    if (from && dice.chance(28)) return this.grouped(depth, outer, own, list, rest);
    const over = this.over(all, depth);
    const special = () =>
      dice.oneOf(
        () => `generate_series(1, ${over.int(0)})`,
        () => this.windowed(over),
        () => {
          const value = over.column();
          return `case when ${value} is not null then lag(${value}, 1, 0) over () else 0 end`;
        },
      );
    const distinct = dice.maybe(12, () => dice.pick(['distinct ', 'distinct on (1) ']));
    return `select ${distinct}${list(() => (dice.chance(10) ? special() : over.int(dice.pick([0, 0, 1, 2]))))}${rest}`;
  }

  private windowed(over: Expressions): string {
    const { dice } = this;
    const value = over.int(0);
    const call = dice.pick([
      `max(${value})`,
      `first_value(${value})`,
      `lag(${value})`,
      `lead(${value}, 1, 0)`,
      `nth_value(${value}, 2)`,
      'rank()',
      'ntile(2)',
    ]);
    return `(${call} over (order by ${over.column()} + 0 ${dice.pick(FRAMES)}))::int`;
  }

  private grouped(depth: number, outer: Terms, own: Terms, list: (make: () => string) => string, rest: string): string {
    const { dice } = this;
    const rows = this.over(own, 0);
    const key = () => (dice.chance(80) ? rows.column() : `(${rows.column()} + ${rows.column()})`);
    const [a, b] = [key(), key()];
    const [by, keys] = dice.pick<[string, string[]]>([
      ['', []],
      ['', []],
      [a, [a]],
      [a, [a]],
      [`${a}, ${b}`, [a, b]],
      [`rollup (${a}, ${b})`, [a, b]],
      [`${a}, cube (${b})`, [a, b]],
      [`grouping sets ((${a}, ${b}), (${a}))`, [a, b]],
      [`grouping sets ((${a}), (${b}))`, [a, b]],
      ['()', []],
    ]);
    const aggregate = () => {
      const value = dice.chance(15) ? `${rows.column()} + ${this.over(outer, 0).int(0)}` : rows.int(1);
      const call = dice.pick([
        'count(*)',
        `count(${value})`,
        `sum(${value})`,
        `min(${value})`,
        `stddev(${value})`,
        `mode() within group (order by ${value})`,
      ]);
      return `(${call}${dice.maybe(15, () => ` filter (where ${rows.bool(1)})`)})::int`;
    };
    const ints = [...keys, ...keys, aggregate(), aggregate(), ...outer.ints.slice(0, 1)];
    const groups = this.over({ ints, texts: [] }, dice.chance(20) ? depth : 0);
    const outputs = list(() => (dice.chance(6) ? this.windowed(groups) : groups.int(dice.pick([0, 0, 1, 2]))));
    return `select ${outputs}${rest}${by && ` group by ${by}`}${dice.maybe(30, () => ` having ${groups.bool(1)}`)}`;
  }

  private write(): string {
    const { dice } = this;
    const target = dice.pick([...TABLES, ...this.writable]);
    const own = termsOf('t');
    const other = this.joined(1, NOTHING, dice.pick([1, 1, 2]));
    const joins = dice.chance(40);
    const visible = joins ? both(own, other.terms) : own;
    const value = (terms: Terms) => (dice.chance(10) ? 'default' : this.over(terms, 0).int(1));
    const set = (terms: Terms) => `set ${dice.pick(['a', 'b', 'id'])} = ${value(terms)}`;
    const row = (terms: Terms) => `(${dice.pick(['1', '5', '6'])}, ${value(terms)}, ${value(terms)}, 'y')`;
    const returning = (terms: Terms) => {
      const over = this.over(dice.chance(50) ? terms : both(terms, both(termsOf('old'), termsOf('new'))), 0);
      return ` returning ${dice.several(3, 3, () => over.int(dice.pick([0, 0, 1])))}`;
    };
    const conflict = () =>
      dice.maybe(
        35,
        () =>
          ` on conflict ${dice.pick(['do nothing', `(id) do update ${set(both(own, termsOf('excluded')))}${this.where(own, 0)}`])}`,
      );
    const merged = both(own, other.terms);
    const actions = [
      `when matched then ${dice.pick([`update ${set(merged)}`, 'delete', 'do nothing'])}`,
      `when not matched then insert (id, a, b, s) values ${row(other.terms)}`,
      `when not matched by source then ${dice.pick([`update ${set(own)}`, 'delete'])}`,
    ];
    return dice.oneOf(
      () =>
        `insert into ${target} as t (id, a, b, s) values ${dice.several(1, 2, () => row(NOTHING))}${conflict()}${returning(own)}`,
      () =>
        `insert into ${target} as t (id, a, s) select q.id + 5, q.a, 'y' from (${this.query(0, NOTHING, 3)}) q${conflict()}${returning(own)}`,
      () =>
        `update ${target} t ${set(visible)}${joins ? ` from ${other.sql}` : ''}${this.where(visible, 1)}${returning(visible)}`,
      () =>
        `delete from ${target} t${joins ? ` using ${other.sql}` : ''}${this.where(visible, 1)}${returning(visible)}`,
      () => {
        const chosen = actions.filter(() => dice.chance(55)).join(' ') || actions[0];
        return `merge into ${target} t using ${other.sql} on ${dice.pick(own.ints)} = ${dice.pick(other.terms.ints)} ${chosen}${returning(merged)}`;
      },
    );
  }
}
