import type { Catalog } from '../catalog/catalog.js';
import type { Relation } from '../catalog/objects/relation.js';
import type { Outcome } from '../check/outcome.js';
import type { Diagnostic } from '../diagnostics/problem.js';
import type { AnalysisRules } from './rules.js';

export { WARNING_NAMES } from './warnings/problems.js';

export type RowCount = 'exactly one' | 'at most one' | 'any';

/** The column of a table that a result column repeats unchanged. */
export interface Origin {
  readonly schema: string;
  readonly table: string;
  readonly column: string;
}

export interface ColumnFacts {
  readonly nullable: boolean;
  /** Why it can be NULL. Set exactly when it is nullable. */
  readonly reason?: string | undefined;
  readonly origin?: Origin | undefined;
  readonly comment?: string | undefined;
}

export interface Analysis {
  /** One for each of the outcome's columns. This and `rows` are absent when it has none, or has an error. */
  readonly columns?: readonly ColumnFacts[] | undefined;
  readonly rows?: RowCount | undefined;
  readonly warnings: readonly Diagnostic[];
}

/** What PostgreSQL does not say about a checked statement. */
export function analyze(outcome: Outcome, _rules: AnalysisRules): Analysis {
  return { columns: outcome.columns?.map(() => ({ nullable: true })), rows: outcome.columns && 'any', warnings: [] };
}

/** The facts of each column of a table or view, as `SELECT *` would give them. */
export function analyzeRelation(_catalog: Catalog, relation: Relation, _rules: AnalysisRules): readonly ColumnFacts[] {
  return relation.columns.map((column) => ({ nullable: !column.notNull }));
}
