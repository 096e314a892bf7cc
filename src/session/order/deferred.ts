// The statements that failed for want of something that a later one may define.

import type { Update } from '../../catalog/catalog.js';
import type { Span } from '../../diagnostics/span.js';
import { SQLSTATE } from '../../diagnostics/sqlstate.js';
import type { Statement } from '../../syntax/ast/statement.js';
import { objectsIn } from '../../syntax/walk.js';
import type { StatementResult } from '../result.js';

export interface Deferred {
  /** The result that it had in its own place. */
  readonly first: StatementResult;
  /** That of the last try. */
  latest: StatementResult;
  /** Counts up through the input. */
  readonly place: number;
  /** The statement, with blanks for the foreign keys that were cut out of it. */
  text: string;
  cuts: readonly Span[];
  /** The table and the place that this ALTER TABLE was taken from. */
  readonly parent?: { readonly deferred: Deferred; readonly span: Span } | undefined;
  /** What to add to its error. */
  notes: readonly string[];
}

/** What is done about the statements that fail for want of something. */
export interface Deferrer {
  readonly waiting: Waiting;
  /** Hears of each statement of the input that was accepted in its own place. */
  accepted(result: StatementResult): void;
  /** The input has ended. */
  finish(): void;
}

/** The errors that name nothing missing, and that a later key, index, label or trigger can yet mend. */
const ORDER_DEPENDENT_CODES: readonly string[] = [
  SQLSTATE.invalid_foreign_key,
  SQLSTATE.undefined_object,
  SQLSTATE.undefined_function,
  SQLSTATE.undefined_column,
  SQLSTATE.undefined_table,
  SQLSTATE.invalid_text_representation,
  SQLSTATE.grouping_error,
  SQLSTATE.object_not_in_prerequisite_state,
];

export function missingName({ diagnostics }: StatementResult): string | undefined {
  return diagnostics[0]?.severity === 'error' ? diagnostics[0].missing?.name : undefined;
}

function dropsOrRenames(statement: Statement): boolean {
  return objectsIn(statement).some((node) => {
    const { kind, action, change, newName }: Partial<Record<string, unknown>> = { ...node };
    const verbs = [kind, action, change].filter((each) => typeof each === 'string');
    return newName !== undefined || verbs.some((verb) => verb.startsWith('drop') || verb.startsWith('rename'));
  });
}

/** What a DROP misses was meant to be there before it, and must not be dropped once it comes. */
export function canWait({ failed, statement, diagnostics: [error] }: StatementResult): boolean {
  if (!failed || !statement || !error || statement.kind === 'drop') return false;
  if (statement.kind.startsWith('alter') && error.missing?.kind !== 'relation' && dropsOrRenames(statement))
    return false;
  return error.missing !== undefined || ORDER_DEPENDENT_CODES.includes(error.code);
}

/** The name that a statement would define. */
export function declaredName({ statement }: StatementResult): string | undefined {
  if (!statement?.kind.startsWith('create') || !('name' in statement) || !statement.name) return undefined;
  if (['createTrigger', 'createRule', 'createPolicy'].includes(statement.kind)) return undefined;
  return 'text' in statement.name ? statement.name.text : statement.name.name;
}

export function namesIn(updates: readonly Update[]): string[] {
  return updates.flatMap((update) => {
    if (update.kind !== 'put') return [];
    const { object } = update;
    return [
      object.name,
      ...(object.kind === 'relation' && !object.index ? object.columns.map(({ name }) => name) : []),
    ];
  });
}

/** The deferred statements by the name that each waits for, so that a definition wakes only those that it concerns. */
export class Waiting {
  readonly all = new Set<Deferred>();
  private readonly byName = new Map<string, Set<Deferred>>();

  add(deferred: Deferred): void {
    this.all.add(deferred);
    const name = missingName(deferred.latest);
    if (name !== undefined) this.byName.set(name, (this.byName.get(name) ?? new Set()).add(deferred));
  }

  remove(deferred: Deferred): void {
    this.all.delete(deferred);
    this.byName.get(missingName(deferred.latest) ?? '')?.delete(deferred);
  }

  wokenBy(updates: readonly Update[]): Deferred[] {
    if (this.all.size === 0) return [];
    return [...new Set(namesIn(updates).flatMap((name) => [...(this.byName.get(name) ?? [])]))];
  }

  /** For each of them, the one among them that would define what it misses. */
  definers(): Map<Deferred, Deferred> {
    const byDeclared = new Map([...this.all].reverse().map((each) => [declaredName(each.first), each]));
    const definers = new Map<Deferred, Deferred>();
    for (const deferred of this.all) {
      const definer = byDeclared.get(missingName(deferred.latest) ?? '');
      if (definer && definer !== deferred) definers.set(deferred, definer);
    }
    return definers;
  }
}

/** The rings in which each needs the next. */
export function cyclesIn(definers: ReadonlyMap<Deferred, Deferred>): Deferred[][] {
  const seen = new Set<Deferred>();
  const cycles: Deferred[][] = [];
  for (const start of definers.keys()) {
    const trail: Deferred[] = [];
    let at: Deferred | undefined = start;
    for (; at && !seen.has(at); at = definers.get(at)) {
      seen.add(at);
      trail.push(at);
    }
    if (at && trail.includes(at)) cycles.push(trail.slice(trail.indexOf(at)));
  }
  return cycles;
}
