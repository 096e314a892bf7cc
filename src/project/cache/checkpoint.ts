// The state of a session after some of its inputs, with what they reported.
import type { Dialect } from '../../dialects/dialect.js';
import type { CacheStore } from '../../session/cache-store.js';
import type { CausesData } from '../../session/causes/causes.js';
import { lockReportOf } from '../../session/locks.js';
import { looseItem } from '../../session/place.js';
import type { Result } from '../../session/result.js';
import type { RunMemoryData } from '../../session/run-memory.js';
import { isQueryFile } from '../../session/runner.js';
import type { Session } from '../../session/session.js';
import type { SessionState } from '../../session/state.js';
import { Heap } from './heap.js';
import { Unstorable } from './heap-format.js';
import type { Observation } from './observations.js';
import { outsideOf } from './outside.js';
import { platformHeapOf } from './platforms.js';

/** A result without its trees and environments. */
export type BareResult = Omit<Result, 'blocks'> & { readonly runsOn?: boolean | undefined };

export interface Checkpoint {
  readonly state: Omit<SessionState, 'dialect' | 'language' | 'variables'>;
  /** Those that differ from the options, whose own values are never stored. */
  readonly variables: readonly (readonly [string, string | undefined])[];
  readonly causes: CausesData;
  readonly inputs: readonly string[];
  /** Those of them that ran as query files. */
  readonly queryInputs: readonly string[];
  readonly observations: readonly Observation[];
  /** For each run that led here, its results as JSON. */
  readonly results: readonly { readonly json: string }[];
  /** The results that told how the input was read, as they first came. */
  readonly notices: readonly BareResult[];
  readonly memory: RunMemoryData;
  readonly looseEnds: LooseEnds;
}

/** What a later input must not touch, or the stored results would have been others. */
export interface LooseEnds {
  /** Those that some result or body missed, or that a failed statement would have made. */
  readonly names: readonly string[];
  /** The ids of the routines and triggers that have findings. */
  readonly bodies: readonly number[];
  /** Statements wait for each other, and what is said of that rests on the whole schema. */
  readonly isTangled: boolean;
}

export interface StoredCheckpoint {
  readonly checkpoint: Checkpoint;
  readonly heap: Heap;
  readonly dialect: Dialect;
}

export function queryFilesAmong(inputs: readonly string[], session: Session): string[] {
  return inputs.filter((input) => isQueryFile(session, input));
}

export function stateKey(store: CacheStore, checkpoint: string, observations: readonly Observation[]): string {
  return store.digest(checkpoint, JSON.stringify(observations));
}

/** An entry starts with a line that says which server its objects rest on. */
export async function readCheckpoint(
  store: CacheStore,
  key: string,
  session: Session,
): Promise<StoredCheckpoint | undefined> {
  const bytes = store.read(key);
  const start = bytes ? bytes.indexOf(10) + 1 : 0;
  if (!bytes || start === 0) return undefined;
  const { dialect, detectedServer, chosenServer } = JSON.parse(new TextDecoder().decode(bytes.subarray(0, start)));
  const trial = session.fork();
  await trial.useDialect(dialect);
  if (detectedServer) await trial.detectServer(detectedServer);
  if (chosenServer) await trial.useServer(chosenServer);
  const heap = new Heap(outsideOf(trial.dialect), bytes.subarray(start));
  const checkpoint = heap.root as Checkpoint;
  const { dialect: own, language } = trial.snapshot();
  return {
    heap,
    dialect: own,
    checkpoint: { ...checkpoint, state: Object.assign({ dialect: own, language }, checkpoint.state) },
  };
}

/** With `earlier`, only what has changed since is encoded. */
export function writeCheckpoint(
  store: CacheStore,
  key: string,
  session: Session,
  checkpoint: Checkpoint,
  earlier?: Heap,
): void {
  const { detectedServer, chosenServer } = checkpoint.state;
  const line = `${JSON.stringify({ dialect: session.dialect.name, detectedServer, chosenServer })}\n`;
  const heap = earlier ?? platformHeapOf(checkpoint.state.blank.catalog) ?? new Heap(outsideOf(session.dialect));
  try {
    store.write(key, [new TextEncoder().encode(line), ...heap.withRoot(checkpoint)]);
  } catch (thrown) {
    // A tree may be too deep for the stack.
    if (!(thrown instanceof Unstorable || thrown instanceof RangeError)) throw thrown;
  }
}

export function storedState({ dialect, language, variables, ...state }: SessionState): Checkpoint['state'] {
  return { ...state, last: undefined, undo: undefined, lastRechecks: undefined };
}

export function changedVariables({ variables }: SessionState, { options }: Session): Checkpoint['variables'] {
  const given = new Map(Object.entries(options.variables ?? {}));
  return [...new Set([...given.keys(), ...variables.keys()])]
    .filter((name) => given.get(name) !== variables.get(name))
    .map((name) => [name, variables.get(name)]);
}

export function restoreCheckpoint(session: Session, { state, variables: changed, causes, inputs }: Checkpoint): void {
  const variables = new Map(Object.entries(session.options.variables ?? {}));
  for (const [name, value] of changed) {
    if (value === undefined) variables.delete(name);
    else variables.set(name, value);
  }
  session.restore({ ...session.snapshot(), ...state, variables });
  session.causes.restore(causes);
  for (const input of inputs) session.inputs.add(input);
}

/** Only a result with diagnostics shows its text. */
export function bareResult(result: Result, withLocks: boolean): BareResult {
  if (result.kind === 'command') return result;
  const { item, statement, outcome, tableLocks, retry, before, after, migration, ...rest } = result;
  const storedLocks = withLocks && outcome ? tableLocks?.().map(lockReportOf) : undefined;
  return Object.assign(
    rest,
    { storedLocks, runsOn: item.runsOn },
    result.diagnostics.length === 0 && { text: '', leading: '' },
  );
}

export function fullResult(bare: BareResult, { environment }: Session): Result {
  const item = looseItem(bare.text);
  const context = bare.kind === 'statement' && {
    item: bare.runsOn ? { ...item, runsOn: true } : item,
    before: environment,
    after: environment,
  };
  return Object.assign(bare, context) as Result;
}
