// What a stored expression or query needs from the catalog.
import { type Catalog, isBuiltin } from './catalog.js';
import type { Dependency } from './objects/base.js';
import type { TypedExpr } from './typed/expression.js';
import type { TypedStatement } from './typed/query.js';
import { type Oid, T } from './typed/type.js';
import { type Visitor, walkExpr, walkStatement } from './typed/walk.js';
import type { TypedDestination } from './typed/write.js';

/** They have the same names in the syntax tree and in the typed one. */
export const QUERY_AND_WRITE_KINDS: ReadonlySet<string> = new Set([
  'select',
  'values',
  'setOperation',
  'insert',
  'update',
  'delete',
  'merge',
]);

export function isStatement(tree: TypedExpr | TypedStatement): tree is TypedStatement {
  return QUERY_AND_WRITE_KINDS.has(tree.kind);
}

/** Every destination of a write, in all its clauses. */
function destinationsOf(statement: TypedStatement): readonly TypedDestination[] {
  if (statement.kind === 'update') return statement.set.flatMap((item) => item.destinations);
  if (statement.kind === 'insert') {
    return [...statement.destinations, ...(statement.onConflict?.set ?? []).flatMap((item) => item.destinations)];
  }
  if (statement.kind !== 'merge') return [];
  return statement.clauses.flatMap(({ action }) => {
    if (action.kind === 'update') return action.set.flatMap((item) => item.destinations);
    return action.kind === 'insert' ? action.destinations : [];
  });
}

/** The relations, columns, types, routines, operators, collations and keys of the user's that a tree refers to. */
export function dependenciesOf(catalog: Catalog, tree: TypedExpr | TypedStatement): Dependency[] {
  const found = new Map<string, Dependency>();
  const need = (id: Oid | undefined, column?: number): void => {
    if (id && !isBuiltin(id) && catalog.get(id)) found.set(`${id}.${column}`, { id, column, kind: 'normal' });
  };
  const visitor: Visitor = {
    source(source) {
      if (source.kind === 'relation') need(source.relation);
      const declared = source.kind === 'function' ? source.calls.filter((call) => call.declared) : [];
      for (const column of declared.flatMap((call) => call.columns)) need(column.type.id);
    },
    statement(statement) {
      if (statement.kind === 'select') for (const key of statement.reliesOn) need(key);
      if (!('target' in statement)) return true;
      const { relation, columns } = statement.target;
      for (const { index } of destinationsOf(statement)) need(relation, columns[index]?.number);
      if (statement.kind === 'insert') need(statement.onConflict?.constraint);
      return true;
    },
    expr(expr) {
      exprNeeds(catalog, expr, need);
      return true;
    },
  };
  if (isStatement(tree)) walkStatement(tree, visitor);
  else walkExpr(tree, visitor);
  return [...found.values()];
}

function exprNeeds(catalog: Catalog, expr: TypedExpr, need: (id: Oid | undefined, column?: number) => void): void {
  const needField = (row: Oid, name: string | undefined): void => {
    const type = catalog.type(row);
    const relation = type.relation ? catalog.relation(type.relation) : undefined;
    const number = relation?.columns.find((column) => column.name === name)?.number;
    if (type.base) needField(type.base.id, name);
    else if (number) need(type.relation, number);
  };
  switch (expr.kind) {
    case 'column': {
      const { source, index } = expr;
      if (source.kind === 'relation') need(source.relation, source.columns[index]?.number);
      if (source.kind !== 'function') return;
      const column = source.calls.flatMap((call) => call.columns.map(({ name }) => ({ name, call })))[index];
      if (column) needField(column.call.expr.type.id, column.name);
      return;
    }
    case 'field':
      needField(expr.operand.type.id, expr.name);
      return;
    case 'call':
      need(expr.routine);
      return;
    case 'operator':
      need(expr.operator);
      return;
    case 'collate':
      need(expr.collation);
      return;
    case 'cast':
      need(expr.routine);
      need(expr.type.id);
      return;
    case 'constant':
      need(expr.refersTo);
      need(expr.type.id);
      return;
    case 'row':
    case 'array':
    case 'special':
      if (expr.type.id !== T.record) need(expr.type.id);
  }
}

/** The numbers of the table columns that an expression reads; 0 stands for the whole row. */
export function columnsRead(expr: TypedExpr): number[] {
  const numbers = new Set<number>();
  walkExpr(expr, {
    expr(node) {
      if (node.kind === 'wholeRow') numbers.add(0);
      if (node.kind === 'column' && node.source.kind === 'relation')
        numbers.add(node.source.columns[node.index]?.number ?? 0);
      return true;
    },
  });
  return [...numbers];
}
