import type { AlterTable } from './alter-table.js';
import type { IndexKey, Name, Node, QualifiedName, TableName } from './common.js';
import type { Dml } from './dml.js';
import type { Expr } from './expression.js';
import type { DropBehavior, Option, Persistence } from './option.js';
import type { FromItem, Query } from './query.js';
import type { CreateTable, CreateTableAs } from './table.js';
import type { Administrative } from './utility.js';

export type RelationStatement =
  | CreateTable
  | CreateTableAs
  | AlterTable
  | CreateView
  | RefreshView
  | CreateSequence
  | AlterSequence
  | CreateIndex
  | CreateTrigger
  | CreateRule
  | CreatePolicy
  | AlterPolicy
  | AlterTablePart
  | CreateStatistics
  | AlterStatistics
  | Truncate;

/** A recursive view's query is already wrapped in its WITH RECURSIVE. */
export interface CreateView extends Node {
  readonly kind: 'createView';
  readonly name: QualifiedName;
  readonly orReplace: boolean;
  readonly persistence: Persistence;
  readonly recursive: boolean;
  readonly columns: readonly Name[];
  readonly options: readonly Option[];
  readonly query: Query;
  readonly checkOption?: 'local' | 'cascaded' | undefined;
}

export interface RefreshView extends Node {
  readonly kind: 'refreshView';
  readonly name: QualifiedName;
  readonly concurrently: boolean;
  readonly withData: boolean;
}

/**
 * The options are `as` (a type); `increment`, `start`, `cache`, `restart`, `minvalue` and `maxvalue` (a number, or
 * none for RESTART and NO MINVALUE); `cycle` (the word `true` or `false`); `owned by` and `sequence name` (a name;
 * NONE is the name `none`); `logged` and `unlogged`.
 */
export interface CreateSequence extends Node {
  readonly kind: 'createSequence';
  readonly name: QualifiedName;
  readonly persistence: Persistence;
  readonly ifNotExists: boolean;
  readonly options: readonly Option[];
}

export interface AlterSequence extends Node {
  readonly kind: 'alterSequence';
  readonly name: QualifiedName;
  readonly ifExists: boolean;
  readonly options: readonly Option[];
}

export interface CreateIndex extends Node {
  readonly kind: 'createIndex';
  readonly name?: Name | undefined;
  readonly table: TableName;
  readonly unique: boolean;
  readonly concurrently: boolean;
  readonly ifNotExists: boolean;
  readonly method?: Name | undefined;
  readonly keys: readonly IndexKey[];
  readonly include: readonly IndexKey[];
  readonly nullsNotDistinct: boolean;
  readonly options: readonly Option[];
  readonly tablespace?: Name | undefined;
  readonly where?: Expr | undefined;
}

export interface CreateTrigger extends Node {
  readonly kind: 'createTrigger';
  readonly name: Name;
  readonly table: QualifiedName;
  readonly orReplace: boolean;
  readonly timing: 'before' | 'after' | 'instead of';
  readonly events: readonly ('insert' | 'update' | 'delete' | 'truncate')[];
  /** `UPDATE OF a, b`. */
  readonly columns: readonly Name[];
  readonly forEachRow: boolean;
  readonly transitions: readonly (Node & {
    readonly row: 'old' | 'new';
    readonly isTable: boolean;
    readonly name: Name;
  })[];
  readonly when?: Expr | undefined;
  /** Absent in dialects whose triggers hold their own body, which is not checked. */
  readonly routine?: QualifiedName | undefined;
  readonly args: readonly string[];
  readonly constraint?:
    | { readonly from?: QualifiedName | undefined; readonly deferrable: boolean; readonly initiallyDeferred: boolean }
    | undefined;
}

export interface CreateRule extends Node {
  readonly kind: 'createRule';
  readonly name: Name;
  readonly table: QualifiedName;
  readonly orReplace: boolean;
  readonly event: 'select' | 'insert' | 'update' | 'delete';
  readonly where?: Expr | undefined;
  readonly instead: boolean;
  /** The administrative one is NOTIFY. */
  readonly actions: readonly (Query | Dml | Administrative)[];
}

interface PolicyClauses extends Node {
  readonly name: Name;
  readonly table: QualifiedName;
  readonly roles: readonly Name[];
  readonly using?: Expr | undefined;
  readonly check?: Expr | undefined;
}

export interface CreatePolicy extends PolicyClauses {
  readonly kind: 'createPolicy';
  readonly permissive: boolean;
  readonly command: 'all' | 'select' | 'insert' | 'update' | 'delete';
}

export interface AlterPolicy extends PolicyClauses {
  readonly kind: 'alterPolicy';
}

/** `ALTER TRIGGER | RULE | POLICY name ON table RENAME TO newName`; no `newName` for DEPENDS ON EXTENSION. */
export interface AlterTablePart extends Node {
  readonly kind: 'alterTablePart';
  readonly objectKind: 'trigger' | 'rule' | 'policy';
  readonly name: Name;
  readonly table: QualifiedName;
  readonly ifExists: boolean;
  readonly newName?: Name | undefined;
}

export interface CreateStatistics extends Node {
  readonly kind: 'createStatistics';
  readonly name?: QualifiedName | undefined;
  readonly ifNotExists: boolean;
  readonly kinds: readonly Name[];
  readonly keys: readonly IndexKey[];
  readonly from: readonly FromItem[];
}

export interface AlterStatistics extends Node {
  readonly kind: 'alterStatistics';
  readonly name: QualifiedName;
  readonly ifExists: boolean;
  readonly action:
    | { readonly kind: 'rename'; readonly newName: Name }
    | { readonly kind: 'setSchema'; readonly schema: Name }
    | { readonly kind: 'owner'; readonly name: Name }
    | { readonly kind: 'setStatistics'; readonly target?: number | undefined };
}

export interface Truncate extends Node {
  readonly kind: 'truncate';
  readonly tables: readonly TableName[];
  readonly restartIdentity: boolean;
  readonly behavior?: DropBehavior | undefined;
}
