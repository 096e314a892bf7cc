// The stored answers of one run: a set for each state in which a file that is no migration starts.
import type { Environment } from '../../check/environment.js';
import type { CacheStore, StoredQueries, StoredState } from '../../session/cache-store.js';
import type { Session } from '../../session/session.js';
import { earlierAnswers, type LastRun, readLastRun, writeLastRun } from './earlier-answers.js';
import { QueryAnswers } from './stored-queries.js';

export class RunAnswers {
  private readonly sets = new Map<Environment, { readonly answers: QueryAnswers; readonly run: LastRun }>();
  private lastRun: LastRun | null | undefined;

  /** `place` stands for the options and the first path of the run, whatever its files hold. */
  constructor(
    private readonly session: Session,
    private readonly store: CacheStore,
    private readonly place: string,
    private readonly isSecret: (text: string) => boolean,
  ) {}

  /** The session is in that state, and about to run the file. */
  async open({ environment, key, checkpoint, base }: StoredState, file: string): Promise<void> {
    const { session, store, place } = this;
    if (this.sets.has(environment)) return;
    const answers = new QueryAnswers(store, store.digest('queries', key, place), environment, this.isSecret);
    this.sets.set(environment, { answers, run: { key, checkpoint, file, answers: answers.key } });
    if (!answers.isNew) return;
    if (this.lastRun === undefined) this.lastRun = readLastRun(store, place) ?? null;
    if (this.lastRun?.file === file) answers.earlier = await earlierAnswers(session, store, this.lastRun, base);
  }

  of(environment: Environment): StoredQueries | undefined {
    return this.sets.get(environment)?.answers;
  }

  save(): void {
    const used = [...this.sets.values()].filter(({ answers }) => answers.isUsed);
    for (const { answers } of used) answers.save();
    const last = used.at(-1);
    if (last?.answers.isNew) writeLastRun(this.store, this.place, last.run);
  }
}
