import type { ObjectBase } from './base.js';
import type { Relation } from './relation.js';
import type { Constraint, Policy, Rule, Trigger } from './relation-parts.js';
import type { Cast, Operator, OperatorClass, OperatorFamily, Routine } from './routine.js';
import type { TypeObject } from './type.js';

export interface Schema extends ObjectBase {
  readonly kind: 'schema';
}

export interface Collation extends ObjectBase {
  readonly kind: 'collation';
  readonly deterministic: boolean;
}

export interface Extension extends ObjectBase {
  readonly kind: 'extension';
  /** False when we have no data for it, so that a name that is not found may be one of its objects. */
  readonly known: boolean;
}

/** An object of which only the name matters, such as a server, a publication or a text search configuration. */
export interface NamedObject extends ObjectBase {
  readonly kind: 'named';
  readonly form: string;
}

export type CatalogObject =
  | Schema
  | TypeObject
  | Relation
  | Constraint
  | Trigger
  | Rule
  | Policy
  | Routine
  | Operator
  | Cast
  | OperatorClass
  | OperatorFamily
  | Collation
  | Extension
  | NamedObject;

export type ObjectKind = CatalogObject['kind'];
export type ObjectOf<Kind extends ObjectKind> = Extract<CatalogObject, { kind: Kind }>;
