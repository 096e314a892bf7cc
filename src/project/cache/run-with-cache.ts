// Runs paths from the longest beginning of them that the cache has.
import type { CacheStore } from '../../session/cache-store.js';
import type { RunOptions } from '../../session/options.js';
import type { Result } from '../../session/result.js';
import type { Session } from '../../session/session.js';
import { sourcesAt } from '../sources.js';
import { CachedRun, type Found } from './cached-run.js';
import { queryFilesAmong, readCheckpoint } from './checkpoint.js';
import { stillHold } from './observations.js';
import { asText, keysOf, readAhead } from './read-ahead.js';

export async function* runWithCache(
  session: Session,
  store: CacheStore,
  paths: readonly string[],
  options: RunOptions,
): AsyncGenerator<Result> {
  await session.ready();
  const { environment, blank } = session.snapshot();
  const earlier = environment === blank ? '' : session.cachedAs?.environment === environment && session.cachedAs.key;
  const sources = earlier === false ? undefined : await readAhead(session, paths, options.signal);
  if (!sources) return yield* session.streamSources(sourcesAt(paths, session, options.signal), options);

  // A new file of queries must not change the key of the schema.
  const { host, cache, queryFiles, ...settings } = session.options;
  const { variables, detectedServer } = session.snapshot();
  const context = [
    settings,
    variables,
    detectedServer,
    environment.signatures,
    options.schema,
    options.cached,
    options.skipFixes,
  ];
  const keys = keysOf(store, store.digest(earlier || '', asText(context), session.host.identify('.')), sources);
  // The later paths come and go with the files that a pattern matches.
  const place = store.digest(asText([settings, options.cached, paths[0]]), session.host.identify('.'));
  const run = (): CachedRun => new CachedRun(session, store, paths, sources, keys, place, options);
  const found = await longestCheckpoint(session, store, keys);
  if (found && (yield* run().resume(found))) return;
  yield* run().fromStart();
}

async function longestCheckpoint(
  session: Session,
  store: CacheStore,
  keys: readonly string[],
): Promise<Found | undefined> {
  const present = store.keys();
  for (let count = keys.length - 1; count > 0; count--) {
    const key = keys[count] ?? '';
    const stored = present.has(key) ? await readCheckpoint(store, key, session) : undefined;
    if (!stored) continue;
    const { inputs, queryInputs, observations } = stored.checkpoint;
    const hasSameRoles = queryFilesAmong(inputs, session).join('\0') === queryInputs.join('\0');
    if (hasSameRoles && (await stillHold(session.host, store, observations))) return { ...stored, count };
  }
  return undefined;
}
