import type { Name, Node, QualifiedName, TypeName } from './common.js';
import type { RoutineParameter } from './routine.js';

/** Kinds that a name alone identifies. A column's name has its table among the qualifiers. */
export type NamedObjectKind =
  | 'table'
  | 'foreign table'
  | 'view'
  | 'materialized view'
  | 'index'
  | 'sequence'
  | 'column'
  | 'collation'
  | 'conversion'
  | 'statistics'
  | 'text search parser'
  | 'text search dictionary'
  | 'text search template'
  | 'text search configuration'
  | 'access method'
  | 'event trigger'
  | 'extension'
  | 'foreign data wrapper'
  | 'language'
  | 'publication'
  | 'subscription'
  | 'schema'
  | 'server'
  | 'database'
  | 'role'
  | 'tablespace'
  | 'large object'
  | 'parameter';

/** An existing object, as DROP, COMMENT, ALTER and GRANT name it. `kind` in capitals ends the command tag. */
export type ObjectReference = Node &
  (
    | { readonly kind: NamedObjectKind; readonly name: QualifiedName }
    | { readonly kind: 'type' | 'domain'; readonly type: TypeName }
    | {
        readonly kind: 'function' | 'procedure' | 'routine' | 'aggregate';
        readonly name: QualifiedName;
        /** Absent when no list is written; empty for an aggregate's `(*)`. */
        readonly parameters?: readonly RoutineParameter[] | undefined;
      }
    | {
        readonly kind: 'operator';
        readonly name: QualifiedName;
        readonly left?: TypeName | undefined;
        readonly right?: TypeName | undefined;
      }
    | { readonly kind: 'operator class' | 'operator family'; readonly name: QualifiedName; readonly method: Name }
    | { readonly kind: 'cast'; readonly source: TypeName; readonly target: TypeName }
    | { readonly kind: 'transform'; readonly type: TypeName; readonly language: Name }
    | {
        readonly kind: 'trigger' | 'rule' | 'policy' | 'constraint';
        readonly name: Name;
        readonly table: QualifiedName;
      }
    | { readonly kind: 'domain constraint'; readonly name: Name; readonly domain: QualifiedName }
  );

export type ObjectKind = ObjectReference['kind'];
