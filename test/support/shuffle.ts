import { postgresSyntax } from '../../src/syntax/postgres.js';
import { split } from '../../src/syntax/split.js';

/** The script with its CREATE statements in each other's places. Each takes its comments along. */
export function shuffled(script: string, seed: number): string {
  const items = [...split(script, postgresSyntax)];
  const creates = (text: string): boolean => /^create\b/i.test(text);
  const pool = items.filter(({ text }) => creates(text));
  let state = seed;
  const draw = (): (typeof items)[number] | undefined => {
    state = (state * 48_271 + 11) % 2_147_483_647;
    return pool.splice(state % pool.length, 1)[0];
  };
  return items
    .map((item) => (creates(item.text) ? (draw() ?? item) : item))
    .map(({ leading, text }) => `${leading}${text}\n`)
    .join('');
}
