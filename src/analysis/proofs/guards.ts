// What the conditions around a place, and the CHECKs of its tables, rule out together.
import { memoize } from '../../catalog/memoize.js';
import type { ColumnRef, RoutineCall, TypedExpr } from '../../catalog/typed/expression.js';
import type { Source } from '../../catalog/typed/query.js';
import { T } from '../../catalog/typed/type.js';
import { walkExpr } from '../../catalog/typed/walk.js';
import { builtinName } from '../builtins.js';
import type { Fingerprint } from '../fingerprints.js';
import { FALSE, NOT_NULL, NULL, TRUE } from '../nulls/implications.js';
import { listOf, type Premise } from '../nulls/premises.js';
import * as reasons from '../nulls/reasons.js';
import { isContradictory, type Restriction } from '../nulls/refutation.js';
import type { Value } from '../nulls/value-tests.js';
import type { Nullness } from '../proof.js';
import type { Scope } from '../scope.js';
import { missingRowReason, nullnessOf } from './expression-nullness.js';
import { checksOf } from './relation.js';

/** The nodes of an expression, outside its subqueries. */
function nodesOf(expr: TypedExpr | undefined): TypedExpr[] {
  const nodes: TypedExpr[] = [];
  walkExpr(expr, { expr: (node) => nodes.push(node) > 0, statement: () => false });
  return nodes;
}

/** The CHECKs of the tables that these columns are read from, where there is a row. */
function checksOver(nodes: readonly TypedExpr[], scope: Scope): Premise[] {
  const sources = new Set<Source>();
  for (const node of nodes) if (node.kind === 'column' && !scope.mask?.(node)) sources.add(node.source);
  return [...sources].flatMap((source) => {
    if (source.kind !== 'relation' || missingRowReason(source, scope)) return [];
    return checksOf(source, scope).flatMap(({ check }) =>
      // Any change of a routine counts, as a partition's rows may have been checked long before its parent's.
      check ? { condition: check, outcomes: TRUE | NULL, prints: scope.prints.storedFor(source, 0) } : [],
    );
  });
}

function isRuledOut(premises: readonly Premise[], scope: Scope, more?: readonly Restriction[]): boolean {
  return scope.rules.comparesExactly === true && isContradictory(scope.catalog, premises, more);
}

/** Whether a CHECK, with what else is known here, keeps these columns from being NULL all at once. */
export function isOneVouchedFor(columns: readonly TypedExpr[], scope: Scope): boolean {
  const checks = checksOver(columns, scope);
  const allNull = columns.map((condition) => ({ condition, outcomes: NULL, prints: scope.prints }));
  return checks.length > 0 && isRuledOut([...allNull, ...listOf(scope.premises), ...checks], scope);
}

/** For each source, the values on which its CHECKs and the conditions at a place bear. Undefined stands for all. */
const bearings = new WeakMap<
  Scope,
  Map<Source, { readonly values: ReadonlySet<Fingerprint | undefined> | undefined }>
>();

/** The same for one column. Most of those that a query gives play no part in any CHECK or condition. */
export function isVouchedFor(column: ColumnRef, scope: Scope): boolean {
  if (column.source.kind !== 'relation' || !scope.rules.comparesExactly || scope.mask?.(column)) return false;
  const { values } = memoize(
    memoize(bearings, scope, () => new Map()),
    column.source,
    () => {
      const [checks, consulted] = [checksOver([column], scope), new Set<Fingerprint | undefined>()];
      const isAbsurd =
        checks.length > 0 && isContradictory(scope.catalog, [...listOf(scope.premises), ...checks], [], consulted);
      return { values: isAbsurd ? undefined : consulted };
    },
  );
  if (values && (values.size === 0 || !values.has(scope.prints.of(column)))) return false;
  return isOneVouchedFor([column], scope);
}

/** Whether no row gets past all the branches of a CASE. `passed` is where they have all failed. */
export function isUnreachable(tested: readonly (TypedExpr | undefined)[], scope: Scope, passed: Scope): boolean {
  const nodes = tested.flatMap(nodesOf);
  const isValue = (node: TypedExpr): boolean => node.kind === 'column' || node === tested[0];
  const values = nodes.filter((node) => isValue(node) && !nullnessOf(node, scope));
  const notNull = values.map((condition) => ({ condition, outcomes: NOT_NULL, prints: scope.prints }));
  return isRuledOut([...notNull, ...listOf(passed.premises), ...checksOver(nodes, scope)], scope);
}

function only(operand: TypedExpr, print: Fingerprint | undefined, value: Value): Restriction[] {
  return print === undefined ? [] : [{ print, test: { operand, literals: [value], passes: (each) => each === value } }];
}

/**
 * Whether a condition on a count, as in `HAVING count(*) > 0`, shows that an aggregate reads a row: one in which `value`
 * is not NULL, if that is given.
 */
export function isCounted(
  { aggregation: own }: RoutineCall,
  value: TypedExpr | undefined,
  rows: Scope,
  scope: Scope,
): boolean {
  const isSame = (a: TypedExpr | undefined, b: TypedExpr): boolean =>
    !!a && rows.prints.of(b) !== undefined && rows.prints.of(a) === rows.prints.of(b);
  const premises = listOf(scope.premises);
  const zeros = premises.flatMap(({ condition, subject, prints }) =>
    [...nodesOf(condition), ...nodesOf(subject)].flatMap((node) => {
      if (node.kind !== 'call' || builtinName(scope.catalog, node) !== 'count') return [];
      const { level, over, filter } = node.aggregation ?? {};
      const readsNoMore = (!own?.filter || isSame(filter, own.filter)) && (!value || isSame(node.args[0], value));
      return level === own?.level && !over && readsNoMore ? { node, prints } : [];
    }),
  );
  const notNull = zeros.map(({ node, prints }) => ({ condition: node, outcomes: NOT_NULL, prints }));
  const restrictions = zeros.flatMap(({ node, prints }) => only(node, prints.of(node), 0n));
  return zeros.length > 0 && isRuledOut([...notNull, ...premises], scope, restrictions);
}

/** `doc -> key` under the condition `doc ? key`, which holds for an array or a string too. */
export function guardedKeyNullness([doc, key]: readonly TypedExpr[], unguarded: Nullness, scope: Scope): Nullness {
  const wanted = [doc, key].map((arg) => arg && scope.prints.of(arg));
  if (doc?.type.id !== T.jsonb || wanted.includes(undefined)) return unguarded;
  const premises = [...listOf(scope.premises), ...checksOver(nodesOf(doc), scope)];
  const callsOf = (name: string): Premise[] =>
    premises.flatMap(({ condition: whole, prints }) =>
      nodesOf(whole).flatMap((condition) => {
        const args = 'args' in condition && builtinName(scope.catalog, condition) === name ? condition.args : undefined;
        return args?.every((arg, at) => prints.of(arg) === wanted[at]) ? { condition, outcomes: NOT_NULL, prints } : [];
      }),
    );
  if (!callsOf('?').some((test) => isRuledOut([{ ...test, outcomes: FALSE | NULL }, ...premises], scope)))
    return unguarded;
  const isObject = callsOf('jsonb_typeof').some((type) =>
    ['array', 'string'].every((other) =>
      isRuledOut([type, ...premises], scope, only(type.condition, type.prints.of(type.condition), other)),
    ),
  );
  return isObject ? undefined : reasons.KEY_OF_NO_OBJECT;
}
