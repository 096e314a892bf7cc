// A script is read as a whole, so later statements can change what is said of earlier ones: they may define what an
// earlier one missed, or break or repair a body. A stored run is continued only when they do none of that.
import { differingKeys } from '../../catalog/store/trie.js';
import type { Dependent } from '../../session/bodies/dependent.js';
import { dependentAt } from '../../session/bodies/dependent-index.js';
import { type CausesData, namesInKey } from '../../session/causes/causes.js';
import { declaredName, missingName, namesIn } from '../../session/order/deferred.js';
import type { Result, StatementResult } from '../../session/result.js';
import type { SessionState } from '../../session/state.js';
import type { BareResult, Checkpoint, LooseEnds } from './checkpoint.js';
import { isSameData } from './same-data.js';

/** The other commands may look at the last statement or undo it, which a checkpoint does not keep. */
const SELF_CONTAINED = [
  'i',
  'include',
  'ir',
  'include_relative',
  'set',
  'echo',
  'qecho',
  'if',
  'elif',
  'else',
  'endif',
  'restrict',
  'unrestrict',
];

/** Hears of results as they run, and notes which define a name that an earlier statement missed. */
export class LateDefinitions {
  private readonly missedAt = new Map<string, number>();
  private readonly spans: (readonly [missed: number, defined: number])[] = [];

  hear(result: Result, at: number): void {
    if (result.kind !== 'statement') return;
    for (const { severity, missing } of result.diagnostics) {
      const isWaitedFor = missing && (severity === 'error' || missing.mayBelongTo);
      if (isWaitedFor && !this.missedAt.has(missing.name)) this.missedAt.set(missing.name, at);
    }
    if (this.missedAt.size === 0) return;
    const defined = result.failed ? [declaredName(result)] : namesIn(result.outcome?.updates ?? []);
    for (const name of defined) {
      const earlier = name === undefined ? undefined : this.missedAt.get(name);
      if (earlier !== undefined && earlier < at) this.spans.push([earlier, at]);
    }
  }

  /** Whether the first results say something that only later ones explain. */
  crosses(count: number): boolean {
    return this.spans.some(([missed, defined]) => missed < count && defined >= count);
  }

  isAnyWithin(count: number): boolean {
    return this.spans.some(([, defined]) => defined < count);
  }
}

type Indexed = Pick<SessionState, 'dependentIndex'>;

function changedDependents(old: Indexed | undefined, now: Indexed): [Dependent | undefined, Dependent | undefined][] {
  const at = ({ dependentIndex }: Indexed = {}, id: number): Dependent | undefined =>
    dependentIndex && dependentAt(dependentIndex, id);
  const ids = differingKeys(old?.dependentIndex?.dependents, now.dependentIndex?.dependents);
  return [...ids].map((id) => [at(old, id), at(now, id)]);
}

/** Those of the checkpoint that a run went on from, with the run's own. */
export function looseEndsOf(
  base: Checkpoint | undefined,
  state: Indexed,
  results: readonly BareResult[],
  [lost]: CausesData,
  isTangled: boolean,
): LooseEnds {
  const bodies = changedDependents(base?.state, state).flatMap(([, now]) => (now?.findings.length ? now : []));
  const diagnostics = [...results.flatMap((each) => each.diagnostics), ...bodies.flatMap((each) => each.findings)];
  const missed = diagnostics.flatMap(({ missing }) => (missing ? [missing.name, missing.schema ?? missing.name] : []));
  const unmade = lost.flatMap(([key]) => namesInKey(key));
  const earlier = base?.looseEnds;
  return {
    names: [...new Set([...(earlier?.names ?? []), ...missed, ...unmade])],
    bodies: [...new Set([...(earlier?.bodies ?? []), ...bodies.flatMap(({ id, routine = id }) => [id, routine])])],
    isTangled: isTangled || (earlier?.isTangled ?? false),
  };
}

/** The names that a statement gives or takes away, or would have given. */
function namesTouchedBy(result: StatementResult): string[] {
  if (result.failed) return [declaredName(result) ?? []].flat();
  const updates = result.outcome?.updates ?? [];
  const former = updates.flatMap((update) => {
    const object = result.before.catalog.get(update.kind === 'put' ? update.object.id : update.id);
    return object ? { kind: 'put' as const, object } : [];
  });
  return namesIn([...updates, ...former]);
}

/** Whether each finding is reported where it was, or is that of a body from the later files. */
function keepsFindings(
  { state, inputs }: Checkpoint,
  final: SessionState,
  identify: (file: string) => string,
): boolean {
  const told = (dependent: Dependent | undefined): unknown => {
    const { findings = [], label, trigger, origin } = dependent ?? {};
    return findings.length > 0 ? [findings, label, trigger, origin?.file, origin?.item.offset] : undefined;
  };
  return changedDependents(state, final).every(([old, now]) => {
    const isLater = !old && now?.origin && !inputs.includes(identify(now.origin.file));
    return isLater || isSameData(told(old), told(now));
  });
}

export interface Continuation {
  /** As they ran. */
  readonly results: readonly Result[];
  readonly final: SessionState;
  readonly isSchema: boolean;
  identify(file: string): string;
}

/** Whether a run of all the sources at once would have said the same as the checkpoint and this continuation. */
export function leavesAlone(checkpoint: Checkpoint, { results, final, isSchema, identify }: Continuation): boolean {
  const commands = results.filter((result) => result.kind === 'command' && result.command !== '');
  if (commands.some(({ command }) => !SELF_CONTAINED.includes(command.slice(1)))) return false;
  if (!keepsFindings(checkpoint, final, identify)) return false;
  const { names, bodies, isTangled } = checkpoint.looseEnds;
  if (names.length === 0 && bodies.length === 0 && !isTangled) return true;
  // What query files make is taken back after each.
  if (isTangled && final.environment.catalog !== checkpoint.state.environment.catalog) return false;
  const [looseNames, looseBodies] = [new Set(names), new Set(bodies)];
  return results.every((result) => {
    if (result.kind !== 'statement') return true;
    // Of a schema, results overtake those that wait, and then causes are traced in another order.
    if (result.failed && isSchema) return false;
    // An earlier statement that failed only for its place may define what this one misses.
    if (isTangled && missingName(result) !== undefined) return false;
    const ids = (result.outcome?.updates ?? []).map((each) => (each.kind === 'put' ? each.object.id : each.id));
    return !ids.some((id) => looseBodies.has(id)) && !namesTouchedBy(result).some((name) => looseNames.has(name));
  });
}
