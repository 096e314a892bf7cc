// The pieces of SQL that were parsed lately. A body that is typed in, or that a later migration replaces, keeps most of its own.
import type { Parsed } from '../parse.js';
import type { SyntaxRules } from '../rules.js';

/** The characters in one generation. A piece that two generations have not asked for is forgotten. */
const GENERATION = 100_000;

export class PieceMemo {
  private present = new Map<string, Parsed<unknown>>();
  private earlier = new Map<string, Parsed<unknown>>();
  private size = 0;

  get<Value>(key: string, parse: () => Parsed<Value>): Parsed<Value> {
    const known = this.present.get(key);
    if (known) return known as Parsed<Value>;
    const parsed = (this.earlier.get(key) as Parsed<Value> | undefined) ?? parse();
    // A failure may be for lack of stack.
    if (!parsed.ok || key.length > GENERATION) return parsed;
    if (this.size > GENERATION) [this.earlier, this.present, this.size] = [this.present, new Map(), 0];
    this.present.set(key, parsed);
    this.size += key.length;
    return parsed;
  }
}

const memos = new WeakMap<SyntaxRules, PieceMemo>();

export function pieceMemoFor(rules: SyntaxRules): PieceMemo {
  const memo = memos.get(rules) ?? new PieceMemo();
  memos.set(rules, memo);
  return memo;
}
