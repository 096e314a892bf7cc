import type { TypedExpr } from '../../catalog/typed/expression.js';
import type { Output, TypedValues } from '../../catalog/typed/query.js';
import { fail } from '../../diagnostics/problem.js';
import type { Values } from '../../syntax/ast/query.js';
import { commonCollation } from '../expression/collation.js';
import { locate } from '../expression/locate.js';
import { checkValueList } from '../expression/row.js';
import { unify } from '../expression/unify.js';
import type { Scope } from '../scope/scope.js';
import { outputTable } from '../scope/table.js';
import { Keys } from './keys.js';
import { checkLimits } from './limit.js';
import * as problems from './problems/clauses.js';
import { checkWith } from './with.js';

export function requireWidth(scope: Scope, row: readonly TypedExpr[], width: number): void {
  if (row.length === width || scope.shared.incomplete) return;
  fail(problems.valuesWidths(width, row.length), row[0] && locate(scope, row[0]));
}

export function checkValues(scope: Scope, values: Values): TypedValues {
  const { span } = values;
  const ctes = checkWith(scope, values.with);
  const rows: TypedExpr[][] = [];
  for (const written of values.rows) {
    const row = scope.within('values', () => checkValueList(scope, written));
    requireWidth(scope, row, (rows[0] ?? row).length);
    rows.push(row);
  }
  const columns = (rows[0] ?? []).map((first, index): Output => {
    const { type, exprs } = unify(
      scope,
      rows.map((row) => row[index] ?? first),
      'VALUES',
    );
    for (const [at, row] of rows.entries()) row[index] = exprs[at] ?? first;
    const collation = commonCollation(scope.cx, exprs, false);
    return { name: `column${index + 1}`, type, collation, expr: { kind: 'output', index, type, span: first.span } };
  });
  scope.add({ ...outputTable(columns), name: '*VALUES*' });
  const orderBy = new Keys(scope, columns).sort(values.orderBy);
  const limits = checkLimits(scope, values);
  const [locking] = values.locking ?? [];
  if (locking) fail(problems.cannotLock(locking.strength, 'VALUES'), locking.span);
  return { kind: 'values', span, level: scope.level, ctes, columns, rows, orderBy, ...limits };
}
