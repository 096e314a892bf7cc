// Proof by contradiction, in three-valued logic: premises that no row can satisfy together.

import { type Catalog, isBuiltin } from '../../catalog/catalog.js';
import type { Choice, Connective, Test, TypedExpr } from '../../catalog/typed/expression.js';
import { T } from '../../catalog/typed/type.js';
import { findExpr } from '../../catalog/typed/walk.js';
import { isRowType } from '../../types/kinds.js';
import { builtinName } from '../builtins.js';
import type { Fingerprint } from '../fingerprints.js';
import { exactLiteral } from '../literals.js';
import { ANY, FALSE, implied, NOT_NULL, NULL, negation, type Outcomes, TRUE } from './implications.js';
import type { Premise, Reading } from './premises.js';
import { comparer, specimens, type ValueTest, valueTestOf } from './value-tests.js';

/** The work grows with the square of the tests of one value, and with the depth of a condition. */
const MOST_STEPS = 20_000;

/** "This value, if it is not NULL, passes this test." */
export interface Restriction {
  readonly print: Fingerprint;
  readonly test: ValueTest;
}

export function isContradictory(
  catalog: Catalog,
  premises: readonly Premise[],
  more: readonly Restriction[] = [],
  /** Gets each value that the answer rests on. A premise on any other would not change it. */
  consulted?: Set<Fingerprint | undefined>,
): boolean {
  const knowledge = new Knowledge(catalog, consulted);
  for (const { print, test } of more) knowledge.restrict(print, test);
  // What a later premise tells may decide an earlier one.
  for (const premise of [...premises, ...premises]) knowledge.assume(premise.condition, premise.outcomes, premise);
  return (
    knowledge.isAbsurd ||
    premises.some((premise) => !(knowledge.possible(premise.condition, premise) & premise.outcomes))
  );
}

function outcomesOf(mayHold: boolean, mayFail: boolean): Outcomes {
  return (mayHold ? TRUE : 0) | (mayFail ? FALSE : 0);
}

function passing({ value }: Test): Outcomes {
  return { true: TRUE, false: FALSE, null: NULL, unknown: NULL }[value];
}

/** What is known of the values of one row. To know less is always sound. */
class Knowledge {
  isAbsurd = false;
  private readonly outcomes = new Map<Fingerprint | undefined, Outcomes>();
  private readonly tests = new Map<Fingerprint | undefined, readonly ValueTest[]>();
  private steps = 0;

  constructor(
    private readonly catalog: Catalog,
    private readonly consulted: Set<Fingerprint | undefined> | undefined,
  ) {}

  private known(print: Fingerprint | undefined): Outcomes {
    this.consulted?.add(print);
    return this.outcomes.get(print) ?? ANY;
  }

  restrict(print: Fingerprint | undefined, test: ValueTest): void {
    if (print === undefined) return;
    const tests = [...(this.tests.get(print) ?? []), test];
    this.tests.set(print, tests);
    if (this.values(tests, tests).length === 0) this.narrow(print, NULL);
  }

  private values(named: readonly ValueTest[], passed: readonly ValueTest[]): ReturnType<typeof specimens> {
    this.steps += named.length;
    return specimens(named).filter((value) => passed.every((test) => test.passes(value)));
  }

  private narrow(print: Fingerprint | undefined, outcomes: Outcomes): void {
    if (print === undefined) return;
    const left = this.known(print) & outcomes;
    this.outcomes.set(print, left);
    this.isAbsurd ||= left === 0;
  }

  assume(expr: TypedExpr | undefined, outcomes: Outcomes, reading: Reading): void {
    if (!expr || outcomes === ANY || this.steps++ > MOST_STEPS) return;
    const { prints, subject } = reading;
    this.narrow(prints.of(expr), outcomes);
    if (prints.renaming?.(expr) !== undefined) return;
    if (expr.kind === 'caseSubject') this.assume(subject, outcomes, { prints });
    else if (expr.kind === 'connective') this.assumeConnective(expr, outcomes, reading);
    else if (expr.kind === 'test' && !this.testsFields(expr)) {
      const wanted = expr.negated ? negation(outcomes) : outcomes;
      const operand = (wanted & TRUE ? passing(expr) : 0) | (wanted & FALSE ? ANY & ~passing(expr) : 0);
      this.assume(expr.operand, operand, reading);
    } else {
      for (const fact of implied(expr, outcomes, prints, subject))
        if (typeof fact === 'number') this.narrow(fact, NOT_NULL);
      this.assumeComparison(expr, outcomes, reading);
    }
  }

  private assumeConnective({ operator, operands }: Connective, outcomes: Outcomes, reading: Reading): void {
    const decisive = operator === 'and' ? FALSE : TRUE;
    if (operator === 'not') this.assume(operands[0], negation(outcomes), reading);
    else if (!(outcomes & decisive)) {
      for (const operand of operands) this.assume(operand, outcomes | negation(decisive), reading);
    } else {
      const [only, second] = operands.filter((operand) => this.possible(operand, reading) & outcomes);
      if (!second) this.assume(only, outcomes, reading);
    }
  }

  private assumeComparison(expr: TypedExpr, outcomes: Outcomes, reading: Reading): void {
    const truth = outcomes & NOT_NULL;
    const test = this.valueTest(expr, reading);
    if (test && truth !== NOT_NULL) {
      const passes: ValueTest['passes'] = (value) => truth === (test.passes(value) ? TRUE : FALSE);
      this.restrict(reading.prints.of(test.operand), { ...test, passes });
    }
    const sides = this.booleanSides(expr);
    for (const [at, side] of sides?.operands.entries() ?? []) {
      const other = this.possible(sides?.operands[1 - at], reading);
      if (other === TRUE || other === FALSE)
        this.assume(side, sides?.isEqual === (other === TRUE) ? outcomes : negation(outcomes), reading);
    }
  }

  /** A test looks through casts and at literals, so none of those may be a rolled-up key. */
  private valueTest(expr: TypedExpr, { prints, subject }: Reading): ValueTest | undefined {
    const test = valueTestOf(this.catalog, expr, subject);
    if (!test || !prints.renaming) return test;
    const isRenamed = (node: TypedExpr): boolean => node.kind !== 'column' && prints.renaming?.(node) !== undefined;
    return [expr, subject].some((each) => each && findExpr(each, isRenamed)) ? undefined : test;
  }

  /** IS NULL on a row asks about its fields. */
  private testsFields({ value, asValue, operand }: Test): boolean {
    return value === 'null' && !asValue && isRowType(this.catalog, operand.type.id);
  }

  /** The operands of `=` or `<>` on booleans. */
  private booleanSides(expr: TypedExpr): { operands: readonly TypedExpr[]; isEqual: boolean } | undefined {
    if (expr.kind !== 'operator' || !isBuiltin(expr.operator)) return undefined;
    const { name, left } = this.catalog.operator(expr.operator);
    return left === T.bool && (name === '=' || name === '<>')
      ? { operands: expr.args, isEqual: name === '=' }
      : undefined;
  }

  possible(expr: TypedExpr | undefined, reading: Reading): Outcomes {
    if (!expr || this.steps++ > MOST_STEPS) return ANY;
    const known = this.known(reading.prints.of(expr));
    return reading.prints.renaming?.(expr) === undefined ? known & this.evaluate(expr, reading) : known;
  }

  private evaluate(expr: TypedExpr, reading: Reading): Outcomes {
    const of = (operand: TypedExpr | undefined): Outcomes => this.possible(operand, reading);
    switch (expr.kind) {
      case 'constant':
        if (expr.form === 'boolean') return expr.value === 'true' ? TRUE : FALSE;
        return expr.form === 'null' ? NULL : NOT_NULL;
      case 'caseSubject':
        return this.possible(reading.subject, { prints: reading.prints });
      case 'connective': {
        const all = expr.operands.map(of);
        if (expr.operator === 'not') return negation(all[0] ?? ANY);
        const decisive = expr.operator === 'and' ? FALSE : TRUE;
        const some = all.reduce((a, b) => a | b, 0);
        const isOpen = all.every((each) => each & ~decisive);
        const neutral = all.every((each) => each & negation(decisive)) ? negation(decisive) : 0;
        return (some & decisive) | neutral | (isOpen ? some & NULL : 0);
      }
      case 'test': {
        const operand = of(expr.operand);
        if (this.testsFields(expr) && operand !== NULL) return NOT_NULL;
        const plain = outcomesOf(!!(operand & passing(expr)), !!(operand & ~passing(expr)));
        return expr.negated ? negation(plain) : plain;
      }
      case 'firstOf':
        return expr.args.every((arg) => of(arg) === NULL) ? NULL : ANY;
      case 'case':
        return this.evaluateChoice(expr, reading);
      case 'comparison': {
        const [a = ANY, b = ANY] = expr.equals.args.map(of);
        if (expr.form === 'nullif' || (a | b) & NULL || !isBuiltin(expr.equals.operator)) return ANY;
        return expr.form === 'distinct' ? negation(of(expr.equals)) : of(expr.equals);
      }
      default:
        return this.evaluateCall(expr, reading);
    }
  }

  private evaluateChoice({ subject, branches, otherwise }: Choice, reading: Reading): Outcomes {
    let outcomes = 0;
    for (const { condition, result } of branches) {
      const taken = this.possible(condition, { prints: reading.prints, subject });
      if (taken & TRUE) outcomes |= this.possible(result, reading);
      if (taken === TRUE) return outcomes;
    }
    return outcomes | (otherwise ? this.possible(otherwise, reading) : NULL);
  }

  private evaluateCall(expr: TypedExpr, reading: Reading): Outcomes {
    const { prints, subject } = reading;
    const needed = implied(expr, NOT_NULL, prints, subject);
    if (needed.some((fact) => typeof fact === 'number' && this.known(fact) === NULL)) return NULL;
    const sides = this.booleanSides(expr);
    if (sides) {
      const [a = ANY, b = ANY] = sides.operands.map((side) => this.possible(side, reading));
      const equal = outcomesOf(!!(a & b & NOT_NULL), !!(a & negation(b) & NOT_NULL));
      return (sides.isEqual ? equal : negation(equal)) | ((a | b) & NULL);
    }
    const compare = expr.kind === 'operator' ? comparer(this.catalog, expr) : undefined;
    const [left, right] = compare && expr.kind === 'operator' ? expr.args.map((arg) => this.counts(arg, reading)) : [];
    if (compare && left && right) {
      const results = left.flatMap((a) => right.map((b) => compare(a, b)));
      return outcomesOf(results.includes(true), results.includes(false));
    }
    const test = this.valueTest(expr, reading);
    if (!test) return ANY;
    const operand = this.possible(test.operand, { prints });
    const known = this.tests.get(prints.of(test.operand)) ?? [];
    const results = operand & NOT_NULL ? this.values([test, ...known], known).map(test.passes) : [];
    return outcomesOf(results.includes(true), results.includes(false)) | (operand & NULL);
  }

  /** The values of a count of NULLs or of true conditions, which is never NULL itself. */
  private counts(expr: TypedExpr, reading: Reading): readonly bigint[] | undefined {
    const { catalog } = this;
    if (reading.prints.renaming?.(expr) !== undefined) return undefined;
    const literal = exactLiteral(catalog, expr);
    if (literal) return literal.form === 'integer' && /^\d+$/.test(literal.value) ? [BigInt(literal.value)] : undefined;
    const ones = (operand: TypedExpr, counted: Outcomes): bigint[] => {
      const outcomes = this.possible(operand, reading);
      return [...(outcomes & ~counted ? [0n] : []), ...(outcomes & counted ? [1n] : [])];
    };
    if (expr.kind === 'cast' && expr.operand.type.id === T.bool && expr.type.id === T.int4)
      return this.possible(expr.operand, reading) & NULL ? undefined : ones(expr.operand, TRUE);
    const name = builtinName(catalog, expr);
    if (expr.kind === 'call' && !expr.variadic && (name === 'num_nulls' || name === 'num_nonnulls'))
      return sums(expr.args.map((arg) => ones(arg, name === 'num_nulls' ? NULL : NOT_NULL)));
    const isSum = expr.kind === 'operator' && name === '+' && expr.type.id === T.int4;
    return isSum ? sums(expr.args.map((arg) => this.counts(arg, reading))) : undefined;
  }
}

function sums(terms: readonly (readonly bigint[] | undefined)[]): readonly bigint[] | undefined {
  return terms.reduce((all, term) => all && term && [...new Set(all.flatMap((a) => term.map((b) => a + b)))], [0n]);
}
