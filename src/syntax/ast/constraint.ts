import type { Span } from '../../diagnostics/span.js';
import type { IndexKey, Name, Node, QualifiedName } from './common.js';
import type { Expr } from './expression.js';
import type { Option } from './option.js';

export interface ConstraintAttribute extends Node {
  readonly kind: 'attribute';
  readonly attribute:
    | 'deferrable'
    | 'not deferrable'
    | 'initially deferred'
    | 'initially immediate'
    | 'enforced'
    | 'not enforced'
    | 'not valid'
    | 'no inherit';
}

/**
 * The span starts at CONSTRAINT when there is a name. On a table constraint the flags come from its attribute clauses,
 * and lowering has refused those that conflict or do not fit. On a column only `noInherit` is set: the other clauses
 * are items of the column's list, and apply to the constraint before them.
 */
export interface ConstraintBase extends Node {
  readonly name?: Name | undefined;
  readonly deferrable?: boolean;
  readonly initiallyDeferred?: boolean;
  readonly notValid?: boolean;
  readonly notEnforced?: boolean;
  readonly noInherit?: boolean;
}

export interface NotNullConstraint extends ConstraintBase {
  readonly kind: 'notNull';
  /** Set in the table form, `NOT NULL a`. */
  readonly column?: Name | undefined;
}

export interface NullConstraint extends ConstraintBase {
  readonly kind: 'null';
}

export interface CheckConstraint extends ConstraintBase {
  readonly kind: 'check';
  readonly expr: Expr;
}

export interface DefaultConstraint extends ConstraintBase {
  readonly kind: 'default';
  readonly expr: Expr;
}

export interface IdentityConstraint extends ConstraintBase {
  readonly kind: 'identity';
  readonly always: boolean;
  /** As in CREATE SEQUENCE. */
  readonly options: readonly Option[];
}

export interface GeneratedConstraint extends ConstraintBase {
  readonly kind: 'generated';
  readonly expr: Expr;
  readonly stored: boolean;
}

export interface KeyConstraint extends ConstraintBase {
  readonly kind: 'primaryKey' | 'unique';
  /** Empty on a column, and with `existingIndex`. */
  readonly columns: readonly Name[];
  /** The last column is marked WITHOUT OVERLAPS. */
  readonly withoutOverlaps?: boolean;
  readonly nullsNotDistinct?: boolean;
  readonly include: readonly Name[];
  readonly options: readonly Option[];
  /** `USING INDEX name`. */
  readonly existingIndex?: Name | undefined;
}

export interface ExclusionConstraint extends ConstraintBase {
  readonly kind: 'exclusion';
  readonly method?: Name | undefined;
  readonly elements: readonly { readonly key: IndexKey; readonly operator: QualifiedName }[];
  readonly include: readonly Name[];
  readonly options: readonly Option[];
  readonly where?: Expr | undefined;
}

export interface ReferentialAction extends Node {
  readonly action: 'no action' | 'restrict' | 'cascade' | 'set null' | 'set default';
  readonly columns: readonly Name[];
}

export interface ForeignKeyConstraint extends ConstraintBase {
  readonly kind: 'foreignKey';
  /** Empty on a column. With `period`, the last one is the PERIOD column. */
  readonly columns: readonly Name[];
  readonly period?: boolean;
  readonly table: QualifiedName;
  readonly referencedColumns: readonly Name[];
  readonly referencedPeriod?: boolean;
  readonly match?: 'full' | 'simple' | undefined;
  readonly onDelete?: ReferentialAction | undefined;
  readonly onUpdate?: ReferentialAction | undefined;
}

export type TableConstraint =
  NotNullConstraint | CheckConstraint | KeyConstraint | ExclusionConstraint | ForeignKeyConstraint;

export type ColumnConstraint =
  | NotNullConstraint
  | NullConstraint
  | CheckConstraint
  | DefaultConstraint
  | IdentityConstraint
  | GeneratedConstraint
  | KeyConstraint
  | ForeignKeyConstraint
  | ConstraintAttribute;

/** `COLLATE name`; `keyword` is where PostgreSQL's cursor points. */
export interface CollateClause {
  readonly name: QualifiedName;
  readonly keyword: Span;
}
