import { fail } from '../../diagnostics/problem.js';
import type { Statement } from '../ast/statement.js';
import type {
  ColumnDefinition,
  CreateTable,
  CreateTableAs,
  LikeClause,
  LikeOption,
  PartitionBound,
  PartitionSpec,
  TableElement,
} from '../ast/table.js';
import * as problems from '../problems/grammar.js';
import { type Cst, spanning } from '../tree/cst.js';
import { columnClauses, tableConstraint } from './constraints.js';
import { indexKeys } from './dml.js';
import type { Handlers, Lowering } from './lowering.js';
import { foreignOptions, optionsOf } from './options.js';
import { persistence } from './queries.js';
import { execute } from './utilities.js';

const LIKE_OPTIONS: readonly LikeOption[] = [
  'comments',
  'compression',
  'constraints',
  'defaults',
  'generated',
  'identity',
  'indexes',
  'statistics',
  'storage',
];

export function columnDefinition(cx: Lowering, node: Cst): ColumnDefinition {
  return {
    kind: 'columnDefinition',
    name: cx.name(node.at(0)),
    type: node.map('type_name', (type) => cx.type(type)),
    storage: cx.nameIn(node, 'column_storage'),
    compression: cx.nameIn(node, 'column_compression'),
    ...columnClauses(cx, node),
    foreignOptions: node.map('foreign_options', (list) => foreignOptions(cx, list)),
    span: node.span,
  };
}

function likeClause(cx: Lowering, node: Cst): LikeClause {
  const clauses = node.all('like_option');
  const including = LIKE_OPTIONS.filter((option) =>
    clauses.findLast((clause) => clause.keyword(option, 'all'))?.has('INCLUDING'),
  );
  return { kind: 'like', table: cx.reference(node), including, span: node.span };
}

const ELEMENTS: Handlers<TableElement> = {
  column_definition: columnDefinition,
  constraint: tableConstraint,
  like_clause: likeClause,
};

function hashBound(cx: Lowering, node: Cst): { modulus: number; remainder: number } {
  const given = new Map<string, number>();
  for (const part of node.all('hash_bound')) {
    const name = cx.word(part.at(0));
    if (name !== 'modulus' && name !== 'remainder') fail(problems.hashBoundWord(name), part.span);
    if (given.has(name)) fail(problems.hashBoundTwice(name), part.span);
    given.set(name, cx.number(part.at(1)));
  }
  const required = (name: string): number =>
    given.get(name) ?? fail(problems.hashBoundLacks(name), spanning(node.at(2), node));
  return { modulus: required('modulus'), remainder: required('remainder') };
}

export function partitionBound(cx: Lowering, node: Cst): PartitionBound {
  if (node.has('DEFAULT')) return { kind: 'default', span: node.span };
  const span = spanning(node.at(2), node);
  if (node.has('IN')) return { kind: 'list', values: cx.exprs(node.at(3)), span };
  if (node.has('FROM')) return { kind: 'range', from: cx.exprs(node.at(3)), to: cx.exprs(node.at(5)), span };
  return { kind: 'hash', ...hashBound(cx, node), span };
}

function partitionSpec(cx: Lowering, node: Cst): PartitionSpec {
  const written = cx.name(node.at(2));
  const strategy = (['range', 'list', 'hash'] as const).find((name) => name === written.text.toLowerCase());
  if (!strategy) fail(problems.partitionStrategy(written.text), written.span);
  return { strategy, keys: indexKeys(cx, node), span: node.span };
}

function newTable(cx: Lowering, node: Cst): Omit<CreateTable | CreateTableAs, 'kind'> {
  return {
    name: cx.reference(node),
    persistence: persistence(cx, node),
    ifNotExists: node.has('if_not_exists'),
    accessMethod: cx.nameIn(node, 'access_method'),
    options: optionsOf(cx, node),
    onCommit: node.find('on_commit')?.words(2),
    tablespace: cx.nameIn(node, 'tablespace'),
    span: node.span,
  };
}

export function createTable(cx: Lowering, node: Cst): CreateTable {
  const bound = node.find('partition_bound');
  const source = node.map('OF', () => cx.qualified(node.after('OF')));
  const server = cx.nameAfter(node, 'SERVER');
  return {
    kind: 'createTable',
    ...newTable(cx, node),
    elements:
      node.find('column_definitions')?.children.flatMap((child) => ELEMENTS[child.type]?.(cx, child) ?? []) ?? [],
    inherits:
      node
        .find('inherits')
        ?.all('object_reference')
        .map((parent) => cx.qualified(parent)) ?? [],
    ofType: bound ? undefined : source,
    partitionOf: bound && source && { parent: source, bound: partitionBound(cx, bound) },
    partitionBy: node.map('partition_spec', (spec) => partitionSpec(cx, spec)),
    foreign: server && { server, options: foreignOptions(cx, node.find('foreign_options')) },
  };
}

export function withData(node: Cst): boolean {
  return !node.find('with_data')?.has('NO');
}

function createTableAs(cx: Lowering, node: Cst): CreateTableAs {
  return {
    kind: 'createTableAs',
    ...newTable(cx, node),
    materialized: node.has('MATERIALIZED'),
    columns: cx.names(node.find('column_list')),
    query: node.map('execute', (source) => execute(cx, source)) ?? cx.query(node.after('AS')),
    withData: withData(node),
  };
}

export const tables: Handlers<Statement> = {
  create_table: createTable,
  create_foreign_table: createTable,
  create_table_as: createTableAs,
  create_materialized_view: createTableAs,
};
