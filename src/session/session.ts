import type { Lookup } from '../catalog/lookup.js';
import type { Language } from '../check/context.js';
import type { Environment } from '../check/environment.js';
import type { Dialect } from '../dialects/dialect.js';
import type { Host } from './host.js';
import type { RunOptions, SessionOptions } from './options.js';
import type { Result, StatementResult } from './result.js';
import type { SessionState } from './state.js';

export interface CheckOptions {
  /** Calls keep a record of how they were resolved. */
  readonly explain?: boolean | undefined;
  /** By default the session's own. */
  readonly environment?: Environment | undefined;
}

/** Carries the environment from statement to statement. Its synchronous members need `ready()` or a run first. */
export declare class Session {
  constructor(options?: SessionOptions);
  readonly options: SessionOptions;
  readonly host: Host;
  /** Loads the dialect and its grammar. */
  ready(): Promise<this>;
  get dialect(): Dialect;
  get language(): Language;
  get environment(): Environment;
  get lookup(): Lookup;
  /** Runs statements and backslash commands. What a `\i` includes comes before the result of the `\i` itself. */
  run(sql: string, options?: RunOptions): Promise<Result[]>;
  /** Like `run`, with each result as it comes. It lets the event loop turn every few milliseconds. */
  stream(sql: string, options?: RunOptions): AsyncGenerator<Result>;
  /** Runs a file, a notebook, a folder of migrations or a database's URL. Throws an `InputError` if it is unreadable. */
  streamPath(path: string, options?: RunOptions): AsyncGenerator<Result>;
  /** Runs paths as the session's starting point, and gives the results that have errors or warnings. */
  loadSchema(paths: readonly string[], options?: RunOptions): Promise<Result[]>;
  /** Checks one statement, and changes nothing. */
  check(text: string, options?: CheckOptions): StatementResult;
  snapshot(): SessionState;
  restore(snapshot: SessionState): void;
}
