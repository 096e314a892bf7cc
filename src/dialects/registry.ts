import type { Dialect } from './dialect.js';
import { postgres } from './postgres.js';

const LOADERS: ReadonlyMap<string, () => Promise<Dialect>> = new Map([['postgres', async () => postgres]]);

export const DIALECT_NAMES: readonly string[] = [...LOADERS.keys()];

export async function loadDialect(name: string): Promise<Dialect> {
  const load = LOADERS.get(name);
  if (!load) throw new RangeError(`there is no dialect named ${name}; choose among ${DIALECT_NAMES.join(', ')}`);
  return load();
}
