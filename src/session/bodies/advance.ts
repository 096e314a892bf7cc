// Brings the watch up to an environment, and checks again what the difference concerns, and only that.
import type { CodeBody } from '../../catalog/objects/routine.js';
import type { PreparedStatement } from '../../check/utility/state.js';
import type { Diagnostic } from '../../diagnostics/problem.js';
import { type Dependent, newFindings, type Origin } from './dependent.js';
import { examinePrepared, examineRoutine, looseBodyOf, type Setting } from './examine.js';
import { signalsFor, signalsOf } from './signals.js';
import { dependentAt, emptyWatch, listenersTo, SIGNALS, type Signal, type Watch, withDependent } from './watch.js';

/** Why something was checked: it is `new` itself, what it needs has `arrived`, or what it uses has `changed`. */
export type Cause = 'new' | 'arrived' | 'changed';

export interface Recheck {
  readonly id: number;
  readonly cause: Cause;
  readonly before?: Dependent | undefined;
  /** Absent when it is gone. */
  readonly after?: Dependent | undefined;
}

/** These outlive a rollback, which may bring a body back. */
const origins = new WeakMap<CodeBody | PreparedStatement, Origin>();
const preparedIds = new WeakMap<PreparedStatement, number>();
const FIRST_PREPARED_ID = 2 ** 31;
let nextPreparedId = FIRST_PREPARED_ID;

function idOf(prepared: PreparedStatement): number {
  const id = preparedIds.get(prepared) ?? nextPreparedId++;
  preparedIds.set(prepared, id);
  return id;
}

/** `source` is the statement that led to the setting's environment, where one did. */
export function advance(
  from: Watch | undefined,
  setting: Setting,
  source?: Omit<Origin, 'shift'>,
): { readonly watch: Watch; readonly rechecks: readonly Recheck[] } {
  const { catalog, prepared } = setting.environment;
  const watch = from ?? emptyWatch(setting.dialect.catalog());
  if (watch.catalog === catalog && watch.prepared === prepared) return { watch, rechecks: [] };
  const round = new Round({ ...watch, catalog, prepared }, setting, source);
  if (watch.catalog !== catalog) round.noteCatalog(watch);
  if (watch.prepared !== prepared) round.notePrepared(watch);
  const rechecks = round.finish();
  return { watch: round.watch, rechecks };
}

class Round {
  private readonly due = new Map<number, Cause>();
  private preparedById: Map<number, [string, PreparedStatement]> | undefined;

  constructor(
    public watch: Watch,
    private readonly setting: Setting,
    private readonly source: Omit<Origin, 'shift'> | undefined,
  ) {}

  noteCatalog(old: Watch): void {
    const { catalog } = this.watch;
    for (const update of catalog.updatesSince(old.catalog)) {
      const after = update.kind === 'put' ? update.object : undefined;
      const id = update.kind === 'put' ? update.object.id : update.id;
      const before = old.catalog.get(id);
      if (after?.kind === 'routine' && looseBodyOf(after)) {
        const cause = before?.kind === 'routine' && before.body === after.body ? 'changed' : 'new';
        for (const each of [after, ...catalog.dependentsOfKind('trigger', id)]) {
          this.mark(each.id, cause);
        }
      } else if (after?.kind === 'trigger' || dependentAt(old, id)) this.mark(id, 'arrived');
      if (!old.listeners) continue;
      const { breaking, mending } = signalsOf(before, after);
      for (const heard of breaking) this.wake(heard, 'changed');
      for (const heard of mending) this.wake(heard, 'arrived');
    }
  }

  notePrepared(old: Watch): void {
    const { prepared } = this.watch;
    for (const [name, each] of old.prepared) if (prepared.get(name) !== each) this.mark(idOf(each), 'new');
    for (const [name, each] of prepared) if (old.prepared.get(name) !== each) this.mark(idOf(each), 'new');
  }

  finish(): Recheck[] {
    const rechecks = new Map<number, Recheck>();
    while (this.due.size > 0) {
      // A trigger's check leaves out what its function's own has found, so that comes first.
      const isTrigger = (id: number): number => Number(this.watch.catalog.get(id)?.kind === 'trigger');
      const due = [...this.due].sort(([a], [b]) => isTrigger(a) - isTrigger(b) || a - b);
      this.due.clear();
      for (const [id, cause] of due) {
        const before = dependentAt(this.watch, id);
        const after = this.examine(id, before);
        if (!before && !after) continue;
        this.watch = withDependent(this.watch, id, after, after ? signalsFor(this.watch.catalog, after) : []);
        rechecks.set(id, { id, cause, before, ...rechecks.get(id), after });
        const made = after?.makes.filter((name) => !before?.makes.includes(name)) ?? [];
        for (const name of made) this.wake(SIGNALS.named(name), 'arrived');
      }
    }
    return [...rechecks.values()];
  }

  private mark(id: number, cause: Cause): void {
    const known = this.due.get(id);
    if (known !== 'new' && (cause !== 'arrived' || !known)) this.due.set(id, cause);
  }

  private wake(heard: Signal, cause: Cause): void {
    for (const { id } of listenersTo(this.watch, heard)) this.mark(id, cause);
  }

  private originOf(holder: CodeBody | PreparedStatement, text: string): Origin | undefined {
    const { source } = this;
    if (source && !origins.has(holder)) origins.set(holder, { ...source, shift: source.item.text.indexOf(text) });
    return origins.get(holder);
  }

  private examine(id: number, earlier: Dependent | undefined): Dependent | undefined {
    const { catalog } = this.watch;
    if (id >= FIRST_PREPARED_ID) {
      this.preparedById ??= new Map([...this.watch.prepared].map((entry) => [idOf(entry[1]), entry]));
      const [name = '', prepared] = this.preparedById.get(id) ?? [];
      return (
        prepared &&
        examinePrepared(this.setting, { id, name, prepared }, this.originOf(prepared, prepared.text), earlier)
      );
    }
    const object = catalog.get(id);
    const trigger = object?.kind === 'trigger' && !object.parent ? object : undefined;
    const routine = trigger ? catalog.get(trigger.routine) : object;
    const body = routine?.kind === 'routine' ? looseBodyOf(routine) : undefined;
    if (routine?.kind !== 'routine' || !body) return undefined;
    const found = examineRoutine(
      this.setting,
      { routine, body, trigger },
      this.originOf(body, body.statement),
      earlier,
    );
    const general = (trigger && dependentAt(this.watch, routine.id)?.findings) || [];
    return {
      ...found,
      findings: newFindings(general, found.findings).filter((each) => !this.isMadeByOther(each, routine.id)),
    };
  }

  /** One routine often reads the temporary table that another one creates. */
  private isMadeByOther({ missing }: Diagnostic, own: number): boolean {
    if (missing?.kind !== 'relation') return false;
    return listenersTo(this.watch, SIGNALS.made(missing.name)).some(
      ({ routine, makes }) => routine !== own && makes.includes(missing.name),
    );
  }
}
