import { runtime } from '../base/runtime.js';
import { QueryFileSplitter, queryToolOf } from '../syntax/queries/query-file.js';
import type { QueryTool } from '../syntax/queries/tool.js';
import {
  type CommandItem,
  createSplitter,
  type ScriptItem,
  type Splitter,
  type StatementItem,
} from '../syntax/split.js';
import { BRANCH_COMMANDS, Conditions } from './conditions.js';
import { leaveEmptyDatabase } from './databases.js';
import { allowNewerSetting, isDump, restoreSettings, serverOfDump } from './dump-settings.js';
import { readHeader, SCHEMA_END } from './history/format.js';
import { MigrationRun } from './migration-run.js';
import { QueryEffects } from './named-query.js';
import type { RunOptions } from './options.js';
import { OriginalPlaces } from './original-places.js';
import { looseItem, placeOf, withProblem } from './place.js';
import { runOverPlatform } from './platform-stand-ins.js';
import * as problems from './problems.js';
import type { Result, StatementResult } from './result.js';
import { Review } from './review.js';
import { runCommand } from './run-command.js';
import type { Session } from './session.js';
import type { Source } from './source.js';
import { UnsetVariables } from './unset-variables.js';

/** The longest that a run keeps the event loop from turning, unless one statement takes longer. */
const TURN_MILLISECONDS = 15;

/** One input while it runs. */
export class Script {
  readonly conditions = new Conditions();
  readonly depth: number;
  /** How parameters are written here. A session script says so itself. */
  parameters: Session['options']['parameters'];
  /** Set by a command: the inputs to run in its place. */
  included: Iterable<Source> | AsyncIterable<Source> | undefined;
  /** How many objects its failed statements may have searched for a hint. */
  searched = 0;
  /** Set by `\q`. */
  ended = false;
  /** The statement that the present command ended, as `\gset` does. */
  sent: StatementResult | undefined;
  /** The migration that this input is, or that includes it. */
  migration: MigrationRun | undefined;
  readonly isQueryFile: boolean;

  constructor(
    readonly session: Session,
    readonly source: Source,
    readonly options: RunOptions,
    readonly parent?: Script,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
    this.parameters = session.options.parameters;
    this.migration = parent?.migration;
    this.isQueryFile = !!source.path && isQueryFile(session, source.path);
  }
}

const identifiedFiles = new WeakMap<readonly string[], ReadonlySet<string>>();

export function isQueryFile({ host, options: { queryFiles } }: Session, identity: string): boolean {
  if (!queryFiles) return false;
  const identities = identifiedFiles.get(queryFiles) ?? new Set(queryFiles.map((file) => host.identify(file)));
  identifiedFiles.set(queryFiles, identities);
  return identities.has(identity);
}

export async function* runSources(
  session: Session,
  sources: Iterable<Source> | AsyncIterable<Source>,
  options: RunOptions,
): AsyncGenerator<Result> {
  await session.ready();
  let turned = Date.now();
  const review = new Review(session, options);
  for await (const source of sources) {
    options.signal?.throwIfAborted();
    review.startInput(source);
    for await (const checked of runScript(new Script(session, source, options))) {
      const result = review.of(checked);
      options.onResult?.(result);
      yield result;
      if (options.stopOnError && result.failed && result.depth === 0) return;
      if (Date.now() - turned > TURN_MILLISECONDS) {
        await runtime().nextTurn();
        turned = Date.now();
      }
      options.signal?.throwIfAborted();
    }
  }
}

export async function* runScript(script: Script): AsyncGenerator<Result> {
  const { session, source, conditions } = script;
  const migration = source.migration && !script.migration ? new MigrationRun(script, source.migration) : undefined;
  script.migration ??= migration;
  if (source.path) session.inputs.add(source.path);
  const before = session.environment;
  const reader = new ItemReader(script);
  const queries = new QueryEffects(script);
  const unset = new UnsetVariables(session);
  const openers: Result[] = [];
  try {
    while (!script.ended) {
      const item = reader.next();
      if (!item) {
        if (await reader.refill()) continue;
        break;
      }
      if (reader.isSessionScript && script.depth === 0 && item.leading.includes(SCHEMA_END)) session.markStart();
      if (!conditions.active && !(item.kind === 'command' && BRANCH_COMMANDS.has(item.name))) continue;
      migration?.reach(item);
      let result: Result;
      if (item.kind === 'statement') {
        const sender = item.text.endsWith(';') ? undefined : reader.peek();
        const sends = sender?.kind === 'command' && sender.sends;
        const describeOnly = (sends && sender.name === 'gdesc') || queries.isOnlyDescribed(item);
        result = script.migration?.run(script, item, describeOnly) ?? runOverPlatform(script, item, describeOnly);
        if (reader.isDump && !migration) result = allowNewerSetting(result);
        if (sends && sender.name === 'gx') result = { ...result, expanded: true };
        if (result.failed) result = unset.explain(result, reader.chunk);
        script.sent = sends ? result : undefined;
      } else {
        const again = script.sent ? undefined : lastStatementAgain(script, item);
        if (again) {
          script.sent = script.migration?.run(script, again, false) ?? runOverPlatform(script, again, false);
          yield item.name === 'gx' ? { ...script.sent, expanded: true } : script.sent;
        }
        result = yield* runCommand(script, item);
        script.sent = undefined;
        openers.length = Math.min(openers.length, conditions.depth);
        if (conditions.depth > openers.length) openers.push(result);
        reader.followDialect(item);
      }
      for (const problem of source.problems.splice(0)) result = withProblem(result, problem);
      yield result;
    }
    if (reader.isSessionScript && script.depth === 0 && reader.trailing.includes(SCHEMA_END)) session.markStart();
    const unclosed = openers.at(-1);
    if (unclosed && !script.ended) yield withProblem(unclosed, problems.unclosedIf());
    if (source.problems.length > 0) yield source.problems.splice(0).reduce(withProblem, resultForFile(script));
  } finally {
    await reader.close();
    queries.takeBack();
    migration?.finish();
    if (reader.isDump) {
      leaveEmptyDatabase(session);
      restoreSettings(session, before, source.searchPath);
    }
  }
}

/** `\g` with no statement before it runs the last one again, in the command's place. */
function lastStatementAgain(
  { session }: Script,
  { name, line, column, offset, endOffset }: CommandItem,
): StatementItem | undefined {
  const { last } = session.snapshot();
  if (!last || (name !== 'g' && name !== 'gx')) return undefined;
  return { ...looseItem(last.text), line, column, offset, endOffset };
}

/** Carries the problems of a file that has no statement. */
function resultForFile({ source, depth }: Script): Result {
  const place = placeOf(looseItem(''), source.file, depth);
  return { kind: 'command', ...place, command: '', parameters: [], blocks: [], diagnostics: [], failed: false };
}

/** The items of an input, read a chunk at a time by the rules of the session's dialect. */
class ItemReader {
  isSessionScript = false;
  isDump = false;
  /** The part of the input that was read last. */
  chunk = '';
  private readonly chunks: Iterator<string> | AsyncIterator<string>;
  private readonly places: OriginalPlaces | undefined;
  private splitter: Splitter | undefined;
  private syntax: unknown;
  private peeked: ScriptItem | undefined;
  private chunkEnd = 0;
  private finished = false;

  constructor(private readonly script: Script) {
    const { chunks, filled } = script.source;
    this.places = filled && new OriginalPlaces(filled);
    this.chunks = Symbol.asyncIterator in chunks ? chunks[Symbol.asyncIterator]() : chunks[Symbol.iterator]();
  }

  get trailing(): string {
    return this.splitter?.trailing ?? '';
  }

  peek(): ScriptItem | undefined {
    if (this.peeked) return this.peeked;
    const item = this.splitter?.next();
    this.peeked = item && (this.places?.place(item) ?? item);
    return this.peeked;
  }

  next(): ScriptItem | undefined {
    const item = this.peek();
    this.peeked = undefined;
    return item;
  }

  /** Reads on. False when there was nothing left. */
  async refill(): Promise<boolean> {
    if (this.finished) return false;
    // Megabytes of COPY data give no result, and must not keep Ctrl-C waiting.
    if (this.chunkEnd > this.chunk.length) await runtime().nextTurn();
    this.script.options.signal?.throwIfAborted();
    const { done, value } = await this.chunks.next();
    const splitter = this.splitter ?? (await this.begin(done ? '' : value));
    if (done) {
      this.finished = true;
      splitter.end();
    } else {
      this.chunk = value;
      this.chunkEnd += value.length;
      splitter.push(value);
    }
    return true;
  }

  /** After `\dialect`, the rest is split by other rules. Blanks stand for what was read, so that places hold. */
  followDialect({ line, endOffset }: ScriptItem): void {
    if (this.syntax === this.script.session.dialect.syntax) return;
    const rest = this.chunk.slice(this.chunk.length - (this.chunkEnd - endOffset));
    const splitter = this.newSplitter();
    splitter.push('\n'.repeat(line - 1).padEnd(endOffset) + rest);
    if (this.finished) splitter.end();
  }

  async close(): Promise<void> {
    if (!this.finished) await this.chunks.return?.();
  }

  private async begin(firstChunk: string): Promise<Splitter> {
    const { script } = this;
    const header = readHeader(firstChunk, script.source.file);
    const dialect = header?.dialect ?? script.source.dialect;
    if (dialect) await script.session.useDialect(dialect);
    script.parameters ??= header?.parameters;
    this.isSessionScript = header !== undefined;
    this.isDump = script.source.path !== undefined && !header && isDump(firstChunk);
    const told = header?.server ?? script.source.server ?? (this.isDump ? serverOfDump(firstChunk) : undefined);
    // A script's results hold for its own server only, so that one must not be passed over.
    if (told && !(await script.session.detectServer(told)) && header) await script.session.useServer(told);
    const isScript = header || this.isDump || script.source.migration;
    return this.newSplitter(isScript ? undefined : queryToolOf(firstChunk, script.session.dialect.syntax));
  }

  private newSplitter(tool?: QueryTool): Splitter {
    const { session } = this.script;
    this.syntax = session.dialect.syntax;
    this.splitter = tool
      ? new QueryFileSplitter(tool, session.dialect.syntax, session.splitOptions)
      : createSplitter(session.dialect.syntax, session.splitOptions);
    return this.splitter;
  }
}
