import type { IndexKey, Name, Node, QualifiedName, TypeName } from './common.js';
import type { CollateClause, ColumnConstraint, TableConstraint } from './constraint.js';
import type { Expr } from './expression.js';
import type { Option, Persistence } from './option.js';
import type { Query } from './query.js';
import type { Execute } from './utility.js';

export interface ColumnDefinition extends Node {
  readonly kind: 'columnDefinition';
  readonly name: Name;
  /** Absent in a typed table or a partition, and for another dialect's computed column. */
  readonly type?: TypeName | undefined;
  readonly storage?: Name | undefined;
  readonly compression?: Name | undefined;
  readonly collation?: CollateClause | undefined;
  readonly constraints: readonly ColumnConstraint[];
  readonly foreignOptions?: readonly Option[] | undefined;
}

export type LikeOption =
  | 'comments'
  | 'compression'
  | 'constraints'
  | 'defaults'
  | 'generated'
  | 'identity'
  | 'indexes'
  | 'statistics'
  | 'storage';

export interface LikeClause extends Node {
  readonly kind: 'like';
  readonly table: QualifiedName;
  /** What is left included after all INCLUDING and EXCLUDING clauses, with ALL spelled out. */
  readonly including: readonly LikeOption[];
}

export type TableElement = ColumnDefinition | TableConstraint | LikeClause;

export interface PartitionSpec extends Node {
  readonly strategy: 'range' | 'list' | 'hash';
  readonly keys: readonly IndexKey[];
}

/** The span starts at DEFAULT, IN, FROM or WITH. MINVALUE and MAXVALUE are column names, as in PostgreSQL. */
export type PartitionBound =
  | (Node & { readonly kind: 'default' })
  | (Node & { readonly kind: 'list'; readonly values: readonly Expr[] })
  | (Node & { readonly kind: 'range'; readonly from: readonly Expr[]; readonly to: readonly Expr[] })
  | (Node & { readonly kind: 'hash'; readonly modulus: number; readonly remainder: number });

/** What CREATE TABLE shares with CREATE TABLE AS. */
interface NewTable extends Node {
  readonly name: QualifiedName;
  readonly persistence: Persistence;
  readonly ifNotExists: boolean;
  readonly accessMethod?: Name | undefined;
  readonly options: readonly Option[];
  readonly onCommit?: 'drop' | 'delete rows' | 'preserve rows' | undefined;
  readonly tablespace?: Name | undefined;
}

export interface CreateTable extends NewTable {
  readonly kind: 'createTable';
  readonly elements: readonly TableElement[];
  readonly inherits: readonly QualifiedName[];
  readonly ofType?: QualifiedName | undefined;
  readonly partitionOf?: { readonly parent: QualifiedName; readonly bound: PartitionBound } | undefined;
  readonly partitionBy?: PartitionSpec | undefined;
  readonly foreign?: { readonly server: Name; readonly options: readonly Option[] } | undefined;
}

/** CREATE TABLE AS and CREATE MATERIALIZED VIEW. */
export interface CreateTableAs extends NewTable {
  readonly kind: 'createTableAs';
  readonly materialized: boolean;
  readonly columns: readonly Name[];
  readonly query: Query | Execute;
  readonly withData: boolean;
}
