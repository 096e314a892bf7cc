/** A seeded source of choices. */
export class Dice {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  }

  /** A whole number from 0 to `bound - 1`, by xorshift. */
  below(bound: number): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return Math.floor(((this.state >>> 0) / 2 ** 32) * bound);
  }

  chance(percent: number): boolean {
    return this.below(100) < percent;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  /** Runs one of the makers. */
  oneOf<Made>(...makers: (() => Made)[]): Made {
    return this.pick(makers)();
  }

  maybe(percent: number, make: () => string): string {
    return this.chance(percent) ? make() : '';
  }

  several<Made>(least: number, most: number, make: (at: number) => Made): Made[] {
    return Array.from({ length: least + this.below(most - least + 1) }, (_, at) => make(at));
  }
}
