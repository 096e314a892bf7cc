// What is attached to a relation. Each has the relation as its `owner`.
import type { TypedExpr } from '../typed/expression.js';
import type { TypedStatement } from '../typed/query.js';
import type { Oid } from '../typed/type.js';
import type { ObjectBase } from './base.js';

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
}

export interface ForeignKey {
  readonly relation: Oid;
  readonly columns: readonly number[];
}

export type WriteEvent = 'insert' | 'update' | 'delete';

export interface Trigger extends ObjectBase {
  readonly kind: 'trigger';
  readonly timing: 'before' | 'after' | 'instead of';
  readonly events: readonly (WriteEvent | 'truncate')[];
  readonly forEachRow: boolean;
  readonly routine: Oid;
  /** The names of its transition tables. */
  readonly oldTable?: string | undefined;
  readonly newTable?: string | undefined;
}

export interface Rule extends ObjectBase {
  readonly kind: 'rule';
  readonly event: WriteEvent;
  readonly instead: boolean;
  readonly condition?: TypedExpr | undefined;
  /** Empty for NOTHING. */
  readonly actions: readonly (TypedStatement | { readonly kind: 'notify'; readonly channel: string })[];
}

export interface Policy extends ObjectBase {
  readonly kind: 'policy';
  readonly using?: TypedExpr | undefined;
  readonly check?: TypedExpr | undefined;
}
