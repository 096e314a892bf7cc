// Which results are worth a search for fixes. The search is in src/service/fixes, and is loaded for the first of them.
import { runtime } from '../base/runtime.js';
import type { Diagnostic } from '../diagnostics/problem.js';
import type { StoredQueries } from './cache-store.js';
import type { Result, StatementResult } from './result.js';
import type { FixBudget } from './run-memory.js';

export type WithFixes = (result: StatementResult, budget: FixBudget) => StatementResult;

const LONGEST_STATEMENT = 20_000;
const FIXABLE_WARNINGS: readonly string[] = ['fails-when-run', 'undefined-in-body', 'null-comparison'];

/** What only follows from an earlier failure is corrected there. */
export function isFixable({ severity, name, fixes, cause }: Diagnostic): boolean {
  return (severity === 'error' || FIXABLE_WARNINGS.includes(name)) && !fixes && !cause;
}

/** Adds fixes to the results of one run. */
export class Fixer {
  constructor(
    private readonly parts: { loadFixes(): Promise<WithFixes> },
    private readonly budget: FixBudget,
  ) {}

  wants(result: Result): result is StatementResult {
    if (result.kind !== 'statement' || result.expected || !result.retry) return false;
    return this.budget.left > 0 && result.text.length <= LONGEST_STATEMENT && result.diagnostics.some(isFixable);
  }

  /** A fault in the search must not cost the diagnostic. */
  async fix(result: StatementResult, stored?: StoredQueries): Promise<StatementResult> {
    const search = async (): Promise<StatementResult> => (await this.parts.loadFixes())(result, this.budget);
    try {
      return await (stored?.withFixes(result, this.budget, search) ?? search());
    } catch (thrown) {
      if (runtime().debug) throw thrown;
      return result;
    }
  }
}
