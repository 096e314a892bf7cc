import type { Name, TableName } from '../../ast/common.js';
import type { Assignment, Delete, Returning, Update } from '../../ast/dml.js';
import type { Expr } from '../../ast/expression.js';
import type { FromItem, TableItem } from '../../ast/query.js';
import type { Statement } from '../../ast/statement.js';
import { unchecked } from '../../lower/build.js';
import { deletion, insert, merge, update } from '../../lower/dml.js';
import type { Handlers, Lowering } from '../../lower/lowering.js';
import type { Cst } from '../../tree/cst.js';
import { unqualifiedAssignment, withAssignments } from '../assignments.js';
import { target, withDefaultSchema } from './queries.js';

/** OUTPUT ... INTO returns no rows. */
function output(cx: Lowering, parent: Cst): Returning | undefined {
  const node = parent.find('returning');
  const terms = node?.find('select_expression')?.children;
  if (!node || !terms) return undefined;
  const { span } = node;
  const aliases = [
    { row: 'new', name: { text: 'inserted', span }, span },
    { row: 'old', name: { text: 'deleted', span }, span },
  ] as const;
  return { aliases, targets: terms.map((term) => target(cx, term)), span };
}

/** `a += 1` is `a = a + 1`. */
function assignment(cx: Lowering, node: Cst, written: Assignment): Assignment {
  const plain = unqualifiedAssignment(written);
  const sign = node.at(1);
  if (sign.type === '=') return plain;
  const left = {
    kind: 'column',
    parts: cx.names(node.at(0)).map(({ text }) => text),
    star: false,
    span: node.at(0).span,
  } as const;
  const operator = { name: sign.type.slice(0, -1), qualifiers: [], span: sign.span };
  return { ...plain, value: { kind: 'operation', operator, left, right: plain.value, span: node.span } };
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

interface Joined {
  readonly table: TableName;
  readonly alias?: Name | undefined;
  readonly others: readonly FromItem[];
  readonly where?: Expr | undefined;
}

/** The table written to may be one of FROM, by its alias or its name. Undefined when it cannot be taken out of there. */
function takeTarget(table: TableName, from: readonly FromItem[], where: Expr | undefined): Joined | undefined {
  const all = from.flatMap(tablesIn);
  const named =
    all.find((item) => item.alias?.name === table.name.name) ??
    all.find((item): item is TableItem => item.kind === 'table' && item.name.name === table.name.name);
  if (!named) return { table, others: from, where };
  const conditions: Expr[] = [];
  const items = from.flatMap((item) => flatten(item, conditions));
  if (named.kind !== 'table' || !items.includes(named)) return undefined;
  const operands = where ? [...conditions, where] : conditions;
  const [first, second] = operands;
  return {
    table: named,
    alias: named.alias && { text: named.alias.name, span: named.alias.span },
    others: items.filter((item) => item !== named),
    where: first && second ? { kind: 'logical', operator: 'and', operands, span: first.span } : first,
  };
}

function joinedWrite(cx: Lowering, node: Cst, write: Update | Delete): Statement {
  const taken = takeTarget(
    withDefaultSchema(cx, write.table),
    write.kind === 'update' ? write.from : write.using,
    write.where,
  );
  if (!taken) return unchecked('a write to a table inside an outer join or a subquery', node.span);
  const { others, ...rest } = taken;
  const isCte = write.with?.ctes.some(({ name }) => name.text === rest.table.name.name);
  if (isCte) return unchecked('a write to a WITH query', node.span);
  const common = { ...rest, returning: output(cx, node) };
  return write.kind === 'update' ? { ...write, ...common, from: others } : { ...write, ...common, using: others };
}

/** An assignment to a variable, or through a method. */
function hasOddAssignment(node: Cst): boolean {
  return [...node.descendants()].some(
    (each) => each.type === 'assignment' && (each.at(0).type === 'parameter' || each.has('enclosed')),
  );
}

function checkedWrite(
  lower: (cx: Lowering, plain: Cst, node: Cst) => Statement,
): (cx: Lowering, node: Cst) => Statement {
  return (cx, node) =>
    !node.has('INSERT') && hasOddAssignment(node)
      ? unchecked('this kind of assignment', node.span)
      : lower(cx, node.without('returning'), node);
}

export const dml: Handlers<Statement> = {
  insert: checkedWrite((cx, plain, node) => {
    if (node.has('uncovered_source')) return unchecked('INSERT ... EXECUTE', node.span);
    const write = insert(cx, plain);
    return { ...write, table: withDefaultSchema(cx, write.table), returning: output(cx, node) };
  }),
  update: checkedWrite((cx, plain, node) =>
    joinedWrite(cx, node, withAssignments(cx, node, update(cx, plain), assignment)),
  ),
  delete: checkedWrite((cx, plain, node) => joinedWrite(cx, node, deletion(cx, plain))),
  merge: checkedWrite((cx, plain, node) => {
    const write = withAssignments(cx, node, merge(cx, plain), assignment);
    return { ...write, table: withDefaultSchema(cx, write.table), returning: output(cx, node) };
  }),
};
