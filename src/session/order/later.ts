// In a script that must run as written: says so when a statement fails only because what it needs comes later.
import type { Environment } from '../../check/environment.js';
import type { StatementResult } from '../result.js';
import type { Session } from '../session.js';
import { cyclesIn, type Deferred, type Deferrer, missingName, Waiting } from './deferred.js';
import * as problems from './problems.js';

export class LaterNotes implements Deferrer {
  readonly waiting = new Waiting();
  /** What each has got so far, which is worth telling only if it gets the rest too. */
  private readonly arrivals = new Map<Deferred, readonly string[]>();
  /** Those that would have been accepted further on. */
  private readonly mended: Deferred[] = [];

  constructor(private readonly session: Session) {}

  accepted(definer: StatementResult): void {
    for (const deferred of this.waiting.wokenBy(definer.outcome?.updates ?? [])) {
      this.retry(deferred, definer.after, (name) => problems.definedLater(name, definer, deferred.first));
    }
  }

  /** What is left may need one of those that failed only for the order. So define these too, on the side. */
  finish(): void {
    const { waiting } = this;
    let { environment } = this.session;
    // The list grows while it is read.
    for (const definer of this.mended) {
      const result = waiting.all.size > 0 ? this.check(definer, environment) : undefined;
      if (!result || result.failed) continue;
      environment = result.after;
      for (const deferred of waiting.wokenBy(result.outcome?.updates ?? [])) {
        this.retry(deferred, environment, (name) => this.whereIs(name, definer, deferred));
      }
    }
    for (const cycle of cyclesIn(waiting.definers())) {
      for (const [at, deferred] of cycle.entries()) {
        const definer = cycle[(at + 1) % cycle.length] ?? deferred;
        deferred.notes = [this.whereIs(missingName(deferred.latest) ?? '', definer, deferred), problems.IN_CYCLE];
      }
    }
    this.mended.length = 0;
  }

  private whereIs(name: string, definer: Deferred, deferred: Deferred): string {
    const word = definer.place > deferred.place ? problems.definedLater : problems.definerFails;
    return word(name, definer.first, deferred.first);
  }

  private check({ first }: Deferred, { catalog }: Environment): StatementResult {
    return this.session.check(first.text, { leading: first.leading, environment: { ...first.before, catalog } });
  }

  private retry(deferred: Deferred, environment: Environment, word: (name: string) => string): void {
    const name = missingName(deferred.latest) ?? '';
    this.waiting.remove(deferred);
    deferred.latest = this.check(deferred, environment);
    const arrivals = this.arrivals.get(deferred) ?? [];
    if (missingName(deferred.latest) !== name) this.arrivals.set(deferred, [...arrivals, word(name)]);
    if (deferred.latest.failed) this.waiting.add(deferred);
    else {
      deferred.notes = [...arrivals, word(name), problems.REORDER];
      this.mended.push(deferred);
    }
  }
}
