import type { CastContext, TypedExpr } from '../typed/expression.js';
import type { Oid } from '../typed/type.js';
import type { ObjectBase } from './base.js';

export interface RoutineParameter {
  readonly name?: string | undefined;
  readonly type: Oid;
  readonly mode: 'in' | 'out' | 'inout' | 'variadic' | 'table';
  readonly hasDefault?: boolean | undefined;
  /** Absent for built-in routines. */
  readonly default?: TypedExpr | undefined;
}

export type Volatility = 'immutable' | 'stable' | 'volatile';

export interface Routine extends ObjectBase {
  readonly kind: 'routine';
  readonly form: 'function' | 'procedure' | 'aggregate' | 'window';
  readonly parameters: readonly RoutineParameter[];
  /** The types of the in, inout and variadic parameters, which identify it. */
  readonly inputs: readonly Oid[];
  /** `record` when there are several output parameters, or any in a procedure. */
  readonly returns: Oid;
  readonly returnsSet: boolean;
  readonly strict: boolean;
  readonly volatility: Volatility;
  readonly language: string;
  readonly aggregate?: AggregateTraits | undefined;
}

export interface AggregateTraits {
  readonly form: 'normal' | 'ordered-set' | 'hypothetical';
  /** How many parameters stand before ORDER BY. */
  readonly directArguments: number;
}

export interface Operator extends ObjectBase {
  readonly kind: 'operator';
  /** 0 for a prefix operator. */
  readonly left: Oid;
  readonly right: Oid;
  readonly result: Oid;
  /** 0 for a shell, which was only named as another's commutator or negator. */
  readonly routine: Oid;
  readonly commutator?: Oid | undefined;
  readonly negator?: Oid | undefined;
}

export interface Cast extends ObjectBase {
  readonly kind: 'cast';
  readonly source: Oid;
  readonly target: Oid;
  readonly context: CastContext;
  readonly method: 'relabel' | 'function' | 'text';
  readonly routine?: Oid | undefined;
}

export interface OperatorClass extends ObjectBase {
  readonly kind: 'operator class';
  /** The access method's name. */
  readonly method: string;
  readonly input: Oid;
  readonly family: Oid;
  readonly isDefault: boolean;
}

export interface OperatorFamily extends ObjectBase {
  readonly kind: 'operator family';
  readonly method: string;
  /** For btree the strategies 1 to 5 are `<`, `<=`, `=`, `>=` and `>`. */
  readonly members: readonly { readonly operator: Oid; readonly strategy: number }[];
  /** The pairs of types for which a window's RANGE frame can have an offset. */
  readonly rangeOffsets: readonly { readonly value: Oid; readonly offset: Oid }[];
}
