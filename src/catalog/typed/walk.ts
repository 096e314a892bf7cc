// Traversal of the typed tree, for passes that care about few kinds of node.
import type { Aggregation, Part, TypedExpr, TypedIndex } from './expression.js';
import type { FromNode, Source, TypedGroupItem, TypedQuery, TypedStatement, TypedWindow } from './query.js';
import type { TypedAssignment, TypedDestination, TypedInsertion } from './write.js';

const NONE: readonly never[] = [];

function present<Item>(items: readonly (Item | undefined)[]): Item[] {
  return items.filter((item) => item !== undefined);
}

export function isExpr(part: Part): part is TypedExpr {
  return typeof part !== 'string' && part.kind !== 'name' && part.kind !== 'type' && part.kind !== 'query';
}

export function aggregationOf(expr: TypedExpr): Aggregation | undefined {
  return expr.kind === 'call' || expr.kind === 'special' ? expr.aggregation : undefined;
}

export function windowExprs({ partitionBy, orderBy, frame }: TypedWindow): TypedExpr[] {
  return present([...partitionBy, ...orderBy.map((key) => key.expr), frame?.start.offset, frame?.end.offset]);
}

function aggregationExprs({ orderBy, filter, over }: Aggregation): TypedExpr[] {
  return present([...orderBy.map((key) => key.expr), filter, ...(over ? windowExprs(over) : NONE)]);
}

function indexExprs(indexes: readonly TypedIndex[]): TypedExpr[] {
  return present(indexes.flatMap((index) => [index.lower, index.upper]));
}

/** The expressions directly below `expr`, in the order of the text. Queries below it are not entered. */
export function operandsOf(expr: TypedExpr): readonly TypedExpr[] {
  switch (expr.kind) {
    case 'call':
      return expr.aggregation ? [...expr.args, ...aggregationExprs(expr.aggregation)] : expr.args;
    case 'operator':
    case 'firstOf':
    case 'grouping':
      return expr.args;
    case 'cast':
    case 'test':
    case 'field':
    case 'collate':
      return [expr.operand];
    case 'connective':
    case 'faulty':
      return expr.operands;
    case 'merged':
      return [expr.left, expr.right];
    case 'comparison':
      return [expr.equals];
    case 'arrayComparison':
      return [expr.comparison];
    case 'rowComparison':
      return expr.pairs;
    case 'case':
      return present([expr.subject, ...expr.branches.flatMap((b) => [b.condition, b.result]), expr.otherwise]);
    case 'array':
      return expr.elements;
    case 'row':
      return expr.fields;
    case 'subscript':
      return [expr.operand, ...indexExprs(expr.indexes)];
    case 'subquery':
      return expr.comparisons ?? NONE;
    case 'special':
      return [
        ...new Set([...expr.parts.filter(isExpr), ...(expr.aggregation ? aggregationExprs(expr.aggregation) : [])]),
      ];
    default:
      return NONE;
  }
}

/** The query directly below `expr`, if it has one. */
export function subqueryOf(expr: TypedExpr): TypedQuery | undefined {
  if (expr.kind === 'subquery') return expr.query;
  if (expr.kind !== 'special') return undefined;
  for (const part of expr.parts) if (typeof part !== 'string' && part.kind === 'query') return part.query;
  return undefined;
}

export function groupKeys(items: readonly TypedGroupItem[]): TypedExpr[] {
  return items.flatMap((item) => (item.kind === 'groupingSet' ? groupKeys(item.items) : [item]));
}

/** The sources under some FROM items, from left to right. */
export function sourcesOf(nodes: readonly FromNode[], into: Source[] = []): Source[] {
  for (const node of nodes) {
    if (node.kind === 'join') sourcesOf([node.left, node.right], into);
    else into.push(node);
  }
  return into;
}

export interface Visitor {
  /** Returning false skips what lies below the node. */
  readonly expr?: (expr: TypedExpr) => boolean | undefined;
  readonly statement?: (statement: TypedStatement) => boolean | undefined;
  readonly source?: (source: Source) => void;
}

/** Visits `expr` and all below it, subqueries too, parents first. */
export function walkExpr(expr: TypedExpr | undefined, visitor: Visitor): void {
  if (!expr || visitor.expr?.(expr) === false) return;
  const { kind } = expr;
  if (kind === 'column' || kind === 'constant' || kind === 'parameter') return;
  for (const operand of operandsOf(expr)) walkExpr(operand, visitor);
  const query = kind === 'subquery' || kind === 'special' ? subqueryOf(expr) : undefined;
  if (query) walkStatement(query, visitor);
}

function walkAll(exprs: readonly (TypedExpr | undefined)[], visitor: Visitor): void {
  for (const expr of exprs) walkExpr(expr, visitor);
}

export function walkFrom(node: FromNode, visitor: Visitor): void {
  if (node.kind === 'join') {
    walkFrom(node.left, visitor);
    walkFrom(node.right, visitor);
    walkExpr(node.on, visitor);
    return;
  }
  visitor.source?.(node);
  if (node.kind === 'subquery') walkStatement(node.query, visitor);
  else if (node.kind === 'function') for (const call of node.calls) walkExpr(call.expr, visitor);
  else if (node.kind === 'document') walkAll(node.parts.filter(isExpr), visitor);
  else if (node.kind === 'relation' && node.sample) walkAll(node.sample.filter(isExpr), visitor);
}

function walkWritten(
  destinations: readonly TypedDestination[],
  rows: readonly (readonly TypedExpr[])[],
  query: TypedQuery | undefined,
  visitor: Visitor,
): void {
  for (const { steps } of destinations) {
    for (const step of steps) if (step.kind === 'subscript') walkAll(indexExprs(step.indexes), visitor);
  }
  if (query) walkStatement(query, visitor);
  for (const row of rows) walkAll(row, visitor);
}

function walkInsertion({ destinations, rows, query }: TypedInsertion, visitor: Visitor): void {
  walkWritten(destinations, rows, query, visitor);
}

function walkAssignments(set: readonly TypedAssignment[] | undefined, visitor: Visitor): void {
  for (const { destinations, values, query } of set ?? NONE) walkWritten(destinations, [values], query, visitor);
}

/** Visits a statement and all in it, parents first. A CTE is visited where it is defined, and a view is not entered. */
export function walkStatement(statement: TypedStatement, visitor: Visitor): void {
  if (visitor.statement?.(statement) === false) return;
  for (const cte of statement.ctes) walkStatement(cte.body, visitor);
  if ('target' in statement) visitor.source?.(statement.target);
  if ('from' in statement) for (const node of statement.from) walkFrom(node, visitor);
  // Set operations recur from here, with one frame a level, as their chains can be thousands long.
  if (statement.kind === 'setOperation') {
    walkStatement(statement.left.query, visitor);
    walkStatement(statement.right.query, visitor);
  }
  walkClauses(statement, visitor);
}

function walkClauses(statement: TypedStatement, visitor: Visitor): void {
  const outputs = statement.columns.map((column) => column.expr);
  if ('target' in statement) walkWriteClauses(statement, visitor);
  walkAll(outputs, visitor);
  if (statement.kind === 'select') {
    const { where, hierarchy, having, groupBy, distinctOn } = statement;
    walkExpr(where, visitor);
    if (hierarchy) walkAll([hierarchy.startWith, hierarchy.condition], visitor);
    walkExpr(having, visitor);
    if (groupBy.length > 0) walkKeys(groupKeys(groupBy), outputs, visitor);
    if (distinctOn) walkKeys(distinctOn, outputs, visitor);
  } else if (statement.kind === 'values') {
    for (const row of statement.rows) walkAll(row, visitor);
  } else if (statement.kind === 'setOperation') {
    walkAll([...statement.left.conversions, ...statement.right.conversions], visitor);
  }
  if (!('orderBy' in statement)) return;
  const { orderBy, limit, offset } = statement;
  if (orderBy.length > 0)
    walkKeys(
      orderBy.map((key) => key.expr),
      outputs,
      visitor,
    );
  walkExpr(limit, visitor);
  walkExpr(offset, visitor);
}

/** A key that is a result column has been visited as that. */
function walkKeys(keys: readonly TypedExpr[], outputs: readonly TypedExpr[], visitor: Visitor): void {
  for (const key of keys) if (!outputs.includes(key)) walkExpr(key, visitor);
}

function walkWriteClauses(statement: Exclude<TypedStatement, TypedQuery>, visitor: Visitor): void {
  if (statement.kind === 'insert') {
    walkInsertion(statement, visitor);
    const conflict = statement.onConflict;
    if (!conflict) return;
    walkAll([...conflict.keys.map((key) => key.expr), conflict.keyWhere], visitor);
    walkAssignments(conflict.set, visitor);
    walkExpr(conflict.where, visitor);
  } else if (statement.kind === 'merge') {
    walkFrom(statement.source, visitor);
    walkExpr(statement.on, visitor);
    for (const { condition, action } of statement.clauses) {
      walkExpr(condition, visitor);
      if (action.kind === 'update') walkAssignments(action.set, visitor);
      else if (action.kind === 'insert') walkInsertion(action, visitor);
    }
  } else {
    if (statement.kind === 'update') walkAssignments(statement.set, visitor);
    walkExpr(statement.where, visitor);
  }
}

/** The first node in or under `expr`, subqueries too, that passes `test`. */
export function findExpr(expr: TypedExpr, test: (expr: TypedExpr) => boolean): TypedExpr | undefined {
  let found: TypedExpr | undefined;
  walkExpr(expr, {
    expr: (node) => {
      if (!found && test(node)) found = node;
      return !found;
    },
  });
  return found;
}
