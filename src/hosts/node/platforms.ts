// The platforms that the build has prepared. They fit only the code of that build, so the sources use none.
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Catalog } from '../../catalog/catalog.js';
import type { Dialect } from '../../dialects/dialect.js';
import type { Server } from '../../server/server.js';
import { packageRoot } from './package.js';

export function platformFile({ platform, version }: Server): string {
  return fileURLToPath(new URL(`${platform}-${version}.platform`, import.meta.url));
}

export async function preparedPlatform(dialect: Dialect): Promise<Catalog | undefined> {
  const file = packageRoot() && platformFile(dialect.rules.server);
  if (!file || !existsSync(file)) return undefined;
  return (await import('../../project/cache/platforms.js')).decodePlatform(dialect, readFileSync(file));
}
