// The WINDOW clause, and the windows of OVER.
import type { TypedExpr } from '../../catalog/typed/expression.js';
import type { TypedBound, TypedFrame, TypedSortKey, TypedWindow } from '../../catalog/typed/query.js';
import { type Oid, plain, T } from '../../catalog/typed/type.js';
import { fail } from '../../diagnostics/problem.js';
import type { Frame, FrameBound, WindowSpec } from '../../syntax/ast/expression.js';
import type { Select } from '../../syntax/ast/query.js';
import { canConvert } from '../../types/conversion.js';
import { defaultOperatorClass } from '../../types/operator-class.js';
import { requireType } from '../expression/convert.js';
import { checkExprIn } from '../expression/expression.js';
import { isFaulty } from '../expression/faulty.js';
import { locate } from '../expression/locate.js';
import { requireEquality } from '../expression/sort-key.js';
import type { Scope } from '../scope/scope.js';
import type { Keys } from './keys.js';
import { requireFixed } from './limit.js';
import * as problems from './problems/clauses.js';

/** The type that a RANGE offset takes beside this sort key: the offset's own if possible, or else the only one. */
function rangeOffsetType(scope: Scope, key: TypedExpr, offset: TypedExpr): Oid {
  if (isFaulty(key) || isFaulty(offset)) return T.error;
  const { cx } = scope;
  const operatorClass = defaultOperatorClass(cx.catalog, key.type.id, 'btree');
  const family = operatorClass && cx.catalog.get(operatorClass.family);
  const fitting = (family?.kind === 'operator family' ? family.rangeOffsets : [])
    .filter(
      (pair) => pair.value === operatorClass?.input && canConvert(cx.catalog, offset.type.id, pair.offset, 'implicit'),
    )
    .map((pair) => pair.offset);
  const preferred = offset.type.id === T.unknown ? operatorClass?.input : offset.type.id;
  const chosen = fitting.length === 1 ? fitting[0] : fitting.find((id) => id === preferred);
  return chosen ?? fail(problems.rangeOffsetType(cx.show(key.type.id), cx.show(offset.type.id)), locate(scope, offset));
}

function checkFrame(scope: Scope, spec: WindowSpec, frame: Frame, orderBy: readonly TypedSortKey[]): TypedFrame {
  const { mode, exclude } = frame;
  const [key] = orderBy;
  if (mode === 'range' && (frame.start.offset || frame.end?.offset) && orderBy.length !== 1)
    fail(problems.rangeNeedsOneKey(), spec.span);
  if (mode === 'groups' && !key) fail(problems.groupsNeedsOrder(), spec.span);
  const bound = ({ kind, offset: written }: FrameBound): TypedBound => {
    if (!written) return { kind };
    const offset = checkExprIn(scope, 'frame', written);
    const type = mode === 'range' && key ? rangeOffsetType(scope, key.expr, offset) : T.int8;
    const clause = `the offset of a ${mode.toUpperCase()} frame`;
    return { kind, offset: requireFixed(scope, requireType(scope, offset, plain(type), clause), clause) };
  };
  return { mode, start: bound(frame.start), end: frame.end ? bound(frame.end) : { kind: 'current row' }, exclude };
}

function checkWindow(scope: Scope, keys: Keys, spec: WindowSpec, named: ReadonlyMap<string, TypedWindow>): TypedWindow {
  const name = spec.base?.text ?? '';
  const base = spec.base && (named.get(name) ?? fail(problems.unknownWindow(name, named.keys()), spec.span));
  if (base && spec.bare) return base;
  const ownOrder = keys.sort(spec.orderBy, true);
  const ownPartitions = spec.partitionBy.map((expr) => {
    const key = keys.findInWindow(expr);
    requireEquality(scope, key, expr.span);
    return key;
  });
  if (base && ownPartitions.length > 0) fail(problems.windowOverrides(name, 'PARTITION BY'), spec.span);
  if (base?.orderBy.length && ownOrder.length > 0) fail(problems.windowOverrides(name, 'ORDER BY'), spec.span);
  if (base?.frame) fail(problems.framedWindowCopied(name), spec.span);
  const orderBy = base?.orderBy.length ? base.orderBy : ownOrder;
  return {
    partitionBy: base?.partitionBy ?? ownPartitions,
    orderBy,
    frame: spec.frame && checkFrame(scope, spec, spec.frame, orderBy),
  };
}

/** Checks the named windows, and fills in those that the query's OVER clauses wait for. */
export function checkWindows(scope: Scope, keys: Keys, definitions: NonNullable<Select['windows']>): void {
  const named = new Map<string, TypedWindow>();
  for (const { name, spec } of definitions) {
    if (named.has(name.text)) fail(problems.duplicateWindow(name.text), spec.span);
    named.set(name.text, checkWindow(scope, keys, spec, named));
  }
  for (const { spec, window } of scope.windows) Object.assign(window, checkWindow(scope, keys, spec, named));
}
