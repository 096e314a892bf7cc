import type { Environment } from '../check/environment.js';
import type { Dialect } from '../dialects/dialect.js';
import type { ServerChoice } from '../server/server.js';
import type { ParameterStyle } from '../syntax/parse.js';
import type { CacheStore, StoredQueries } from './cache-store.js';
import type { Host } from './host.js';
import type { StatementMemo } from './memo.js';
import type { WarningLevel } from './report.js';
import type { Result } from './result.js';
import type { RunMemory } from './run-memory.js';

export interface SessionOptions extends ServerChoice {
  /** `postgres` by default. */
  readonly dialect?: string | Dialect | undefined;
  /** What was found out about the server. `pgVersion` and `platform` win over it, and so does what an input tells. */
  readonly detectedServer?: ServerChoice | undefined;
  /** The local file system by default. */
  readonly host?: Host | undefined;
  /** Where the work on schemas and queries is kept between processes. By default nowhere. */
  readonly cache?: CacheStore | undefined;
  /** The encoding of files that are not UTF-8. */
  readonly encoding?: string | undefined;
  /** The search path that each connection starts with. Its schemas are taken to exist. */
  readonly searchPath?: readonly string[] | undefined;
  /** The tool that runs migrations, such as `goose`, or `none`. By default it is recognised. */
  readonly migrationTool?: string | undefined;
  /** The paths of a project's schema that the session loads by itself, so that `\i` of one has nothing to do. */
  readonly preloaded?: readonly string[] | undefined;
  /** The paths of a project's query files. Their calls are only described, and change no schema. */
  readonly queryFiles?: readonly string[] | undefined;
  /** psql variables, and the values of a migration tool's placeholders. */
  readonly variables?: Readonly<Record<string, string>> | undefined;
  /** How parameters are written besides `$n`. A `-- name:` comment chooses `sqlc` by itself. */
  readonly parameters?: ParameterStyle | undefined;
  /** Levels by the name of a warning, or by `advice` for all advice, which is off by default. */
  readonly warnings?: Readonly<Record<string, WarningLevel>> | undefined;
  /** Schema files may define their objects in any order. */
  readonly anyOrder?: boolean | undefined;
  /** Results of DDL say what changed. */
  readonly changes?: boolean | undefined;
  /** Nothing is proved of results: each column may be NULL, of any number of rows. Diagnostics are the same. */
  readonly skipProofs?: boolean | undefined;
  /** Keeps what `\save` and a long `\undo` need. True by default; without it, long inputs cost no memory. */
  readonly history?: boolean | undefined;
  /** The text is being edited, so a half-typed statement does not swallow those after it. */
  readonly editing?: boolean | undefined;
  /** The front end can show pictures. */
  readonly pictures?: boolean | undefined;
}

export interface RunOptions {
  /** The name that results give as their `file`, and that `\ir` starts from. */
  readonly file?: string | undefined;
  /** Stops the run between two statements, by throwing the signal's reason. What ran so far stays. */
  readonly signal?: AbortSignal | undefined;
  /** Stops after the first result that has `failed`, but not inside an included file. */
  readonly stopOnError?: boolean | undefined;
  /** Hears of every result, also of those that `loadSchema` does not give, to show progress. */
  readonly onResult?: ((result: Result) => void) | undefined;
  /** The input is the session's schema: nobody sees what it changes, and it cannot be undone. */
  readonly schema?: boolean | undefined;
  /**
   * The input is one script, in which a body sees what follows it. A result then comes only once no later statement can
   * change it, so `snapshot()` may be further on.
   */
  readonly whole?: boolean | undefined;
  /** The inputs are deployed together, so a table that one makes is not in use in the next. */
  readonly deployment?: { readonly knowsQueries: boolean } | undefined;
  /** Diagnostics get only the fixes that take no search. */
  readonly skipFixes?: boolean | undefined;
  /**
   * The results of a whole script may come from the session's cache. They then have no trees, and their locks only if
   * asked for. Of a schema, only those with diagnostics come at all, with their locks.
   */
  readonly cached?: { readonly locks?: boolean } | undefined;
  readonly storedQueries?: ((environment: Environment) => StoredQueries | undefined) | undefined;
  /** That of the run which this one continues. */
  readonly memory?: RunMemory | undefined;
  /** What an earlier run of the same file worked out. */
  readonly memo?: StatementMemo | undefined;
  /** The input is a stored session: nobody sees what it changes, and the history keeps its failed statements too. */
  readonly resuming?: boolean | undefined;
}
