import { readFileSync } from 'node:fs';

/** The job, already split into statements, so that no rival pays for that. */
export interface Job {
  readonly schema: readonly string[];
  readonly queries: readonly string[];
}

export function readJob(): Job {
  return JSON.parse(readFileSync(process.argv[2] ?? '', 'utf8'));
}

/** Describes each query in turn, and prints how many were accepted. */
export async function describeAll({ queries }: Job, describe: (sql: string) => Promise<unknown>): Promise<void> {
  let accepted = 0;
  for (const query of queries) {
    accepted += await describe(query).then(
      () => 1,
      () => 0,
    );
  }
  console.log(`typed ${accepted} of ${queries.length}`);
}
