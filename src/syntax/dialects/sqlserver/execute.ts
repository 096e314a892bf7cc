// EXECUTE. `sp_addtype` is lowered to the DDL that it stands for.
import type { Span } from '../../../diagnostics/span.js';
import type { Expr } from '../../ast/expression.js';
import type { ProcedureArgument, ProcedureCall } from '../../ast/procedural.js';
import type { Statement } from '../../ast/statement.js';
import { literal } from '../../lower/build.js';
import type { Lowering } from '../../lower/lowering.js';
import { Cst } from '../../tree/cst.js';
import type { DialectStatement } from '../extras.js';
import { aliasType, ownName } from '../shared.js';
import { typeIn } from './in-strings.js';
import { madeBy } from './made-names.js';
import { procedural, variableName } from './procedural.js';
import { withDefaultSchema } from './queries.js';

const MOST_NAME_PARTS = 3;

/** A bare word stands for a string. */
function argumentValue(cx: Lowering, node: Cst): Expr {
  if (node.type === 'identifier') return literal('string', cx.word(node), node.span);
  if (node.type !== 'signed_number') return cx.expr(node);
  return { ...cx.expr(node.at(-1)), span: node.span };
}

function procedureArguments(cx: Lowering, parent: Cst): ProcedureArgument[] {
  const nodes = parent.all('execute_argument');
  // The `@name` of `@name = value` is the procedure's, and must not be numbered among the statement's parameters.
  for (const node of nodes) if (node.has('=')) node.children[0] = new Cst('identifier', node.start, node.at(0).end);
  return nodes.map((node) => ({
    name: node.map('=', () => variableName(cx, node.at(0))),
    value: argumentValue(cx, node.after('=') ?? node.at(0)),
    output: node.keyword('out', 'output') !== undefined,
    span: node.span,
  }));
}

/** The string that is given for a parameter, by its name or at its place. */
export function stringArgument(
  { args }: ProcedureCall,
  name: string,
  at: number,
): { text: string; span: Span } | undefined {
  const { value } = args.find((arg) => arg.name?.text === name) ?? (args[at]?.name ? undefined : args[at]) ?? {};
  return value?.kind === 'literal' && value.form === 'string' ? { text: value.value, span: value.span } : undefined;
}

/** `sp_addtype` is the old way to make an alias type. */
function addedType(cx: Lowering, call: ProcedureCall, span: Span): Statement | undefined {
  const [name, base] = [stringArgument(call, 'typename', 0), stringArgument(call, 'phystype', 1)];
  const type = base && typeIn(base.text, base.span);
  return name && type && aliasType(ownName(cx, name.text, name.span), type, false, span);
}

/** What a string holds is not known, but for the names of the objects that it says it makes. */
function dynamic(cx: Lowering, node: Cst, what: string, values: readonly Expr[]): DialectStatement {
  return {
    ...procedural('EXECUTE', node, { kind: 'evaluate', values, unchecked: what }),
    ...madeBy(cx.text(node), node.span, cx.rules),
  };
}

export function execute(cx: Lowering, node: Cst): DialectStatement {
  if (node.has('AS')) return procedural('EXECUTE AS', node, { kind: 'evaluate', values: [], unchecked: 'EXECUTE AS' });
  if (node.has('OPENDATASOURCE')) return dynamic(cx, node, 'a call on a linked server', []);
  if (node.has('list')) return dynamic(cx, node, 'the SQL in this string', cx.exprs(node.get('list')).slice(0, 1));
  const args = procedureArguments(cx, node);
  const values = args.flatMap(({ value }) => (value.kind === 'default' ? [] : value));
  const callee = node.after('=') ?? node.at(1);
  if (callee.type === 'parameter') return dynamic(cx, node, 'a call by a variable', [cx.expr(callee), ...values]);
  if (callee.children.length > MOST_NAME_PARTS) return dynamic(cx, node, 'a call on a linked server', values);
  const { name } = withDefaultSchema(cx, { name: cx.qualified(callee), only: false, span: callee.span });
  if (name.name === 'sp_executesql') return dynamic(cx, node, 'the SQL in this string', values);
  const call: ProcedureCall = { kind: 'procedureCall', name, args, result: node.map('=', () => cx.expr(node.at(1))) };
  const definition = name.name === 'sp_addtype' && addedType(cx, call, node.span);
  return definition || procedural('EXECUTE', node, call);
}
