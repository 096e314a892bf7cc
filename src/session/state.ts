import type { Catalog } from '../catalog/catalog.js';
import type { Language } from '../check/context.js';
import type { Environment } from '../check/environment.js';
import { createLanguage } from '../check/statement.js';
import { INITIAL_UTILITY_STATE } from '../check/utility-state.js';
import type { Dialect } from '../dialects/dialect.js';
import { loadDialect } from '../dialects/registry.js';
import { type ServerChoice, serverOf } from '../server/server.js';
import { loadParser } from '../syntax/parse.js';
import type { DependentsState } from './bodies/report.js';
import type { Assumed } from './migration-rules.js';
import type { StatementResult } from './result.js';
import { dialectOn } from './server.js';

/** All that a session knows. It is never changed, so a snapshot is just this value. */
export interface SessionState extends DependentsState {
  readonly dialect: Dialect;
  /** What commands have chosen of the server, and what inputs have told. */
  readonly chosenServer?: ServerChoice | undefined;
  readonly detectedServer?: ServerChoice | undefined;
  readonly language: Language;
  readonly environment: Environment;
  /** The environment of a new database on the session's server. */
  readonly blank: Environment;
  /** The environment once the schema files were loaded, which `\diff` compares with and `\reset` returns to. */
  readonly start: Environment;
  readonly variables: ReadonlyMap<string, string>;
  /** The variables whose real value only a server or a shell could give. They hold a stand-in. */
  readonly unknownVariables: ReadonlySet<string>;
  /** The last statement, accepted or not. */
  readonly last?: StatementResult | undefined;
  readonly timing: boolean;
  /** The SQLSTATE that `\expect` announced for the next statement. */
  readonly expected?: string | undefined;
  /** What was accepted so far, newest first, and the part of that which is the schema. */
  readonly history?: Entry | undefined;
  readonly startHistory?: Entry | undefined;
  readonly undo?: UndoPoint | undefined;
  /** The database that `\connect` last named, and those that it has left. */
  readonly database?: string | undefined;
  readonly otherDatabases?: ReadonlyMap<string, Environment> | undefined;
  /** Where `\cd` went. */
  readonly folder?: string | undefined;
  readonly assumed?: Assumed | undefined;
}

function emptyEnvironment(dialect: Dialect): Environment {
  return { ...INITIAL_UTILITY_STATE, catalog: dialect.catalog(), searchPath: dialect.searchPath, settings: new Map() };
}

export async function initialState(
  chosen: string | Dialect,
  variables: ReadonlyMap<string, string>,
  server: ServerChoice,
  preparedPlatform?: (dialect: Dialect) => Promise<Catalog | undefined>,
): Promise<SessionState> {
  const dialect = dialectOn(typeof chosen === 'string' ? await loadDialect(chosen) : chosen, serverOf(server));
  // The grammar compiles on another thread while the catalog loads.
  const parser = loadParser(dialect.syntax);
  const empty = emptyEnvironment(dialect);
  const language = createLanguage(dialect.rules, await parser);
  const environment = dialect.rules.server.platform
    ? await (await import('./platform.js')).onPlatform(empty, language, () => preparedPlatform?.(dialect))
    : empty;
  return {
    dialect,
    language,
    environment,
    blank: environment,
    start: environment,
    variables,
    unknownVariables: new Set(),
    timing: false,
  };
}

/** Whether a statement that went from one to the other left any trace. */
export function differs(a: Environment, b: Environment): boolean {
  if (a === b) return false;
  if (a.catalog !== b.catalog) return true;
  return (Object.keys({ ...a, ...b }) as (keyof Environment)[]).some((key) => a[key] !== b[key]);
}

/** One step of a session, as its script has it. Entries form a list that snapshots share. */
export interface Entry {
  readonly text: string;
  readonly previous: Entry | undefined;
}

export interface UndoPoint {
  /** Its own `undo` is unset. */
  readonly state: SessionState;
  /** The first line of what is taken back. */
  readonly label: string;
  readonly previous: UndoPoint | undefined;
}
