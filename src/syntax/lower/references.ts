// How statements name existing objects, routines' parameters and roles.
import { fail } from '../../diagnostics/problem.js';
import type { Name, TypeName } from '../ast/common.js';
import type { NamedObjectKind, ObjectKind, ObjectReference } from '../ast/reference.js';
import type { RoutineParameter } from '../ast/routine.js';
import * as problems from '../problems/grammar.js';
import type { Cst } from '../tree/cst.js';
import { unqualified } from './build.js';
import type { Lowering } from './lowering.js';
import { operatorName } from './operators.js';

export function role(cx: Lowering, node: Cst | undefined): Name {
  const name = cx.name(node);
  return name.text === 'none' ? fail(problems.reservedRole(name.text), name.span) : name;
}

export function roles(cx: Lowering, parent: Cst | undefined): Name[] {
  return parent?.all('identifier').map((node) => role(cx, node)) ?? [];
}

export function renameObject(cx: Lowering, node: Cst): { kind: 'rename'; newName: Name } {
  return { kind: 'rename', newName: cx.name(node.at(-1)) };
}

export function setSchema(cx: Lowering, node: Cst): { kind: 'setSchema'; schema: Name } {
  return { kind: 'setSchema', schema: cx.name(node.at(-1)) };
}

export function changeOwnership(cx: Lowering, node: Cst): { kind: 'owner'; name: Name } {
  return { kind: 'owner', name: role(cx, node.at(-1)) };
}

/** The RENAME TO, SET SCHEMA or OWNER TO that ends a statement, if one does. */
export function commonAction(
  cx: Lowering,
  statement: Cst,
): ReturnType<typeof renameObject | typeof setSchema | typeof changeOwnership> | undefined {
  const node = statement.at(-1);
  if (node.type === 'rename_object') return renameObject(cx, node);
  if (node.type === 'set_schema') return setSchema(cx, node);
  return node.type === 'change_ownership' ? changeOwnership(cx, node) : undefined;
}

function parameter(cx: Lowering, node: Cst): RoutineParameter {
  return {
    name: cx.names(node)[0],
    mode: node.has('IN') && node.has('OUT') ? 'inout' : node.keyword('in', 'out', 'inout', 'variadic'),
    type: cx.type(cx.among('types', node)[0]),
    default: cx.exprs(node)[0],
    span: node.span,
  };
}

export function parameters(cx: Lowering, list: Cst): RoutineParameter[] {
  return list.all('function_argument').map((node) => parameter(cx, node));
}

function spelling({ name, isArray }: TypeName): string {
  return JSON.stringify([name.qualifiers, name.name, isArray]);
}

export function aggregateParameters(cx: Lowering, list: Cst): { parameters: RoutineParameter[]; directCount?: number } {
  const all = parameters(cx, list);
  const output = all.find(({ mode }) => mode === 'out' || mode === 'inout');
  if (output) fail(problems.aggregateOutput(), output.span);
  const order = list.find('ORDER');
  if (!order) return { parameters: all };
  const directCount = all.filter(({ span }) => span.start < order.start).length;
  const [lastDirect, ordered] = [all[directCount - 1], all[directCount]];
  if (lastDirect?.mode !== 'variadic' || !ordered) return { parameters: all, directCount };
  const repeats =
    all.length === directCount + 1 &&
    ordered.mode === 'variadic' &&
    spelling(ordered.type) === spelling(lastDirect.type);
  return repeats ? { parameters: all.slice(0, -1), directCount } : fail(problems.orderedSetVariadic(), ordered.span);
}

export function operandTypes(cx: Lowering, node: Cst): (TypeName | undefined)[] {
  if (node.children.length === 3) fail(problems.missingOperand(), node.at(-1).span);
  return node.children.slice(1, -1).map((operand) => (operand.type === 'NONE' ? undefined : cx.type(operand)));
}

/** The kind of object that the keywords from a child on name. */
export function objectKind(node: Cst, from: number): ObjectKind {
  const words = node.words(from).replace(/^procedural |^foreign (?=server)| concurrently$/, '');
  return words as ObjectKind;
}

export function named(kind: NamedObjectKind, name: Name): ObjectReference {
  return { kind, name: unqualified(name), span: name.span };
}

/** `node` is the name or signature that follows the keywords of the kind. */
export function objectReference(cx: Lowering, kind: ObjectKind, node: Cst): ObjectReference {
  const { span } = node;
  if (node.type === 'domain_part')
    return { kind: 'domain constraint', name: cx.name(node.at(0)), domain: cx.reference(node), span };
  switch (kind) {
    case 'type':
    case 'domain': {
      const type =
        node.type === 'type_name' ? cx.type(node) : { name: cx.qualified(node), modifiers: [], isArray: false, span };
      return { kind, type, span };
    }
    case 'function':
    case 'procedure':
    case 'routine':
      return {
        kind,
        name: cx.reference(node),
        parameters: node.map('function_arguments', (list) => parameters(cx, list)),
        span,
      };
    case 'aggregate':
      return { kind, name: cx.reference(node), parameters: aggregateParameters(cx, node.at(1)).parameters, span };
    case 'operator': {
      const [left, right] = operandTypes(cx, node.at(1));
      return { kind, name: operatorName(cx, node.at(0)), left, right, span };
    }
    case 'operator class':
    case 'operator family':
      return { kind, name: cx.reference(node), method: cx.name(node.at(1).at(1)), span };
    case 'cast':
      return { kind, source: cx.type(node.at(1)), target: cx.type(node.at(3)), span };
    case 'transform':
      return { kind, type: cx.type(node.at(1)), language: cx.name(node.at(3)), span };
    case 'trigger':
    case 'rule':
    case 'policy':
    case 'constraint':
    case 'domain constraint':
      return {
        kind: kind === 'domain constraint' ? 'constraint' : kind,
        name: cx.name(node.at(0)),
        table: cx.reference(node),
        span,
      };
    case 'large object':
      return named(kind, { text: cx.numeral(node), span });
    default:
      return { kind, name: cx.qualified(node, kind === 'column' ? 4 : 3), span };
  }
}

/** From a `named_object`. */
export function namedObject(cx: Lowering, node: Cst): ObjectReference {
  return objectReference(cx, objectKind(node, 0), node.at(-1));
}
