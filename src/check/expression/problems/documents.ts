// Problems with SQL/JSON and SQL/XML.
import { error, type Problem } from '../../../diagnostics/problem.js';
import { listOf, shown } from '../../../diagnostics/wording.js';

export const encodingNeedsBytea = (type: string): Problem =>
  error('datatype_mismatch', `ENCODING is for JSON that comes as bytea, but this is ${type}`);

export const outputEncodingNeedsBytea = (type: string): Problem =>
  error('feature_not_supported', `ENCODING is for JSON that is returned as bytea, not as ${type}`);

export const onlyUtf8 = (): Problem => error('feature_not_supported', 'JSON can be encoded only in UTF8');

export const notJsonText = (type: string, explicit: boolean): Problem =>
  error(
    'datatype_mismatch',
    `${explicit ? 'FORMAT JSON' : 'this place'} takes JSON, a string or bytea, but this is ${type}`,
    {
      hint: 'to_jsonb() makes JSON of any value',
    },
  );

export const outputNotJsonText = (type: string): Problem =>
  error('feature_not_supported', `FORMAT JSON returns JSON, a string or bytea, and not ${type}`);

export const cannotReturn = (construct: string, type: string): Problem =>
  error('feature_not_supported', `${construct} cannot return ${type}`);

export const wrongReturnType = (construct: string, type: string, wanted: string): Problem =>
  error('datatype_mismatch', `${construct} returns ${wanted}, and not ${type}`);

export const uniqueKeysNeedsText = (type: string): Problem =>
  error('datatype_mismatch', `WITH UNIQUE KEYS reads JSON as text, but this is ${type}`);

export const notTestable = (type: string): Problem =>
  error('datatype_mismatch', `IS JSON tests JSON, a string or bytea, but this is ${type}`);

export const valueTakesNoFormat = (): Problem =>
  error('syntax_error', 'JSON_VALUE returns a plain value, so it takes no FORMAT JSON', { hint: 'use JSON_QUERY' });

export const quotesWithWrapper = (): Problem => error('syntax_error', 'OMIT QUOTES cannot go with WITH WRAPPER');

export const badBehavior = (clause: string, allowed: readonly string[]): Problem =>
  error(
    'syntax_error',
    `${clause} here takes ${listOf(
      allowed.map((word) => word.toUpperCase()),
      'or',
    )}`,
  );

export const defaultTooComplex = (): Problem =>
  error('datatype_mismatch', 'this DEFAULT must be a constant, or a plain function or operator on constants');

export const defaultCollation = (): Problem =>
  error('collation_mismatch', 'this DEFAULT has another collation than the type that is returned');

export const pathType = (type: string): Problem =>
  error('datatype_mismatch', `a path must be jsonpath, but this is ${type}`);

export const duplicateJsonName = (name: string): Problem =>
  error('duplicate_alias', `JSON_TABLE has two columns or paths named ${shown(name)}`);

export const secondOrdinality = (): Problem => error('syntax_error', 'only one column here can be FOR ORDINALITY');

export const duplicateXmlName = (what: string, name: string): Problem =>
  error('syntax_error', `the ${what} ${shown(name)} is given twice`);

export const secondDefaultNamespace = (): Problem => error('syntax_error', 'only one namespace can be the DEFAULT');

export const xmlValueNeedsName = (): Problem =>
  error('syntax_error', 'this value is no column, so it has no name of its own', { hint: 'add AS and a name' });

export const columnIsSet = (name: string): Problem =>
  error('invalid_table_definition', `the column ${shown(name)} cannot be SETOF`);
