// Inside another query, an ORDER BY among the operands of a UNION belongs to the SELECT TOP before it.
import type { Lowering } from '../../lower/lowering.js';
import { Cst } from '../../tree/cst.js';

const HOLDERS: readonly string[] = ['subquery', 'cte', 'create_view'];

function lastOperand(node: Cst): Cst {
  return node.type === 'set_operation' ? lastOperand(node.at(-1)) : node;
}

function ordered(node: Cst, clauses: readonly Cst[]): Cst {
  const end = clauses.at(-1)?.end ?? node.end;
  if (node.type !== 'set_operation') return new Cst('query', node.start, end, [node, ...clauses]);
  return new Cst(node.type, node.start, end, [...node.children.slice(0, -1), ordered(node.at(-1), clauses)]);
}

/** Moves the ORDER BY that follows a child into that child's last SELECT, if that has TOP. */
function moveOrder({ children }: Cst, at: number): void {
  const [operand, order] = [children[at], children[at + 1]];
  if (operand && order?.type === 'order_by' && lastOperand(operand).has('top'))
    children.splice(at, 2, ordered(operand, [order]));
}

function moveOrders(query: Cst): void {
  const at = query.children.findIndex(({ type }) => type === 'set_operation');
  if (at < 0) return;
  if (query.children.length === at + 2) moveOrder(query, at);
  const pending = [query.at(at)];
  for (let node = pending.pop(); node; node = pending.pop()) {
    moveOrder(node, 0);
    pending.push(...node.all('set_operation'));
  }
}

/** Changes the tree in place, and refuses any such ORDER BY that is left. */
export function placeOperandOrders(cx: Lowering, tree: Cst): void {
  for (const node of tree.descendants()) {
    const holdsQuery = node === tree ? cx.options.within === 'query' : HOLDERS.includes(node.type);
    if (holdsQuery) node.map('query', moveOrders);
    const stray = node.type === 'set_operation' && node.after('order_by');
    if (stray) cx.refuseToken(stray.start, 'only the last query can have an ORDER BY, which sorts all the rows');
  }
}
