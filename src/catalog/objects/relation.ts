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
  readonly comment?: string | undefined;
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
}

/** A key of an index or of a partitioning: a column's number, or else an expression. */
export interface Key {
  readonly column?: number | undefined;
  readonly expr?: TypedExpr | undefined;
  readonly collation?: Oid | undefined;
  readonly operatorClass?: Oid | undefined;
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
}
