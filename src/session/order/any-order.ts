// In a declarative schema: runs each statement that failed again, once what it misses is there.

import { blanked } from '../../diagnostics/span.js';
import { SQLSTATE } from '../../diagnostics/sqlstate.js';
import type { RunOptions } from '../options.js';
import { looseItem } from '../place.js';
import type { StatementResult } from '../result.js';
import { Script } from '../runner.js';
import type { Session } from '../session.js';
import { textSource } from '../source.js';
import { runStatement } from '../step.js';
import { cyclesIn, type Deferred, type Deferrer, declaredName, missingName, Waiting } from './deferred.js';
import { detachForeignKeys } from './foreign-keys.js';
import * as problems from './problems.js';

export class AnyOrder implements Deferrer {
  readonly waiting = new Waiting();

  /** `onAccepted` hears of each deferred statement just after it has run. */
  constructor(
    private readonly session: Session,
    private readonly options: RunOptions,
    private readonly onAccepted: (deferred: Deferred) => void,
  ) {}

  accepted(result: StatementResult): void {
    this.retryAll(this.waiting.wokenBy(result.outcome?.updates ?? []));
  }

  finish(): void {
    const { waiting } = this;
    let progress = true;
    while (progress && waiting.all.size > 0) progress = this.retryAll([...waiting.all]) || this.breakCycles();
    const definers = waiting.definers();
    for (const [deferred, definer] of definers) {
      deferred.notes = [problems.definerFails(missingName(deferred.latest) ?? '', definer.first, deferred.first)];
    }
    for (const cycle of cyclesIn(definers)) {
      const links = cycle.map(({ first }) => ({ name: declaredName(first) ?? '', result: first }));
      for (const deferred of cycle) deferred.notes = [problems.cycle(links, deferred.first)];
    }
  }

  /** Whether any was accepted. Those that it wakes are tried in turn. */
  private retryAll(queue: Deferred[]): boolean {
    const { waiting } = this;
    let progress = false;
    for (const deferred of queue) {
      if (!waiting.all.has(deferred)) continue;
      waiting.remove(deferred);
      deferred.latest = this.run(deferred);
      if (deferred.latest.failed) {
        waiting.add(deferred);
        continue;
      }
      progress = true;
      this.onAccepted(deferred);
      for (const woken of waiting.wokenBy(deferred.latest.outcome?.updates ?? [])) queue.push(woken);
    }
    return progress;
  }

  /** A statement keeps the settings of the place where it was written. */
  private run({ first, text }: Deferred): StatementResult {
    const { session } = this;
    const { file, line, column, leading, extent, depth } = first;
    const use = ({ searchPath, settings }: StatementResult['before']): void =>
      session.update({ environment: { ...session.environment, searchPath, settings } });
    const own = session.environment;
    const item = { ...looseItem(text, leading), line, column, offset: extent.start, endOffset: extent.end };
    use(first.before);
    const result = runStatement(new Script(session, textSource('', file), this.options), item, false);
    use(own);
    return { ...result, depth };
  }

  /** Takes the foreign keys out of one table of each cycle. Whether there were any. */
  private breakCycles(): boolean {
    const { waiting } = this;
    const cycles = cyclesIn(waiting.definers());
    const broken = cycles.filter((cycle) =>
      cycle.some((deferred) => this.detach(deferred, missingName(deferred.latest))),
    );
    if (broken.length > 0) return true;
    // A key to the table itself may rest on a unique index that can only come after the table.
    const lackingKeys = [...waiting.all].filter(
      ({ latest }) => latest.diagnostics[0]?.code === SQLSTATE.invalid_foreign_key,
    );
    return lackingKeys.some((deferred) => this.detach(deferred, declaredName(deferred.first)));
  }

  private detach(deferred: Deferred, table: string | undefined): boolean {
    const { statement, text } = deferred.latest;
    if (statement?.kind !== 'createTable') return false;
    const { syntax } = this.session.dialect;
    const { cuts, additions } = detachForeignKeys(statement, text, syntax, (key) => key.table.name === table);
    deferred.text = blanked(text, cuts);
    deferred.cuts = [...deferred.cuts, ...cuts];
    for (const { text: addition, span } of additions) {
      const first = { ...deferred.first, statement: undefined, leading: '', text: addition, diagnostics: [] };
      const { place } = deferred;
      this.waiting.add({
        first,
        latest: first,
        place,
        text: addition,
        cuts: [],
        parent: { deferred, span },
        notes: [],
      });
    }
    return additions.length > 0;
  }
}
