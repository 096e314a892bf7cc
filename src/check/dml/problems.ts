import { error, notChecked, type Problem } from '../../diagnostics/problem.js';
import { counted, didYouMean, shown } from '../../diagnostics/wording.js';

export const qualifiedDestination = (table: string): Problem =>
  error('undefined_column', `${shown(table)} is the table, where one of its columns must stand`, {
    hint: 'SET takes the column with no qualifier',
  });

export const systemColumnWritten = (name: string): Problem =>
  error('feature_not_supported', `the system column ${name} cannot be written`);

export const listedTwice = (name: string): Problem =>
  error('duplicate_column', `the column ${shown(name)} is listed twice`);

export const assignedTwice = (name: string): Problem => error('syntax_error', `the column ${shown(name)} is set twice`);

export const tooManyValues = (columns: number, values: number): Problem =>
  error('syntax_error', `INSERT has ${counted(values, 'value')} for ${counted(columns, 'column')}`, {
    hint: 'this value has no column',
  });

export const tooFewValues = (columns: number, values: number, isRow: boolean): Problem =>
  error('syntax_error', `INSERT has ${counted(values, 'value')} for ${counted(columns, 'column')}`, {
    hint: isRow ? 'the values are in extra parentheses, which make them one row' : 'this column has no value',
  });

export const wrongType = (what: string, wanted: string, given: string, castable: boolean): Problem =>
  error('datatype_mismatch', `${what} is ${wanted}, but this value is ${given}`, {
    hint: castable ? `cast it with ::${wanted}` : undefined,
  });

export const defaultForPart = (): Problem =>
  error('feature_not_supported', 'DEFAULT is for a whole column, and not for a field or element of one');

export const starInDestination = (): Problem =>
  error('feature_not_supported', '* cannot be written to: name the fields');

export const destinationHasNoFields = (name: string, type: string): Problem =>
  error('datatype_mismatch', `${shown(name)} is ${type}, which has no fields to set`);

export const multipleNeedsRow = (): Problem =>
  error('feature_not_supported', 'a list of columns is set from a subquery or a row', { hint: 'write ROW(...)' });

export const multipleWidth = (columns: number, values: number): Problem =>
  error('syntax_error', `${counted(columns, 'column')} cannot be set from ${counted(values, 'value')}`);

export const emptyReturning = (): Problem => error('syntax_error', 'this RETURNING has no columns');

export const rowAliasedTwice = (row: string): Problem =>
  error('syntax_error', `${row.toUpperCase()} is given a name twice`);

export const conflictTargetNeeded = (): Problem =>
  error('syntax_error', 'DO UPDATE needs to know which conflict is meant', { hint: 'write ON CONFLICT (columns)' });

export const conflictOnCatalog = (): Problem =>
  error('feature_not_supported', 'ON CONFLICT cannot be used on a system catalog');

export const orderInConflictTarget = (): Problem =>
  error('invalid_column_reference', 'the keys of ON CONFLICT take no ASC, DESC or NULLS');

export const unknownConstraint = (name: string, table: string, constraints: Iterable<string>): Problem =>
  error('undefined_object', `${shown(table)} has no constraint ${shown(name)}`, {
    hint: didYouMean(name, constraints),
  });

export const unknownOperatorClass = (name: string): Problem =>
  error('undefined_object', `there is no btree operator class ${shown(name)}`);

export const recursiveMerge = (): Problem => error('syntax_error', 'MERGE cannot have WITH RECURSIVE');

export const unreachableClause = (): Problem =>
  error('syntax_error', 'this WHEN can never apply: an earlier one of its kind has no condition');

export const cannotMerge = (name: string, reason: string): Problem =>
  error('feature_not_supported', `MERGE cannot write to ${shown(name)}, as ${reason}`);

export const currentOfView = (): Problem => error('feature_not_supported', 'WHERE CURRENT OF cannot be used on a view');

export const generatedWritten = (name: string, identity: boolean, inserting: boolean): Problem =>
  error(
    'generated_always',
    `${shown(name)} is ${identity ? 'GENERATED ALWAYS AS IDENTITY' : 'a generated column'}, so it takes only DEFAULT`,
    {
      hint: identity && inserting ? 'leave it out, or write OVERRIDING SYSTEM VALUE' : undefined,
    },
  );

export const viewNotWritable = (name: string, event: string, reason: string): Problem =>
  error(
    'object_not_in_prerequisite_state',
    `the view ${shown(name)} cannot take ${event.toUpperCase()}, as ${reason}`,
    {
      hint: `give it an INSTEAD OF ${event.toUpperCase()} trigger`,
    },
  );

export const viewColumnNotWritable = (view: string, column: string): Problem =>
  error(
    'feature_not_supported',
    `${shown(view)}.${shown(column)} cannot be written, as it is not a plain column of the view's table`,
  );

export const ruleReturnsNothing = (name: string, event: string): Problem =>
  error(
    'feature_not_supported',
    `a rule replaces ${event.toUpperCase()} on ${shown(name)}, and gives RETURNING nothing to return`,
    {
      hint: 'give an unconditional DO INSTEAD rule a RETURNING',
    },
  );

export const conflictWithRules = (name: string): Problem =>
  error('feature_not_supported', `ON CONFLICT cannot be used on ${shown(name)}, which has rules for INSERT or UPDATE`);

export const rulesInCte = (name: string): Problem =>
  error(
    'feature_not_supported',
    `a WITH query cannot write to ${shown(name)}: its rules do not give exactly one other write`,
  );

export const rulesRepeatCte = (name: string): Problem =>
  error('feature_not_supported', `the rules of ${shown(name)} would run this statement's WITH more than once`);

export const endlessRules = (name: string): Problem =>
  error('invalid_object_definition', `the rules or views of ${shown(name)} lead back to it without end`);

export const viewWriteNotChecked = (name: string): Problem =>
  notChecked(`whether the view ${shown(name)} can take this write`);
