import type { Answer } from './connection.js';

/** A place in a script: both count from 1, and columns are code points. */
export interface Place {
  readonly line: number;
  readonly column: number;
}

/** The fields of Sequent's result that PostgreSQL has an answer to. */
export interface Verdict extends Place {
  readonly columns?: readonly { readonly name: string; readonly type: string }[] | undefined;
  readonly parameters?: readonly { readonly type: string }[] | undefined;
  readonly diagnostics: readonly (Place & {
    readonly severity: string;
    readonly code: string;
    readonly message: string;
  })[];
}

/** All but `position` are disagreements. */
export const DIFFERENCE_KINDS = ['falseAlarm', 'missed', 'code', 'type', 'position'] as const;

export interface Difference {
  readonly kind: (typeof DIFFERENCE_KINDS)[number];
  readonly postgres: string;
  readonly sequent: string;
}

/** How Sequent's verdict on the statement `sql` departs from PostgreSQL's answer, if it does. */
export function differenceBetween(sql: string, answer: Answer, verdict: Verdict): Difference | undefined {
  const wanted = answer.error;
  const found = verdict.diagnostics.find((diagnostic) => diagnostic.severity === 'error');
  const postgres = wanted ? `${wanted.code} ${wanted.message}` : signature(answer.columns, answer.parameters);
  const parameters = verdict.parameters?.map((parameter) => parameter.type);
  const sequent = found ? `${found.code} ${found.message}` : signature(verdict.columns, parameters);
  if (!wanted && !found) return postgres === sequent ? undefined : { kind: 'type', postgres, sequent };
  if (!wanted) return { kind: 'falseAlarm', postgres, sequent };
  if (!found) return { kind: 'missed', postgres, sequent };
  if (wanted.code !== found.code) return { kind: 'code', postgres, sequent };
  if (wanted.position === undefined) return undefined;
  const cursor = advance(verdict, [...sql].slice(0, wanted.position - 1));
  if (cursor.line === found.line && cursor.column === found.column) return undefined;
  return {
    kind: 'position',
    postgres: `${cursor.line}:${cursor.column} ${postgres}`,
    sequent: `${found.line}:${found.column} ${sequent}`,
  };
}

function signature(columns: Answer['columns'], parameters: readonly string[] = []): string {
  const rows = columns ? `(${columns.map(({ name, type }) => `${name} ${type}`).join(', ')})` : 'no rows';
  return [rows, ...parameters.map((type, i) => `$${i + 1} ${type}`)].join(', ');
}

function advance(from: Place, characters: readonly string[]): Place {
  const lastBreak = characters.lastIndexOf('\n');
  if (lastBreak < 0) return { line: from.line, column: from.column + characters.length };
  const breaks = characters.filter((character) => character === '\n').length;
  return { line: from.line + breaks, column: characters.length - lastBreak };
}
