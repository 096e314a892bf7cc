import type { Environment } from '../check/environment.js';
import type { StatementResult } from './result.js';
import type { FixBudget } from './run-memory.js';
import type { Findings } from './statement.js';

/** Where work is kept between processes. A store never throws: what it cannot read or write is simply not there. */
export interface CacheStore {
  /** A digest of these parts and of this build of Sequent. */
  digest(...parts: readonly (string | Uint8Array)[]): string;
  keys(): ReadonlySet<string>;
  read(key: string): Uint8Array | undefined;
  write(key: string, parts: readonly Uint8Array[]): void;
}

export interface StateKeys {
  /** Stands for all that led to a state. */
  readonly key: string;
  /** The entry that has the state, if it was stored. */
  readonly checkpoint: string;
}

/** An environment as the cache knows it. */
export interface StoredState extends StateKeys {
  readonly environment: Environment;
  /** The stored state from which the run that led here went on. */
  readonly base?: StoredState | undefined;
}

/** The answers that queries got in one environment. The key says all else that an answer depends on. */
export interface StoredQueries {
  /** A stored answer has no trees. */
  get(key: string, work: () => Findings): Findings;
  withFixes(
    result: StatementResult,
    budget: FixBudget,
    search: () => Promise<StatementResult>,
  ): Promise<StatementResult>;
}
