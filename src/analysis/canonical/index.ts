// The typed tree as SQL again.
import type { TypedExpr } from '../../catalog/typed/expression.js';
import type { TypedStatement } from '../../catalog/typed/query.js';
import { walkExpr, walkStatement } from '../../catalog/typed/walk.js';
import { expression } from './expression.js';
import { oneLine } from './layout.js';
import { Printer, type PrintOptions } from './printer.js';
import { statement } from './query.js';

export type { PrintOptions };

/** An expression on one line. Columns of a table that no FROM in it lists (a check's, an index's) stand bare. */
export function printExpr(expr: TypedExpr, options: PrintOptions): string {
  return oneLine(expression(new Printer(options, (visitor) => walkExpr(expr, visitor)), expr));
}

/** A query or write, on several lines and with no semicolon. */
export function printStatement(tree: TypedStatement, options: PrintOptions): string {
  return statement(new Printer(options, (visitor) => walkStatement(tree, visitor)), tree);
}
