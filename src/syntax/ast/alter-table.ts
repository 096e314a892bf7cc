import type { Name, Node, QualifiedName, TableName, TypeName } from './common.js';
import type { CollateClause, IdentityConstraint, TableConstraint } from './constraint.js';
import type { Expr } from './expression.js';
import type { DropBehavior, Option } from './option.js';
import type { ColumnDefinition, PartitionBound } from './table.js';

export type RelationKeyword = 'table' | 'foreign table' | 'view' | 'materialized view' | 'index' | 'sequence';

/**
 * ALTER of any relation, but for a sequence's own options. `ALTER TYPE ... ADD | DROP | ALTER | RENAME ATTRIBUTE` is
 * here too, with `objectKind` `type` and the actions of columns. The renames and SET SCHEMA are always alone.
 */
export interface AlterTable extends Node {
  readonly kind: 'alterTable';
  readonly objectKind: RelationKeyword | 'type';
  readonly table: TableName;
  readonly ifExists: boolean;
  readonly actions: readonly AlterTableAction[];
}

export type AlterTableAction = Node & (ColumnAction | ConstraintAction | RelationAction);

export type ColumnAction =
  | {
      readonly kind: 'addColumn';
      readonly column: ColumnDefinition;
      readonly ifNotExists: boolean;
      readonly behavior?: DropBehavior | undefined;
    }
  | {
      readonly kind: 'dropColumn';
      readonly column: Name;
      readonly ifExists: boolean;
      readonly behavior?: DropBehavior | undefined;
    }
  | {
      readonly kind: 'renameColumn';
      readonly column: Name;
      readonly newName: Name;
      readonly behavior?: DropBehavior | undefined;
    }
  | {
      readonly kind: 'setType';
      readonly column: Name;
      readonly type: TypeName;
      readonly collation?: CollateClause | undefined;
      readonly using?: Expr | undefined;
      readonly behavior?: DropBehavior | undefined;
    }
  | { readonly kind: 'setDefault' | 'setExpression'; readonly column: Name; readonly expr: Expr }
  | { readonly kind: 'dropDefault' | 'setNotNull' | 'dropNotNull'; readonly column: Name }
  | { readonly kind: 'dropExpression' | 'dropIdentity'; readonly column: Name; readonly ifExists: boolean }
  | { readonly kind: 'addIdentity'; readonly column: Name; readonly identity: IdentityConstraint }
  /** Sequence options, and `generated` with the word `always` or `by default`. */
  | { readonly kind: 'setIdentity'; readonly column: Name; readonly options: readonly Option[] }
  /** An index's column is named by its number. No `target` is DEFAULT. */
  | { readonly kind: 'setStatistics'; readonly column: Name | number; readonly target?: number | undefined }
  | { readonly kind: 'setStorage' | 'setCompression'; readonly column: Name; readonly value: Name }
  | {
      readonly kind: 'setColumnOptions' | 'resetColumnOptions' | 'columnForeignOptions';
      readonly column: Name;
      readonly options: readonly Option[];
    };

export type ConstraintAction =
  | { readonly kind: 'addConstraint'; readonly constraint: TableConstraint }
  | {
      readonly kind: 'dropConstraint';
      readonly name: Name;
      readonly ifExists: boolean;
      readonly behavior?: DropBehavior | undefined;
    }
  /** A flag is undefined when the statement leaves it as it is. */
  | {
      readonly kind: 'alterConstraint';
      readonly name: Name;
      readonly deferrable?: boolean | undefined;
      readonly initiallyDeferred?: boolean | undefined;
      readonly enforced?: boolean | undefined;
      readonly inherit?: boolean | undefined;
    }
  | { readonly kind: 'validateConstraint'; readonly name: Name }
  | { readonly kind: 'renameConstraint'; readonly name: Name; readonly newName: Name };

export type RelationAction =
  | { readonly kind: 'rename'; readonly newName: Name }
  | { readonly kind: 'setSchema'; readonly schema: Name }
  | { readonly kind: 'owner' | 'setTablespace' | 'clusterOn' | 'dependsOnExtension'; readonly name: Name }
  /** No `name` is DEFAULT. */
  | { readonly kind: 'setAccessMethod'; readonly name?: Name | undefined }
  | { readonly kind: 'setWithoutCluster' | 'setWithoutOids' | 'setLogged' | 'setUnlogged' | 'notOf' }
  | { readonly kind: 'setOptions' | 'resetOptions' | 'foreignOptions'; readonly options: readonly Option[] }
  /** No `name` is ALL or USER. */
  | {
      readonly kind: 'enableTrigger' | 'enableRule';
      readonly name?: Name | undefined;
      readonly state: 'enable' | 'enable always' | 'enable replica' | 'disable';
    }
  | { readonly kind: 'rowSecurity'; readonly state: 'enable' | 'disable' | 'force' | 'no force' }
  | { readonly kind: 'inherit' | 'noInherit'; readonly parent: QualifiedName }
  | { readonly kind: 'of'; readonly type: QualifiedName }
  | {
      readonly kind: 'replicaIdentity';
      readonly identity: 'default' | 'full' | 'nothing' | 'index';
      readonly index?: Name | undefined;
    }
  /** No `bound` when an index is attached. */
  | { readonly kind: 'attachPartition'; readonly partition: QualifiedName; readonly bound?: PartitionBound | undefined }
  | {
      readonly kind: 'detachPartition';
      readonly partition: QualifiedName;
      readonly mode?: 'concurrently' | 'finalize' | undefined;
    };
