// What PostgreSQL does not tie to the schema, and so lets a change break: bodies in strings and prepared statements.
import type { Use } from '../../catalog/access.js';
import type { Oid } from '../../catalog/typed/type.js';
import type { Diagnostic } from '../../diagnostics/problem.js';
import type { StatementItem } from '../../syntax/split.js';
import type { Signature } from '../report.js';

export { newFindings } from '../../check/plpgsql/routine.js';

/** The statement that holds a body or a prepared query. */
export interface Origin {
  readonly file: string;
  readonly item: StatementItem;
  /** Where the text that findings point into begins in the item: past 0 inside a DO block, and -1 if it is not there. */
  readonly shift: number;
  readonly searchPath: readonly string[];
}

/** The last check of a body, of a trigger function for one trigger, or of a prepared statement. */
export interface Dependent {
  /** The id of the routine or of the trigger, or a number above all ids for a prepared statement. */
  readonly id: number;
  /** As messages name it: `function total(integer)`. */
  readonly label: string;
  /** The routine whose body this is. */
  readonly routine?: Oid | undefined;
  /** For a trigger's check: `trigger audit on table orders`. */
  readonly trigger?: string | undefined;
  readonly origin?: Origin | undefined;
  /** Warnings, with spans in the origin's item. */
  readonly findings: readonly Diagnostic[];
  readonly uses: readonly Use[];
  /** The names of the relations that it creates when it runs. */
  readonly makes: readonly string[];
  /** What the body names, if it can reach no column without naming it. See column-use.ts. */
  readonly terms?: ReadonlySet<string> | undefined;
  /** These two are of a prepared statement. */
  readonly name?: string | undefined;
  readonly signature?: Signature | undefined;
}

/** Whether a finding is a failure, and not merely a doubt or something that was not checked. */
export function isFailure({ code }: Diagnostic): boolean {
  return !code.startsWith('01');
}
