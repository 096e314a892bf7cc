// Questions about the routines and operators that the tree names.
import { type Catalog, isBuiltin } from '../catalog/catalog.js';
import type { Operator, Routine } from '../catalog/objects/routine.js';
import type { Constant, OperatorCall, TypedExpr } from '../catalog/typed/expression.js';
import type { Oid } from '../catalog/typed/type.js';
import type { AnalysisRules, NullBehavior } from './rules.js';

const behaviors = new WeakMap<AnalysisRules, WeakMap<Routine | Operator, NullBehavior>>();

export function behaviorOf(catalog: Catalog, rules: AnalysisRules, callee: Routine | Operator): NullBehavior {
  if (!isBuiltin(callee.id)) return 'maybe';
  const known = behaviors.get(rules) ?? new WeakMap();
  behaviors.set(rules, known);
  let behavior = known.get(callee);
  if (!behavior) {
    const inputs = callee.kind === 'routine' ? callee.inputs : [callee.left, callee.right].filter(Boolean);
    const signature = `${callee.name}(${inputs.map((id) => catalog.type(id).name).join()})`;
    behavior = rules.results.get(signature) ?? rules.results.get(callee.name) ?? 'maybe';
    known.set(callee, behavior);
  }
  return behavior;
}

/** The routine behind a call, an operator or a cast, if there is one. */
export function routineOf(catalog: Catalog, expr: TypedExpr): Routine | undefined {
  let id: Oid | undefined;
  if (expr.kind === 'operator') id = catalog.operator(expr.operator).routine;
  else if (expr.kind === 'call' || expr.kind === 'cast') id = expr.routine;
  const routine = id ? catalog.get(id) : undefined;
  return routine?.kind === 'routine' ? routine : undefined;
}

export function isStrict(catalog: Catalog, expr: TypedExpr): boolean {
  return routineOf(catalog, expr)?.strict === true;
}

export function isVolatile(catalog: Catalog, expr: TypedExpr): boolean {
  return expr.kind === 'special' ? expr.volatile === true : routineOf(catalog, expr)?.volatility === 'volatile';
}

/** What was not checked may return a set, too. */
export function returnsSet(expr: TypedExpr): boolean {
  return expr.kind === 'faulty' || ((expr.kind === 'call' || expr.kind === 'operator') && expr.returnsSet === true);
}

/** The symbol of an operator that means what SQL says: a built-in one or an extension's. */
export function standardSymbol(catalog: Catalog, call: OperatorCall): string | undefined {
  const operator = catalog.operator(call.operator);
  return isBuiltin(operator.id) || operator.extension ? operator.name : undefined;
}

/** The literal under any casts. */
export function literalUnder(expr: TypedExpr | undefined): Constant | undefined {
  let inner = expr;
  while (inner?.kind === 'cast' && (!inner.routine || isBuiltin(inner.routine))) inner = inner.operand;
  return inner?.kind === 'constant' ? inner : undefined;
}

export function isNullLiteral(expr: TypedExpr | undefined, rules: AnalysisRules): boolean {
  const literal = literalUnder(expr);
  return literal?.form === 'null' || (rules.emptyStringIsNull && literal?.form === 'string' && literal.value === '');
}

/** The operands of a chain of ANDs, or the condition itself. */
export function conjunctsOf(condition: TypedExpr | undefined): readonly TypedExpr[] {
  if (!condition) return [];
  const isChain = condition.kind === 'connective' && condition.operator === 'and';
  return isChain ? condition.operands.flatMap(conjunctsOf) : [condition];
}
