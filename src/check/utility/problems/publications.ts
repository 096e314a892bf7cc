import { error, type Problem } from '../../../diagnostics/problem.js';
import { shown } from '../../../diagnostics/wording.js';

export const hasAllTables = (name: string): Problem =>
  error(
    'object_not_in_prerequisite_state',
    `publication ${shown(name)} is FOR ALL TABLES, so it has no list to change`,
  );

export const columnsBesideSchemas = (): Problem =>
  error('invalid_parameter_value', 'a publication cannot have both column lists and TABLES IN SCHEMA');

export const partOfPartitioned = (option: string): Problem =>
  error('invalid_parameter_value', `a row filter or column list on a partitioned table needs ${option} = true`);

export const listedTwice = (object: string): Problem => error('duplicate_object', `${object} is listed twice`);

export const detailsInDrop = (): Problem => error('syntax_error', 'DROP takes a table without columns or WHERE');

export const notPublished = (object: string, name: string): Problem =>
  error('undefined_object', `${object} is not in publication ${shown(name)}`);

export const publishedAlready = (object: string, name: string): Problem =>
  error('duplicate_object', `${object} is in publication ${shown(name)} already`);

export const unpublishable = (object: string): Problem =>
  error('invalid_parameter_value', `${object} cannot be published`, {
    hint: 'only your own permanent tables, and their schemas, can be',
  });

export const unpublishableColumn = (name: string): Problem =>
  error('invalid_column_reference', `${shown(name)} is a system or virtual column, which cannot be published`);

export const unfitFilter = (): Problem =>
  error(
    'feature_not_supported',
    "a row filter can only use the table's own columns, and built-in types and immutable functions",
  );
