import type { TypedExpr } from '../../catalog/typed/expression.js';
import type { TypedGroupItem } from '../../catalog/typed/query.js';
import { groupKeys } from '../../catalog/typed/walk.js';
import { fail } from '../../diagnostics/problem.js';
import type { GroupItem } from '../../syntax/ast/query.js';
import { requireEquality } from '../expression/sort-key.js';
import type { Scope } from '../scope/scope.js';
import type { Keys } from './keys.js';
import * as problems from './problems/clauses.js';

const MOST_CUBE_ELEMENTS = 12;
const MOST_SETS = 4096;

/** How many grouping sets an item stands for. */
function setCount(item: TypedGroupItem): number {
  if (item.kind !== 'groupingSet' || item.form === 'list') return 1;
  if (item.form === 'sets') return item.items.reduce((sum, inner) => sum + setCount(inner), 0);
  return item.form === 'cube' ? 2 ** item.items.length : item.items.length + 1;
}

/** The keys that are in every grouping set. */
export function commonKeys(items: readonly TypedGroupItem[]): TypedExpr[] {
  return items.flatMap((item) => {
    if (item.kind !== 'groupingSet' || item.form === 'list') return groupKeys([item]);
    const [first = [], ...others] = item.form === 'sets' ? item.items.map((inner) => commonKeys([inner])) : [];
    return first.filter((key) => others.every((keys) => keys.includes(key)));
  });
}

export function checkGroupBy(scope: Scope, keys: Keys, written: readonly GroupItem[]): TypedGroupItem[] {
  const check = (item: GroupItem): TypedGroupItem => {
    if (item.kind === 'row' && !item.explicit)
      return { kind: 'groupingSet', form: 'list', items: groupKeys(item.fields.map(check)) };
    if (item.kind === 'groupingSet') {
      const items = item.items.map(check);
      if (item.form === 'cube' && items.length > MOST_CUBE_ELEMENTS)
        fail(problems.cubeTooLarge(MOST_CUBE_ELEMENTS), item.span);
      return { kind: 'groupingSet', form: item.form === 'empty' ? 'list' : item.form, items };
    }
    const key = keys.find(item, 'group by');
    requireEquality(scope, key, item.span);
    return key;
  };
  // Outside a grouping set, `(a, b)` is just `a, b`.
  const isParenthesized = (item: TypedGroupItem): boolean =>
    item.kind === 'groupingSet' && item.form === 'list' && item.items.length > 0;
  const items = written.map(check).flatMap((item) => (isParenthesized(item) ? groupKeys([item]) : [item]));
  if (items.reduce((product, item) => product * setCount(item), 1) > MOST_SETS) {
    fail(problems.tooManyGroupingSets(MOST_SETS), written[0]?.span);
  }
  return items;
}
