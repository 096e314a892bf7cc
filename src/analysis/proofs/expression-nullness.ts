// Whether an expression can be NULL.

import { isBuiltin } from '../../catalog/catalog.js';
import type {
  Choice,
  ColumnRef,
  Conversion,
  FieldAccess,
  OperatorCall,
  SpecialForm,
  SubqueryValue,
  Subscript,
  TypedExpr,
} from '../../catalog/typed/expression.js';
import type { FromNode, Source } from '../../catalog/typed/query.js';
import { operandsOf } from '../../catalog/typed/walk.js';
import { baseId } from '../../types/kinds.js';
import { builtinName, isNullLiteral } from '../builtins.js';
import { exactLiteral } from '../literals.js';
import { isOptionalSide } from '../nulls/facts.js';
import { FALSE, implied, NULL, TRUE } from '../nulls/implications.js';
import * as reasons from '../nulls/reasons.js';
import { type ColumnProof, firstNullness, type Nullness } from '../proof.js';
import { assuming, type Scope } from '../scope.js';
import { callNullness, elementNullness, frameOf, operatorNullness } from './call-nullness.js';
import { firstOfNullness } from './coalesce-nullness.js';
import { isFiniteValue } from './finite.js';
import { isUnreachable, isVouchedFor } from './guards.js';
import { sourceProof } from './source.js';
import { statementProof } from './statement.js';

export function nullnessOf(expr: TypedExpr, scope: Scope): Nullness {
  const masked = scope.mask?.(expr);
  const nullness = masked ? masked.nullness : ownNullness(expr, scope);
  if (!nullness) return undefined;
  const print = scope.prints.of(expr);
  return print !== undefined && scope.facts.has(print) ? undefined : nullness;
}

export function anyNullness(exprs: readonly TypedExpr[], scope: Scope): Nullness {
  return firstNullness(exprs, (expr) => nullnessOf(expr, scope));
}

/** An expression as a result column: with its origin, if it merely repeats a column. */
export function columnProof(expr: TypedExpr, scope: Scope): ColumnProof {
  const nullness = nullnessOf(expr, scope);
  const columns = expr.kind === 'column' ? sourceProof(expr.source, scope).columns : scope.outputs;
  const repeated = expr.kind === 'column' || expr.kind === 'output' ? columns?.[expr.index] : undefined;
  return { nullness, origin: repeated?.origin, comment: repeated?.comment };
}

function ownNullness(expr: TypedExpr, scope: Scope): Nullness {
  switch (expr.kind) {
    case 'constant':
      return isNullLiteral(expr, scope.rules) ? reasons.NULL_LITERAL : undefined;
    case 'parameter':
      return reasons.parameter(expr.number);
    case 'variable':
      return reasons.variable(expr.name);
    case 'column':
      return missingRowReason(expr.source, scope) ?? columnNullness(expr, scope);
    case 'systemColumn':
      return missingRowReason(expr.source, scope);
    case 'wholeRow':
      // The whole row of a function is the function's value.
      return missingRowReason(expr.source, scope) ?? (expr.source.kind === 'function' ? reasons.UNKNOWN : undefined);
    case 'output':
      return placeNullness(scope.outputs, expr.index);
    case 'call':
    case 'operator':
      return callNullness(expr, scope);
    case 'cast':
      return nullnessOf(expr.operand, scope) ?? castNullness(expr, scope);
    case 'connective':
      // It is NULL only where no operand decides it, so `a IS NULL OR a > 0` never is.
      return anyNullness(expr.operands, assuming(scope, expr, NULL));
    case 'collate':
    case 'rowComparison':
      return anyNullness(operandsOf(expr), scope);
    case 'test':
    case 'array':
    case 'row':
    case 'grouping':
      return undefined;
    case 'comparison':
      return expr.form === 'nullif' ? reasons.NULLIF : operatorNullness(expr.equals, scope);
    case 'arrayComparison':
      return arrayComparisonNullness(expr.comparison, scope);
    case 'case':
      return choiceNullness(expr, scope);
    case 'firstOf':
    case 'merged':
      return firstOfNullness(operandsOf(expr), scope);
    case 'field':
      return fieldNullness(expr, scope);
    case 'subscript':
      return subscriptNullness(expr, scope);
    case 'subquery':
      return subqueryNullness(expr, scope);
    case 'special':
      if (expr.nulls === 'never') return undefined;
      if (isJsonAggregateOfRows(expr, scope)) return undefined;
      if (expr.nulls === 'maybe' || expr.aggregation) return reasons.mayReturnNull(expr.name.toUpperCase());
      return anyNullness(operandsOf(expr), scope);
    case 'caseSubject':
    case 'default':
    case 'faulty':
      return reasons.UNKNOWN;
  }
}

function columnNullness(column: ColumnRef, scope: Scope): Nullness {
  const nullness = placeNullness(sourceProof(column.source, scope).columns, column.index);
  return nullness && scope.premises && isVouchedFor(column, scope) ? undefined : nullness;
}

function placeNullness(columns: readonly ColumnProof[] | undefined, index: number): Nullness {
  const column = columns?.[index];
  return column ? column.nullness : reasons.UNKNOWN;
}

/** Why a source may have no row at this place. */
export function missingRowReason(source: Source, { facts, placements }: Scope): Nullness {
  if (facts.has(source) || !placements.has(source)) return undefined;
  let join = placements.get(source)?.parent;
  for (let side: FromNode = source; join; join = placements.get(join)?.parent) {
    if (isOptionalSide(join, side)) return reasons.optionalSide(source, join);
    side = join;
  }
  // Only the source of a MERGE can be missing with no join to blame.
  return reasons.NO_SOURCE_ROW;
}

/** Why a cast can make NULL of a value that is not. */
export function castNullness(cast: Conversion, scope: Scope): Nullness {
  if (cast.lenient) return reasons.LENIENT_CAST;
  if (cast.method !== 'function') return undefined;
  const { catalog, rules } = scope;
  const [from, to] = [cast.operand, cast].map(({ type }) => catalog.type(baseId(catalog, type.id)));
  const declared = from && to && catalog.cast(from.id, to.id);
  // A user's cast may call any built-in, such as `to_regtype`.
  const isOwn = declared && declared.routine === cast.routine && (isBuiltin(declared.id) || declared.extension);
  const isKnown = cast.routine === undefined || (isBuiltin(cast.routine) && isOwn);
  const isRisky = rules.castsMayGiveNull.has(`${from?.name}::${to?.name}`);
  const isSafe = !isRisky || (from?.category === 'D' && isFiniteValue(cast.operand, scope));
  return isKnown && isSafe ? undefined : reasons.castMayGiveNull(`${from?.name} to ${to?.name}`);
}

function isJsonAggregateOfRows({ name, aggregation }: SpecialForm, scope: Scope): boolean {
  if (!aggregation || aggregation.over || aggregation.filter || !/^json_(array|object)agg$/.test(name)) return false;
  return frameOf(aggregation, scope)?.mayBeEmpty === false;
}

function arrayComparisonNullness(comparison: OperatorCall, scope: Scope): Nullness {
  const [, array] = comparison.args;
  return anyNullness(comparison.args, scope) ?? operatorNullness(comparison, scope) ?? elementNullness(array, scope);
}

function choiceNullness({ subject, branches, otherwise }: Choice, scope: Scope): Nullness {
  const { prints } = scope;
  // One set of facts serves all branches, which can be thousands.
  let passed = { ...scope, facts: scope.facts.with([]) };
  for (const { condition, result } of branches) {
    const nullness = nullnessOf(result, assuming(passed, condition, TRUE, subject));
    if (nullness) return otherwise ? nullness : reasons.NO_ELSE;
    passed.facts.add(implied(condition, FALSE | NULL, prints, subject));
    passed = { ...passed, premises: { condition, outcomes: FALSE | NULL, prints, subject, outer: passed.premises } };
  }
  const nullness = otherwise ? nullnessOf(otherwise, passed) : reasons.NO_ELSE;
  const tested = [subject, ...branches.map(({ condition }) => condition)];
  return nullness && isUnreachable(tested, scope, passed) ? undefined : nullness;
}

function fieldNullness({ operand, name, number, ...rest }: FieldAccess, scope: Scope): Nullness {
  if (operand.kind !== 'wholeRow' || operand.source.kind !== 'relation' || scope.mask) return reasons.field(name);
  const { source } = operand;
  const index = source.columns.findIndex((column) => column.number === number);
  return nullnessOf({ ...rest, kind: 'column', source, index }, scope);
}

/** A slice that lies outside its array is empty, and not NULL. */
function subscriptNullness(expr: Subscript, scope: Scope): Nullness {
  const isArray = scope.catalog.type(baseId(scope.catalog, expr.operand.type.id)).subscript === 'array';
  if (isArray && expr.indexes.some(({ slice }) => slice)) return anyNullness(operandsOf(expr), scope);
  // An `array_agg` that is not NULL has a first element.
  const [index, second] = expr.indexes;
  const isFirst = !second && exactLiteral(scope.catalog, index?.upper)?.value === '1';
  const isFilled = isFirst && builtinName(scope.catalog, expr.operand) === 'array_agg';
  return isFilled ? (anyNullness(operandsOf(expr), scope) ?? elementNullness(expr.operand, scope)) : reasons.SUBSCRIPT;
}

function subqueryNullness({ form, query, comparisons = [] }: SubqueryValue, scope: Scope): Nullness {
  if (form === 'exists' || form === 'array') return undefined;
  const { columns, nonEmpty } = statementProof(query, scope);
  if (!nonEmpty && (form === 'scalar' || form === 'row')) return reasons.NO_ROW;
  return form === 'scalar' ? placeNullness(columns, 0) : anyNullness(comparisons, { ...scope, outputs: columns });
}
