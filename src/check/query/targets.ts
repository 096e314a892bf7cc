// The select list, and RETURNING.
import type { OutputRef, TypedExpr } from '../../catalog/typed/expression.js';
import type { Output } from '../../catalog/typed/query.js';
import { type Field, T } from '../../catalog/typed/type.js';
import { fail } from '../../diagnostics/problem.js';
import type { Target } from '../../syntax/ast/query.js';
import { collationOf } from '../expression/collation.js';
import { untypedAsText } from '../expression/convert.js';
import { checkExpr } from '../expression/expression.js';
import { reportError } from '../expression/faulty.js';
import { outputName } from '../expression/output-name.js';
import { tooManyValues } from '../expression/problems/values.js';
import { expandStar, MOST_VALUES, UNKNOWN_COLUMNS } from '../expression/row.js';
import type { Place } from '../scope/place.js';
import type { Scope } from '../scope/scope.js';
import { conditionAsValue } from './problems/clauses.js';

/** A result column while its query is checked: ORDER BY and GROUP BY may yet give an untyped one its type. */
export interface Draft {
  readonly name: string;
  expr: TypedExpr;
}

export function checkTargets(scope: Scope, place: Place, targets: readonly Target[]): Draft[] {
  const drafts = scope.within(place, () =>
    targets.flatMap(({ expr, alias }): Draft[] => {
      const expanded = expandStar(scope, expr);
      if (expanded) return expanded;
      const typed = checkExpr(scope, expr);
      const { rules, text } = scope.cx;
      if (typed.type.id === T.bool && !rules.features.conditionsAsValues)
        reportError(scope, conditionAsValue(), expr.span);
      return [
        {
          expr: typed,
          name: alias?.text ?? rules.nameColumn(expr, outputName(expr, scope.shared.subqueryNames), text),
        },
      ];
    }),
  );
  if (drafts.length > MOST_VALUES) fail(tooManyValues('a select list', MOST_VALUES));
  scope.outputs = drafts.map(({ name, expr }) => ({ name, type: expr.type }));
  return drafts;
}

export function finishTargets(scope: Scope, drafts: readonly Draft[], keepUnknown = false): Output[] {
  return drafts.map(({ name, expr: draft }) => {
    const expr = keepUnknown ? draft : untypedAsText(scope, draft);
    return { name, type: expr.type, collation: scope.attempt(() => collationOf(scope.cx, expr)), expr };
  });
}

/** Whether a `*` among the columns stands for those of something that failed or was not checked. */
export function hasUnknownWidth(columns: readonly Field[]): boolean {
  return columns.some(({ name, type }) => type.id === T.error && name === UNKNOWN_COLUMNS);
}

/** References to a query's result columns, for what is built on them. */
export function outputRefs(columns: readonly Output[]): OutputRef[] {
  return columns.map(({ type, expr }, index) => ({ kind: 'output', index, type, span: expr.span }));
}
