import type { TypedQuery } from '../../catalog/typed/query.js';
import { notChecked } from '../../diagnostics/problem.js';
import type { Into } from '../../syntax/ast/query.js';
import type { Context } from '../context.js';

/** SELECT INTO. */
export function createTableFromQuery(cx: Context, _into: Into, query: TypedQuery): void {
  cx.report(notChecked('SELECT INTO'), query.span);
}
