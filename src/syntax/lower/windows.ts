import { fail } from '../../diagnostics/problem.js';
import type { SortKey } from '../ast/common.js';
import type { Frame, FrameBound, WindowSpec } from '../ast/expression.js';
import * as problems from '../problems/grammar.js';
import type { Cst } from '../tree/cst.js';
import type { Lowering } from './lowering.js';
import { operatorName } from './operators.js';

/** The keys of a node's ORDER BY, if it has one. */
export function orderBy(cx: Lowering, parent: Cst): SortKey[] | undefined {
  return parent
    .find('order_by')
    ?.all('order_target')
    .map((key) => ({
      expr: cx.expr(key.at(0)),
      direction: key.keyword('asc', 'desc'),
      using: key.map('USING', () => operatorName(cx, key.at(2))),
      nulls: key.keyword('first', 'last'),
      span: key.span,
    }));
}

function frameBound(cx: Lowering, node: Cst): FrameBound {
  if (node.at(0).isKeyword) return { kind: node.words(), span: node.span };
  return { kind: node.words(1), offset: cx.expr(node.at(0)), span: node.span };
}

function frame(cx: Lowering, node: Cst): Frame {
  const start = frameBound(cx, node.get('frame_bound'));
  const end = node.map('AND', () => frameBound(cx, node.at(4)));
  if (start.kind === 'unbounded following') fail(problems.frameBound('start', start.kind), start.span);
  if (end?.kind === 'unbounded preceding') fail(problems.frameBound('end', end.kind), end.span);
  const endKind = end?.kind ?? 'current row';
  const backwards =
    start.kind === 'following'
      ? !endKind.endsWith('following')
      : start.kind === 'current row' && endKind === 'preceding';
  if (backwards) fail(problems.frameBackwards(), (end ?? start).span);
  const exclusion = node.find('frame_exclusion');
  const exclude = exclusion?.has('OTHERS') ? undefined : exclusion?.words<'current row' | 'group' | 'ties'>(1);
  return { mode: node.keyword('rows', 'range') ?? 'groups', start, end, exclude, span: node.span };
}

export function windowSpec(cx: Lowering, node: Cst): WindowSpec {
  return {
    base: cx.names(node)[0],
    partitionBy: node.map('partition_by', (clause) => cx.exprs(clause)) ?? [],
    orderBy: orderBy(cx, node) ?? [],
    frame: node.map('window_frame', (clause) => frame(cx, clause)),
    span: node.span,
  };
}

export function overClause(cx: Lowering, node: Cst): WindowSpec {
  const window = node.at(1);
  if (window.type !== 'identifier') return windowSpec(cx, window);
  return { base: cx.name(window), bare: true, partitionBy: [], orderBy: [], span: window.span };
}
