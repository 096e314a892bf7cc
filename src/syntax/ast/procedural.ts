// The procedural statements of the vendors' dialects, and the blocks that hold them. src/check/procedural checks them.
import type { Name, Node, QualifiedName, TypeName } from './common.js';
import type { Call, ColumnName, Expr } from './expression.js';
import type { Query } from './query.js';
import type { Statement } from './statement.js';

export interface ProcedureArgument extends Node {
  readonly name?: Name | undefined;
  readonly value: Expr;
  /** It is marked as one that the procedure writes to. */
  readonly output: boolean;
}

export interface ProcedureCall {
  readonly kind: 'procedureCall';
  readonly name: QualifiedName;
  readonly args: readonly ProcedureArgument[];
  /** The variable that takes the return status. */
  readonly result?: Expr | undefined;
}

/** A variable that is written to is the expression that would read it. */
export type Action =
  | { readonly kind: 'assign'; readonly target: Expr; readonly value: Expr }
  | { readonly kind: 'selectInto'; readonly targets: readonly Expr[]; readonly query: Query; readonly bulk?: boolean }
  /** PL/SQL's, whose cursor can be a variable. With `bulk` the targets are collections. */
  | { readonly kind: 'fetch'; readonly cursor: Expr; readonly targets: readonly Expr[]; readonly bulk: boolean }
  /** A call as a statement, which is a bare name if it has no arguments. */
  | { readonly kind: 'invoke'; readonly callee: Call | ColumnName }
  /** The condition of IF or WHILE. */
  | { readonly kind: 'test'; readonly condition: Expr }
  /** Values that are only worked out, such as those of PRINT. `unchecked` names what is then done with them. */
  | { readonly kind: 'evaluate'; readonly values: readonly Expr[]; readonly unchecked?: string | undefined }
  | { readonly kind: 'defineCursor'; readonly cursor: Name; readonly query?: Query | undefined }
  /** OPEN, CLOSE or FETCH. Only FETCH has targets. */
  | { readonly kind: 'useCursor'; readonly cursor: Name; readonly targets: readonly Expr[] }
  | { readonly kind: 'return'; readonly value?: Expr | undefined }
  | { readonly kind: 'break' | 'continue' | 'rethrow'; readonly label?: Name | undefined }
  | { readonly kind: 'goto'; readonly label: Name }
  | ProcedureCall;

export interface Procedural extends Node {
  readonly kind: 'procedural';
  /** The command tag. */
  readonly tag: string;
  readonly action: Action;
}

export type DataType =
  | { readonly kind: 'named'; readonly type: TypeName }
  /** `%TYPE` and `%ROWTYPE`. */
  | { readonly kind: 'typeOf' | 'rowOf'; readonly name: QualifiedName }
  | { readonly kind: 'record'; readonly fields: readonly Variable[] }
  | { readonly kind: 'collection'; readonly element: DataType }
  /** One whose values we do not look into, such as a cursor variable's. */
  | { readonly kind: 'opaque' };

/** Also a parameter, and a field of a record. */
export interface Variable {
  readonly kind: 'variable';
  readonly name: Name;
  readonly type: DataType;
  readonly value?: Expr | undefined;
  readonly writes?: 'out' | 'inout' | undefined;
  readonly readOnly?: boolean;
}

export interface Subprogram {
  readonly kind: 'subprogram';
  readonly name: Name;
  readonly parameters: readonly Variable[];
  readonly returns?: DataType | undefined;
  readonly body?: BodyStep | undefined;
  /** It is written in another language, or by an object type. */
  readonly external: boolean;
  /** It belongs to an object type. */
  readonly method?: 'member' | 'static' | 'constructor' | undefined;
  /** It is the MAP or ORDER method, by which objects are compared. */
  readonly orders?: boolean;
  readonly pipelined: boolean;
  readonly deterministic: boolean;
}

export type Declaration =
  | Variable
  | Subprogram
  | { readonly kind: 'type'; readonly name: Name; readonly type: DataType }
  | { readonly kind: 'exception'; readonly name: Name }
  | {
      readonly kind: 'cursor';
      readonly name: Name;
      readonly parameters: readonly Variable[];
      readonly returns?: DataType | undefined;
      readonly query?: Statement | undefined;
    }
  /** The variables of FOR loops. */
  | { readonly kind: 'loopIndex'; readonly name: Name; readonly bounds: readonly Expr[] }
  | { readonly kind: 'loopRow'; readonly name: Name; readonly query?: Statement; readonly cursor?: Expr };

/** A part of a body. The spans of all its nodes point into the statement that holds the body. */
export type BodyStep =
  | { readonly kind: 'statement'; readonly statement: Statement }
  | { readonly kind: 'label'; readonly name: Name }
  | {
      readonly kind: 'block';
      readonly steps: readonly BodyStep[];
      /** What runs after an error in `steps`. */
      readonly handlers: readonly (readonly BodyStep[])[];
      /** What ends with the block. Its `name` can qualify them. */
      readonly declarations?: readonly Declaration[] | undefined;
      readonly name?: Name | undefined;
      /** Its END. */
      readonly end?: Node['span'] | undefined;
    }
  | { readonly kind: 'branch'; readonly test: Statement; readonly arms: readonly (readonly BodyStep[])[] }
  | {
      readonly kind: 'loop';
      readonly test?: Statement | undefined;
      readonly steps: readonly BodyStep[];
      readonly label?: Name | undefined;
      /** Only a jump or an error ends it. */
      readonly isEndless?: boolean;
    };
