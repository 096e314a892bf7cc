import { type NameMap, NO_NAMES } from '../catalog/store/name-map.js';
import type { Field, Oid, Type } from '../catalog/typed/type.js';
import type { Dml, Query } from '../syntax/ast/statement.js';
import type { Environment } from './environment.js';

export interface TransactionModes {
  readonly isolation: string;
  readonly readOnly: boolean;
  readonly deferrable: boolean;
}

export interface Transaction extends TransactionModes {
  /** What ROLLBACK returns to. */
  readonly start: Environment;
  readonly savepoint?: Savepoint | undefined;
  /** The settings that COMMIT leaves: those in force, without SET LOCAL. */
  readonly lasting: Pick<Environment, 'settings' | 'searchPath'>;
  /** A statement has read the database, which fixes the modes. */
  readonly queried: boolean;
  /** A query has given a `refcursor`, so there may be cursors that we do not know. */
  readonly mayHaveCursors?: boolean | undefined;
}

export interface Savepoint {
  readonly name: string;
  /** What ROLLBACK TO returns to. Its transaction has the savepoint before this one. */
  readonly environment: Environment;
}

export interface PreparedStatement {
  /** The PREPARE statement, which the spans of `statement` point into. */
  readonly text: string;
  readonly statement: Query | Dml;
  readonly parameters: readonly Type[];
  /** Absent when it returns no rows. */
  readonly columns: readonly Field[] | undefined;
}

export interface Cursor {
  readonly columns: readonly Field[];
  /** It outlives its transaction. */
  readonly hold: boolean;
  readonly forwardOnly: boolean;
  /** The relations that it reads, until its transaction ends. */
  readonly reads: readonly Oid[];
}

/** The part of the environment that transactions, prepared statements and cursors keep. */
export interface UtilityState {
  readonly transaction?: Transaction | undefined;
  /** No rollback takes these away. */
  readonly prepared: NameMap<PreparedStatement>;
  readonly cursors: ReadonlyMap<string, Cursor>;
}

export const INITIAL_UTILITY_STATE: UtilityState = { prepared: NO_NAMES, cursors: new Map() };

/** A copy of a map with one entry set, or removed when `value` is undefined. */
export function withEntry<Value>(
  map: ReadonlyMap<string, Value>,
  key: string,
  value: Value | undefined,
): Map<string, Value> {
  const copy = new Map(map);
  if (value === undefined) copy.delete(key);
  else copy.set(key, value);
  return copy;
}
