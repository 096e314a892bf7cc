import { fail } from '../../diagnostics/problem.js';
import type {
  CollateClause,
  ColumnConstraint,
  ConstraintAttribute,
  ConstraintBase,
  ExclusionConstraint,
  ForeignKeyConstraint,
  IdentityConstraint,
  KeyConstraint,
  ReferentialAction,
  TableConstraint,
} from '../ast/constraint.js';
import * as problems from '../problems/grammar.js';
import { type Cst, spanning } from '../tree/cst.js';
import { indexKey } from './dml.js';
import type { Lowering } from './lowering.js';
import { operatorName } from './operators.js';
import { optionsOf, sequenceOptions } from './options.js';
import { collateClause } from './types.js';

type Attribute = ConstraintAttribute['attribute'];

const CONFLICTS: readonly (readonly [Attribute, Attribute])[] = [
  ['not deferrable', 'initially deferred'],
  ['deferrable', 'not deferrable'],
  ['initially immediate', 'initially deferred'],
  ['enforced', 'not enforced'],
];

/** In the order in which PostgreSQL checks them. The others say what holds anyway, and so fit any constraint. */
const RESTRICTED: readonly Attribute[] = [
  'deferrable',
  'initially deferred',
  'not valid',
  'no inherit',
  'not enforced',
  'enforced',
];
export const DEFERRAL: readonly Attribute[] = ['deferrable', 'initially deferred'];
export const ENFORCEMENT: readonly Attribute[] = ['enforced', 'not enforced'];

/** The attribute clauses of a node, of which `what` can have only the `allowed`. */
export function attributes(node: Cst, what: string, allowed: readonly Attribute[]): ReadonlySet<Attribute> {
  const given = new Set<Attribute>();
  const clauses = node.all('constraint_attribute');
  for (const clause of clauses) {
    given.add(clause.words());
    const conflict = CONFLICTS.find((pair) => pair.every((attribute) => given.has(attribute)));
    if (conflict) fail(problems.conflictingAttributes(...conflict), clause.span);
  }
  const refused = RESTRICTED.find((attribute) => given.has(attribute) && !allowed.includes(attribute));
  if (refused && clauses[0])
    fail(problems.attributeNotAllowed(what, refused), spanning(clauses[0], clauses.at(-1) ?? node));
  return given;
}

export function constraintBase(cx: Lowering, node: Cst, what: string, allowed: readonly Attribute[]): ConstraintBase {
  const given = attributes(node, what, allowed);
  return {
    name: cx.nameIn(node, 'constraint_name'),
    deferrable: given.has('deferrable') || given.has('initially deferred'),
    initiallyDeferred: given.has('initially deferred'),
    notValid: given.has('not valid'),
    notEnforced: given.has('not enforced'),
    noInherit: given.has('no inherit') || node.has('INHERIT'),
    span: node.span,
  };
}

function key(cx: Lowering, node: Cst): KeyConstraint {
  const isPrimary = node.has('PRIMARY');
  const columns = node.find('column_list');
  return {
    kind: isPrimary ? 'primaryKey' : 'unique',
    ...constraintBase(cx, node, isPrimary ? 'a primary key' : 'a unique constraint', DEFERRAL),
    columns: cx.names(columns),
    withoutOverlaps: columns?.has('OVERLAPS') ?? false,
    nullsNotDistinct: node.find('nulls_treatment')?.has('NOT') ?? false,
    include: cx.names(node.find('include')?.at(1)),
    options: optionsOf(cx, node),
    existingIndex: cx.names(node)[0],
  };
}

function exclusion(cx: Lowering, node: Cst): ExclusionConstraint {
  return {
    kind: 'exclusion',
    ...constraintBase(cx, node, 'an exclusion constraint', DEFERRAL),
    method: cx.nameIn(node, 'access_method'),
    elements: node
      .all('exclusion_element')
      .map((element) => ({ key: indexKey(cx, element.at(0)), operator: operatorName(cx, element.at(2)) })),
    include: cx.names(node.find('include')?.at(1)),
    options: optionsOf(cx, node),
    where: cx.exprs(node)[0],
  };
}

function referentialAction(cx: Lowering, node: Cst): ReferentialAction {
  const action = node.words<ReferentialAction['action']>(2);
  if (node.has('UPDATE') && node.has('column_list')) fail(problems.columnsOnUpdate(action), node.span);
  return { action, columns: cx.names(node.find('column_list')), span: node.span };
}

export function foreignKey(cx: Lowering, node: Cst): ForeignKeyConstraint {
  const match = node.find('key_match');
  if (match?.has('PARTIAL')) fail(problems.notImplemented('MATCH PARTIAL'), match.span);
  const table = node.get('object_reference');
  const lists = node.all('column_list');
  const [own, referenced] = [
    lists.find((list) => list.start < table.start),
    lists.find((list) => list.start > table.start),
  ];
  return {
    kind: 'foreignKey',
    columns: cx.names(own),
    period: own?.has('PERIOD') ?? false,
    table: cx.qualified(table),
    referencedColumns: cx.names(referenced),
    referencedPeriod: referenced?.has('PERIOD') ?? false,
    match: match?.keyword('full', 'simple'),
    onDelete: node.map('on_delete', (clause) => referentialAction(cx, clause)),
    onUpdate: node.map('on_update', (clause) => referentialAction(cx, clause)),
    ...constraintBase(cx, node, 'a foreign key', [...DEFERRAL, ...ENFORCEMENT, 'not valid']),
  };
}

export function tableConstraint(cx: Lowering, node: Cst): TableConstraint {
  if (node.has('REFERENCES')) return foreignKey(cx, node);
  if (node.has('EXCLUDE')) return exclusion(cx, node);
  if (node.has('CHECK')) {
    const base = constraintBase(cx, node, 'a check constraint', [...ENFORCEMENT, 'not valid', 'no inherit']);
    return { kind: 'check', ...base, expr: cx.expr(node.after('(')) };
  }
  if (!node.has('NULL')) return key(cx, node);
  const base = constraintBase(cx, node, 'a not-null constraint', ['not valid', 'no inherit']);
  return { kind: 'notNull', ...base, column: cx.names(node)[0] };
}

export function identity(cx: Lowering, node: Cst): IdentityConstraint {
  const name = cx.nameIn(node, 'constraint_name');
  return { kind: 'identity', name, always: node.has('ALWAYS'), options: sequenceOptions(cx, node), span: node.span };
}

function columnConstraint(cx: Lowering, node: Cst): ColumnConstraint {
  const { span } = node;
  if (node.type === 'constraint_attribute') return { kind: 'attribute', attribute: node.words(), span };
  if (node.has('IDENTITY')) return identity(cx, node);
  const name = cx.nameIn(node, 'constraint_name');
  if (node.has('AS')) {
    if (node.has('BY')) fail(problems.generatedByDefault(), spanning(node.get('BY'), node.get('DEFAULT')));
    return {
      kind: 'generated',
      name,
      expr: cx.expr(cx.among('expressions', node)[0]),
      stored: node.has('STORED'),
      span,
    };
  }
  if (node.has('DEFAULT')) return { kind: 'default', name, expr: cx.expr(cx.among('expressions', node)[0]), span };
  return node.has('NULL') && !node.has('NOT')
    ? { kind: 'null', name, span }
    : (tableConstraint(cx, node) as ColumnConstraint);
}

/** The clauses of a column or a domain. */
export function columnClauses(
  cx: Lowering,
  node: Cst,
): { collation: CollateClause | undefined; constraints: ColumnConstraint[] } {
  const clauses = node.children.filter(({ type }) => type === 'column_constraint' || type === 'constraint_attribute');
  const constraints = clauses.map((clause) => columnConstraint(cx, clause));
  const [collation, second] = node.all('collate_clause');
  if (second) fail(problems.repeatedClause('COLLATE'), second.span);
  return { collation: collation && collateClause(cx, collation), constraints };
}
