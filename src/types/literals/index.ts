import { type Oid, plain, T, type Type } from '../../catalog/typed/type.js';
import { type Problem, Refusal } from '../../diagnostics/problem.js';
import { readLiteral } from './dispatch.js';
import type { LiteralContext } from './reader.js';
import { compareValues, type Value } from './value.js';

export { exceedsModifiers } from './modifiers.js';
export type { LiteralContext } from './reader.js';

/**
 * The error that the type's input function raises for this text, if any. A domain is read as its base type. Of the
 * type's modifiers only an interval's count, as PostgreSQL applies the others when the statement runs.
 */
export function checkLiteral(text: string, type: Type, context: LiteralContext): Problem | undefined {
  try {
    readLiteral(text, type, context);
    return undefined;
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    const { span: _, ...problem } = thrown.diagnostic;
    return problem;
  }
}

/** The order of two literals of a type: -1, 0 or 1. Undefined when either is invalid, or the order cannot be told. */
export function compareLiterals(a: string, b: string, type: Type, context: LiteralContext): number | undefined {
  if (a === b) return checkLiteral(a, type, context) ? undefined : 0;
  return compareValues(valueIfValid(a, type, context), valueIfValid(b, type, context));
}

/** The relation that a `regclass` literal names, if it names one. */
export function relationNamedBy(text: string, context: LiteralContext): Oid | undefined {
  const id = valueIfValid(text, plain(T.regclass), context);
  return typeof id === 'number' && context.lookup.catalog.get(id)?.kind === 'relation' ? id : undefined;
}

function valueIfValid(text: string, type: Type, context: LiteralContext): Value {
  try {
    return readLiteral(text, type, context);
  } catch (thrown) {
    if (thrown instanceof Refusal) return undefined;
    throw thrown;
  }
}
