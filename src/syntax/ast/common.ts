import type { Span } from '../../diagnostics/span.js';
import type { Expr } from './expression.js';
import type { Option } from './option.js';

export interface Node {
  readonly span: Span;
}

/** An identifier, already unquoted, folded and cut to the dialect's length. */
export interface Name extends Node {
  readonly text: string;
}

/** `name`, `schema.name` or `database.schema.name`. */
export interface QualifiedName extends Node {
  readonly name: string;
  /** What stands before the name, outermost first. */
  readonly qualifiers: readonly string[];
}

/** The fields of an interval, such as `year` or `day to second`. */
export type IntervalFields = string;

/**
 * A type as written. Keyword spellings become the catalog's name and its schema, with their implied modifiers:
 * `double precision` is `pg_catalog.float8`, `char` is `pg_catalog.bpchar(1)` (with no modifier in `char 'x'`).
 */
export interface TypeName extends Node {
  readonly name: QualifiedName;
  /** For an interval, its precision alone. */
  readonly modifiers: readonly Expr[];
  readonly intervalFields?: IntervalFields | undefined;
  readonly isArray: boolean;
  readonly setOf?: boolean;
  /** `table.column%TYPE`: `name` then names a column. */
  readonly ofColumn?: boolean;
}

/** A table named by a statement. `only` leaves its children out. */
export interface TableName extends Node {
  readonly name: QualifiedName;
  readonly only: boolean;
}

export interface Alias extends Node {
  readonly name: string;
  readonly columns: readonly Name[];
}

/** `name type [COLLATE c]`, in a column definition list or a composite type. */
export interface TypedName extends Node {
  readonly name: Name;
  readonly type: TypeName;
  readonly collation?: QualifiedName | undefined;
}

export interface SortKey extends Node {
  readonly expr: Expr;
  readonly direction?: 'asc' | 'desc' | undefined;
  readonly using?: QualifiedName | undefined;
  readonly nulls?: 'first' | 'last' | undefined;
}

/** A key of an index or of ON CONFLICT: a column, or else an expression. */
export interface IndexKey extends Node {
  readonly column?: Name | undefined;
  readonly expr?: Expr | undefined;
  readonly collation?: QualifiedName | undefined;
  readonly operatorClass?: QualifiedName | undefined;
  readonly hasClassOptions?: boolean;
  readonly classOptions?: readonly Option[] | undefined;
  readonly direction?: 'asc' | 'desc' | undefined;
  readonly nulls?: 'first' | 'last' | undefined;
}
