// The platforms that the build has prepared. They fit only the code of that build, so the sources use none.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Catalog } from '../../catalog/catalog.js';
import type { Dialect } from '../../dialects/dialect.js';
import type { Server } from '../../server/server.js';
import { codeFolder, packageRoot } from './package.js';

export function platformFile({ platform, version }: Server): string {
  return join(codeFolder() ?? '', `${platform}-${version}.platform`);
}

export async function preparedPlatform(dialect: Dialect): Promise<Catalog | undefined> {
  const file = packageRoot() && platformFile(dialect.rules.server);
  if (!file || !existsSync(file)) return undefined;
  return (await import('../../project/cache/platforms.js')).decodePlatform(dialect, readFileSync(file));
}
