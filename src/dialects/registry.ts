import type { Dialect } from './dialect.js';
import { postgres } from './postgres.js';

/** All but PostgreSQL's load on demand, so that they cost its users nothing. */
const LOADERS: ReadonlyMap<string, () => Promise<Dialect>> = new Map([
  ['postgres', async (): Promise<Dialect> => postgres],
  ['ansi', async (): Promise<Dialect> => (await import('./ansi/index.js')).ansi],
  ['sqlserver', async (): Promise<Dialect> => (await import('./sqlserver/index.js')).sqlServer],
  ['oracle', async (): Promise<Dialect> => (await import('./oracle/index.js')).oracle],
]);

export const DIALECT_NAMES: readonly string[] = [...LOADERS.keys()];

export async function loadDialect(name: string): Promise<Dialect> {
  const load = LOADERS.get(name);
  if (!load) throw new RangeError(`there is no dialect named ${name}; choose among ${DIALECT_NAMES.join(', ')}`);
  return load();
}
