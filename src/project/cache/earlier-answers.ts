// The answers that the same queries got on an earlier schema, as far as its change since leaves them true.
import { FIRST_USER_ID } from '../../catalog/catalog.js';
import type { Environment } from '../../check/environment.js';
import { sameServer } from '../../server/server.js';
import type { CacheStore, StateKeys, StoredState } from '../../session/cache-store.js';
import type { Session } from '../../session/session.js';
import { readCheckpoint, stateKey } from './checkpoint.js';
import { type EarlierAnswers, readAnswers } from './stored-queries.js';

/** Decoding and comparing this many objects costs about as much as checking one query. */
const OBJECTS_PER_QUERY = 30;
const ALWAYS_COMPARED = 500;

/** What the last run on the same paths left. */
export interface LastRun extends StateKeys {
  /** The first file that ran in that state. */
  readonly file: string;
  /** The entry of its answers. */
  readonly answers: string;
}

export function readLastRun(store: CacheStore, key: string): LastRun | undefined {
  const bytes = store.read(key);
  return bytes && JSON.parse(new TextDecoder().decode(bytes));
}

export function writeLastRun(store: CacheStore, key: string, last: LastRun): void {
  store.write(key, [new TextEncoder().encode(JSON.stringify(last))]);
}

async function environmentOf(session: Session, store: CacheStore, last: LastRun): Promise<Environment | undefined> {
  const stored = await readCheckpoint(store, last.checkpoint, session);
  if (!stored) return undefined;
  const { checkpoint, dialect } = stored;
  // The entry is written anew when only an included file changes.
  if (stateKey(store, last.checkpoint, checkpoint.observations) !== last.key) return undefined;
  const isAlike = dialect.name === session.dialect.name && sameServer(dialect.rules.server, session.server);
  return isAlike ? checkpoint.state.environment : undefined;
}

/** `base` is the state that the session resumed from. It shares its objects with the present one, so compares quickly. */
export async function earlierAnswers(
  session: Session,
  store: CacheStore,
  last: LastRun,
  base: StoredState | undefined,
): Promise<EarlierAnswers | undefined> {
  const { environment, language } = session.snapshot();
  const answers = readAnswers(store, last.answers);
  const isWorthIt = environment.catalog.nextId - FIRST_USER_ID <= ALWAYS_COMPARED + OBJECTS_PER_QUERY * answers.size;
  const isBase = base?.key === last.key;
  if (answers.size === 0 || !(isBase || isWorthIt)) return undefined;
  const before = isBase ? base.environment : await environmentOf(session, store, last);
  const isAffected = before && (await import('./affected.js')).affectedQueries(before, environment, language);
  return isAffected && { answers, isAffected };
}
