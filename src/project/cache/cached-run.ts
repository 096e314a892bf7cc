// One run through the cache: it goes on from a checkpoint or from the start, and stores where it got to.
import type { Environment } from '../../check/environment.js';
import type { CacheStore, StoredState } from '../../session/cache-store.js';
import { isSecret, mayHoldPassword } from '../../session/history/secrets.js';
import type { RunOptions } from '../../session/options.js';
import { isInputNotice, type Result } from '../../session/result.js';
import { RunMemory } from '../../session/run-memory.js';
import type { Session } from '../../session/session.js';
import type { Source } from '../../session/source.js';
import type { SessionState } from '../../session/state.js';
import { sourcesAt } from '../sources.js';
import {
  type BareResult,
  bareResult,
  type Checkpoint,
  changedVariables,
  fullResult,
  queryFilesAmong,
  restoreCheckpoint,
  type StoredCheckpoint,
  stateKey,
  storedState,
  writeCheckpoint,
} from './checkpoint.js';
import { type Observation, Observer } from './observations.js';
import type { ReadSource } from './read-ahead.js';
import { LateDefinitions, leavesAlone, looseEndsOf } from './resumable.js';
import { RunAnswers } from './run-answers.js';

export interface Found extends StoredCheckpoint {
  /** How many sources it stands for. */
  readonly count: number;
}

/** A place between two sources. */
interface Boundary {
  readonly count: number;
  readonly state: SessionState;
  /** How many results, inputs and observations came before it. */
  readonly inputs: number;
  readonly results: number;
  readonly observations: number;
}

type Carried = Pick<Checkpoint, 'causes' | 'memory'>;

export class CachedRun {
  private readonly observer: Observer;
  private readonly results: BareResult[] = [];
  private readonly notices: BareResult[] = [];
  private readonly answers: RunAnswers;
  private readonly secrets: readonly string[];
  /** The boundaries at which each environment first stood. */
  private readonly boundaries = new Map<Environment, Boundary>();
  /** By the number of results that were given. */
  private readonly carriedAt = new Map<number, Carried>();
  private readonly late = new LateDefinitions();
  private memory = new RunMemory();
  /** The variables with which the sources were read. */
  private readonly variables: ReadonlyMap<string, string>;
  private readonly toolVariables: ReadonlyMap<string, string> | undefined;
  private end: Boundary | undefined;
  private base: Found | undefined;
  private heard = 0;
  /** The first result that must not be stored. */
  private firstSecret = Number.POSITIVE_INFINITY;

  constructor(
    private readonly session: Session,
    private readonly store: CacheStore,
    private readonly paths: readonly string[],
    private readonly sources: readonly ReadSource[],
    private readonly keys: readonly string[],
    place: string,
    private readonly options: RunOptions,
  ) {
    this.observer = new Observer(session.host, store);
    this.variables = session.snapshot().variables;
    this.secrets = [...this.variables].filter((each) => isSecret(...each)).map(([, value]) => value);
    this.answers = new RunAnswers(session, store, place, (text) => this.holdsSecret(text));
    this.toolVariables = sources.find(({ migration }) => migration?.setup)?.migration?.setup?.variables;
  }

  async *fromStart(): AsyncGenerator<Result> {
    yield* this.run(0, this.options.onResult);
    this.save();
  }

  /** False, with nothing given and nothing changed, if the later sources would have changed what the stored ones said. */
  async *resume(found: Found): AsyncGenerator<Result, boolean> {
    const { session, options } = this;
    const { checkpoint, count } = found;
    const [before, causes, inputs] = [session.snapshot(), session.causes.data, new Set(session.inputs)];
    this.base = found;
    this.observer.isTrial = true;
    restoreCheckpoint(session, checkpoint);
    this.memory = new RunMemory(checkpoint.memory);
    const heard: Result[] = [];
    const later: Result[] = [];
    for await (const result of this.run(count, (each) => heard.push(each))) later.push(result);
    const identify = (file: string): string => session.host.identify(file);
    const continuation = { results: heard, final: session.snapshot(), isSchema: !!options.schema, identify };
    if (this.observer.hasEffects || !leavesAlone(checkpoint, continuation)) {
      session.restore(before);
      session.causes.restore(causes);
      for (const input of session.inputs) if (!inputs.has(input)) session.inputs.delete(input);
      return false;
    }
    for (const result of [...checkpoint.notices.map((each) => fullResult({ ...each }, session)), ...heard]) {
      options.onResult?.(result);
    }
    for (const { json } of checkpoint.results) for (const each of JSON.parse(json)) yield fullResult(each, session);
    yield* later;
    this.save();
    return true;
  }

  private async *run(from: number, hear: RunOptions['onResult']): AsyncGenerator<Result> {
    const { session, options } = this;
    const { host } = session;
    const onResult = (result: Result): void => {
      const { text, leading } = result;
      if (this.holdsSecret(text) || this.holdsSecret(leading)) {
        this.firstSecret = Math.min(this.firstSecret, this.heard);
      }
      if (options.schema && result.diagnostics.some(isInputNotice)) this.notices.push(bareResult(result, false));
      this.late.hear(result, this.heard++);
      hear?.(result);
    };
    session.host = this.observer.host;
    try {
      let given = 0;
      const passed = new Set<number>();
      for await (const result of session.streamSources(this.sourcesFrom(from, passed), {
        ...options,
        onResult,
        memory: this.memory,
        storedQueries: (environment) => this.answers.of(environment),
      })) {
        if (!options.schema || result.diagnostics.length > 0)
          this.results.push(bareResult(result, options.schema || options.cached?.locks === true));
        given++;
        // Causes are traced as results are given, which may be long after they ran.
        if (passed.has(given) || given === this.heard) this.carriedAt.set(given, this.carried);
        yield result;
      }
    } finally {
      session.host = host;
    }
  }

  private async *sourcesFrom(from: number, passed: Set<number>): AsyncGenerator<Source> {
    const { session, sources } = this;
    /** Gives the first boundary that had the same environment. */
    const mark = (count: number): Boundary => {
      const state = session.snapshot();
      this.end = {
        count,
        state,
        results: this.heard,
        inputs: session.inputs.size,
        observations: this.observer.observations.length,
      };
      const first = this.boundaries.get(state.environment) ?? this.end;
      this.boundaries.set(state.environment, first);
      passed.add(this.heard);
      return first;
    };
    let reread: AsyncGenerator<Source> | undefined;
    for (let at = from; at < sources.length; at++) {
      const readEarlier = sources[at] as ReadSource;
      const first = mark(at);
      // Placeholders were filled in with the variables of the start.
      if (!reread && readEarlier.migration && this.fillsOtherwise(readEarlier)) {
        reread = sourcesAt(this.paths, session);
        for (let skipped = 0; skipped < at; skipped++) await reread.next();
      }
      const source: Source = (await reread?.next())?.value ?? readEarlier;
      if (!source.migration && !this.options.schema) await this.answers.open(this.stateAt(first), source.file);
      yield { ...source, problems: [...source.problems] };
    }
    mark(sources.length);
  }

  /** Whether an earlier file has set a variable that this one may have as a placeholder. */
  private fillsOtherwise({ filled, chunks }: ReadSource): boolean {
    const { variables } = this.session.snapshot();
    const texts = filled ? [filled.original] : chunks;
    return [...variables].some(
      ([name, value]) =>
        value !== (this.variables.get(name) ?? this.toolVariables?.get(name)) &&
        texts.some((text) => text.includes(name)),
    );
  }

  private get carried(): Carried {
    return { causes: this.session.causes.data, memory: this.memory.data };
  }

  private holdsSecret(text: string): boolean {
    return mayHoldPassword(text) || this.secrets.some((each) => each && text.includes(each));
  }

  private stateAt({ count, state: { environment }, observations }: Boundary): StoredState {
    const { session, store, base } = this;
    if (count === 0 && session.cachedAs?.environment === environment) return session.cachedAs;
    const known = (at: number, seen: readonly Observation[], environment: Environment): StoredState => {
      const checkpoint = this.keys[at] ?? '';
      return { checkpoint, key: stateKey(store, checkpoint, seen), environment };
    };
    const earlier = base?.checkpoint.observations ?? [];
    return {
      ...known(count, [...earlier, ...this.observer.observations.slice(0, observations)], environment),
      base: base && known(base.count, earlier, base.checkpoint.state.environment),
    };
  }

  /** Stores the state from which on nothing changed, so that the queries after it can be edited freely. */
  private save(): void {
    const { session, base, end, options } = this;
    if (!end || this.observer.hasEffects) return;
    this.answers.save();
    const final = session.snapshot();
    const cut = (options.schema ? undefined : this.boundaries.get(final.environment)) ?? end;
    session.cachedAs = this.stateAt(end);
    if (cut.count <= (base?.count ?? 0) || this.firstSecret < cut.results || final.timing) return;
    const state = { ...cut.state, dependentIndex: final.dependentIndex };
    const variables = changedVariables(state, session);
    const results = options.schema ? this.results : this.results.slice(0, cut.results);
    const isPlain = results.every(
      (result) => (result as Result).blocks?.every(({ kind }) => kind !== 'result') ?? true,
    );
    const carried = this.carriedAt.get(cut.results) ?? (cut === end ? this.carried : undefined);
    if (!isPlain || !carried || this.late.crosses(cut.results)) return;
    if (variables.some(([name, value]) => isSecret(name, value ?? ''))) return;
    // In any order, a failed statement is tried again after each later one.
    const isTangled =
      this.late.isAnyWithin(cut.results) || (!!session.options.anyOrder && results.some(({ failed }) => failed));
    const earlier = base?.checkpoint;
    const inputs = [...session.inputs].slice(0, cut.inputs);
    const checkpoint: Checkpoint = {
      state: storedState(state),
      variables,
      ...carried,
      inputs,
      queryInputs: queryFilesAmong(inputs, session),
      observations: [...(earlier?.observations ?? []), ...this.observer.observations.slice(0, cut.observations)],
      results: [...(earlier?.results ?? []), { json: JSON.stringify(results) }],
      notices: [...(earlier?.notices ?? []), ...this.notices],
      looseEnds: looseEndsOf(earlier, state, results, carried.causes, isTangled),
    };
    writeCheckpoint(this.store, this.keys[cut.count] ?? '', session, checkpoint, base?.heap);
  }
}
