// Nodes that lowering makes up, where one piece of syntax stands for another.
import type { Span } from '../../diagnostics/span.js';
import type { Name, QualifiedName, TypeName } from '../ast/common.js';
import type { Call, Expr, Literal, Unchecked } from '../ast/expression.js';
import type { Select } from '../ast/query.js';

export function builtinName(name: string, span: Span): QualifiedName {
  return { name, qualifiers: ['pg_catalog'], span };
}

export function unqualified({ text, span }: Name): QualifiedName {
  return { name: text, qualifiers: [], span };
}

export function builtinType(name: string, span: Span, modifiers: readonly Expr[] = []): TypeName {
  return { name: builtinName(name, span), modifiers, isArray: false, span };
}

export function literal(form: Literal['form'], value: string, span: Span): Literal {
  return { kind: 'literal', form, value, span };
}

export function keywordCall(name: string, keyword: Span, args: readonly Expr[], span: Span): Call {
  return {
    kind: 'call',
    name: builtinName(name, keyword),
    args: args.map((value) => ({ value })),
    keywordForm: true,
    span,
  };
}

export function unchecked(what: string, span: Span): Unchecked {
  return { kind: 'unchecked', what, span };
}

/** `SELECT columns FROM table`, or `SELECT *` when there are none. */
export function selectFrom(
  table: { name: QualifiedName; only: boolean; span: Span },
  columns: readonly Name[],
  span: Span,
): Select {
  const targets = (columns.length > 0 ? columns : [undefined]).map((column) => ({
    expr: { kind: 'column', parts: column ? [column.text] : [], star: !column, span: column?.span ?? span } as const,
    span: column?.span ?? span,
  }));
  return { kind: 'select', targets, from: [{ kind: 'table', ...table }], span };
}
