// Loads a platform's objects. They are checked like any DDL, so they have the form that the server's version gives them.
import { readAssetText } from '../base/runtime.js';
import type { Catalog } from '../catalog/catalog.js';
import { memoize } from '../catalog/memoize.js';
import type { CatalogObject } from '../catalog/objects/index.js';
import { PLATFORM_DEFINITIONS, type PlatformDefinition } from '../catalog/platforms.js';
import type { Language } from '../check/context.js';
import type { Environment } from '../check/environment.js';
import { checkStatement } from '../check/statement.js';
import type { Server } from '../server/server.js';

function statementsOf({ files, extensions }: PlatformDefinition, server: Server): string[] {
  return [
    'set check_function_bodies = off',
    // In these files, statements end exactly at the semicolons that end a line.
    ...files.flatMap((file) => readAssetText(`src/catalog/data/platforms/${file}.sql`).split(/;$/m).slice(0, -1)),
    ...extensions
      .filter(({ versions }) => versions?.includes(server.version) ?? true)
      .map(({ name, schema }) => `create extension "${name}"${schema ? ` schema ${schema}` : ''}`),
  ];
}

function run(language: Language, environment: Environment, text: string): Environment {
  const parsed = language.parser.parse(text);
  const outcome = parsed.ok ? checkStatement(language, environment, parsed.value, text) : undefined;
  const error = outcome?.diagnostics.find(({ severity }) => severity === 'error');
  if (!outcome || error) throw new Error(`a platform's statement failed: ${error?.message ?? ''} ${text}`);
  return outcome.environment;
}

/** What SQL cannot say of an object: that a body is not known, and that an extension may be absent. */
function amended(object: CatalogObject, { extensions }: PlatformDefinition): CatalogObject | undefined {
  if (object.kind === 'routine' && object.body) return { ...object, body: undefined };
  const isOptional = object.kind === 'extension' && extensions.find(({ name }) => name === object.name)?.optional;
  return isOptional ? { ...object, optional: true } : undefined;
}

const environments = new Map<string, Promise<Environment>>();

/** A new database on the server's platform. `prepared` may have its catalog ready. */
export async function onPlatform(
  empty: Environment,
  language: Language,
  prepared: () => Promise<Catalog | undefined> | undefined,
): Promise<Environment> {
  const { platform, version } = language.rules.server;
  if (!platform) return empty;
  return memoize(environments, `${platform} ${version}`, async () => {
    const definition: PlatformDefinition = PLATFORM_DEFINITIONS[platform];
    const catalog = (await prepared()) ?? load(definition, empty, language);
    const { searchPath = empty.searchPath } = definition;
    return { ...empty, catalog, searchPath, defaultSearchPath: searchPath };
  });
}

function load(platform: PlatformDefinition, empty: Environment, language: Language): Catalog {
  const { server } = language.rules;
  const loaded = statementsOf(platform, server).reduce((before, text) => run(language, before, text), empty);
  const objects = loaded.catalog.defined();
  const catalog = objects.reduce((before: Catalog, each) => {
    const object = amended(each, platform);
    return object ? before.apply({ kind: 'put', object }) : before;
  }, loaded.catalog);
  return catalog.providing(new Set(objects.map(({ id }) => id)));
}
