import type { Lookup } from '../../catalog/lookup.js';
import type { TypedExpr } from '../../catalog/typed/expression.js';
import type { TypedStatement } from '../../catalog/typed/query.js';

export interface PrintOptions {
  /** The catalog as it is now, which gives the names. A name that its path does not find gets its schema. */
  readonly lookup: Lookup;
  /** Leaves out implicit casts and needless qualifiers, as a person would. Otherwise everything is written out. */
  readonly plain?: boolean | undefined;
}

/** An expression on one line. Columns of a table that no FROM in it lists (a check's, an index's) stand bare. */
export function printExpr(_expr: TypedExpr, _options: PrintOptions): string {
  return '';
}

/** A query or write, on several lines and with no semicolon. */
export function printStatement(_statement: TypedStatement, _options: PrintOptions): string {
  return '';
}
