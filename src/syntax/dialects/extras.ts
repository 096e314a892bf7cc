// What the dialects' lowering says of a statement beyond PostgreSQL's AST. Their statement rules read it.
import type { Name } from '../ast/common.js';
import type { Statement } from '../ast/statement.js';

export interface Extras {
  /** The objects that a statement makes in a way that we do not check. */
  readonly defines?: readonly string[];
  /** The schemas that it makes in such a way. */
  readonly schemas?: readonly Name[];
  /** It takes the place of any table or type of its name. */
  readonly replaces?: boolean;
  /** It need not fit the schema: it stands under an IF that may keep it from running, or says FORCE. */
  readonly guarded?: boolean;
}

export type DialectStatement = Statement & Extras;

/** Stands for the name of a table's primary key, in DROP PRIMARY KEY. */
export const THE_PRIMARY_KEY = 'PRIMARY KEY';
