import type { Dice } from './dice.js';

/** What an expression may be made of. */
export interface Terms {
  readonly ints: readonly string[];
  readonly texts: readonly string[];
  /** The names of the sources, as whole rows. */
  readonly rows?: readonly string[];
  /** Makes a subquery of one integer column, which may read these terms. */
  readonly subquery?: ((outer: Terms) => string) | undefined;
}

export class Expressions {
  constructor(
    private readonly dice: Dice,
    private readonly terms: Terms,
  ) {}

  literal(): string {
    return this.dice.chance(8) ? this.dice.pick(['null::int', '$1::int']) : this.dice.pick(['0', '1', '2']);
  }

  column(): string {
    return this.terms.ints.length > 0 ? this.dice.pick(this.terms.ints) : this.literal();
  }

  int(depth: number): string {
    const { dice, terms } = this;
    if (depth <= 0 || dice.chance(30)) return dice.chance(85) ? this.column() : this.literal();
    const int = () => this.int(depth - 1);
    const bool = () => this.bool(depth - 1);
    const same = int();
    return dice.oneOf(
      () => `(${same} ${dice.pick(['+', '-', '*'])} ${int()})`,
      () => `${dice.pick(['coalesce', 'coalesce', 'greatest', 'least', 'nullif'])}(${same}, ${int()})`,
      () => `coalesce(${this.column()}, ${this.column()})`,
      () => `${dice.pick(['abs', 'odd', 'lax'])}(${same})`,
      () =>
        `case when ${bool()} then ${same} ${dice.maybe(40, () => `when ${bool()} then ${int()}`)} ${dice.maybe(85, () => `else ${int()}`)} end`,
      () => `case when ${this.about(same, depth - 1)} then ${dice.pick([`${same} else 0`, `0 else ${same}`])} end`,
      () => `case ${same} when ${int()} then ${same} else ${this.literal()} end`,
      () => `length(${this.text(depth - 1)})`,
      () =>
        dice.pick([
          `(array[${same}, 1])[${int()}]`,
          `(${same})::numeric::int`,
          `to_jsonb(${same})::int`,
          `array_length(array[${same}], 1)`,
        ]),
      () => `(${bool()})::int`,
      () => (terms.subquery ? `(${terms.subquery(terms)})` : same),
    );
  }

  text(depth: number): string {
    const { dice, terms } = this;
    if (depth <= 0 || dice.chance(40))
      return terms.texts.length > 0 && dice.chance(80) ? dice.pick(terms.texts) : "'x'::text";
    const text = () => this.text(depth - 1);
    return dice.oneOf(
      () => `(${text()} || ${text()})`,
      () => `${dice.pick(['concat', 'coalesce', 'concat_ws', 'substring'])}(${text()}, ${text()})`,
      () => `lower(${text()})`,
      () => `(${this.int(depth - 1)})::text`,
    );
  }

  /** A condition on one given value. */
  about(value: string, depth: number): string {
    const { dice, terms } = this;
    const int = () => this.int(depth - 1);
    const operator = () => dice.pick(['=', '=', '<>', '<', '>=']);
    return dice.oneOf(
      () => `${value} ${operator()} ${int()}`,
      () => `${value} ${operator()} ${this.literal()}`,
      () => `${value} is ${dice.pick(['', 'not '])}null`,
      () => `${value} is ${dice.pick(['', 'not '])}distinct from ${dice.pick([int(), this.literal()])}`,
      () => `${value} ${dice.pick(['', 'not '])}in (${dice.several(1, 3, int)})`,
      () => `${value} ${dice.pick(['', 'not '])}between ${int()} and ${int()}`,
      () =>
        `${value} ${operator()} ${dice.pick(['any', 'all'])} (${dice.pick(["'{}'::int[]", "'{1,NULL}'", `array[${int()}]`])})`,
      () => `(${value}, ${int()}) ${dice.pick([`${operator()} (${int()}, ${int()})`, 'is null', 'is not null'])}`,
      () => {
        if (!terms.subquery) return `${value} is not null`;
        return `${value} ${dice.pick(['in', 'not in', `${operator()} any`, `${operator()} all`])} (${terms.subquery(terms)})`;
      },
    );
  }

  bool(depth: number): string {
    const { dice, terms } = this;
    if (depth <= 0 || dice.chance(45)) return this.about(this.int(depth - 1), depth);
    const bool = () => this.bool(depth - 1);
    return dice.oneOf(
      () => `(${bool()} and ${bool()})`,
      () => `(${bool()} or ${bool()})`,
      () => `not (${bool()})`,
      () => `((${bool()}) is ${dice.pick(['', 'not '])}${dice.pick(['true', 'false', 'unknown'])})`,
      () => `${this.text(depth - 1)} ${dice.pick(['=', 'like', '<>'])} ${this.text(depth - 1)}`,
      () => (terms.rows?.length ? `${dice.pick(terms.rows)} is ${dice.pick(['', 'not '])}null` : bool()),
      () => (terms.subquery ? `exists (${terms.subquery(terms)})` : bool()),
    );
  }

  /** A condition of the kind that keys answer to. */
  equalities(): string {
    const { dice, terms } = this;
    const equality = () =>
      dice.oneOf(
        () => `${this.column()} = ${this.literal()}`,
        () => `${this.column()} = ${this.literal()}`,
        () => `${this.column()} = ${this.column()}`,
        () => `${this.column()} = ${this.int(1)}`,
        () => (terms.texts.length > 0 ? `${dice.pick(['', 'lower'])}(${dice.pick(terms.texts)}) = 'x'` : 'true'),
        () => this.bool(1),
      );
    return dice.several(1, 3, equality).join(' and ');
  }
}
