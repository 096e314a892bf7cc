// Problems with calls of functions, operators, aggregates and window functions.
import { type Advice, error, type Problem } from '../../../diagnostics/problem.js';
import { counted, shown } from '../../../diagnostics/wording.js';

export const noSuchRoutine = (what: string, name: string, advice: Advice): Problem =>
  error('undefined_function', `there is no ${what} ${name}`, advice);

export const noMatchingRoutine = (name: string, args: string, advice: Advice): Problem =>
  error('undefined_function', `no form of ${name} takes (${args})`, advice);

export const ambiguousRoutine = (name: string, args: string, notes: readonly string[]): Problem =>
  error('ambiguous_function', `several forms of ${name} fit (${args}) equally well`, {
    hint: 'cast an argument to choose one',
    notes,
  });

export const noMatchingOperator = (signature: string, advice: Advice): Problem =>
  error('undefined_function', `there is no operator for ${signature}`, advice);

export const ambiguousOperator = (signature: string, notes: readonly string[]): Problem =>
  error('ambiguous_function', `several operators fit ${signature} equally well`, {
    hint: 'cast an operand to choose one',
    notes,
  });

export const castWouldMend = (which: string, type: string): string => `cast ${which} with ::${type}`;

export const shellOperator = (signature: string): Problem =>
  error('undefined_function', `the operator for ${signature} was named by another, but never defined`);

export const polymorphicUndetermined = (type: string): Problem =>
  error('datatype_mismatch', `no argument has a type from which ${type} could be told`, {
    hint: 'cast one of the arguments',
  });

export const polymorphicInconsistent = (type: string): Problem =>
  error('datatype_mismatch', `the arguments do not agree on what ${type} stands for`);

export const tooManyArguments = (most: number): Problem =>
  error('too_many_arguments', `a call takes at most ${most} arguments`);

export const argumentNamedTwice = (name: string): Problem =>
  error('syntax_error', `the argument ${shown(name)} is given twice`);

export const positionalAfterNamed = (): Problem =>
  error('syntax_error', 'after a named argument, every argument needs a name');

export const variadicNotArray = (type: string): Problem =>
  error('datatype_mismatch', `VARIADIC needs an array, but this is ${type}`);

export const isProcedure = (name: string): Problem =>
  error('wrong_object_type', `${name} is a procedure, which has no value`, { hint: 'run it with CALL' });

export const returnsInternal = (name: string): Problem =>
  error('feature_not_supported', `${name} returns the type internal, so only the server itself can call it`);

export const notProcedure = (name: string): Problem =>
  error('wrong_object_type', `${name} is a function, and CALL runs only procedures`, { hint: 'use SELECT' });

export const notAggregate = (name: string, clause: string): Problem =>
  error('wrong_object_type', `${name} is a plain function, so it takes no ${clause}`);

export const needsWithinGroup = (name: string): Problem =>
  error('wrong_object_type', `${name} needs WITHIN GROUP (ORDER BY ...)`);

export const takesNoWithinGroup = (name: string): Problem =>
  error('wrong_object_type', `${name} takes no WITHIN GROUP: it is not an ordered-set aggregate`);

export const directArgumentCount = (name: string, wanted: number, given: number): Problem =>
  error('undefined_function', `${name} takes ${counted(wanted, 'argument')} before WITHIN GROUP here, not ${given}`);

export const needsOver = (name: string): Problem =>
  error('wrong_object_type', `${name} is a window function, and needs OVER`, { hint: 'add OVER ()' });

export const needsStar = (name: string): Problem =>
  error('wrong_object_type', `an aggregate with no arguments is written ${name}(*)`);

export const unsupportedInCall = (what: string, kind: string): Problem =>
  error('feature_not_supported', `${kind} cannot have ${what}`);

export const aggregateNotAllowed = (what: string, place: string): Problem =>
  error('grouping_error', `${what} cannot stand in ${place}`, {
    hint: place === 'WHERE' ? 'conditions on groups go in HAVING' : undefined,
  });

export const nestedAggregate = (): Problem =>
  error('grouping_error', 'an aggregate cannot stand inside another', { hint: 'compute it in a subquery' });

export const windowInAggregate = (): Problem =>
  error('grouping_error', 'a window function cannot stand inside an aggregate', { hint: 'compute it in a subquery' });

export const innerColumnInOuterAggregate = (): Problem =>
  error('grouping_error', 'this aggregate reads the rows of an outer query, so it cannot take a column of this one');

export const distinctOrderNotArgument = (): Problem =>
  error('invalid_column_reference', 'with DISTINCT, an aggregate can be ordered only by its own arguments');

export const windowNotAllowed = (place: string): Problem =>
  error('windowing_error', `a window function cannot stand in ${place}`, { hint: 'compute it in a subquery' });

export const tooManyGroupingArguments = (most: number): Problem =>
  error('too_many_arguments', `GROUPING takes at most ${most} arguments`);
