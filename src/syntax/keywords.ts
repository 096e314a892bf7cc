import * as postgres from '../../grammars/postgres/rules/keywords.js';

/** The words of a grammar's list of keywords, in lower case. */
export function keywordSet(list: string): ReadonlySet<string> {
  return new Set(list.toLowerCase().trim().split(/\s+/));
}

/** Never a name, but after AS or a dot. */
export const RESERVED = keywordSet(postgres.RESERVED);

/** May name a function or a type, but no column or table. */
export const FUNCTION_OR_TYPE_ONLY = keywordSet(postgres.FUNCTION_OR_TYPE_ONLY);

/** May name a column or a table, but no function or type. */
export const COLUMN_ONLY = keywordSet(postgres.COLUMN_ONLY);
