import { Lookup } from '../catalog/lookup.js';
import type { Language } from '../check/context.js';
import type { Environment } from '../check/environment.js';
import type { Probe } from '../check/scope/scope.js';
import type { Dialect } from '../dialects/dialect.js';
import { DIALECT_NAMES } from '../dialects/registry.js';
import {
  combineChoices,
  describeServer,
  type Server,
  type ServerChoice,
  sameServer,
  serverOf,
} from '../server/server.js';
import type { ParseOptions } from '../syntax/parse.js';
import { type ScriptItem, type SplitOptions, split } from '../syntax/split.js';
import { assumeSearchPath } from './assumed.js';
import type { StoredState } from './cache-store.js';
import { Causes } from './causes/causes.js';
import type { Console } from './console.js';
import { Fixer } from './fixable.js';
import { SCHEMA_END } from './history/format.js';
import { type Host, InputError } from './host.js';
import type { RunOptions, SessionOptions } from './options.js';
import { asWholeScript } from './order/whole-script.js';
import type { ChangesBetween, SessionParts } from './parts.js';
import { looseItem } from './place.js';
import { hasProblems, type Result, type StatementResult } from './result.js';
import { RunMemory } from './run-memory.js';
import { runSources, Script } from './runner.js';
import { validateChoice } from './server.js';
import { remember } from './session-script.js';
import { type Source, textSource } from './source.js';
import { differs, initialState, type SessionState } from './state.js';
import { checkItem, hasStandardStrings, parseOptionsFor } from './statement.js';
import { tellUnknownEffectOnce } from './unknown-effects.js';
import { settleUnknownNames } from './unknown-names.js';
import { WarningLevels } from './warning-levels.js';

export interface CheckOptions {
  /** Calls keep a record of how they were resolved. */
  readonly explain?: boolean | undefined;
  /** Hears what is in scope at a place, for completion. */
  readonly probe?: Probe | undefined;
  /** By default the session's own. */
  readonly environment?: Environment | undefined;
  /** The comments before the statement, which may name it or silence a warning. */
  readonly leading?: string | undefined;
}

type ServerChoices = Pick<SessionState, 'chosenServer' | 'detectedServer'>;

/** Carries the environment from statement to statement. Its synchronous members need `ready()` or a run first. */
export class Session {
  /** The cache watches it during a run. */
  host: Host;
  readonly warningLevels: WarningLevels;
  /** The files that it has read or lives in, by `host.identify`. No command may replace one. */
  readonly inputs = new Set<string>();
  /** Set by a REPL. */
  console: Console | undefined;
  /** Called after each change of the state. */
  onChange: (() => void) | undefined;
  /** Loaded in a session with the option `changes`. */
  changesBetween: ChangesBetween | undefined;
  /** Where its last run through the cache ended. */
  cachedAs: StoredState | undefined;
  causes = new Causes();
  private state: SessionState | undefined;
  private loading: Promise<SessionState> | undefined;

  constructor(
    readonly parts: SessionParts,
    readonly options: SessionOptions = {},
  ) {
    this.host = options.host ?? parts.host;
    this.warningLevels = new WarningLevels(options.warnings);
  }

  /** A session that starts from this one's state, and goes its own way. */
  fork(options: SessionOptions = {}): Session {
    const copy = new Session(this.parts, { ...this.options, ...options });
    copy.restore(this.snapshot());
    for (const input of this.inputs) copy.inputs.add(input);
    copy.causes = new Causes(this.causes);
    return copy;
  }

  /** Loads the dialect and its grammar. */
  async ready(): Promise<this> {
    const { dialect = 'postgres', variables = {}, encoding } = this.options;
    this.warningLevels.validate();
    validateChoice(this.options);
    if (encoding !== undefined) await this.parts.loadEncoding(encoding);
    this.loading ??= this.newState(dialect, new Map(Object.entries(variables)), {});
    const initial = await this.loading;
    if (this.options.changes) this.changesBetween ??= await this.parts.loadChanges();
    if (this.state) return this;
    this.begin(initial);
    return this;
  }

  private async newState(
    dialect: string | Dialect,
    variables: ReadonlyMap<string, string>,
    choices: ServerChoices,
  ): Promise<SessionState> {
    const bare = await initialState(dialect, variables, this.serverChoice(choices), this.parts.preparedPlatform);
    const { extensions } = bare.dialect.rules.server;
    if (extensions.length === 0) return { ...bare, ...choices };
    const state = await (await import('./extensions.js')).withExtensions(bare, extensions, this.host);
    return { ...state, ...choices, blank: state.environment };
  }

  private begin(state: SessionState): void {
    this.state = state;
    if (!this.options.searchPath) return;
    assumeSearchPath(new Script(this, textSource(''), { schema: true }), this.options.searchPath);
    this.update({ blank: this.environment, start: this.environment, startHistory: this.snapshot().history });
  }

  get dialect(): Dialect {
    return this.snapshot().dialect;
  }

  get server(): Server {
    return this.dialect.rules.server;
  }

  get language(): Language {
    return this.snapshot().language;
  }

  get environment(): Environment {
    return this.snapshot().environment;
  }

  get lookup(): Lookup {
    return Lookup.of(this.environment);
  }

  /** How the next statement would be parsed. */
  get parseOptions(): ParseOptions {
    return parseOptionsFor(this.environment, this.options.parameters);
  }

  /** How a script is split. These follow the session as it changes. */
  get splitOptions(): SplitOptions {
    return {
      variable: (name) => this.snapshot().variables.get(name),
      standardStrings: () => hasStandardStrings(this.environment),
      fit: this.options.editing
        ? (text) => this.language.parser.fit(text, parseOptionsFor(this.environment, this.options.parameters ?? 'sqlc'))
        : undefined,
    };
  }

  /** The statements and commands of a text, in the order in which they would run. */
  split(text: string): ScriptItem[] {
    return [...split(text, this.dialect.syntax, this.splitOptions)];
  }

  /** Runs statements and backslash commands. What a `\i` includes comes before the result of the `\i` itself. */
  async run(sql: string, options?: RunOptions): Promise<Result[]> {
    const results: Result[] = [];
    for await (const result of this.stream(sql, options)) results.push(result);
    return results;
  }

  /** Like `run`, with each result as it comes. It lets the event loop turn every few milliseconds. */
  stream(sql: string, options: RunOptions = {}): AsyncGenerator<Result> {
    return this.streamSources([textSource(sql, options.file)], options);
  }

  /** Runs a file, a notebook, a folder of migrations or a database's URL. Throws an `InputError` if it is unreadable. */
  streamPath(path: string, options?: RunOptions): AsyncGenerator<Result> {
    return this.streamPaths([path], options);
  }

  streamPaths(paths: readonly string[], options?: RunOptions): AsyncGenerator<Result> {
    const { cache } = this.options;
    if (cache && options?.cached) return this.parts.runWithCache(this, cache, paths, options);
    return this.streamSources(this.parts.sourcesAt(paths, this, options?.signal), options);
  }

  async *streamSources(
    sources: Iterable<Source> | AsyncIterable<Source>,
    options: RunOptions = {},
  ): AsyncGenerator<Result> {
    yield* this.settle(runSources(this, sources, options), options);
  }

  /** Reads the results of `runSources` in the light of each other. The state must be the one just past each. */
  async *settle(ran: AsyncIterable<Result>, options: RunOptions): AsyncGenerator<Result> {
    const results = asWholeScript(this, ran, options);
    const { memory = new RunMemory(), whole = false } = options;
    const fixer = new Fixer(this.parts, memory.fixBudget);
    for await (const result of settleUnknownNames(this, results, options, memory)) {
      const { parser } = this.language;
      const traced = this.causes.trace(whole ? tellUnknownEffectOnce(result, memory) : result, parser, whole);
      const fixed =
        !options.skipFixes && fixer.wants(traced)
          ? await fixer.fix(traced, options.storedQueries?.(traced.before))
          : traced;
      yield this.warningLevels.apply(fixed, parser.rules.lexis);
    }
  }

  /** Runs paths as the session's starting point, and gives the results that have errors or warnings. */
  async loadSchema(paths: readonly string[], options?: RunOptions): Promise<Result[]> {
    await this.ready();
    if (paths.length === 0) return [];
    const troubled: Result[] = [];
    for await (const result of this.streamPaths(paths, { cached: {}, ...options, schema: true, whole: true })) {
      if (hasProblems(result)) troubled.push(result);
    }
    this.markStart();
    return troubled;
  }

  /** Makes the present state the one that `\diff` and `\reset` refer to. */
  markStart(): void {
    remember(this, SCHEMA_END);
    this.update({ start: this.environment, startHistory: this.snapshot().history, undo: undefined, last: undefined });
  }

  /** Checks one statement, and changes nothing. */
  check(text: string, options: CheckOptions = {}): StatementResult {
    const { dialect, language, environment } = this.snapshot();
    const result = checkItem(looseItem(text, options.leading), {
      dialect,
      language,
      environment: options.environment ?? environment,
      parameters: this.options.parameters,
      explain: options.explain,
      probe: options.probe,
      file: '',
      depth: 0,
    });
    return this.warningLevels.apply(result, language.parser.rules.lexis);
  }

  /** Changes the dialect, which only a session that has defined nothing can do. */
  async useDialect(name: string): Promise<void> {
    const { dialect } = this;
    if (name === dialect.name) return;
    if (!DIALECT_NAMES.includes(name)) {
      throw new InputError(`there is no dialect named ${name}`, `choose among ${DIALECT_NAMES.join(', ')}`);
    }
    if (this.hasDefinitions) {
      throw new InputError(
        `this session already has definitions in the ${dialect.name} dialect, so it cannot change to ${name}`,
        `start a new one with --dialect ${name}`,
      );
    }
    await this.startOver(name, this.snapshot());
  }

  /** Changes the server, which only a session that has defined nothing can do. */
  async useServer(choice: ServerChoice): Promise<void> {
    validateChoice(choice);
    if (!this.dialect.onVersion) throw new InputError(`the ${this.dialect.name} dialect does not run on PostgreSQL`);
    const { chosenServer, detectedServer } = this.snapshot();
    const choices = { chosenServer: combineChoices(choice, chosenServer), detectedServer };
    if (await this.moveTo(choices)) return;
    const wanted = serverOf(this.serverChoice(choices));
    throw new InputError(
      `this session already has definitions for ${describeServer(this.server)}, so it cannot change to ${describeServer(wanted)}`,
      `start a new one with ${wanted.version === this.server.version ? `--platform ${wanted.platform ?? 'none'}` : `--pg-version ${wanted.version}`}`,
    );
  }

  /**
   * Takes what an input tells of its server, as far as no option or command has chosen otherwise. A version outside the
   * supported ones counts as the nearest. False when it comes too late, as the session has definitions.
   */
  async detectServer(told: ServerChoice): Promise<boolean> {
    const { dialect, chosenServer, detectedServer } = this.snapshot();
    return !dialect.onVersion || this.moveTo({ chosenServer, detectedServer: combineChoices(told, detectedServer) });
  }

  private serverChoice({ chosenServer, detectedServer }: ServerChoices): ServerChoice {
    return combineChoices(chosenServer, this.options, detectedServer, this.options.detectedServer);
  }

  private async moveTo(choices: ServerChoices): Promise<boolean> {
    if (sameServer(serverOf(this.serverChoice(choices)), this.server)) this.update(choices);
    else if (this.hasDefinitions) return false;
    else
      await this.startOver(
        typeof this.options.dialect === 'object' ? this.options.dialect : this.dialect.name,
        choices,
      );
    return true;
  }

  private get hasDefinitions(): boolean {
    const { blank, environment } = this.snapshot();
    return differs({ ...environment, settings: NO_SETTINGS }, { ...blank, settings: NO_SETTINGS });
  }

  private async startOver(dialect: string | Dialect, { chosenServer, detectedServer }: ServerChoices): Promise<void> {
    const { variables, unknownVariables, timing, folder } = this.snapshot();
    const fresh = await this.newState(dialect, variables, { chosenServer, detectedServer });
    this.begin({ ...fresh, unknownVariables, timing, folder });
    this.onChange?.();
  }

  snapshot(): SessionState {
    if (!this.state) throw new Error('the session is not ready');
    return this.state;
  }

  restore(snapshot: SessionState): void {
    this.state = snapshot;
    this.onChange?.();
  }

  update(changes: Partial<SessionState>): void {
    this.restore({ ...this.snapshot(), ...changes });
  }
}

const NO_SETTINGS: Environment['settings'] = new Map();
