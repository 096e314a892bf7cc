import type { Environment } from '../environment.js';

export interface Transaction {
  /** What ROLLBACK returns to. */
  readonly start: Environment;
}

/** The part of the environment that transactions, prepared statements and cursors keep. */
export interface UtilityState {
  readonly transaction?: Transaction | undefined;
}

export const INITIAL_UTILITY_STATE: UtilityState = {};
