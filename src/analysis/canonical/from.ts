// The items of FROM. A join always gets ON, as the tree's columns refer straight to their sources.
import type { TypedExpr } from '../../catalog/typed/expression.js';
import type { FromNode, FunctionSource, RelationSource, Source } from '../../catalog/typed/query.js';
import type { Field } from '../../catalog/typed/type.js';
import { expression, parts } from './expression.js';
import { enclosed, indented, words } from './layout.js';
import type { Printer } from './printer.js';
import { statement } from './query.js';

/** A list of names, or nothing when the columns have them anyway. */
export function columnList(p: Printer, names: readonly string[], natural: readonly Field[]): string {
  if (names.every((name, at) => name === natural[at]?.name)) return '';
  return `(${names.map((name) => p.name(name)).join(', ')})`;
}

export function fromItem(p: Printer, node: FromNode): string {
  if (node.kind !== 'join') return source(p, node);
  const { type, left, right, on } = node;
  const [first, second] = [fromItem(p, left), fromItem(p, right)];
  const joined = words(
    type !== 'inner' && type.toUpperCase(),
    'JOIN',
    right.kind === 'join' ? enclosed(second) : second,
  );
  return `${first}\n${indented(words(joined, type !== 'cross' && `ON ${on ? expression(p, on) : 'true'}`))}`;
}

export function table(p: Printer, item: RelationSource): string {
  const alias = p.alias(item);
  const isRenamed = alias !== p.catalog.relation(item.relation).name;
  return words(p.object(item.relation), isRenamed && p.tableAlias(item));
}

function source(p: Printer, item: Source): string {
  const alias = (natural: readonly Field[]): string =>
    `${p.tableAlias(item)}${columnList(p, p.columnNames(item), natural)}`;
  switch (item.kind) {
    case 'relation':
      return words(item.only && 'ONLY', table(p, item), item.sample && parts(p, item.sample));
    case 'subquery': {
      const print = (): string => enclosed(statement(p, item.query));
      return words(item.lateral ? `LATERAL ${print()}` : p.aside(print), alias(item.query.columns));
    }
    case 'cte': {
      const name = p.name(item.cte.name);
      return alias(item.cte.columns).replace(/^AS /, '') === name ? name : `${name} ${alias(item.cte.columns)}`;
    }
    case 'function':
      return functions(p, item, alias([]));
    case 'document':
      return `${parts(p, item.parts)} ${alias([])}`;
    case 'faulty':
      return p.name(p.alias(item));
  }
}

function definitions(p: Printer, columns: readonly Field[], names: readonly string[] = []): string {
  const defined = columns.map(({ name, type, collation }, at) => {
    const isOwn = !collation || collation === p.catalog.type(type.id).collation;
    return words(p.name(names[at] ?? name), p.type(type), !isOwn && `COLLATE ${p.object(collation)}`);
  });
  return `(${defined.join(', ')})`;
}

function functions(p: Printer, item: FunctionSource, alias: string): string {
  const { calls, ordinality } = item;
  const [only] = calls.length === 1 ? calls : [];
  if (only && !only.declared) return words(callText(p, only.expr), ordinality && 'WITH ORDINALITY', alias);
  if (only && !ordinality) {
    return `${callText(p, only.expr)} AS ${p.name(p.alias(item))}${definitions(p, only.columns, p.columnNames(item))}`;
  }
  const texts = calls.map(({ expr, columns, declared }) =>
    words(callText(p, expr), declared && `AS ${definitions(p, columns)}`),
  );
  return words(`ROWS FROM (${texts.join(', ')})`, ordinality && 'WITH ORDINALITY', alias);
}

/** FROM takes what looks like a call, so a cast there has its long form. */
function callText(p: Printer, expr: TypedExpr): string {
  const isCallLike = ['call', 'special', 'firstOf', 'comparison'].includes(expr.kind);
  if (isCallLike) return expression(p, expr);
  return `CAST(${expression(p, expr.kind === 'cast' ? expr.operand : expr)} AS ${p.type(expr.type)})`;
}
