// Lowering that the dialects have in common.

import { fail } from '../../diagnostics/problem.js';
import type { Span } from '../../diagnostics/span.js';
import type { Alias, QualifiedName, TypeName } from '../ast/common.js';
import type { Call, Expr, Unchecked } from '../ast/expression.js';
import type { CreateDomain } from '../ast/object.js';
import type { FromItem, Join, Select } from '../ast/query.js';
import type { Statement } from '../ast/statement.js';
import { literal, unchecked } from '../lower/build.js';
import { tableAlias } from '../lower/from.js';
import type { Handlers, Lowering } from '../lower/lowering.js';
import { postgresLowering } from '../lower/postgres.js';
import type { Cst } from '../tree/cst.js';
import type { DialectStatement } from './extras.js';
import { namesMadeIn } from './made-names.js';
import * as problems from './problems.js';

/** Lowers a node as PostgreSQL's rules do. */
export function inherited<T>(handlers: Handlers<T>, cx: Lowering, node: Cst): T {
  const handler = handlers[node.type];
  if (!handler) throw new Error(`no lowering for ${node.type}`);
  return handler(cx, node);
}

export function inheritedExpr(cx: Lowering, node: Cst): Expr {
  return inherited(postgresLowering.expressions, cx, node);
}

/** The quoting of a dialect: a name stays bare if it folds to itself, is a word, and is not reserved. */
export function quoting(
  isPlain: RegExp,
  reserved: ReadonlySet<string>,
  open = '"',
  close = '"',
): (name: string) => string {
  return (name) =>
    isPlain.test(name) && !reserved.has(name.toLowerCase())
      ? name
      : open + name.replaceAll(close, close + close) + close;
}

/** A name of the dialect's own catalog, folded as if it had been written. */
export function ownName(cx: Lowering, name: string, span: Span): QualifiedName {
  return { name: cx.rules.foldName(name), qualifiers: [], span };
}

export function ownType(cx: Lowering, name: string, span: Span, modifiers: readonly Expr[] = []): TypeName {
  return { name: ownName(cx, name, span), modifiers, isArray: false, span };
}

export function ownCall(cx: Lowering, name: string, args: readonly Expr[], span: Span): Call {
  return {
    kind: 'call',
    name: ownName(cx, name, span),
    args: args.map((value) => ({ value })),
    keywordForm: true,
    span,
  };
}

/** A sequence's value is a call, with the sequence's name in a string as PostgreSQL would read it. */
export function sequenceCall(
  cx: Lowering,
  name: string,
  { qualifiers, name: sequence, span }: QualifiedName,
  whole: Span,
): Call {
  const spelled = [...qualifiers, sequence].map((part) => `"${part.replaceAll('"', '""')}"`).join('.');
  return ownCall(cx, name, [literal('string', spelled, span)], whole);
}

/** Names a construct by its first keywords, for the warning that it is not checked. */
export function uncovered(node: Cst, otherwise: string): Unchecked {
  return unchecked(node.without('or_replace').words().toUpperCase() || otherwise, node.span);
}

/** A query whose columns are unknown. */
export function uncoveredQuery(what: string, span: Span): Select {
  const targets = [{ expr: { kind: 'column', parts: [], star: true, span } as const, span }];
  return { kind: 'select', targets, from: [unchecked(what, span)], span };
}

export function uncoveredTable(what: string, span: Span, alias: Alias | undefined): FromItem {
  return { ...unchecked(what, span), alias };
}

export function joined(type: Join['type'], left: FromItem, right: FromItem, on: Expr | undefined, span: Span): Join {
  return { kind: 'join', type, natural: false, left, right, on, span };
}

/** A WITH needs no RECURSIVE: it is so when one of its queries names itself. */
export function namesItself(cx: Lowering, clause: Cst): boolean {
  return clause.all('cte').some((cte) => selfReferences(cx, cte).length > 0);
}

export function selfReferences(cx: Lowering, cte: Cst): Cst[] {
  const name = cx.word(cte.at(0));
  return [...cte.descendants()].filter(
    (node) => node.type === 'table_name' && node.at(0).children.length === 1 && cx.word(node.at(0).at(0)) === name,
  );
}

const ORDERED_SET = /^(?:percentile_cont|percentile_disc|rank|dense_rank|percent_rank|cume_dist)$/i;

/** To LISTAGG and STRING_AGG, WITHIN GROUP gives only the order of the rows. */
export function windowFunction(cx: Lowering, node: Cst): Expr {
  if (cx.expr(node.at(0)).kind === 'unchecked') return unchecked('this call', node.span);
  const call = inheritedExpr(cx, node);
  return call.kind === 'call' && !ORDERED_SET.test(call.name.name) ? { ...call, withinGroup: false } : call;
}

/** A type that is another under a name of its own. */
export function aliasType(name: QualifiedName, type: TypeName, notNull: boolean, span: Span): CreateDomain {
  return { kind: 'createDomain', name, type, constraints: notNull ? [{ kind: 'notNull', span }] : [], span };
}

/** A statement that we do not check, with the objects that its text, or a string in it, says that it makes. */
export function uncheckedMaker(cx: Lowering, what: string, node: Cst): DialectStatement {
  const { span } = node;
  const made = namesMadeIn(cx.text(node), cx.rules).map((name) => ({ ...name, span }));
  const defines = made.filter(({ isSchema }) => !isSchema).map(({ text }) => text);
  return { ...unchecked(what, span), defines, schemas: made.filter(({ isSchema }) => isSchema) };
}

/** The handlers, with a change to all that they give. */
export function mapHandlers<T>(handlers: Handlers<T>, change: (cx: Lowering, lowered: T) => T): Handlers<T> {
  return Object.fromEntries(
    Object.entries(handlers).map(([type, lower]) => [
      type,
      (cx: Lowering, node: Cst): T => change(cx, lower(cx, node)),
    ]),
  );
}

/** The SEARCH or CYCLE clause of a query's WITH. */
export function traversalOf(query: Cst): Cst | undefined {
  const ctes = query.find('with_clause')?.all('cte') ?? [];
  return ctes.flatMap((cte) => cte.find('search_clause') ?? cte.find('cycle_clause') ?? [])[0];
}

export const commonFromItems: Handlers<FromItem> = {
  ...postgresLowering.fromItems,
  apply(cx, node) {
    const [left, item] = [cx.fromItem(node.at(0)), cx.fromItem(node.at(3))];
    const right = 'lateral' in item ? { ...item, lateral: true } : item;
    if (node.has('CROSS')) return joined('cross', left, right, undefined, node.span);
    return joined('left', left, right, literal('boolean', 'true', node.at(2).span), node.span);
  },
  pivot: (cx, node) => uncoveredTable(node.at(1).at(0).type, node.at(1).span, tableAlias(cx, node.at(1))),
  uncovered_table: (cx, node) => ({ ...uncovered(node, 'this source of rows'), alias: tableAlias(cx, node) }),
};

export const commonStatements: Handlers<Statement> = {
  ...postgresLowering.statements,
  create_trigger: (cx, node) =>
    unchecked(`the trigger ${cx.text(node.get('object_reference'))} and its body`, node.span),
  uncovered_statement: (cx, node) => uncheckedMaker(cx, uncovered(node, 'this statement').what, node),
};

/** The literals of DATE and TIMESTAMP start with a day of the calendar, as year-month-day. */
export function requireDay(text: string, span: Span): void {
  const [year = 0, month = 0, day = 0] =
    /^\s*[-+]?(\d{1,4})-(\d\d?)-(\d\d?)(?!\d)/.exec(text)?.slice(1).map(Number) ?? fail(problems.notDay(text), span);
  // The calendar repeats after 400 years, and Date takes those below 100 for others.
  const days = new Date(Date.UTC(2000 + (year % 400), month, 0)).getUTCDate();
  if (month < 1 || month > 12 || day < 1 || day > days) fail(problems.noSuchDay(text), span);
}
