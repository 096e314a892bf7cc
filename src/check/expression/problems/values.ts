// Problems with the parts of values, with rows, and with where an expression stands.
import { error, type Problem } from '../../../diagnostics/problem.js';
import { counted, didYouMean, shown } from '../../../diagnostics/wording.js';

export const unknownField = (name: string, type: string, fields: readonly string[]): Problem =>
  error('undefined_column', `${type} has no field ${shown(name)}`, {
    hint: didYouMean(name, fields),
    missing: { kind: 'column', name },
  });

export const notComposite = (type: string): Problem =>
  error('wrong_object_type', `${type} has no fields: it is not a composite type`);

export const shapelessRecord = (): Problem =>
  error('wrong_object_type', 'the fields of this record are not known', { hint: 'cast it to a composite type' });

export const starNotExpandable = (): Problem =>
  error('feature_not_supported', '* can be expanded only in a list of values');

export const starWithoutTables = (): Problem =>
  error('syntax_error', '* stands for the columns in FROM, and there is no FROM');

export const notSubscriptable = (type: string): Problem =>
  error('datatype_mismatch', `${type} has no elements to subscript`);

export const subscriptType = (given: string, wanted: string): Problem =>
  error('datatype_mismatch', `this subscript must be ${wanted}, but is ${given}`);

export const noSlices = (type: string): Problem => error('datatype_mismatch', `${type} cannot be sliced`);

export const oneSubscriptOnly = (type: string): Problem =>
  error('feature_not_supported', `${type} takes one subscript, and no slice`);

export const tooManyDimensions = (most: number): Problem =>
  error('program_limit_exceeded', `an array has at most ${most} dimensions`);

export const tooManyValues = (what: string, most: number): Problem =>
  error('too_many_columns', `${what} has at most ${most} entries`);

export const rowWidths = (left: number, right: number): Problem =>
  error('syntax_error', `a row of ${counted(left, 'value')} is compared with a row of ${right}`);

export const emptyRows = (): Problem => error('feature_not_supported', 'rows with no values cannot be compared');

export const notRowOperator = (name: string): Problem =>
  error('feature_not_supported', `${name} cannot compare rows`, { hint: 'use =, <>, <, <=, > or >=' });

export const notBooleanOperator = (construct: string, name: string, result: string): Problem =>
  error('datatype_mismatch', `${construct} needs a boolean, but this ${name} gives ${result}`);

export const quantifiedNotBoolean = (name: string, result: string): Problem =>
  error('wrong_object_type', `ANY and ALL need a boolean, but this ${name} gives ${result}`);

export const quantifiedNotArray = (type: string): Problem =>
  error('wrong_object_type', `ANY and ALL need an array or a subquery, but this is ${type}`);

export const subqueryWidth = (wanted: number, given: number): Problem =>
  error('syntax_error', `this subquery must give ${counted(wanted, 'column')}, but gives ${given}`);

export const subqueryNotAllowed = (place: string): Problem =>
  error('feature_not_supported', `a subquery cannot stand in ${place}`);

export const columnNotAllowed = (place: string): Problem =>
  error('feature_not_supported', `${place} cannot read a column`);

export const defaultNotAllowed = (): Problem =>
  error('syntax_error', 'DEFAULT can only be the whole value that INSERT or UPDATE gives a column');

export const mergeActionNotAllowed = (): Problem =>
  error('syntax_error', 'merge_action() has a value only in the RETURNING of a MERGE');

export const setNotAllowed = (place: string): Problem =>
  error('feature_not_supported', `a function that returns a set cannot stand in ${place}`, {
    hint: 'move it to FROM, with LATERAL if it reads other tables',
  });
