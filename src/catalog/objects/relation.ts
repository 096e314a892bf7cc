import type { TypedExpr } from '../typed/expression.js';
import type { TypedQuery } from '../typed/query.js';
import type { Field, Oid } from '../typed/type.js';
import type { ObjectBase } from './base.js';

export interface Column extends Field {
  /** Counts from 1, and is never used again after a drop. */
  readonly number: number;
  /** There is a NOT NULL constraint and it is valid, so that no row holds NULL here. */
  readonly notNull: boolean;
  /** The default, or the expression of a generated column. */
  readonly default?: TypedExpr | undefined;
  readonly generated?: 'stored' | 'virtual' | undefined;
  readonly identity?: 'always' | 'by default' | undefined;
  /** Its default also takes the place of a NULL that is inserted. */
  readonly defaultOnNull?: boolean | undefined;
  /** SQL Server's HIDDEN: it is no part of `*`. */
  readonly hidden?: true;
  readonly comment?: string | undefined;
  /** The table has it from its parents alone, and does not declare it itself. */
  readonly inheritedOnly?: boolean | undefined;
  /** Set when chosen by STORAGE or COMPRESSION. */
  readonly storage?: string | undefined;
  readonly compression?: string | undefined;
  readonly foreignOptions?: readonly StoredOption[] | undefined;
}

/** A storage parameter, such as `fillfactor` or `toast.autovacuum_enabled`, or an option of a foreign table. */
export interface StoredOption {
  readonly name: string;
  readonly value: string;
}

export interface Relation extends ObjectBase {
  readonly kind: 'relation';
  readonly form: 'table' | 'view' | 'materialized view' | 'foreign table' | 'sequence' | 'index' | 'composite';
  /** Without those that were dropped. */
  readonly columns: readonly Column[];
  /** 0 for a sequence or an index. */
  readonly rowType: Oid;
  readonly persistence: 'permanent' | 'temporary' | 'unlogged';
  /** What it inherits from, or is a partition of. */
  readonly parents: readonly Oid[];
  /** Set for a partitioned table. */
  readonly partitioning?: Partitioning | undefined;
  /** Of a view or materialized view; absent for the system's views. */
  readonly query?: TypedQuery | undefined;
  readonly index?: IndexDefinition | undefined;
  readonly sequence?: SequenceDefinition | undefined;
  /** Set exactly for a partition. */
  readonly bound?: Bound | undefined;
  /** The highest number that a column has had, where that is more than the last column's. */
  readonly lastColumnNumber?: number | undefined;
  /** The composite type of a typed table. */
  readonly ofType?: Oid | undefined;
  /** WITH (...). A view's CHECK OPTION is here as `check_option`. */
  readonly options?: readonly StoredOption[] | undefined;
  /** USING, unless that is `heap`. */
  readonly accessMethod?: string | undefined;
  readonly onCommit?: 'drop' | 'delete rows' | undefined;
  readonly rowSecurity?: boolean | undefined;
  readonly forcesRowSecurity?: boolean | undefined;
  /** The index of CLUSTER ON, which may have been dropped since. */
  readonly clusteredOn?: Oid | undefined;
  /** An id is that of an index. */
  readonly replicaIdentity?: 'full' | 'nothing' | Oid | undefined;
  /** A materialized view that was last filled WITH NO DATA. */
  readonly unpopulated?: boolean | undefined;
  readonly foreign?: ForeignSource | undefined;
  readonly unproven?: Unproven | undefined;
}

/** What proofs may not rest on, as DDL that we could not follow may have changed it. */
export interface Unproven {
  /** The numbers of the columns that may have no NOT NULL. */
  readonly columns: readonly number[];
  /** The constraints and indexes that may not be there. */
  readonly objects: readonly Oid[];
  /** There may be a trigger or rule that we do not have. */
  readonly writes: boolean;
}

export interface ForeignSource {
  /** The server's name as it was written. While `serverId` is set, that object has the current name. */
  readonly server: string;
  readonly serverId?: Oid | undefined;
  readonly options: readonly StoredOption[];
}

export interface SequenceDefinition {
  readonly type: Oid;
  readonly start: bigint;
  readonly increment: bigint;
  readonly min: bigint;
  readonly max: bigint;
  readonly cache: bigint;
  readonly cycle: boolean;
  /** The value that it was last started or restarted at. */
  readonly current: bigint;
  /** The serial or identity column that it serves, or the column of OWNED BY. */
  readonly ownedBy?: { readonly relation: Oid; readonly column: number; readonly identity: boolean } | undefined;
}

/** The rows that a partition takes. */
export type Bound =
  | { readonly kind: 'default' }
  | { readonly kind: 'list'; readonly values: readonly BoundValue[] }
  | { readonly kind: 'range'; readonly from: readonly RangeLimit[]; readonly to: readonly RangeLimit[] }
  | { readonly kind: 'hash'; readonly modulus: number; readonly remainder: number };

export interface BoundValue {
  /** Converted to the key's type. */
  readonly expr: TypedExpr;
  /** The value as a literal of that type, null for NULL, and absent when it takes running to know. */
  readonly literal?: string | null | undefined;
}

export type RangeLimit = BoundValue | 'minvalue' | 'maxvalue';

/** A key of an index or of a partitioning: a column's number, or else an expression. */
export interface Key {
  readonly column?: number | undefined;
  readonly expr?: TypedExpr | undefined;
  readonly collation?: Oid | undefined;
  readonly operatorClass?: Oid | undefined;
  readonly descending?: boolean | undefined;
  /** Set only when it is not what the direction implies. */
  readonly nulls?: 'first' | 'last' | undefined;
  /** The operator of an exclusion constraint. */
  readonly excludes?: Oid | undefined;
}

export interface Partitioning {
  readonly strategy: 'range' | 'list' | 'hash';
  readonly keys: readonly Key[];
}

export interface IndexDefinition {
  readonly method: string;
  readonly keys: readonly Key[];
  readonly unique: boolean;
  readonly predicate?: TypedExpr | undefined;
  /** The primary key, unique or exclusion constraint that it serves. */
  readonly constraint?: Oid | undefined;
  /** The numbers of the INCLUDE columns. */
  readonly include?: readonly number[] | undefined;
  readonly nullsNotDistinct?: boolean | undefined;
  /** The index of the partitioned table that this one is a partition of. */
  readonly parent?: Oid | undefined;
  /** Made ON ONLY a partitioned table, and some partitions still lack theirs. */
  readonly incomplete?: boolean | undefined;
}
