import { fail } from '../../diagnostics/problem.js';
import type { AlterDomain, AlterEnum, ObjectStatement } from '../ast/object.js';
import type { Statement } from '../ast/statement.js';
import * as problems from '../problems/grammar.js';
import type { Cst } from '../tree/cst.js';
import { alterTable, CONSTRAINT_ACTIONS } from './alter-table.js';
import { columnClauses, constraintBase } from './constraints.js';
import type { Handlers, Lowering } from './lowering.js';
import { definitions, namesAndStrings } from './options.js';
import { typedName } from './types.js';

function createType(cx: Lowering, node: Cst): ObjectStatement {
  const [name, { span }] = [cx.reference(node), node];
  if (node.has('ENUM')) return { kind: 'createEnum', name, labels: namesAndStrings(cx, node), span };
  if (node.has('(')) {
    return {
      kind: 'createComposite',
      name,
      attributes: node.all('typed_name').map((each) => typedName(cx, each)),
      span,
    };
  }
  const objectKind = node.has('RANGE') ? 'range type' : node.has('options') ? 'base type' : 'shell type';
  return { kind: 'define', objectKind, name, ifNotExists: false, options: definitions(cx, node), span };
}

function enumChange(cx: Lowering, node: Cst): AlterEnum['action'] {
  if (node.has('DROP')) fail(problems.notImplemented('dropping a label of an enum'), node.span);
  const label = cx.name(node.get('string'));
  if (node.has('RENAME')) return { kind: 'renameValue', label, newLabel: cx.name(node.at(-1)) };
  const place = { before: cx.nameAfter(node, 'BEFORE'), after: cx.nameAfter(node, 'AFTER') };
  return { kind: 'addValue', label, ifNotExists: node.has('if_not_exists'), ...place };
}

function domainChange(cx: Lowering, node: Cst): AlterDomain['action'] {
  const last = node.at(-1);
  if (node.has('DEFAULT'))
    return node.has('SET') ? { kind: 'setDefault', expr: cx.expr(last) } : { kind: 'dropDefault' };
  if (node.has('ADD')) {
    const [expr] = cx.exprs(last);
    const constraint = expr
      ? { kind: 'check' as const, expr, ...constraintBase(cx, last, "a domain's check", ['not valid', 'no inherit']) }
      : { kind: 'notNull' as const, ...constraintBase(cx, last, "a domain's not-null constraint", []) };
    return { kind: 'addConstraint', constraint };
  }
  return CONSTRAINT_ACTIONS[last.type]?.(cx, last) ?? { kind: node.has('SET') ? 'setNotNull' : 'dropNotNull' };
}

export const userTypes: Handlers<Statement> = {
  create_type: createType,
  alter_type: (cx, node) =>
    node.has('enum_change')
      ? { kind: 'alterEnum', name: cx.reference(node), action: enumChange(cx, node.at(-1)), span: node.span }
      : alterTable(cx, node),
  create_domain: (cx, node) => ({
    kind: 'createDomain',
    name: cx.reference(node),
    type: cx.type(node.get('type_name')),
    ...columnClauses(cx, node),
    span: node.span,
  }),
  alter_domain: (cx, node) => ({
    kind: 'alterDomain',
    name: cx.reference(node),
    action: domainChange(cx, node),
    span: node.span,
  }),
};
