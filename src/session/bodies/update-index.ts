// Brings the index up to an environment, and checks again what the difference concerns, and only that.
import { changedNames, valueNamed, withName } from '../../catalog/store/name-map.js';
import { hasAtLeast, valueAt } from '../../catalog/store/trie.js';
import type { StatementSource } from '../../check/places.js';
import type { Diagnostic } from '../../diagnostics/problem.js';
import { differsOnlyInComments, keysOfChange, keysWatchedBy } from './change-keys.js';
import { changeOfColumns, lostKey, type NarrowChange, seesChange } from './column-use.js';
import { type Dependent, newFindings, type Origin } from './dependent.js';
import {
  CHANGE_KEYS,
  type ChangeKey,
  type DependentIndex,
  dependentAt,
  emptyIndex,
  FIRST_PREPARED_ID,
  listenersTo,
  withDependent,
} from './dependent-index.js';
import { type CheckInput, examinePrepared, examineRoutine, textBodyOf } from './examine.js';
import { candidatesFor } from './term-index.js';

/** With fewer listeners, asking each is quicker than keeping an index of their terms. */
const MANY_LISTENERS = 50;

/** Why something was checked: it is `new` itself, what it needs has `arrived`, or what it uses has `changed`. */
export type Cause = 'new' | 'arrived' | 'changed';

export interface Recheck {
  readonly id: number;
  readonly cause: Cause;
  readonly before?: Dependent | undefined;
  /** Absent when it is gone. */
  readonly after?: Dependent | undefined;
}

/** Narrows an update to some dependents. The others stay as they are. */
export interface Focus {
  includes(id: number): boolean;
  /** The index that knows which relations the others make. */
  readonly makers?: DependentIndex;
  readonly keysOf?: typeof keysWatchedBy;
}

/** `source` is the statement that led to the input's environment, where one did. */
export function updateIndex(
  from: DependentIndex | undefined,
  input: CheckInput,
  source?: StatementSource,
  focus?: Focus,
): { readonly index: DependentIndex; readonly rechecks: readonly Recheck[] } {
  const { catalog, prepared } = input.environment;
  const index = from ?? emptyIndex(input.dialect.catalog());
  if (index.catalog === catalog && index.prepared === prepared) return { index, rechecks: [] };
  const pass = new IndexUpdate({ ...index, catalog, prepared }, input, source, focus);
  if (index.catalog !== catalog) pass.noteCatalog(index);
  if (index.prepared !== prepared) pass.notePrepared(index);
  const rechecks = pass.finish();
  return { index: pass.index, rechecks };
}

/** One dependent as it is in the input's environment. The index only tells what the others make. */
export function examineAlone(index: DependentIndex, input: CheckInput, id: number): Dependent | undefined {
  const { catalog } = input.environment;
  return new IndexUpdate({ ...index, catalog }, input, undefined, undefined).examine(id, undefined);
}

class IndexUpdate {
  private readonly due = new Map<number, Cause>();
  /** Of the statements that were prepared in this update. */
  private readonly newNames = new Map<number, string>();

  constructor(
    public index: DependentIndex,
    private readonly input: CheckInput,
    private readonly source: StatementSource | undefined,
    private readonly focus: Focus | undefined,
  ) {}

  noteCatalog(old: DependentIndex): void {
    const { catalog } = this.index;
    for (const update of catalog.updatesSince(old.catalog)) {
      const after = update.kind === 'put' ? update.object : undefined;
      const id = update.kind === 'put' ? update.object.id : update.id;
      const before = old.catalog.get(id);
      if (before && after && differsOnlyInComments(before, after)) continue;
      if (after?.kind === 'routine' && textBodyOf(after)) {
        const cause = before?.kind === 'routine' && before.body === after.body ? 'changed' : 'new';
        for (const each of [after, ...catalog.dependentsOfKind('trigger', id)]) {
          this.mark(each.id, cause);
        }
      } else if (after?.kind === 'trigger' || dependentAt(old, id)) this.mark(id, 'arrived');
      if (!old.listeners) continue;
      const { breaking, fixing } = keysOfChange(before, after);
      const columns = breaking.length > 0 ? changeOfColumns(before, after) : undefined;
      const lost = before && !after ? lostKey(catalog, before) : undefined;
      const ofTable = lost && CHANGE_KEYS.changed(lost.table.id);
      for (const key of breaking) this.markListeners(key, 'changed', key === ofTable ? lost : columns);
      for (const key of fixing) this.markListeners(key, 'arrived', columns);
    }
  }

  notePrepared(old: DependentIndex): void {
    const { prepared } = this.index;
    let { preparedIds, nextPreparedId } = old;
    for (const name of changedNames(old.prepared, prepared)) {
      const oldId = valueNamed(preparedIds, name);
      const id = valueNamed(prepared, name) && nextPreparedId++;
      preparedIds = withName(preparedIds, name, id);
      if (id !== undefined) this.newNames.set(id, name);
      for (const each of [oldId, id]) if (each !== undefined) this.mark(each, 'new');
    }
    this.index = { ...this.index, preparedIds, nextPreparedId };
  }

  finish(): Recheck[] {
    const rechecks = new Map<number, Recheck>();
    while (this.due.size > 0) {
      // A trigger's check leaves out what its function's own has found, so that comes first.
      const isTrigger = (id: number): number => Number(this.index.catalog.get(id)?.kind === 'trigger');
      const due = [...this.due].sort(([a], [b]) => isTrigger(a) - isTrigger(b) || a - b);
      this.due.clear();
      for (const [id, cause] of due) {
        const before = dependentAt(this.index, id);
        const after = this.examine(id, before);
        if (!before && !after) continue;
        const keys = after ? (this.focus?.keysOf ?? keysWatchedBy)(this.index.catalog, after) : [];
        this.index = withDependent(this.index, id, after, keys);
        rechecks.set(id, { id, cause, before, ...rechecks.get(id), after });
        const made = after?.makes.filter((name) => !before?.makes.includes(name)) ?? [];
        for (const name of made) this.markListeners(CHANGE_KEYS.named(name), 'arrived');
      }
    }
    return [...rechecks.values()];
  }

  private mark(id: number, cause: Cause): void {
    if (this.focus && !this.focus.includes(id)) return;
    const known = this.due.get(id);
    if (known !== 'new' && (cause !== 'arrived' || !known)) this.due.set(id, cause);
  }

  private markListeners(key: ChangeKey, cause: Cause, change?: NarrowChange): void {
    const { index } = this;
    const ids = valueAt(index.listeners, key);
    const listeners =
      change && hasAtLeast(ids, MANY_LISTENERS)
        ? candidatesFor(index, change).filter(({ id }) => valueAt(ids, id) !== undefined)
        : listenersTo(index, key);
    for (const dependent of listeners) {
      if (!change || seesChange(index.catalog, dependent, change)) this.mark(dependent.id, cause);
    }
  }

  examine(id: number, earlier: Dependent | undefined): Dependent | undefined {
    const { catalog } = this.index;
    if (id >= FIRST_PREPARED_ID) {
      const name = this.newNames.get(id) ?? earlier?.name ?? '';
      const prepared =
        valueNamed(this.index.preparedIds, name) === id ? valueNamed(this.index.prepared, name) : undefined;
      return (
        prepared &&
        examinePrepared(
          this.input,
          { id, name, prepared },
          earlier?.origin ?? originIn(this.source, prepared.text),
          earlier,
        )
      );
    }
    const object = catalog.get(id);
    const trigger = object?.kind === 'trigger' && !object.parent ? object : undefined;
    const routine = trigger ? catalog.get(trigger.routine) : object;
    const body = routine?.kind === 'routine' ? textBodyOf(routine) : undefined;
    if (routine?.kind !== 'routine' || !body) return undefined;
    const found = examineRoutine(
      this.input,
      { routine, body, trigger },
      originIn(valueAt(this.input.environment.places, routine.id)?.defined.source, body.statement),
      earlier,
    );
    const general = (trigger && dependentAt(this.index, routine.id)?.findings) || [];
    return {
      ...found,
      findings: newFindings(general, found.findings).filter((each) => !this.isMadeByOther(each, routine.id)),
    };
  }

  /** One routine often reads the temporary table that another one creates. */
  private isMadeByOther({ missing }: Diagnostic, own: number): boolean {
    if (missing?.kind !== 'relation') return false;
    return listenersTo(this.focus?.makers ?? this.index, CHANGE_KEYS.made(missing.name)).some(
      ({ routine, makes }) => routine !== own && makes.includes(missing.name),
    );
  }
}

function originIn(source: StatementSource | undefined, text: string): Origin | undefined {
  return source && { ...source, shift: source.item.text.indexOf(text) };
}
