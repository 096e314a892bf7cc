import { fail } from '../../../diagnostics/problem.js';
import type { Span } from '../../../diagnostics/span.js';
import type { QualifiedName } from '../../ast/common.js';
import type { Merge } from '../../ast/dml.js';
import type { Procedural } from '../../ast/procedural.js';
import type { CreateView } from '../../ast/relation.js';
import type { Statement } from '../../ast/statement.js';
import { administrative } from '../../lower/administration.js';
import { unchecked } from '../../lower/build.js';
import { deletion, insert, merge, update } from '../../lower/dml.js';
import { tableName } from '../../lower/from.js';
import type { Handlers, Lowering } from '../../lower/lowering.js';
import { sequenceOptions } from '../../lower/options.js';
import { objectReference } from '../../lower/references.js';
import { createView } from '../../lower/relations.js';
import { typedName } from '../../lower/types.js';
import type { Cst } from '../../tree/cst.js';
import { unqualifiedAssignment, unqualifiedDestination, withAssignments } from '../assignments.js';
import type { DialectStatement, Extras } from '../extras.js';
import * as problems from '../problems.js';
import { aliasType, commonStatements, inherited, uncheckedMaker } from '../shared.js';
import { isQuery, procedural } from './plsql/sql.js';
import { unnamedInTable } from './problems.js';
import { refuseJoinColumnUpdate, unnamedTarget } from './restrictions.js';
import { tables } from './tables.js';
import { wordsOf } from './words.js';

const KEPT_SEQUENCE_OPTIONS = new Set(['start', 'increment', 'minvalue', 'maxvalue', 'cycle']);
const LARGEST_BOUND = 18;

/** A statement that is PL/SQL. Its text is read when it is checked. */
export interface UnitStatement extends Procedural, Extras {
  readonly unit: {
    readonly noun: 'block' | 'function' | 'procedure' | 'trigger' | 'package' | 'package body' | 'type body';
    readonly verb: 'create' | 'alter' | 'drop' | 'run';
    readonly name?: QualifiedName | undefined;
    readonly orReplace?: boolean;
    /** IF EXISTS, or IF NOT EXISTS. */
    readonly optional?: boolean;
  };
}

export function isUnit(statement: Statement): statement is UnitStatement {
  return 'unit' in statement;
}

interface TypeExtras extends Extras {
  /** Where the statement declares each. */
  readonly methods: readonly Span[];
  readonly force: boolean;
}

export function isTypeDefinition(statement: Statement): statement is Statement & TypeExtras {
  return 'methods' in statement;
}

type ObjectView = CreateView & { readonly of: QualifiedName };

export function isObjectView(statement: Statement): statement is ObjectView {
  return statement.kind === 'createView' && 'of' in statement;
}

function storedUnit(cx: Lowering, node: Cst): UnitStatement {
  const verb = node.keyword('create', 'alter') ?? 'drop';
  const noun = node.has('BODY')
    ? (`${node.keyword('type') ?? 'package'} body` as const)
    : (node.keyword('function', 'procedure', 'trigger') ?? 'package');
  const optional = node.has('if_exists') || node.has('if_not_exists');
  const unit = { noun, verb, name: cx.reference(node), orReplace: node.has('or_replace'), optional } as const;
  return { ...procedural(`${verb} ${noun}`.toUpperCase(), { kind: 'evaluate', values: [] }, node.span), unit };
}

function block(cx: Lowering, node: Cst): UnitStatement {
  const { defines = [], schemas = [] } = uncheckedMaker(cx, 'a block', node);
  const tag = node.keyword('exec', 'execute') ? 'EXECUTE' : 'BLOCK';
  return {
    ...procedural(tag, { kind: 'evaluate', values: [] }, node.span),
    unit: { noun: 'block', verb: 'run' },
    defines,
    schemas,
  };
}

function alterType(cx: Lowering, node: Cst): DialectStatement {
  const { span } = node;
  if (!node.has('ATTRIBUTE')) {
    const isCompile = wordsOf(cx.text(node)).some(({ text }) => text === 'COMPILE');
    return { ...unchecked('this change to a type', span), defines: isCompile ? [] : [cx.reference(node).name] };
  }
  const actions = node.all('typed_name').map((each) => {
    const { name, type } = typedName(cx, each);
    const column = { kind: 'columnDefinition', name, type, constraints: [], span: each.span } as const;
    return { kind: 'addColumn', column, ifNotExists: false, behavior: 'cascade', span: each.span } as const;
  });
  const table = { name: cx.reference(node), only: false, span };
  return { kind: 'alterTable', objectKind: 'type', table, ifExists: false, actions, span };
}

function tableFromQuery(cx: Lowering, node: Cst): Statement {
  const lowered = inherited(commonStatements, cx, node);
  if (lowered.kind !== 'createTableAs' || lowered.columns.length > 0) return lowered;
  const unnamed = isQuery(lowered.query) && unnamedTarget(lowered.query);
  return unnamed ? fail(unnamedInTable(), unnamed.span) : lowered;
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

function createType(cx: Lowering, node: Cst): Statement & TypeExtras {
  const methods = node.find('attributes')?.all('method') ?? [];
  return {
    ...typeDefinition(cx, node),
    replaces: node.has('or_replace'),
    force: node.has('FORCE'),
    methods: methods.filter((method) => !method.has('PRAGMA')).map(({ span }) => span),
  };
}

function view(cx: Lowering, node: Cst): DialectStatement | ObjectView {
  const lowered = createView(cx, node.without('check_option'));
  const guarded = node.has('if_not_exists') || (node.has('FORCE') && !node.has('NO'));
  const of = node.map('object_head', (head) => cx.qualified(head.after('OF')));
  if (of?.name === 'XMLTYPE') return uncheckedMaker(cx, 'a view of XMLTYPE', node);
  if (of) return { ...lowered, of, guarded };
  const { query, columns } = lowered;
  const unnamed = columns.length === 0 && unnamedTarget(query);
  if (unnamed) fail(problems.unnamedInView(), unnamed.span);
  return { ...lowered, guarded };
}

/** DDL commits by itself, so no transaction takes back a change to the catalog. */
function sessionCommand(cx: Lowering, node: Cst): Statement {
  const setting = node.find('session_settings')?.find('schema_setting');
  return administrative(node.words().toUpperCase(), node, { name: setting && cx.name(setting.at(-1)) });
}

/** The WHERE after an action is its condition. */
function mergeWithConditions(cx: Lowering, node: Cst): Merge {
  const write = withAssignments(cx, node, merge(cx, node), (_, __, assignment) => unqualifiedAssignment(assignment));
  refuseJoinColumnUpdate(write);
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
  if (node.keyword('function', 'procedure')) return storedUnit(cx, node);
  const objectKind = node.has('MATERIALIZED')
    ? 'materialized view'
    : (node.keyword('table', 'view', 'index', 'sequence') ?? 'type');
  const object = objectReference(cx, objectKind, node.get('object_reference'));
  // A default does not keep its sequence from being dropped.
  const behavior = node.keyword('cascade', 'force', 'sequence') && 'cascade';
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
  create_function: storedUnit,
  create_package: storedUnit,
  create_trigger: storedUnit,
  unit_command: storedUnit,
  create_table_as: tableFromQuery,
  alter_type: alterType,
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
      ({ name, value }) =>
        KEPT_SEQUENCE_OPTIONS.has(name) &&
        (value?.text.length ?? 0) <= LARGEST_BOUND &&
        !value?.text.toLowerCase().includes('e'),
    ),
  }),
  // A foreign key keeps a table from being emptied only while it is enabled and rows use it.
  truncate: (cx, node) =>
    administrative('TRUNCATE TABLE', node, { tables: [{ ...tableName(cx, node.get('table_name')), columns: [] }] }),
  session_command: sessionCommand,
  block,
};
