import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { type Extension, PGlite } from '@electric-sql/pglite';

const ROOT = fileURLToPath(new URL('../../../', import.meta.url));

/** PGlite's own start-up settings that differ from an ordinary server's in ways that SQL can see. */
const SERVER_DEFAULTS = ['allow_system_table_mods=off', 'search_path="$user", public', 'timezone=UTC'];

/** Starts an empty PostgreSQL in which `CREATE EXTENSION` finds the named extensions. */
export async function startInstance(extensionNames: Iterable<string>): Promise<PGlite> {
  const extensions: Record<string, Extension> = {};
  for (const name of extensionNames) {
    const extension = await findExtension(name);
    if (extension) extensions[name] = extension;
  }
  return PGlite.create({
    loadDataDir: await emptyDataDirectory(),
    extensions,
    startParams: [...PGlite.defaultStartParams, ...SERVER_DEFAULTS.flatMap((setting) => ['-c', setting])],
  });
}

/** The extensions that a script creates, with those that they need. */
export function extensionsIn(sql: string): string[] {
  const created = sql.matchAll(/\bcreate\s+extension\s+(?:if\s+not\s+exists\s+)?"?([\w-]+)/gi);
  const names = [...created].map(([, name = '']) => name.toLowerCase());
  return names.includes('earthdistance') ? ['cube', ...names] : names;
}

async function findExtension(name: string): Promise<Extension | undefined> {
  if (name === 'vector') return (await import('@electric-sql/pglite-pgvector')).vector;
  const module = name.replaceAll('-', '_');
  if (!existsSync(`${ROOT}node_modules/@electric-sql/pglite/dist/contrib/${module}.js`)) return undefined;
  const exported: Record<string, Extension> = await import(/* @vite-ignore */ `@electric-sql/pglite/contrib/${module}`);
  return exported[module];
}

/** Running initdb takes several times as long as loading its result, so the result is kept. */
async function emptyDataDirectory(): Promise<Blob> {
  const manifest = readFileSync(`${ROOT}node_modules/@electric-sql/pglite/package.json`, 'utf8');
  const path = `${ROOT}.cache/pglite-${(JSON.parse(manifest) as { version: string }).version}.tar`;
  if (!existsSync(path)) {
    const fresh = await PGlite.create();
    const archive = await fresh.dumpDataDir('none');
    await fresh.close();
    mkdirSync(`${ROOT}.cache`, { recursive: true });
    // Another worker may be doing the same: a rename shows it all of the file or none.
    const draft = `${path}.${process.pid}`;
    writeFileSync(draft, new Uint8Array(await archive.arrayBuffer()));
    renameSync(draft, path);
  }
  return new Blob([readFileSync(path)]);
}
