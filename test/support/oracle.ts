import { type Comparison, compareWithPostgres, type OracleOptions, showDifference } from './oracle/compare.js';

export { compareWithPostgres } from './oracle/compare.js';
export { emptyPostgres } from './oracle/postgres.js';

export interface AgreementOptions extends OracleOptions {
  /** False leaves out where errors start. */
  readonly positions?: boolean;
}

/**
 * Fails, with a list of the differences, unless Sequent and PostgreSQL 18 agree on every statement: the same SQLSTATE
 * at the same place, or the same columns and parameters. The schema must be valid. Gives the script's comparisons.
 */
export async function expectAgreement(script: string, options: AgreementOptions = {}): Promise<Comparison[]> {
  const all = await compareWithPostgres(script, options);
  const refused = all.find(({ part, postgres }) => part === 'schema' && postgres.error);
  if (refused) throw new Error(`PostgreSQL refuses the schema: ${refused.postgres.error?.message}\n    ${refused.sql}`);
  const comparisons = all.filter(({ part }) => part === 'script');
  if (comparisons.length === 0) throw new Error('Sequent found no statement in the script');
  const ignored = options.positions === false ? 'position' : undefined;
  const differing = all.filter(({ difference }) => difference && difference.kind !== ignored);
  if (differing.length > 0) {
    const list = differing.map((comparison) => showDifference(comparison)).join('\n');
    throw new Error(`Sequent differs from PostgreSQL on ${differing.length} of ${all.length} statements:\n${list}`);
  }
  return comparisons;
}
