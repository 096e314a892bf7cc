import { fail } from '../../../diagnostics/problem.js';
import type { Merge } from '../../ast/dml.js';
import type { Target } from '../../ast/query.js';
import type { RoutineParameter } from '../../ast/routine.js';
import type { Statement } from '../../ast/statement.js';
import { administrative } from '../../lower/administration.js';
import { unchecked } from '../../lower/build.js';
import { deletion, insert, merge, update } from '../../lower/dml.js';
import type { Handlers, Lowering } from '../../lower/lowering.js';
import { sequenceOptions } from '../../lower/options.js';
import { objectReference } from '../../lower/references.js';
import { createView } from '../../lower/relations.js';
import { typedName } from '../../lower/types.js';
import type { Cst } from '../../tree/cst.js';
import { unqualifiedAssignment, unqualifiedDestination, withAssignments } from '../assignments.js';
import type { DialectStatement } from '../extras.js';
import * as problems from '../problems.js';
import { aliasType, commonStatements, uncheckedMaker } from '../shared.js';
import { tables } from './tables.js';

const KEPT_SEQUENCE_OPTIONS = new Set(['start', 'increment', 'minvalue', 'maxvalue', 'cycle']);
const LARGEST_BOUND = 18;

function parameter(cx: Lowering, node: Cst): RoutineParameter {
  return {
    name: cx.name(node.at(0)),
    mode: node.has('OUT') ? (node.has('IN') ? 'inout' : 'out') : undefined,
    type: cx.type(cx.among('types', node)[0]),
    default: cx.exprs(node)[0],
    span: node.span,
  };
}

function createRoutine(cx: Lowering, node: Cst): Statement {
  const routineKind = node.keyword('function') ?? 'procedure';
  return {
    kind: 'createRoutine',
    routineKind,
    name: cx.reference(node),
    orReplace: node.has('or_replace'),
    parameters:
      node
        .find('function_arguments')
        ?.all('function_argument')
        .map((each) => parameter(cx, each)) ?? [],
    returns: node.map('RETURN', () => cx.type(node.after('RETURN'))),
    options: /^[^;]*?\bdeterministic\b/i.test(cx.text(node))
      ? [{ kind: 'volatility', value: 'immutable', span: node.span }]
      : [],
    body: { kind: 'unchecked', what: `the body of this ${routineKind}`, span: node.at(-1).span },
    span: node.span,
  };
}

/** An object type is a composite, and a collection is an array under a name of its own. */
function typeDefinition(cx: Lowering, node: Cst): Statement {
  const [name, { span }] = [cx.reference(node), node];
  if (node.has('OF')) return aliasType(name, { ...cx.type(node.after('OF')), isArray: true }, false, span);
  const attributes = node
    .find('attributes')
    ?.all('typed_name')
    .map((each) => typedName(cx, each));
  if (!attributes && !node.has('UNDER'))
    return { kind: 'define', objectKind: 'shell type', name, ifNotExists: false, options: [], span };
  const under = node.map('UNDER', () => cx.qualified(node.after('UNDER')));
  return { kind: 'createComposite', name, under, attributes: attributes ?? [], span };
}

function createType(cx: Lowering, node: Cst): DialectStatement {
  // With a constructor of its own, a type's name can take other arguments than its attributes.
  const hasConstructor = node
    .find('attributes')
    ?.all('method')
    .some((method) => /\bconstructor\b/i.test(cx.text(method)));
  return {
    ...typeDefinition(cx, node),
    replaces: node.has('or_replace'),
    defines: hasConstructor ? [cx.reference(node).name] : [],
  };
}

function view(cx: Lowering, node: Cst): DialectStatement {
  if (node.has('uncovered_head'))
    return { ...unchecked('this object view', node.span), defines: [cx.reference(node).name] };
  const lowered = createView(cx, node.without('check_option'));
  const { query, columns } = lowered;
  const isUnnamed = ({ expr, alias }: Target): boolean =>
    !alias && (expr.kind === 'operation' || expr.kind === 'call' || expr.kind === 'case');
  const unnamed = query.kind === 'select' && columns.length === 0 && query.targets.find(isUnnamed);
  if (unnamed) fail(problems.unnamedInView(), unnamed.span);
  return { ...lowered, guarded: node.has('FORCE') && !node.has('NO') };
}

/** DDL commits by itself, so no transaction takes back a change to the catalog. */
function sessionCommand(cx: Lowering, node: Cst): Statement {
  const [, quoted, bare] = /\bcurrent_schema\s*=\s*(?:"([^"]+)"|([\w$#]+))/i.exec(cx.text(node)) ?? [];
  const text = quoted ?? bare?.toUpperCase();
  return administrative(node.words().toUpperCase(), node, { name: text ? { text, span: node.span } : undefined });
}

/** The WHERE after an action is its condition. */
function mergeWithConditions(cx: Lowering, node: Cst): Merge {
  const write = withAssignments(cx, node, merge(cx, node), (_, __, assignment) => unqualifiedAssignment(assignment));
  const written = node.all('when_clause');
  const clauses = write.clauses.flatMap((clause, index) => {
    const source = written[index] ?? node;
    const deleted = cx.clause(source, 'delete_where');
    const conditional = { ...clause, condition: cx.clause(source, 'where') };
    return deleted
      ? [{ ...clause, condition: deleted, action: { kind: 'delete' } as const }, conditional]
      : [conditional];
  });
  return { ...write, clauses };
}

function drop(cx: Lowering, node: Cst): Statement {
  const objectKind = node.has('MATERIALIZED')
    ? 'materialized view'
    : (node.keyword('table', 'view', 'index', 'sequence', 'type', 'function') ?? 'procedure');
  const name = node.get('object_reference');
  const object = objectReference(cx, objectKind, objectKind === 'function' || objectKind === 'procedure' ? node : name);
  const behavior = node.keyword('cascade', 'force') && 'cascade';
  return {
    kind: 'drop',
    objectKind,
    objects: [object],
    ifExists: node.has('if_exists'),
    concurrently: false,
    behavior,
    span: node.span,
  };
}

// RETURNING ... INTO fills variables and returns no rows, so the writes are lowered without it.
export const statements: Handlers<Statement> = {
  ...commonStatements,
  ...tables,
  create_function: createRoutine,
  create_type: createType,
  merge: mergeWithConditions,
  drop,
  insert(cx, node) {
    const write = insert(cx, node.without('returning'));
    return { ...write, columns: write.columns.map(unqualifiedDestination) };
  },
  update: (cx, node) =>
    withAssignments(cx, node, update(cx, node.without('returning')), (_, __, each) => unqualifiedAssignment(each)),
  delete: (cx, node) => deletion(cx, node.without('returning')),
  create_view: view,
  create_sequence: (cx, node) => ({
    kind: 'createSequence',
    name: cx.reference(node),
    persistence: 'permanent',
    ifNotExists: node.has('if_not_exists'),
    span: node.span,
    // Oracle's bounds have up to 28 digits.
    options: sequenceOptions(cx, node).filter(
      ({ name, value }) => KEPT_SEQUENCE_OPTIONS.has(name) && (value?.text.length ?? 0) <= LARGEST_BOUND,
    ),
  }),
  session_command: sessionCommand,
  block: (cx, node) => uncheckedMaker(cx, 'this PL/SQL block', node),
};
