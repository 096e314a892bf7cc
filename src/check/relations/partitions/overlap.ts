// How the bounds of a table's partitions lie to each other. Where an order cannot be told, nothing is refused.

import { isBuiltin } from '../../../catalog/catalog.js';
import type { Bound, BoundValue, RangeLimit, Relation } from '../../../catalog/objects/relation.js';
import { sameExpr } from '../../../catalog/typed/equality.js';
import type { Type } from '../../../catalog/typed/type.js';
import { volatilityOf } from '../../../catalog/typed/volatility.js';
import { fail } from '../../../diagnostics/problem.js';
import type { Span } from '../../../diagnostics/span.js';
import type { Expr } from '../../../syntax/ast/expression.js';
import type { PartitionBound } from '../../../syntax/ast/table.js';
import { readLiteral } from '../../../types/literals/dispatch.js';
import { checkLiteral } from '../../../types/literals/index.js';
import { compareValues, type Value } from '../../../types/literals/value.js';
import type { Context } from '../../context.js';
import { keyType } from './key.js';
import * as problems from './problems.js';

/** The sign of a comparison, and the part of the key that decided it. */
interface Order {
  readonly sign: number | undefined;
  readonly part: number;
}

const readValues = new WeakMap<BoundValue, Value>();

/** What a bound's literal stands for. It is read once, as each new partition is compared with all its siblings. */
function meaningOf(cx: Context, value: BoundValue, type: Type): Value {
  if (!readValues.has(value)) {
    const { literal } = value;
    const isReadable = typeof literal === 'string' && !checkLiteral(literal, type, cx);
    readValues.set(value, isReadable ? readLiteral(literal, type, cx) : undefined);
  }
  return readValues.get(value);
}

const RANKS = { minvalue: -1, maxvalue: 1 };

class Comparer {
  private readonly types: readonly (Type | undefined)[];
  private readonly bytewise: readonly boolean[];

  constructor(
    private readonly cx: Context,
    table: Relation,
  ) {
    const keys = table.partitioning?.keys ?? [];
    this.bytewise = keys.map((key) => {
      const [collation, operatorClass] = [key.collation, key.operatorClass].map((id) => cx.catalog.get(id ?? 0)?.name);
      return (
        operatorClass === 'text_pattern_ops' ||
        (operatorClass === 'text_ops' && (collation === 'C' || collation === 'POSIX'))
      );
    });
    this.types = keys.map((key) => {
      const type = keyType(table, key);
      // A class of the user's may sort in any way.
      return isBuiltin(key.operatorClass ?? 0) ? type : undefined;
    });
  }

  values(a: BoundValue, b: BoundValue, part = 0): number | undefined {
    const type = this.types[part];
    if (a.literal === undefined || b.literal === undefined)
      return sameExpr(a.expr, b.expr) && volatilityOf(this.cx.catalog, a.expr) === 'immutable' ? 0 : undefined;
    if (a.literal === b.literal) return 0;
    if (a.literal === null || b.literal === null) return a.literal === null ? 1 : -1;
    if (this.bytewise[part]) return Buffer.compare(Buffer.from(a.literal), Buffer.from(b.literal));
    return type && compareValues(meaningOf(this.cx, a, type), meaningOf(this.cx, b, type));
  }

  limits(a: readonly RangeLimit[], b: readonly RangeLimit[]): Order {
    for (const [part, left] of a.entries()) {
      const right = b[part] ?? left;
      if (typeof left === 'string' || typeof right === 'string') {
        const rank = (limit: RangeLimit): number => (typeof limit === 'string' ? RANKS[limit] : 0);
        return { sign: Math.sign(rank(left) - rank(right)), part };
      }
      const sign = this.values(left, right, part);
      if (sign !== 0) return { sign, part };
    }
    return { sign: 0, part: a.length - 1 };
  }
}

type Of<Kind extends Bound['kind']> = Extract<Bound, { kind: Kind }>;
type Sibling<Kind extends Bound['kind']> = Relation & { readonly bound: Of<Kind> };

function partitionsWith<Kind extends Bound['kind']>(cx: Context, parent: Relation, kind: Kind): Sibling<Kind>[] {
  return cx.catalog.children(parent.id).filter((child): child is Sibling<Kind> => child.bound?.kind === kind);
}

function checkHash(
  cx: Context,
  parent: Relation,
  partition: Relation,
  { modulus, remainder }: Of<'hash'>,
  span: Span,
): void {
  const siblings = partitionsWith(cx, parent, 'hash');
  const misfit = siblings.find(
    ({ bound }) => Math.max(bound.modulus, modulus) % Math.min(bound.modulus, modulus) !== 0,
  );
  if (misfit) fail(problems.modulusMisfit(modulus, misfit, misfit.bound.modulus), span);
  const rival = siblings.find(({ bound }) => (bound.remainder - remainder) % Math.min(bound.modulus, modulus) === 0);
  if (rival) fail(problems.overlap(partition, rival), span);
}

function checkList(
  cx: Context,
  parent: Relation,
  partition: Relation,
  bound: Of<'list'>,
  written: readonly Expr[],
): void {
  const compare = new Comparer(cx, parent);
  const siblings = partitionsWith(cx, parent, 'list');
  bound.values.forEach((value, i) => {
    const rival = siblings.find((sibling) => sibling.bound.values.some((other) => compare.values(value, other) === 0));
    if (rival) fail(problems.overlap(partition, rival), written[i]?.span);
  });
}

function checkRange(
  cx: Context,
  parent: Relation,
  partition: Relation,
  { from, to }: Of<'range'>,
  written: Extract<PartitionBound, { kind: 'range' }>,
): void {
  const compare = new Comparer(cx, parent);
  const own = compare.limits(from, to);
  if (own.sign !== undefined && own.sign >= 0) fail(problems.emptyRange(partition), written.from[own.part]?.span);
  const rivals = partitionsWith(cx, parent, 'range').filter(
    ({ bound }) => compare.limits(from, bound.to).sign === -1 && compare.limits(bound.from, to).sign === -1,
  );
  const [rival] = rivals.sort((a, b) => compare.limits(a.bound.from, b.bound.from).sign ?? 0);
  if (!rival) return;
  // The fault lies with FROM when that is inside the other partition, and otherwise with TO.
  const { sign, part } = compare.limits(from, rival.bound.from);
  const culprit =
    sign === -1
      ? written.to[compare.limits(rival.bound.from, to).part]
      : written.from[sign === 0 ? 0 : Math.max(part, compare.limits(from, rival.bound.to).part)];
  fail(problems.overlap(partition, rival), culprit?.span);
}

/** Checks that a new partition takes no row that another does. */
export function checkNoOverlap(
  cx: Context,
  parent: Relation,
  partition: Relation,
  bound: Bound,
  written: PartitionBound,
): void {
  if (bound.kind === 'hash') checkHash(cx, parent, partition, bound, written.span);
  if (bound.kind === 'list' && written.kind === 'list') checkList(cx, parent, partition, bound, written.values);
  if (bound.kind === 'range' && written.kind === 'range') checkRange(cx, parent, partition, bound, written);
  const other = bound.kind === 'default' && defaultPartition(cx, parent);
  if (other) fail(problems.secondDefault(other), written.span);
}

export function defaultPartition(cx: Context, parent: Relation): Relation | undefined {
  return partitionsWith(cx, parent, 'default')[0];
}

/** A table's partitions by their bounds, the default last: the order in which generated names are numbered. */
export function partitionsInOrder(cx: Context, table: Relation): Relation[] {
  const compare = new Comparer(cx, table);
  const least = ({ values }: Of<'list'>): BoundValue | undefined =>
    values.toSorted((a, b) => compare.values(a, b) ?? 0)[0];
  return cx.catalog.children(table.id).toSorted(({ bound: a }, { bound: b }) => {
    if (a?.kind === 'range' && b?.kind === 'range') return compare.limits(a.from, b.from).sign ?? 0;
    if (a?.kind === 'hash' && b?.kind === 'hash') return a.modulus - b.modulus || a.remainder - b.remainder;
    const [first, second] = [a, b].map((bound) => (bound?.kind === 'list' ? least(bound) : undefined));
    return first && second
      ? (compare.values(first, second) ?? 0)
      : Number(a?.kind === 'default') - Number(b?.kind === 'default');
  });
}
