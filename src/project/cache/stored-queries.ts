// The answers to the queries of one run, by their text, for the state that they were checked in.
import type { Environment } from '../../check/environment.js';
import { isQueryOrWrite } from '../../check/held-query.js';
import type { CacheStore, StoredQueries } from '../../session/cache-store.js';
import { placeDiagnostics } from '../../session/place.js';
import type { ResultDiagnostic, StatementResult } from '../../session/result.js';
import type { FixBudget } from '../../session/run-memory.js';
import type { Findings } from '../../session/statement.js';

/** With less left than this, a search for fixes may be cut short, and so find other fixes. */
const AMPLE_BUDGET = 1000;

interface StoredFixes {
  readonly cost: number;
  readonly advice: readonly Pick<ResultDiagnostic, 'hint' | 'notes' | 'fixes'>[];
}

export interface EarlierAnswers {
  readonly answers: ReadonlyMap<string, string>;
  isAffected(text: string): boolean;
}

/** A line for each answer: the digest of its key, a tab, and JSON. The text of a query is not stored. */
export function readAnswers(store: CacheStore, key: string): Map<string, string> {
  const lines = new TextDecoder().decode(store.read(key)).split('\n').filter(Boolean);
  return new Map(lines.map((line) => line.split('\t') as [string, string]));
}

export class QueryAnswers implements StoredQueries {
  /** Those of another state, for when this one has none yet. */
  earlier: EarlierAnswers | undefined;
  private readonly stored: Map<string, string>;
  private readonly used = new Map<string, string>();
  private isChanged = false;

  constructor(
    private readonly store: CacheStore,
    readonly key: string,
    private readonly environment: Environment,
    private readonly isSecret: (text: string) => boolean,
  ) {
    this.stored = readAnswers(store, key);
  }

  get isNew(): boolean {
    return this.stored.size === 0;
  }

  get isUsed(): boolean {
    return this.used.size > 0;
  }

  get(key: string, work: () => Findings): Findings {
    const digest = this.store.digest(key);
    const known = this.take<Findings>(digest) ?? this.carryOver(digest, key);
    if (known) return known;
    const findings = work();
    const { statement, outcome, ...answer } = findings;
    const isQuery = statement && isQueryOrWrite(statement) && !outcome?.nested;
    if (isQuery && outcome?.environment === this.environment && !this.isSecret(key)) this.keep(digest, answer);
    return findings;
  }

  async withFixes(
    result: StatementResult,
    budget: FixBudget,
    search: () => Promise<StatementResult>,
  ): Promise<StatementResult> {
    const { statement, text, item, diagnostics } = result;
    if (!statement || !isQueryOrWrite(statement) || budget.left < AMPLE_BUDGET || this.isSecret(text)) return search();
    const told = diagnostics.map(({ name, span, hint, notes, cause }) => [name, span, hint, notes, !cause]);
    const digest = this.store.digest('fixes', text, JSON.stringify([told, result.name, item.substitutions]));
    const known = this.take<StoredFixes>(digest);
    if (known) {
      budget.left -= known.cost;
      const advised = diagnostics.map((each, at) => {
        const { hint, notes, fixes } = known.advice[at] ?? {};
        return { ...each, hint, notes, fixes: fixes && placeDiagnostics([{ ...each, fixes }], item)[0]?.fixes };
      });
      return { ...result, diagnostics: advised };
    }
    const { left } = budget;
    const fixed = await search();
    const advice = fixed.diagnostics.map(({ hint, notes, fixes }) => ({ hint, notes, fixes }));
    this.keep(digest, { cost: left - budget.left, advice });
    return fixed;
  }

  /** Keeps the answers that this run used. */
  save(): void {
    if (!this.isChanged) return;
    const text = [...this.used].map((entry) => entry.join('\t')).join('\n');
    this.store.write(this.key, [new TextEncoder().encode(text)]);
  }

  private take<Value>(digest: string): Value | undefined {
    const json = this.stored.get(digest);
    if (json === undefined) return undefined;
    this.used.set(digest, json);
    return JSON.parse(json);
  }

  /** A diagnostic may name any object in its hint, so it holds for its own state alone. */
  private carryOver(digest: string, text: string): Findings | undefined {
    const json = this.earlier?.answers.get(digest);
    const findings: Findings | undefined = json && JSON.parse(json);
    if (!json || findings?.diagnostics.length !== 0 || this.earlier?.isAffected(text)) return undefined;
    this.used.set(digest, json);
    this.isChanged = true;
    return findings;
  }

  private keep(digest: string, value: object): void {
    this.used.set(digest, JSON.stringify(value));
    this.isChanged = true;
  }
}
