// The keys of ORDER BY, GROUP BY and DISTINCT, which may name or repeat result columns.
import { sameInQuery, withoutImplicitCasts } from '../../catalog/typed/equality.js';
import type { TypedExpr } from '../../catalog/typed/expression.js';
import type { TypedSortKey } from '../../catalog/typed/query.js';
import { aggregationOf, operandsOf } from '../../catalog/typed/walk.js';
import { fail } from '../../diagnostics/problem.js';
import type { SortKey } from '../../syntax/ast/common.js';
import type { Expr } from '../../syntax/ast/expression.js';
import { integerValue } from '../expression/constant.js';
import { untypedAsText } from '../expression/convert.js';
import { checkExpr } from '../expression/expression.js';
import { faulty } from '../expression/faulty.js';
import { firstAggregateOfLevel, firstWindowCall } from '../expression/levels.js';
import { locate } from '../expression/locate.js';
import { aggregateNotAllowed, windowNotAllowed } from '../expression/problems/calls.js';
import { requireEquality, sortKey } from '../expression/sort-key.js';
import { findColumn, reachOf } from '../scope/resolve.js';
import type { Scope } from '../scope/scope.js';
import * as problems from './problems/clauses.js';
import type { Draft } from './targets.js';

type KeyPlace = 'order by' | 'group by' | 'distinct on';

/** Finds what the keys of one query stand for. Keys that are the same share one expression object. */
export class Keys {
  /** The keys that are not result columns. */
  readonly unselected: Draft[] = [];

  constructor(
    private readonly scope: Scope,
    private readonly targets: readonly Draft[],
  ) {}

  /** A key that is a result column's name or position, or else an expression. */
  find(expr: Expr, place: KeyPlace): TypedExpr {
    const { scope } = this;
    const found = scope.within(place, () =>
      scope.attempt(() => this.typed(this.named(expr, place) ?? this.repeated(expr))),
    );
    return found ?? faulty(scope, expr.span);
  }

  /** A key of a window, which is always an expression. */
  findInWindow(expr: Expr): TypedExpr {
    return this.scope.within('window', () => this.typed(this.repeated(expr)));
  }

  sort(written: readonly SortKey[] | undefined, inWindow = false): TypedSortKey[] {
    return (written ?? []).map((key) => {
      const expr = inWindow ? this.findInWindow(key.expr) : this.find(key.expr, 'order by');
      return this.scope.attempt(() => sortKey(this.scope, key, expr)) ?? { expr };
    });
  }

  isSelected(expr: TypedExpr): boolean {
    return expr.kind === 'faulty' || this.targets.some((target) => target.expr === expr);
  }

  /** Plain DISTINCT compares all result columns, and so can be ordered by those alone. */
  checkDistinct(orderBy: readonly TypedSortKey[]): void {
    const stray = orderBy.find((key) => !this.isSelected(key.expr) && !this.isDerived(key.expr));
    if (stray) fail(problems.distinctOrderNotSelected(), locate(this.scope, stray.expr));
    for (const target of this.targets) requireEquality(this.scope, this.typed(target));
  }

  /** The keys of DISTINCT ON must come first in ORDER BY, in any order. */
  checkDistinctOn(written: readonly Expr[], orderBy: readonly TypedSortKey[]): TypedExpr[] {
    const keys = written.map((expr) => this.find(expr, 'distinct on'));
    if (this.scope.shared.incomplete) return keys;
    const sorted = [...new Set(orderBy.map((key) => key.expr))];
    const gap = sorted.findIndex((expr) => !keys.includes(expr));
    const late =
      gap < 0
        ? []
        : [...sorted.slice(gap).filter((expr) => keys.includes(expr)), ...keys.filter((key) => !sorted.includes(key))];
    if (late[0]) fail(problems.distinctOnOrder(), written[keys.indexOf(late[0])]?.span);
    for (const [at, key] of keys.entries()) requireEquality(this.scope, key, written[at]?.span);
    return keys;
  }

  private isDerived(expr: TypedExpr): boolean {
    if (!this.scope.cx.rules.features.distinctOrderDerived) return false;
    if (this.targets.some((target) => sameInQuery(withoutImplicitCasts(target.expr), expr))) return true;
    return expr.kind !== 'column' && !aggregationOf(expr) && operandsOf(expr).every((each) => this.isDerived(each));
  }

  private typed(draft: Draft): TypedExpr {
    draft.expr = untypedAsText(this.scope, draft.expr);
    return draft.expr;
  }

  private repeated(written: Expr): Draft {
    const expr = checkExpr(this.scope, written);
    const isSame = (draft: Draft): boolean =>
      expr.kind !== 'faulty' && (sameInQuery(withoutImplicitCasts(draft.expr), expr) || sameInQuery(draft.expr, expr));
    const known = this.targets.find(isSame) ?? this.unselected.find(isSame);
    if (known) return known;
    const draft = { name: '', expr };
    this.unselected.push(draft);
    return draft;
  }

  private named(expr: Expr, place: KeyPlace): Draft | undefined {
    const { scope, targets } = this;
    if (place === 'group by' && !scope.cx.rules.features.groupByOutput) return undefined;
    const clause = place.toUpperCase();
    let target: Draft | undefined;
    if (expr.kind === 'literal') {
      if (scope.cx.rules.features.constantKeys && (place === 'group by' || expr.form !== 'integer')) return undefined;
      const position = expr.form === 'integer' ? integerValue(expr.value) : undefined;
      if (position === undefined || BigInt.asIntN(32, position) !== position)
        fail(problems.constantKey(clause), expr.span);
      target = targets[Number(position) - 1];
      if (!target && scope.shared.incomplete) return { name: '', expr: faulty(scope, expr.span) };
      if (!target) fail(problems.noSuchPosition(clause, expr.value, targets.length), expr.span);
    } else if (expr.kind === 'column' && expr.parts.length === 1 && !expr.star) {
      const name = expr.parts.join();
      // In GROUP BY, unlike the other two, a column of FROM wins over a result column.
      const input = place === 'group by' ? findColumn(scope, name, expr.span, true) : undefined;
      if (input && input.kind !== 'faulty') return undefined;
      const [first, ...others] = targets.filter((candidate) => candidate.name === name);
      if (first && others.some((other) => !sameInQuery(first.expr, other.expr)))
        fail(problems.ambiguousOutput(clause, name), expr.span);
      if (first) scope.shared.probe?.(expr.span, 'column', () => reachOf(scope));
      target = first;
    }
    if (target && place === 'group by') this.requireGroupable(target.expr);
    return target;
  }

  private requireGroupable(expr: TypedExpr): void {
    const { scope } = this;
    const aggregate = firstAggregateOfLevel(expr, scope.level);
    if (aggregate) fail(aggregateNotAllowed('an aggregate', 'GROUP BY'), locate(scope, aggregate));
    const window = firstWindowCall(expr);
    if (window) fail(windowNotAllowed('GROUP BY'), locate(scope, window));
  }
}
