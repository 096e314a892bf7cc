import type { Language } from '../check/context.js';
import type { Environment } from '../check/environment.js';
import type { Dialect } from '../dialects/dialect.js';
import type { StatementResult } from './result.js';

/** All that a session knows. It is never changed, so a snapshot is just this value. */
export interface SessionState {
  readonly dialect: Dialect;
  readonly language: Language;
  readonly environment: Environment;
  /** The environment once the schema files were loaded, which `\diff` compares with and `\reset` returns to. */
  readonly start: Environment;
  readonly variables: ReadonlyMap<string, string>;
  /** The last statement, accepted or not. */
  readonly last?: StatementResult | undefined;
  readonly timing: boolean;
  /** The SQLSTATE that `\expect` announced for the next statement. */
  readonly expected?: string | undefined;
}
