import type { Name, Node, QualifiedName, TypedName, TypeName } from './common.js';
import type { CheckConstraint, CollateClause, ColumnConstraint, NotNullConstraint } from './constraint.js';
import type { Expr } from './expression.js';
import type { DropBehavior, Option } from './option.js';
import type { ObjectKind, ObjectReference } from './reference.js';
import type { AlterRoutine, CreateAggregate, CreateRoutine } from './routine.js';
import type { Statement } from './statement.js';

export type ObjectStatement =
  | CreateSchema
  | CreateExtension
  | CreateEnum
  | CreateComposite
  | CreateDomain
  | AlterEnum
  | AlterDomain
  | CreateRoutine
  | AlterRoutine
  | CreateAggregate
  | Define
  | CreateCast
  | CreateOperatorClass
  | AlterOperatorFamily
  | CreateObject
  | AlterObject
  | Drop
  | Comment;

export interface CreateSchema extends Node {
  readonly kind: 'createSchema';
  /** The role's name when only AUTHORIZATION is written. */
  readonly name: Name;
  readonly ifNotExists: boolean;
  readonly elements: readonly Statement[];
}

/** The options are `schema`, `version` and `cascade`. */
export interface CreateExtension extends Node {
  readonly kind: 'createExtension';
  readonly name: Name;
  readonly ifNotExists: boolean;
  readonly options: readonly Option[];
}

/** Labels are strings, neither folded nor cut. */
export interface CreateEnum extends Node {
  readonly kind: 'createEnum';
  readonly name: QualifiedName;
  readonly labels: readonly Name[];
}

export interface CreateComposite extends Node {
  readonly kind: 'createComposite';
  readonly name: QualifiedName;
  /** Oracle's supertype, whose attributes come first. */
  readonly under?: QualifiedName | undefined;
  readonly attributes: readonly TypedName[];
}

export interface CreateDomain extends Node {
  readonly kind: 'createDomain';
  readonly name: QualifiedName;
  readonly type: TypeName;
  readonly collation?: CollateClause | undefined;
  readonly constraints: readonly ColumnConstraint[];
}

export interface AlterEnum extends Node {
  readonly kind: 'alterEnum';
  readonly name: QualifiedName;
  readonly action:
    | {
        readonly kind: 'addValue';
        readonly label: Name;
        readonly ifNotExists: boolean;
        readonly before?: Name | undefined;
        readonly after?: Name | undefined;
      }
    | { readonly kind: 'renameValue'; readonly label: Name; readonly newLabel: Name };
}

export interface AlterDomain extends Node {
  readonly kind: 'alterDomain';
  readonly name: QualifiedName;
  readonly action:
    | { readonly kind: 'setDefault'; readonly expr: Expr }
    | { readonly kind: 'dropDefault' | 'setNotNull' | 'dropNotNull' }
    | { readonly kind: 'addConstraint'; readonly constraint: CheckConstraint | NotNullConstraint }
    | {
        readonly kind: 'dropConstraint';
        readonly name: Name;
        readonly ifExists: boolean;
        readonly behavior?: DropBehavior | undefined;
      }
    | { readonly kind: 'validateConstraint'; readonly name: Name }
    | { readonly kind: 'renameConstraint'; readonly name: Name; readonly newName: Name };
}

/** `CREATE kind name (option = value, ...)`. `CREATE COLLATION c FROM d` has the one option `from`. */
export interface Define extends Node {
  readonly kind: 'define';
  readonly objectKind:
    | 'shell type'
    | 'base type'
    | 'range type'
    | 'operator'
    | 'collation'
    | 'text search parser'
    | 'text search dictionary'
    | 'text search template'
    | 'text search configuration';
  readonly name: QualifiedName;
  readonly ifNotExists: boolean;
  readonly options: readonly Option[];
}

export interface CreateCast extends Node {
  readonly kind: 'createCast';
  readonly source: TypeName;
  readonly target: TypeName;
  readonly method: 'function' | 'binary' | 'inout';
  readonly routine?: ObjectReference | undefined;
  readonly context: 'explicit' | 'assignment' | 'implicit';
}

/** `types` are those in parentheses after the number, or after the operator. When dropping, only those are set. */
export type OperatorClassItem = Node &
  (
    | {
        readonly kind: 'operator';
        readonly number: number;
        readonly name?: QualifiedName | undefined;
        readonly types?: readonly (TypeName | undefined)[] | undefined;
        readonly orderFamily?: QualifiedName | undefined;
      }
    | {
        readonly kind: 'function';
        readonly number: number;
        readonly routine?: ObjectReference | undefined;
        readonly types?: readonly (TypeName | undefined)[] | undefined;
      }
    | { readonly kind: 'storage'; readonly type: TypeName }
  );

export interface CreateOperatorClass extends Node {
  readonly kind: 'createOperatorClass';
  readonly name: QualifiedName;
  readonly isDefault: boolean;
  readonly type: TypeName;
  readonly method: Name;
  readonly family?: QualifiedName | undefined;
  readonly items: readonly OperatorClassItem[];
}

export interface AlterOperatorFamily extends Node {
  readonly kind: 'alterOperatorFamily';
  readonly name: QualifiedName;
  readonly method: Name;
  readonly action: 'add' | 'drop';
  readonly items: readonly OperatorClassItem[];
}

/**
 * The creation of an object of which little more than the name matters: an operator family, access method, conversion,
 * language, transform, event trigger, foreign data wrapper or server.
 */
export interface CreateObject extends Node {
  readonly kind: 'createObject';
  readonly object: ObjectReference;
  readonly ifNotExists: boolean;
  readonly orReplace: boolean;
  /** What it names: its functions (without parameters when none are written), a server's wrapper. */
  readonly uses: readonly ObjectReference[];
  /**
   * An access method's `type`; an event trigger's `event`, and its filters as lists; a conversion's `for`, `to` and
   * `default`; the `handler`, `validator` and `inline` of a wrapper or language (not in `uses`); foreign OPTIONS.
   */
  readonly options: readonly Option[];
}

/** ALTER of an object that is no relation, nor part of one. */
export interface AlterObject extends Node {
  readonly kind: 'alterObject';
  readonly object: ObjectReference;
  readonly action:
    | { readonly kind: 'rename'; readonly newName: Name }
    | { readonly kind: 'setSchema'; readonly schema: Name }
    | { readonly kind: 'owner'; readonly name: Name }
    /** `SET (...)` of a type or an operator, a dictionary's `(...)`, foreign OPTIONS. */
    | { readonly kind: 'setOptions'; readonly options: readonly Option[] }
    | { readonly kind: 'addMember' | 'dropMember'; readonly member: ObjectReference }
    /** Of a text search configuration. For `replace`, the dictionaries are the old one and the new. */
    | {
        readonly kind: 'mapping';
        readonly change: 'add' | 'alter' | 'replace' | 'drop';
        readonly tokens: readonly Name[];
        readonly dictionaries: readonly QualifiedName[];
        readonly ifExists: boolean;
      }
    /** Any other change, with the objects that it names. */
    | { readonly kind: 'other'; readonly uses: readonly ObjectReference[] };
}

export interface Drop extends Node {
  readonly kind: 'drop';
  readonly objectKind: ObjectKind;
  readonly objects: readonly ObjectReference[];
  readonly ifExists: boolean;
  readonly concurrently: boolean;
  readonly behavior?: DropBehavior | undefined;
}

export interface Comment extends Node {
  readonly kind: 'comment';
  readonly object: ObjectReference;
  /** Absent for IS NULL. */
  readonly text?: string | undefined;
}
