import { fail } from '../../../diagnostics/problem.js';
import type { AlterTableAction } from '../../ast/alter-table.js';
import type { Name, QualifiedName, TypeName } from '../../ast/common.js';
import type { ColumnConstraint, TableConstraint } from '../../ast/constraint.js';
import type { Expr } from '../../ast/expression.js';
import type { Statement } from '../../ast/statement.js';
import type { ColumnDefinition, CreateTable } from '../../ast/table.js';
import { administrative } from '../../lower/administration.js';
import { unchecked, unqualified } from '../../lower/build.js';
import { tableConstraint } from '../../lower/constraints.js';
import { tableName } from '../../lower/from.js';
import type { Handlers, Lowering } from '../../lower/lowering.js';
import type { Cst } from '../../tree/cst.js';
import type { DialectStatement } from '../extras.js';
import * as problems from '../problems.js';
import { ownCall } from '../shared.js';
import { isTemporary, withDefaultSchema } from './queries.js';

function keyOrCheck(cx: Lowering, node: Cst): TableConstraint {
  return tableConstraint(cx, node.without('NOT'));
}

/** A key with a list of columns belongs to the table, even where no comma sets it off from a column. */
function isOfTable(node: Cst): boolean {
  return (
    node.type === 'column_constraint' &&
    (node.find('column_list')?.start ?? node.end) < (node.find('REFERENCES')?.start ?? node.end)
  );
}

function constraint(cx: Lowering, node: Cst): TableConstraint {
  const lowered = keyOrCheck(cx, node);
  return 'columns' in lowered && lowered.columns.length === 0 ? fail(problems.columnsMissing(), node.span) : lowered;
}

function columnConstraint(cx: Lowering, node: Cst): ColumnConstraint {
  const { span } = node;
  if (node.has('IDENTITY')) return { kind: 'identity', always: true, options: [], span };
  if (node.has('DEFAULT')) return { kind: 'default', expr: cx.expr(node.at(-1)), span };
  if (node.has('NULL')) return node.has('NOT') ? { kind: 'notNull', span } : { kind: 'null', span };
  return keyOrCheck(cx, node) as ColumnConstraint;
}

/** What the server fills a row version, or a column of the system-time period, with. It serves as their default. */
function serverValue(cx: Lowering, node: Cst, type: TypeName | undefined): Expr | undefined {
  if (['timestamp', 'rowversion'].includes(type?.name.name ?? '')) return ownCall(cx, '@@dbts', [], node.span);
  const isPeriod = node
    .all('column_option')
    .some((option) => option.has('GENERATED') && cx.word(option.at(3)) === 'row');
  return isPeriod ? ownCall(cx, 'sysutcdatetime', [], node.span) : undefined;
}

export function column(cx: Lowering, node: Cst): ColumnDefinition & { readonly hidden?: true } {
  const computed = node
    .all('computed')
    .map((clause) => ({ kind: 'generated', expr: cx.expr(clause.at(1)), stored: true, span: clause.span }) as const);
  const constraints = node.all('column_constraint').filter((each) => !isOfTable(each));
  const type = node.map('type_name', (written) => cx.type(written));
  const lowered = [...computed, ...constraints.map((each) => columnConstraint(cx, each))];
  const filler = lowered.some(({ kind }) => kind === 'default') ? undefined : serverValue(cx, node, type);
  return {
    kind: 'columnDefinition',
    name: cx.name(node.at(0)),
    type,
    ...(node.all('column_option').some((option) => option.has('HIDDEN')) && { hidden: true }),
    constraints: filler ? [...lowered, { kind: 'default', expr: filler, span: node.span }] : lowered,
    span: node.span,
  };
}

function elements(cx: Lowering, node: Cst): (ColumnDefinition | TableConstraint)[] {
  if (node.type === 'constraint') return [constraint(cx, node)];
  if (node.type !== 'column_definition') return [];
  return [column(cx, node), ...node.children.filter(isOfTable).map((each) => constraint(cx, each))];
}

/** The foreign keys of a temporary table are skipped. */
function withoutForeignKeys(element: ColumnDefinition | TableConstraint): (ColumnDefinition | TableConstraint)[] {
  if (element.kind !== 'columnDefinition') return element.kind === 'foreignKey' ? [] : [element];
  return [{ ...element, constraints: element.constraints.filter(({ kind }) => kind !== 'foreignKey') }];
}

function createTable(cx: Lowering, node: Cst, name: QualifiedName, ifNotExists: boolean): CreateTable {
  const all = node.get('column_definitions').children.flatMap((child) => elements(cx, child));
  return {
    kind: 'createTable',
    name,
    persistence: isTemporary(name.name) ? 'temporary' : 'permanent',
    ifNotExists,
    elements: isTemporary(name.name) ? all.flatMap(withoutForeignKeys) : all,
    inherits: [],
    options: [],
    span: node.span,
  };
}

function added(cx: Lowering, node: Cst): AlterTableAction[] {
  const { span } = node;
  if (node.type === 'default_for') {
    return [{ kind: 'setDefault', column: cx.name(node.after('FOR')), expr: cx.expr(node.after('DEFAULT')), span }];
  }
  const ifNotExists = cx.options.conditional ?? false;
  return elements(cx, node).map((element) =>
    element.kind === 'columnDefinition'
      ? { kind: 'addColumn', column: element, ifNotExists, span }
      : { kind: 'addConstraint', constraint: element, span },
  );
}

function dropped(cx: Lowering, parent: Cst): AlterTableAction[] {
  let isColumn = false;
  return parent.all('dropped').map((node) => {
    isColumn = node.has('COLUMN') || (isColumn && !node.has('CONSTRAINT'));
    const [name, { span }] = [cx.name(node.get('identifier')), node];
    // A default has a name too, which the catalog does not keep.
    if (!isColumn) return { kind: 'dropConstraint', name, ifExists: true, span };
    return {
      kind: 'dropColumn',
      column: name,
      ifExists: node.has('if_exists') || (cx.options.conditional ?? false),
      span,
    };
  });
}

/** A column that is redefined without NOT NULL becomes nullable. */
function redefined(cx: Lowering, node: Cst): AlterTableAction[] {
  const [name, { span }] = [cx.name(node.at(2)), node];
  return [
    { kind: 'setType', column: name, type: cx.type(node.at(3)), span },
    { kind: node.has('NOT') ? 'setNotNull' : 'dropNotNull', column: name, span },
  ];
}

function alterTable(cx: Lowering, node: Cst): DialectStatement {
  const table = withDefaultSchema(cx, tableName(cx, node.at(2)));
  const other = node.find('uncovered_action');
  if (other?.has('CONSTRAINT') || other?.keyword('check', 'nocheck', 'enable', 'disable', 'rebuild')) {
    return administrative('ALTER TABLE', node, { tables: [{ ...table, columns: [] }] });
  }
  if (other)
    return {
      ...unchecked(`ALTER TABLE ... ${other.words().toUpperCase()}`, other.span),
      defines: historyTable(cx, other),
    };
  const actions = [
    ...node.children.flatMap((child) => added(cx, child)),
    ...dropped(cx, node),
    ...(node.map('alter_column', (change) => redefined(cx, change)) ?? []),
  ];
  return {
    kind: 'alterTable',
    objectKind: 'table',
    table,
    ifExists: cx.options.conditional ?? false,
    actions,
    span: node.span,
  };
}

/** An index's name need only be unique in its table, so the catalog's has the table's before it. */
function indexName(table: string, { text, span }: Name): Name {
  return { text: `${table}.${text}`, span };
}

function createIndex(cx: Lowering, node: Cst): Statement {
  const table = withDefaultSchema(cx, tableName(cx, node.get('object_reference')));
  const [keys = [], include = []] = node
    .all('column_list')
    .map((list) => cx.names(list).map((name) => ({ column: name, span: name.span })));
  return {
    kind: 'createIndex',
    name: indexName(table.name.name, cx.name(node.after('INDEX'))),
    table,
    unique: node.has('UNIQUE'),
    concurrently: false,
    ifNotExists:
      (cx.options.conditional ?? false) || [...node.descendants()].some(({ type }) => type === 'DROP_EXISTING'),
    keys,
    include,
    nullsNotDistinct: node.has('UNIQUE'),
    options: [],
    where: cx.clause(node, 'where'),
    span: node.span,
  };
}

function dropIndex(cx: Lowering, node: Cst): Statement {
  const objects = node.all('dropped_index').map((each) => {
    const { qualifiers, name, span } = cx.qualified(each.at(0));
    const table = each.map('ON', () => cx.qualified(each.at(2)));
    const path = table ? [...table.qualifiers, table.name] : qualifiers;
    const stored = unqualified(indexName(path.at(-1) ?? '', { text: name, span }));
    return { kind: 'index', name: { ...stored, qualifiers: path.slice(-2, -1) }, span } as const;
  });
  // The index may be of a kind that was not checked, and so not kept.
  return { kind: 'drop', objectKind: 'index', objects, ifExists: true, concurrently: false, span: node.span };
}

/** System versioning makes its history table, unless that exists. */
function historyTable(cx: Lowering, node: Cst): string[] {
  return [...node.descendants()].flatMap((each) => (each.type === 'history_table' ? cx.word(each.at(-1)) : []));
}

/** A variable ends with its batch, so a later one may declare it again. */
export function tableVariable(cx: Lowering, node: Cst, name: QualifiedName): DialectStatement {
  return { ...createTable(cx, node, name, false), replaces: true };
}

/** An object that we do not check is remembered by its name. */
export function uncheckedObject(cx: Lowering, what: string, node: Cst): DialectStatement {
  const name = node.find('securable') ?? node.get('object_reference');
  return { ...unchecked(what, node.span), defines: [cx.word(name.at(-1))] };
}

function newTable(cx: Lowering, node: Cst): DialectStatement {
  const { name } = withDefaultSchema(cx, tableName(cx, node.at(2)));
  if (!node.has('column_definitions')) return uncheckedObject(cx, 'this kind of table', node);
  // In a routine, another branch may have made a temporary table of this name.
  if (cx.options.within && isTemporary(name.name)) return tableVariable(cx, node, name);
  return { ...createTable(cx, node, name, cx.options.conditional ?? false), defines: historyTable(cx, node) };
}

export const tables: Handlers<Statement> = {
  create_table: newTable,
  declare_table: (cx, node) => tableVariable(cx, node, cx.qualified(node.at(1))),
  alter_table: alterTable,
  create_index: createIndex,
  drop_index: dropIndex,
};
