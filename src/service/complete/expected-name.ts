// What kind of name belongs at a place, read from the way down to it in the syntax tree.
import type { Relation } from '../../catalog/objects/relation.js';
import type { TypeObject } from '../../catalog/objects/type.js';
import type { QualifiedName } from '../../syntax/ast/common.js';
import type { Option } from '../../syntax/ast/option.js';
import type { Statement } from '../../syntax/ast/statement.js';
import type { CursorWord } from './cursor-word.js';
import { OWN_TYPES, READABLE } from './objects.js';

/** Stands for the name at the cursor, in the copy that is parsed. */
export const CURSOR_NAME = 'sequent_cursor';

/** The name or the value of an option in a list. */
export interface ExpectedOption {
  readonly kind: 'option';
  /** The kind of the node that has the list. */
  readonly owner: string;
  readonly table: readonly string[];
  readonly namespace: string | undefined;
  /** The names in the list. */
  readonly given: readonly string[];
  /** The option's name, when its value is wanted. */
  readonly valueOf: string | undefined;
}

export type ExpectedName =
  | ExpectedOption
  | { readonly kind: 'access method'; readonly serves: 'index' | 'table' }
  | {
      readonly kind:
        | 'nothing'
        | 'expression'
        | 'field'
        | 'from'
        | 'shared column'
        | 'own column'
        | 'dotted column'
        | 'column type';
    }
  | { readonly kind: 'function' | 'procedure' | 'schema' | 'extension' | 'new extension' | 'setting' | 'collation' }
  | { readonly kind: 'relation'; readonly forms: readonly Relation['form'][] }
  | { readonly kind: 'type'; readonly forms?: readonly TypeObject['form'][] }
  | { readonly kind: 'column' | 'constraint' | 'trigger' | 'policy' | 'rule'; readonly table: readonly string[] };

/** Any node of the tree. One walk serves every kind of statement, those of other dialects too. */
type AnyNode = Readonly<Record<string, unknown>>;

/** A node, and the key by which the way goes on from it. */
interface Turn {
  readonly node: AnyNode;
  readonly key: string;
}

const RELATION_FORMS: Readonly<Record<string, Relation['form']>> = {
  ...{ table: 'table', view: 'view', index: 'index', sequence: 'sequence', type: 'composite' },
  ...{ 'foreign table': 'foreign table', 'materialized view': 'materialized view' },
  ...{ refreshView: 'materialized view', alterSequence: 'sequence', foreignKey: 'table', truncate: 'table' },
};

const RELATION_KEYS: ReadonlySet<string> = new Set(['table', 'tables', 'parent', 'partition', 'inherits']);
const COLUMN_KEYS: ReadonlySet<string> = new Set(['column', 'columns', 'include', 'referencedColumns']);
/** Their `columns` give new names. */
const NAMING_NODES: ReadonlySet<unknown> = new Set([undefined, 'createView', 'createTableAs']);

/** Innermost first. */
function wayTo(value: unknown): Turn[] | undefined {
  // A dialect may have folded it to capitals.
  if (typeof value === 'string') return value.toLowerCase() === CURSOR_NAME ? [] : undefined;
  if (typeof value !== 'object' || value === null) return undefined;
  for (const [key, child] of Object.entries(value)) {
    const way = key === 'span' ? undefined : wayTo(child);
    if (way) return Array.isArray(value) ? way : [...way, { node: value as AnyNode, key }];
  }
  return undefined;
}

export function expectedIn(statement: Statement): ExpectedName {
  const way = wayTo(statement) ?? [];
  const [holder, owner] = way;
  if (!holder || !owner) return { kind: 'nothing' };
  if (holder.node.kind === 'column' && holder.key === 'parts') return { kind: 'expression' };
  if (statement.kind === 'show') return { kind: 'setting' };
  if (statement.kind === 'set') return { kind: way.some(({ key }) => key === 'name') ? 'setting' : 'schema' };
  const list = way.findIndex(({ key }) => key === 'options');
  if (list > 0 && typeof way[list - 1]?.node.name === 'string') return optionWant(way.slice(list - 1));
  if (owner.key === 'method' || owner.key === 'accessMethod' || owner.node.kind === 'setAccessMethod') {
    return { kind: 'access method', serves: 'keys' in owner.node || 'include' in owner.node ? 'index' : 'table' };
  }
  if (holder.node.kind === 'field') return { kind: 'field' };
  if (holder.key === 'qualifiers') return { kind: 'schema' };
  if ('steps' in holder.node) return columnOfTable(way.slice(1));
  if ('isArray' in owner.node) return typeWant(way[2]);
  return 'qualifiers' in holder.node ? qualifiedWant(owner, way[2]) : plainWant(owner, way.slice(1));
}

function optionWant(way: readonly Turn[]): ExpectedOption {
  const [turn, list] = way;
  const option = turn?.node as Option | undefined;
  return {
    kind: 'option',
    owner: String(list?.node.kind),
    table: tableOf(way) ?? [],
    namespace: option?.namespace,
    given: ((list?.node.options ?? []) as readonly Option[]).map(({ name }) => name),
    valueOf: turn?.key === 'value' ? option?.name : undefined,
  };
}

/** DROP, ALTER and COMMENT are about the user's own types. */
function typeWant(user: Turn | undefined): ExpectedName {
  if (user?.node.kind === 'columnDefinition') return { kind: 'column type' };
  if (user?.node.kind === 'domain') return { kind: 'type', forms: ['domain'] };
  return user?.node.kind === 'type' ? { kind: 'type', forms: OWN_TYPES } : { kind: 'type' };
}

function qualifiedWant({ node, key }: Turn, above: Turn | undefined): ExpectedName {
  const kind = String(node.kind);
  if (kind === 'table' && 'only' in node) return { kind: 'from' };
  const user = 'only' in node ? above : { node, key };
  const form = RELATION_FORMS[String(user?.node.objectKind ?? user?.node.kind)];
  if ('only' in node || RELATION_KEYS.has(key) || (form && key === 'name')) {
    return { kind: 'relation', forms: form ? [form] : READABLE };
  }
  if (kind === 'procedure' || kind === 'procedureCall' || above?.node.kind === 'callProcedure')
    return { kind: 'procedure' };
  if (key === 'routine' || ['call', 'function', 'routine', 'aggregate'].includes(kind)) return { kind: 'function' };
  if (key === 'collation' || above?.key === 'collation' || kind === 'collation') return { kind: 'collation' };
  if (kind === 'alterEnum') return { kind: 'type', forms: ['enum'] };
  if (kind === 'alterDomain') return { kind: 'type', forms: ['domain'] };
  if (kind === 'column') return { kind: 'dotted column' };
  return kind === 'schema' || kind === 'extension' ? { kind } : { kind: 'nothing' };
}

function plainWant({ node, key }: Turn, way: readonly Turn[]): ExpectedName {
  const kind = String(node.objectKind ?? node.kind);
  if (key === 'schema') return { kind: 'schema' };
  if (kind === 'createExtension' && key === 'name') return { kind: 'new extension' };
  if (kind === 'join' && key === 'using') return { kind: 'shared column' };
  if (COLUMN_KEYS.has(key) && (key === 'column' || !NAMING_NODES.has(node.kind))) {
    // A foreign key's own `table` is the one that it refers to.
    return columnOfTable(kind === 'foreignKey' && key === 'columns' ? way.slice(1) : way);
  }
  const table = tableOf(way) ?? [];
  if (key === 'constraint' || (key === 'name' && /constraint$/i.test(kind))) return { kind: 'constraint', table };
  return key === 'name' && (kind === 'trigger' || kind === 'policy' || kind === 'rule')
    ? { kind, table }
    : { kind: 'nothing' };
}

function columnOfTable(way: readonly Turn[]): ExpectedName {
  const table = tableOf(way);
  return table ? { kind: 'column', table } : { kind: 'own column' };
}

/** The name of the table that the nearest statement or clause is about. */
function tableOf(way: readonly Turn[]): string[] | undefined {
  const table = way.find(({ node }) => node.table)?.node.table as QualifiedName | { name: QualifiedName } | undefined;
  const name = table && ('qualifiers' in table ? table : table.name);
  return name && [...name.qualifiers, name.name];
}

/** For a statement that cannot be made to parse. */
export function expectedAfter({ earlier, qualifiers }: CursorWord): ExpectedName {
  const word = earlier.at(-1 - 2 * qualifiers.length);
  if (word?.text === '::') return { kind: 'type' };
  if (['from', 'join', 'into', 'update', 'table', 'references'].includes(word?.keyword ?? '')) return { kind: 'from' };
  const leads =
    word?.kind === 'symbol'
      ? word.text !== ')'
      : /^(select|where|and|or|not|on|by|set|when|then|else)$/.test(word?.keyword ?? '');
  return { kind: leads || qualifiers.length > 0 ? 'expression' : 'nothing' };
}
