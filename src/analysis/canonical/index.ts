// The typed tree as SQL again.
import type { TypedExpr } from '../../catalog/typed/expression.js';
import type { TypedStatement } from '../../catalog/typed/query.js';
import { walkExpr, walkStatement } from '../../catalog/typed/walk.js';
import { expression } from './expression.js';
import { KEPT_BREAK, oneLine } from './layout.js';
import { Printer, type PrintOptions } from './printer.js';
import { statement } from './query.js';

export type { PrintOptions };

/** An expression on one line. Columns of a table that no FROM in it lists (a check's, an index's) stand bare. */
export function printExpr(expr: TypedExpr, options: PrintOptions): string {
  const printer = new Printer(options, (visitor) => walkExpr(expr, visitor));
  return oneLine(expression(printer, expr)).replaceAll(KEPT_BREAK, '\n');
}

/** A query or write, on several lines and with no semicolon. */
export function printStatement(tree: TypedStatement, options: PrintOptions): string {
  const printer = new Printer(options, (visitor) => walkStatement(tree, visitor));
  return statement(printer, tree).replaceAll(KEPT_BREAK, '\n');
}
