import type { Name, TableName } from '../../ast/common.js';
import type { Assignment, Delete, Destination, Dml, Merge, Returning, Update } from '../../ast/dml.js';
import type { Expr } from '../../ast/expression.js';
import type { FromItem, TableItem } from '../../ast/query.js';
import type { Statement } from '../../ast/statement.js';
import { unchecked } from '../../lower/build.js';
import { deletion, insert, merge, update } from '../../lower/dml.js';
import { tableName } from '../../lower/from.js';
import type { Handlers, Lowering } from '../../lower/lowering.js';
import type { Cst } from '../../tree/cst.js';
import { unqualifiedAssignment, withAssignments } from '../assignments.js';
import { execute } from './execute.js';
import { holderOf, methodCall } from './methods.js';
import { compounded, target, withDefaultSchema } from './queries.js';
import { wordsOf } from './words.js';

/** What SQL Server's writes have beyond PostgreSQL's. */
export interface WriteExtras {
  /** `OUTPUT ... INTO table (columns)`. */
  readonly outputInto?:
    | { readonly values: Returning; readonly table: TableName; readonly columns: readonly Name[] }
    | undefined;
  /** The EXECUTE whose rows an INSERT takes. */
  readonly fromCall?: Statement | undefined;
}

const MOST_NAME_PARTS = 3;

function output(cx: Lowering, node: Cst | undefined): Returning | undefined {
  const terms = node?.find('select_expression')?.children;
  if (!node || !terms) return undefined;
  const { span } = node;
  const aliases = [
    { row: 'new', name: { text: 'inserted', span }, span },
    { row: 'old', name: { text: 'deleted', span }, span },
  ] as const;
  return { aliases, targets: terms.map((term) => target(cx, term)), span };
}

function outputs(cx: Lowering, parent: Cst): Pick<Dml, 'returning'> & WriteExtras {
  const into = parent.find('returning')?.find('output_into');
  const values = output(cx, into);
  const outputInto = into &&
    values && { values, table: tableName(cx, into.get('table_name')), columns: cx.names(into.find('column_list')) };
  return { returning: output(cx, parent.find('returning')), outputInto };
}

/** What the written table goes by in the rest of the statement. */
function targetName(write: Update | Merge): string {
  const item = write.kind === 'update' ? targetIn(write.from, write.table) : undefined;
  return item?.alias?.name ?? write.alias?.text ?? write.table.name.name;
}

/** The old value of a written column. Another table of the statement may have a column of its name. */
function oldValue(table: string, { column, span }: Destination): Expr {
  return { kind: 'column', parts: [table, column], star: false, span };
}

function withCompounds<Write extends Update | Merge>(cx: Lowering, node: Cst, write: Write): Write {
  return withAssignments(cx, node, write, (_, each, written) => {
    const plain = unqualifiedAssignment(written);
    const [destination] = plain.destinations;
    return destination
      ? { ...plain, value: compounded(oldValue(targetName(write), destination), each.at(1), plain.value) }
      : plain;
  });
}

/** `column.modify(...)` and `column.write(...)` give the column a new value. */
function mutation(cx: Lowering, node: Cst, table: string): Assignment {
  const { parts, span } = holderOf(cx, node.at(0));
  const destination = { column: parts.at(-1) ?? '', steps: [], span };
  const value = methodCall(cx, oldValue(table, destination), node.at(0).at(-1), node.at(1), node.span);
  return { destinations: [destination], multiple: false, value, span: node.span };
}

/** `@a = value` in SET is checked as the comparison of the two, and `@a = column = value` sets the column too. */
function variableAssignment(cx: Lowering, node: Cst): { readonly test: Expr; readonly set: Assignment[] } {
  const [variable, value, { span }] = [cx.expr(node.at(0)), cx.expr(node.at(2)), node];
  // In `@a = column += value`, the column is set too.
  if (node.children.length > 3) return { test: unchecked('this kind of assignment', span), set: [] };
  const chained =
    value.kind === 'operation' && value.operator.name === '=' && value.left?.kind === 'column' ? value : undefined;
  const right = chained?.right ?? value;
  const test: Expr = {
    kind: 'operation',
    operator: { name: '=', qualifiers: [], span: node.at(1).span },
    left: variable,
    right,
    span,
  };
  if (chained?.left?.kind !== 'column') return { test, set: [] };
  const destinations = [{ column: chained.left.parts.at(-1) ?? '', steps: [], span: chained.left.span }];
  return { test, set: [{ destinations, multiple: false, value: right, span }] };
}

const isPlainAssignment = (node: Cst): boolean => node.at(0).type === 'destination' && !node.has('method_arguments');

function updating(cx: Lowering, node: Cst): Update {
  const list = node.get('assignment_list');
  const others = list.all('assignment').filter((each) => !isPlainAssignment(each));
  const plain = node.with(
    node.children.map((child) =>
      child === list ? list.with(list.children.filter((each) => !others.includes(each))) : child,
    ),
  );
  const write = withCompounds(cx, plain, update(cx, plain));
  const mutations = others
    .filter((each) => each.at(0).type === 'destination' && each.at(0).children.length > 1)
    .map((each) => mutation(cx, each, targetName(write)));
  const variables = others
    .filter((each) => each.at(0).type === 'parameter')
    .map((each) => variableAssignment(cx, each));
  const set = [...write.set, ...mutations, ...variables.flatMap((each) => each.set)];
  return { ...write, set, where: allOf([...variables.map(({ test }) => test), ...(write.where ? [write.where] : [])]) };
}

function allOf(operands: readonly Expr[]): Expr | undefined {
  const [first, second] = operands;
  return first && second ? { kind: 'logical', operator: 'and', operands, span: first.span } : first;
}

/** Takes inner joins apart into their tables and their conditions. */
function flatten(item: FromItem, conditions: Expr[]): FromItem[] {
  if (item.kind !== 'join' || item.alias || (item.type !== 'inner' && item.type !== 'cross')) return [item];
  if (item.on) conditions.push(item.on);
  return [...flatten(item.left, conditions), ...flatten(item.right, conditions)];
}

function tablesIn(item: FromItem): FromItem[] {
  return item.kind === 'join' ? [...tablesIn(item.left), ...tablesIn(item.right)] : [item];
}

/** The item of FROM that a write names as its target, by its alias or its name. */
export function targetIn(from: readonly FromItem[], { name }: TableName): FromItem | undefined {
  const all = from.flatMap(tablesIn);
  const isNamed = (item: FromItem): item is TableItem => item.kind === 'table' && item.name.name === name.name;
  return (
    all.find((item) => item.alias?.name === name.name && name.qualifiers.length === 0) ??
    all.find((item) => isNamed(item) && !item.alias) ??
    all.find(isNamed)
  );
}

function joinedWrite(cx: Lowering, node: Cst, written: Update | Delete): Statement {
  const write = { ...written, table: withDefaultSchema(cx, written.table), ...outputs(cx, node) };
  const from = write.kind === 'update' ? write.from : write.using;
  const named = targetIn(from, write.table);
  if (!named) return write;
  if (named.kind !== 'table')
    return named.kind === 'subquery'
      ? { ...write, targetInFrom: true }
      : unchecked('a write to this source of rows', named.span);
  const own = { table: named, alias: named.alias && { text: named.alias.name, span: named.alias.span } };
  // Inner joins of plain tables are taken apart, so that the analyses see the write as PostgreSQL would have it.
  const conditions: Expr[] = [];
  const items = from.flatMap((item) => flatten(item, conditions));
  if (!items.every(({ kind }) => kind === 'table')) return { ...write, ...own, targetInFrom: true };
  const others = items.filter((item) => item !== named);
  const where = allOf(write.where ? [...conditions, write.where] : conditions);
  return write.kind === 'update'
    ? { ...write, ...own, where, from: others }
    : { ...write, ...own, where, using: others };
}

/** What stands before the name of a column in INSERT's list means nothing. */
function withBareColumns(node: Cst): Cst {
  if (node.type !== 'destinations') return node;
  return node.with(
    node.children.map((each) => (each.type === 'destination' ? each.with(each.children.slice(-1)) : each)),
  );
}

/** `lower` gets the node without its OUTPUT too. What is on another server is not checked. */
function localWrite(lower: (cx: Lowering, plain: Cst, node: Cst) => Statement): (cx: Lowering, node: Cst) => Statement {
  return (cx, node) => {
    const name = node.find('table_name')?.at(0);
    if (node.has('written_function')) return unchecked('a write to a function', node.span);
    if (!name || name.children.length > MOST_NAME_PARTS)
      return unchecked('a write to a linked server', (name ?? node).span);
    return lower(cx, node.without('returning'), node);
  };
}

export const dml: Handlers<Statement> = {
  insert: localWrite((cx, plain, node): Dml & WriteExtras => {
    const fromCall = node.map('execute', (call) => execute(cx, call));
    const write = insert(cx, plain.with(plain.children.map(withBareColumns)));
    const hints = wordsOf(node.map('table_hints', (each) => cx.text(each)) ?? '');
    const overriding = hints.some(({ text }) => text === 'keepidentity') ? 'system' : undefined;
    return { ...write, table: withDefaultSchema(cx, write.table), ...outputs(cx, node), fromCall, overriding };
  }),
  update: localWrite((cx, plain, node) => joinedWrite(cx, node, updating(cx, plain))),
  delete: localWrite((cx, plain, node) => joinedWrite(cx, node, deletion(cx, plain))),
  merge: localWrite((cx, plain, node) => {
    const isOdd = (each: Cst): boolean => each.type === 'assignment' && !isPlainAssignment(each);
    if ([...node.descendants()].some(isOdd)) return unchecked('this kind of assignment', node.span);
    const write = withCompounds(cx, node, merge(cx, plain));
    return { ...write, table: withDefaultSchema(cx, write.table), ...outputs(cx, node) };
  }),
};
