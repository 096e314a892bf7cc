import type { Expr, Subquery } from '../../syntax/ast/expression.js';

type SubqueryNames = ReadonlyMap<Subquery, string>;

/** A name that is `weak` gives way to the name of a cast or CASE around it. */
interface Suggestion {
  readonly name: string;
  readonly weak?: boolean;
}

function orWeakly(inner: Suggestion | undefined, name: string): Suggestion {
  return inner && !inner.weak ? inner : { name, weak: true };
}

function suggest(subqueries: SubqueryNames | undefined, expr: Expr): Suggestion | undefined {
  switch (expr.kind) {
    case 'column':
      return expr.parts.length > 0 ? { name: expr.parts.at(-1) ?? '' } : undefined;
    case 'indirection':
      return expr.steps.findLast((step) => step.kind === 'field') ?? suggest(subqueries, expr.base);
    case 'call':
      return expr.name;
    case 'cast':
      return orWeakly(suggest(subqueries, expr.operand), expr.type.name.name);
    case 'case':
      return orWeakly(expr.otherwise && suggest(subqueries, expr.otherwise), 'case');
    case 'collate':
      return suggest(subqueries, expr.operand);
    case 'subquery': {
      const name = expr.form === 'scalar' ? subqueries?.get(expr) : expr.form;
      return name === undefined ? undefined : { name };
    }
    case 'array':
    case 'row':
    case 'grouping':
      return { name: expr.kind };
    case 'mergeAction':
      return { name: 'merge_action' };
    case 'currentValue':
      return expr;
    case 'conditional':
    case 'jsonConstructor':
    case 'jsonQuery':
    case 'xml':
      return expr.form === 'is document' ? undefined : { name: expr.form };
    default:
      return undefined;
  }
}

/** The name that an expression gives a result column with no alias. `subqueries` has those of its scalar subqueries. */
export function outputName(expr: Expr, subqueries?: SubqueryNames): string | undefined {
  return suggest(subqueries, expr)?.name;
}
