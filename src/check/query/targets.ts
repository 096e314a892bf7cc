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
import { writtenName } from '../names.js';
import type { Place } from '../scope/place.js';
import type { Scope } from '../scope/scope.js';
import { conditionAsValue } from './problems/clauses.js';

/** A result column while its query is checked: ORDER BY and GROUP BY may yet give an untyped one its type. */
export interface Draft {
  readonly name: string;
  readonly spelling?: string | undefined;
  expr: TypedExpr;
}

function withSourceSpelling({ name, expr }: Draft): Draft {
  return { name, expr, spelling: expr.kind === 'column' ? expr.source.columns[expr.index]?.spelling : undefined };
}

function isShown({ expr }: Draft): boolean {
  return expr.kind !== 'column' || !('hidden' in (expr.source.columns[expr.index] ?? {}));
}

function checkTarget(scope: Scope, { expr, alias }: Target): Draft {
  const { rules, text } = scope.cx;
  const typed = checkExpr(scope, expr);
  if (typed.type.id === T.bool && !rules.features.conditionsAsValues) reportError(scope, conditionAsValue(), expr.span);
  const name = alias?.text ?? rules.nameColumn(expr, outputName(expr, scope.shared.subqueryNames), text);
  if (!rules.features.keepsCase) return { name, expr: typed };
  const spelling = writtenName(text, alias?.span ?? expr.span, name);
  return spelling === undefined ? withSourceSpelling({ name, expr: typed }) : { name, expr: typed, spelling };
}

export function checkTargets(scope: Scope, place: Place, targets: readonly Target[]): Draft[] {
  const drafts: Draft[] = [];
  scope.within(place, () => {
    for (const target of targets) {
      const expanded = expandStar(scope, target.expr);
      if (!expanded) drafts.push(checkTarget(scope, target));
      else
        drafts.push(
          ...(scope.cx.rules.features.keepsCase ? expanded.filter(isShown).map(withSourceSpelling) : expanded),
        );
    }
  });
  if (drafts.length > MOST_VALUES) fail(tooManyValues('a select list', MOST_VALUES));
  scope.outputs = drafts.map(({ name, expr }) => ({ name, type: expr.type, expr }));
  return drafts;
}

export function finishTargets(scope: Scope, drafts: readonly Draft[], keepUnknown = false): Output[] {
  return drafts.map(({ name, spelling, expr: draft }) => {
    const staysUntyped = keepUnknown || (draft.kind === 'parameter' && scope.cx.rules.features.untypedParameters);
    const expr = staysUntyped ? draft : untypedAsText(scope, draft);
    return { name, spelling, type: expr.type, collation: scope.attempt(() => collationOf(scope.cx, expr)), expr };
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
