import type { OperatorCall, TypedExpr } from '../../catalog/typed/expression.js';
import type { TypedJoin } from '../../catalog/typed/query.js';
import { type Field, plain, sameMods, T, type Type } from '../../catalog/typed/type.js';
import { fail } from '../../diagnostics/problem.js';
import type { Span } from '../../diagnostics/span.js';
import type { Name } from '../../syntax/ast/common.js';
import type { Join } from '../../syntax/ast/query.js';
import { collationOf } from '../expression/collation.js';
import { checkCondition } from '../expression/expression.js';
import { faulty } from '../expression/faulty.js';
import { connect } from '../expression/logic.js';
import { compareWith, operatorNamed } from '../expression/operator.js';
import { chooseCommonType, toCommonType, withCommonModifiers } from '../expression/unify.js';
import { probeColumnOf, requireDistinctNames } from '../scope/resolve.js';
import type { Entry, Scope } from '../scope/scope.js';
import type { Table } from '../scope/table.js';
import { type Checked, checkFromItem, renamed } from './from.js';
import * as problems from './problems/from.js';

/** A column of a join, which is always a column of one side or made of one of each. */
interface JoinColumn extends Field {
  refer(span: Span): TypedExpr;
}

/** A USING column, with its place on each side; -1 where that side is opaque. */
interface Pair {
  readonly name: Name;
  readonly left: number;
  readonly right: number;
}

/** Runs `check` with other entries in reach. */
function withEntries<Result>(scope: Scope, entries: readonly Entry[], check: () => Result): Result {
  const outer = scope.entries;
  scope.entries = entries;
  try {
    return check();
  } finally {
    scope.entries = outer;
  }
}

function placeIn(table: Table, { text, span }: Name, side: string): number {
  const names = table.columns.map((column) => column.name);
  const index = names.indexOf(text);
  if (index < 0 && !table.opaque) fail(problems.usingMissing(text, side, names), span);
  return names.lastIndexOf(text) === index ? index : fail(problems.usingAmbiguous(text, side), span);
}

function findPairs(scope: Scope, join: Join, left: Table, right: Table): Pair[] {
  if (!join.natural && !join.using) return [];
  const shared = left.columns.filter(({ name }) => right.columns.some((other) => other.name === name));
  const names = join.using ?? shared.map(({ name }) => ({ text: name, span: join.span }));
  return names.map((name, at) => {
    if (!join.natural) probeColumnOf(scope, { ...left, columns: shared }, name.span);
    if (!join.natural && names.findIndex((other) => other.text === name.text) < at)
      fail(problems.usingTwice(name.text), name.span);
    return { name, left: placeIn(left, name, 'left'), right: placeIn(right, name, 'right') };
  });
}

function sides(scope: Scope, pair: Pair, left: Table, right: Table, span: Span): [TypedExpr, TypedExpr] {
  const side = (table: Table, index: number): TypedExpr =>
    index < 0 ? faulty(scope, span) : table.column(index, span);
  return [side(left, pair.left), side(right, pair.right)];
}

function usingType(scope: Scope, both: readonly TypedExpr[]): Type {
  return withCommonModifiers(scope, chooseCommonType(scope, both, 'USING'), both);
}

/** A USING column is that of the side whose rows are all kept, in the type that the two have in common. */
function mergedColumn(scope: Scope, node: TypedJoin, pair: Pair, left: Table, right: Table, type: Type): JoinColumn {
  const refer = (span: Span): TypedExpr => {
    const written = sides(scope, pair, left, right, span);
    const [first, second] = written.map((side): TypedExpr => {
      const converted = toCommonType(scope, side, type.id, 'USING');
      return sameMods(converted.type, type)
        ? converted
        : { kind: 'cast', operand: converted, type, context: 'implicit', method: 'relabel', span };
    });
    if (!first || !second || type.id === T.error) return faulty(scope, span);
    if (node.type === 'full') return { kind: 'merged', join: node, left: first, right: second, type, span };
    const onlyRightIsPlain = node.type === 'inner' && first !== written[0] && second === written[1];
    return node.type === 'right' || onlyRightIsPlain ? second : first;
  };
  return { name: pair.name.text, type, collation: collationOf(scope.cx, refer(pair.name.span)), refer };
}

function isJoinColumn(column: Field): column is JoinColumn {
  return 'refer' in column;
}

function otherColumns(table: Table, used: readonly number[]): JoinColumn[] {
  const all = table.columns.slice(0, table.starWidth).map((column, index): JoinColumn => {
    if (isJoinColumn(column)) return column;
    const { name, spelling, type, collation } = column;
    return { name, spelling, type, collation, refer: (span) => table.column(index, span) };
  });
  return used.length > 0 ? all.filter((_, index) => !used.includes(index)) : all;
}

function joinTable(name: string, columns: readonly JoinColumn[], opaque: boolean): Table {
  const column = (index: number, span: Span): TypedExpr =>
    columns[index]?.refer(span) ?? { kind: 'faulty', operands: [], type: plain(T.error), span };
  return { name, columns, opaque, aliased: true, column };
}

export function checkJoin(scope: Scope, join: Join): Checked {
  const left = checkFromItem(scope, join.left);
  const { type, alias, usingAlias, span } = join;
  const lateral = type === 'right' || type === 'full' ? 'barred' : 'open';
  const seenFromRight = [
    ...scope.entries,
    ...left.entries.map(({ table, named, bare }): Entry => ({ table, named, bare, lateral })),
  ];
  const right = withEntries(scope, seenFromRight, () => checkFromItem(scope, join.right));
  if (!scope.cx.rules.features.repeatedAliases) requireDistinctNames(left.entries, right.entries);
  const both = [...left.entries, ...right.entries];

  const pairs = findPairs(scope, join, left.table, right.table).map((pair) => {
    const operands = sides(scope, pair, left.table, right.table, pair.name.span);
    return { pair, operands };
  });
  const using = pairs.flatMap(({ pair: { name }, operands }): { name: string; equals: OperatorCall }[] => {
    const equals = compareWith(scope, operatorNamed('=', name.span), operands, name.span, 'USING');
    return equals.kind === 'operator' ? [{ name: name.text, equals }] : [];
  });
  const on =
    using.length > 0
      ? connect(
          'and',
          using.map(({ equals }) => equals),
          span,
        )
      : withEntries(scope, both, () => checkCondition(scope, 'on', join.on, 'ON'));
  if (on) collationOf(scope.cx, on);
  const node: TypedJoin = { kind: 'join', type, left: left.node, right: right.node, on, using, level: scope.level };

  const merged = pairs.map(({ pair, operands }) =>
    mergedColumn(scope, node, pair, left.table, right.table, usingType(scope, operands)),
  );
  const columns = [
    ...merged,
    ...otherColumns(
      left.table,
      pairs.map(({ pair }) => pair.left),
    ),
    ...otherColumns(
      right.table,
      pairs.map(({ pair }) => pair.right),
    ),
  ];
  const table = joinTable(alias?.name ?? '', renamed(columns, alias), !!left.table.opaque || !!right.table.opaque);
  const usingEntries = usingAlias
    ? [{ table: joinTable(usingAlias.text, merged, false), named: true, bare: false }]
    : [];
  if (!scope.cx.rules.features.repeatedAliases) requireDistinctNames(both, usingEntries);
  scope.tables.push(...(alias ? [table] : usingEntries.map((entry) => entry.table)));
  // An alias hides the tables inside. Without one they can still qualify a column, but bare names go by the join.
  const inner = alias
    ? []
    : [
        ...both.filter((entry) => entry.named).map((entry) => (entry.bare ? { ...entry, bare: false } : entry)),
        ...usingEntries,
      ];
  return { node, table, entries: [...inner, { table, named: alias !== undefined, bare: true }] };
}
