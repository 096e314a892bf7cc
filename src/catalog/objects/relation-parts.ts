// What is attached to a relation. Each has the relation as its `owner`.
import type { TypedExpr } from '../typed/expression.js';
import type { TypedStatement } from '../typed/query.js';
import type { Oid } from '../typed/type.js';
import type { ObjectBase } from './base.js';
import type { Key } from './relation.js';

/** A constraint of a table or of a domain. */
export interface Constraint extends ObjectBase {
  readonly kind: 'constraint';
  readonly form: 'check' | 'not null' | 'primary key' | 'unique' | 'exclusion' | 'foreign key';
  /** The numbers of the columns that it covers. */
  readonly columns: readonly number[];
  /** False while NOT VALID or NOT ENFORCED. */
  readonly valid: boolean;
  readonly deferrable: boolean;
  readonly noInherit: boolean;
  readonly check?: TypedExpr | undefined;
  readonly index?: Oid | undefined;
  readonly references?: ForeignKey | undefined;
  readonly initiallyDeferred?: boolean | undefined;
  readonly notEnforced?: boolean | undefined;
  /** The last column is marked WITHOUT OVERLAPS or PERIOD. */
  readonly temporal?: boolean | undefined;
  /** The table has it from its parents alone, and does not declare it itself. */
  readonly inheritedOnly?: boolean | undefined;
  /** The key or foreign key that this is a share of: on a partition, or for a partition of the referenced table. */
  readonly parent?: Oid | undefined;
}

export interface ForeignKey {
  readonly relation: Oid;
  readonly columns: readonly number[];
  /** The unique index on those columns. */
  readonly index?: Oid | undefined;
  readonly matchFull?: boolean | undefined;
  /** Absent for NO ACTION. */
  readonly onDelete?: ForeignKeyAction | undefined;
  readonly onUpdate?: ForeignKeyAction | undefined;
  /** The own columns of `ON DELETE SET NULL (...)` or `SET DEFAULT (...)`. */
  readonly onDeleteColumns?: readonly number[] | undefined;
}

export type ForeignKeyAction = 'restrict' | 'cascade' | 'set null' | 'set default';

export type FiringState = 'enable' | 'enable always' | 'enable replica' | 'disable';

export type WriteEvent = 'insert' | 'update' | 'delete';

export interface Trigger extends ObjectBase {
  readonly kind: 'trigger';
  readonly timing: 'before' | 'after' | 'instead of';
  readonly events: readonly (WriteEvent | 'truncate')[];
  readonly forEachRow: boolean;
  /** 0 when it is not known. */
  readonly routine: Oid;
  /** The names of its transition tables. */
  readonly oldTable?: string | undefined;
  readonly newTable?: string | undefined;
  /** The numbers of the columns of UPDATE OF. */
  readonly columns?: readonly number[] | undefined;
  readonly when?: TypedExpr | undefined;
  readonly args?: readonly string[] | undefined;
  /** Set for a constraint trigger. */
  readonly constraint?:
    | { readonly from?: Oid | undefined; readonly deferrable: boolean; readonly initiallyDeferred: boolean }
    | undefined;
  readonly state?: FiringState | undefined;
  /** The trigger of the partitioned table that this one is a copy of. */
  readonly parent?: Oid | undefined;
}

export interface Rule extends ObjectBase {
  readonly kind: 'rule';
  readonly event: WriteEvent;
  readonly instead: boolean;
  readonly condition?: TypedExpr | undefined;
  /** Empty for NOTHING. */
  readonly actions: readonly (TypedStatement | { readonly kind: 'notify'; readonly channel: string })[];
  readonly state?: FiringState | undefined;
}

export interface Policy extends ObjectBase {
  readonly kind: 'policy';
  readonly command: 'all' | 'select' | WriteEvent;
  readonly permissive: boolean;
  /** Empty for PUBLIC. */
  readonly roles: readonly string[];
  readonly using?: TypedExpr | undefined;
  readonly check?: TypedExpr | undefined;
}

/** Extended statistics. They have a schema of their own. */
export interface Statistics extends ObjectBase {
  readonly kind: 'statistics';
  /** Those that were written. */
  readonly kinds: readonly string[];
  readonly keys: readonly Key[];
}
