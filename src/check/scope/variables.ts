import type { TypedExpr } from '../../catalog/typed/expression.js';
import type { Type } from '../../catalog/typed/type.js';
import type { Span } from '../../diagnostics/span.js';

/** Names from outside the statement: a routine's parameters and variables, or VALUE in a domain's check. */
export interface Variables {
  /**
   * Asked for every dotted name, with the `column` that it names, if any. An answer replaces that column; `used` says
   * how many parts name the variable, and those after them are its fields.
   */
  resolve(
    parts: readonly string[],
    span: Span,
    column: TypedExpr | undefined,
  ): { readonly expr: TypedExpr; readonly used: number } | undefined;
  /** For hints. */
  names?(): Iterable<string>;
}

/** The parameters of a SQL routine, which its name may qualify, and which give way to columns. */
export function namedVariables(
  routineName: string,
  variables: readonly { readonly name?: string | undefined; readonly type: Type }[],
): Variables {
  return {
    names: () => variables.flatMap(({ name }) => name ?? []),
    resolve(parts, span, column) {
      if (column) return undefined;
      for (const used of parts[0] === routineName && parts.length > 1 ? [2, 1] : [1]) {
        const variable = variables.find(({ name }) => name === parts[used - 1]);
        if (variable?.name) return { used, expr: { kind: 'variable', name: variable.name, type: variable.type, span } };
      }
      return undefined;
    },
  };
}
