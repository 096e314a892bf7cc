import { readFileSync } from 'node:fs';
import { loadParser, type ParseOptions } from '../../src/syntax/parse.js';
import { postgresSyntax } from '../../src/syntax/postgres.js';

export const parser = await loadParser(postgresSyntax);

export function sample(name: string): string {
  return readFileSync(new URL(`samples/${name}.sql`, import.meta.url), 'utf8');
}

/** A tree without its spans, and without what is absent, false or empty. */
export function bare(value) {
  const isBlank = (key, item) => key === 'span' || key === 'keyword' || item === false || item?.length === 0;
  return JSON.parse(JSON.stringify(value, (key, item) => (isBlank(key, item) && key !== 'value' ? undefined : item)));
}

export function accepted(parsed) {
  if (!parsed.ok) throw new Error(`${parsed.error.message} at ${parsed.error.span.start}`);
  return parsed.value;
}

export const statement = (sql: string, options?: ParseOptions) => bare(accepted(parser.parse(sql, options)));
export const expression = (sql: string, options?: ParseOptions) => bare(accepted(parser.parseExpression(sql, options)));

export function refusal(sql: string, using = parser) {
  const parsed = using.parse(sql);
  if (parsed.ok) throw new Error(`accepted: ${sql}`);
  return {
    ...parsed.error,
    unfinished: parsed.unfinished,
    at: sql.slice(parsed.error.span.start, parsed.error.span.end),
  };
}

/** Numbers in [0, 1) from a seed. */
export function random(seed: number): () => number {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}
