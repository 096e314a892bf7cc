import { fail } from '../../../diagnostics/problem.js';
import type { AlterTableAction } from '../../ast/alter-table.js';
import type { Name } from '../../ast/common.js';
import type { ColumnConstraint, TableConstraint } from '../../ast/constraint.js';
import type { Statement } from '../../ast/statement.js';
import type { ColumnDefinition } from '../../ast/table.js';
import { administrative } from '../../lower/administration.js';
import { alterTable } from '../../lower/alter-table.js';
import { unchecked } from '../../lower/build.js';
import { tableConstraint } from '../../lower/constraints.js';
import { tableName } from '../../lower/from.js';
import type { Handlers, Lowering } from '../../lower/lowering.js';
import { createTable } from '../../lower/tables.js';
import type { Cst } from '../../tree/cst.js';
import type { DialectStatement } from '../extras.js';
import { THE_PRIMARY_KEY } from '../extras.js';
import * as problems from '../problems.js';
import { uncheckedMaker } from '../shared.js';

/** The states, such as DISABLE, that follow a constraint of a column. */
function statesAfter({ children }: Cst, constraint: Cst): Cst[] {
  const rest = children.slice(children.indexOf(constraint) + 1);
  const end = rest.findIndex(({ type }) => type !== 'constraint_state');
  return end < 0 ? rest : rest.slice(0, end);
}

function columnConstraints(cx: Lowering, node: Cst, states: readonly Cst[]): ColumnConstraint[] {
  const { span } = node;
  const [expr] = cx.exprs(node);
  if (node.has('SCOPE')) return [];
  if (node.has('IDENTITY')) return [{ kind: 'identity', always: !node.has('BY'), options: [], span }];
  if (expr && node.has('AS')) return [{ kind: 'generated', expr, stored: true, span }];
  if (expr && node.has('DEFAULT')) {
    return node.has('ON')
      ? [
          { kind: 'default', expr, span },
          { kind: 'notNull', span },
        ]
      : [{ kind: 'default', expr, span }];
  }
  if (node.has('NULL') && !node.has('NOT')) return [{ kind: 'null', span }];
  // A NOT NULL that is not validated says nothing of the rows.
  const isIdle = node.has('NULL') && states.some((state) => state.keyword('disable', 'novalidate'));
  return isIdle ? [] : [tableConstraint(cx, node) as ColumnConstraint];
}

function column(cx: Lowering, node: Cst): ColumnDefinition {
  const type = node.map('type_name', (written) => cx.type(written));
  if (type?.modifiers.length === 0 && /^(?:N?VARCHAR2?|RAW)$/.test(type.name.name))
    fail(problems.lengthMissing(type.name.name), type.span);
  const constraints = node
    .all('column_constraint')
    .flatMap((each) => columnConstraints(cx, each, statesAfter(node, each)));
  const hasType = type || constraints.some(({ kind }) => kind === 'foreignKey' || kind === 'generated');
  if (!hasType && node.type === 'column_definition') cx.refuseToken(node.at(1).start, 'the column needs a type');
  const isKey = constraints.some(({ kind }) => kind === 'primaryKey');
  return {
    kind: 'columnDefinition',
    name: cx.name(node.at(0)),
    type,
    constraints: constraints.filter(({ kind }) => kind !== 'null' || !isKey),
    span: node.span,
  };
}

function elements(cx: Lowering, parent: Cst): (ColumnDefinition | TableConstraint)[] {
  return (parent.find('column_definitions') ?? parent).children.flatMap(
    (node): (ColumnDefinition | TableConstraint)[] => {
      if (node.type === 'constraint') return [tableConstraint(cx, node)];
      return node.type === 'column_definition' ? [column(cx, node)] : [];
    },
  );
}

function modifiedBy(constraint: ColumnConstraint, name: Name): AlterTableAction[] {
  const { span } = constraint;
  switch (constraint.kind) {
    case 'null':
    case 'notNull':
      return [{ kind: constraint.kind === 'null' ? 'dropNotNull' : 'setNotNull', column: name, span }];
    case 'default':
      return [{ kind: 'setDefault', column: name, expr: constraint.expr, span }];
    case 'check':
      return [{ kind: 'addConstraint', constraint, span }];
    case 'primaryKey':
    case 'unique':
    case 'foreignKey':
      return [{ kind: 'addConstraint', constraint: { ...constraint, columns: [name] }, span }];
    default:
      // Only a column that already is an identity or virtual can be told so.
      return [];
  }
}

function modified(cx: Lowering, node: Cst): AlterTableAction[] {
  const { name, type, constraints, span } = column(cx, node);
  const retyped = type ? [{ kind: 'setType', column: name, type, span } as const] : [];
  return [...retyped, ...constraints.flatMap((constraint) => modifiedBy(constraint, name))];
}

function actions(cx: Lowering, node: Cst): AlterTableAction[] {
  const { span } = node;
  if (node.type === 'modified') return node.all('modified_column').flatMap((each) => modified(cx, each));
  if (node.type === 'dropped') {
    const behavior = node.keyword('cascade');
    return cx
      .names(node.find('column_list') ?? node)
      .map((name) => ({ kind: 'dropColumn', column: name, ifExists: false, behavior, span }));
  }
  if (node.type !== 'added') return [];
  return elements(cx, node).map((element) =>
    element.kind === 'columnDefinition'
      ? { kind: 'addColumn', column: element, ifNotExists: false, span }
      : { kind: 'addConstraint', constraint: element, span },
  );
}

function alter(cx: Lowering, node: Cst): Statement {
  const other = node.find('uncovered_action');
  if (node.has('state_change')) {
    return administrative('ALTER TABLE', node, {
      tables: [{ ...tableName(cx, node.get('object_reference')), columns: [] }],
    });
  }
  const key = node.find('drop_primary_key');
  if (key) {
    const { span } = key;
    const behavior = key.keyword('cascade');
    const drop = {
      kind: 'dropConstraint',
      name: { text: THE_PRIMARY_KEY, span },
      ifExists: false,
      behavior,
      span,
    } as const;
    return { ...alterTable(cx, node), actions: [drop] };
  }
  if (other) return unchecked('this change to a table', other.span);
  const common = alterTable(cx, node);
  const all = [...common.actions, ...node.children.flatMap((child) => actions(cx, child))];
  return { ...common, actions: all.sort((a, b) => a.span.start - b.span.start), ...nullDefaults(cx, node) };
}

function createIndex(cx: Lowering, node: Cst): DialectStatement {
  // Such an index has a method of its own, or the columns of other tables.
  if (node.keyword('indextype', 'from'))
    return {
      ...unchecked('this kind of index', node.span),
      defines: [cx.name(node.get('object_reference').at(-1)).text],
    };
  return {
    kind: 'createIndex',
    name: cx.name(node.get('object_reference').at(-1)),
    table: tableName(cx, node.get('table_name')),
    unique: node.has('UNIQUE'),
    concurrently: false,
    ifNotExists: node.has('if_not_exists'),
    keys: node
      .get('index_fields')
      .all('index_field')
      .map((key) => {
        const isColumn = key.at(0).type === 'field' && key.at(0).children.length === 1;
        return { ...(isColumn ? { column: cx.name(key.at(0).at(0)) } : { expr: cx.expr(key.at(0)) }), span: key.span };
      }),
    include: [],
    nullsNotDistinct: false,
    options: [],
    span: node.span,
  };
}

export interface NullDefaults {
  /** The columns that it gives a DEFAULT ON NULL. */
  readonly defaultsOnNull?: readonly string[];
}

function nullDefaults(cx: Lowering, node: Cst): NullDefaults {
  const hasOne = (each: Cst): boolean =>
    each.all('column_constraint').some((part) => part.has('DEFAULT') && part.has('ON'));
  return { defaultsOnNull: [...node.descendants()].filter(hasOne).map((each) => cx.word(each.at(0))) };
}

export const tables: Handlers<Statement> = {
  create_table: (cx, node) =>
    node.has('OF') && cx.qualified(node.after('OF')).name === 'XMLTYPE'
      ? uncheckedMaker(cx, 'a table of XMLTYPE', node)
      : {
          ...createTable(cx, node.without('column_definitions')),
          elements: elements(cx, node),
          ...nullDefaults(cx, node),
        },
  alter_table: alter,
  create_index: createIndex,
  rename: (cx, node) => ({
    kind: 'alterTable',
    objectKind: 'table',
    table: tableName(cx, node.at(1)),
    ifExists: false,
    actions: [{ kind: 'rename', newName: cx.name(node.at(-1)), span: node.span }],
    span: node.span,
  }),
};
