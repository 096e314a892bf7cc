// The measure of a vendor's dialect on its sample databases, which the scripts beside this folder share.
import { join } from 'node:path';
import type { Environment } from '../../src/check/environment.js';
import type { Span } from '../../src/diagnostics/span.js';
import { openSession } from '../../src/hosts/node/session.js';
import { chooseInput } from '../../src/project/choose.js';
import { ownObjects } from '../../src/schema/objects.js';
import type { ResultDiagnostic, StatementResult } from '../../src/session/result.js';
import type { Session } from '../../src/session/session.js';
import type { Statement } from '../../src/syntax/ast/statement.js';
import type { Lexis } from '../../src/syntax/lexer.js';
import { tokens } from '../../src/syntax/tokens.js';

export interface Vendor {
  readonly dialect: 'sqlserver' | 'oracle';
  readonly lexis: Lexis;
  readonly variables?: Readonly<Record<string, string>>;
  /** The paths of each, in the order in which they run. */
  readonly samples: Readonly<Record<string, readonly string[]>>;
  /** Where a statement that makes a routine has its code. */
  codeOf(statement: Statement, text: string): Span | undefined;
  /** A routine that names no column gets a statement that does, on this table. */
  withAddedSlip(text: string, code: Span, schema: string, table: string): string;
  /** The statement in the form that replaces its routine. */
  replacing(text: string): string;
}

/** After these a word is a new name, or that of a table. */
const BEFORE_OTHER_NAMES = ['as', 'from', 'join', 'into', 'update', 'table', 'with', ')'];

const [folder, flag] = process.argv.slice(2);
const isVerbose = flag === '--verbose';

const isFinding = ({ severity, name }: ResultDiagnostic): boolean => severity !== 'notice' && name !== 'not-checked';
const isUnchecked = ({ diagnostics }: StatementResult): boolean =>
  diagnostics.some(({ name }) => name === 'not-checked');

/**
 * The routine with a slip in the middle one of its words that are columns of the schema. The words are found without the
 * parser, so that what Sequent skips is no less likely to be chosen.
 */
function misspelt({ lexis }: Vendor, text: string, code: Span, columns: ReadonlySet<string>): string | undefined {
  const all = tokens(text, { lexis }).filter(({ kind, start }) => kind !== 'comment' && start >= code.start);
  const word = (at: number): string => text.slice(all[at]?.start ?? 0, all[at]?.end ?? 0).toLowerCase();
  const uses = all.filter(
    (_, at) =>
      columns.has(word(at).replace(/^["[]|["\]]$/g, '')) &&
      !BEFORE_OTHER_NAMES.includes(word(at - 1)) &&
      !['.', '('].includes(word(at + 1)),
  );
  const chosen = uses[Math.floor(uses.length / 2)];
  return chosen && `${text.slice(0, chosen.start + 2)}q${text.slice(chosen.start + 2)}`;
}

/** The findings of the routine when it is defined again on a schema. */
async function findingsIn(session: Session, environment: Environment, text: string): Promise<string[]> {
  const fork = session.fork();
  fork.update({ environment });
  const results = await fork.run(text);
  return results
    .flatMap(({ diagnostics }) => diagnostics)
    .filter(isFinding)
    .map(({ message }) => message);
}

function uncheckedShare(results: readonly StatementResult[]): string {
  const unchecked = results.filter(isUnchecked).length;
  return `${unchecked} (${((100 * unchecked) / results.length).toFixed(1)}%)`;
}

async function measure(vendor: Vendor, name: string, paths: string[]): Promise<string> {
  const { options } = await chooseInput(openSession().host, { paths });
  const session = await openSession({
    dialect: vendor.dialect,
    ...options,
    variables: vendor.variables,
    history: false,
  }).ready();
  const results: StatementResult[] = [];
  for await (const result of session.streamPaths(paths, { whole: true }))
    if (result.kind === 'statement') results.push(result);
  const { catalog } = session.environment;
  const tables = ownObjects(catalog).flatMap((each) => (each.kind === 'relation' && each.form === 'table' ? each : []));
  const columns = new Set(tables.flatMap((table) => table.columns.map((column) => column.name.toLowerCase())));
  const [anyTable] = tables;

  const counts = { changed: [0, 0], added: [0, 0] };
  for (const { statement, text, file, line, after, outcome } of results) {
    const code = statement && vendor.codeOf(statement, text);
    if (!code || !anyTable) continue;
    const changed = misspelt(vendor, text, code, columns);
    const mutant = changed ?? vendor.withAddedSlip(text, code, catalog.get(anyTable.schema)?.name ?? '', anyTable.name);
    // A routine that the sample drops again gets its slip where it stands.
    const isDropped = outcome?.updates.some((each) => each.kind === 'put' && !catalog.get(each.object.id));
    const schema = isDropped ? after : session.environment;
    const known = await findingsIn(session, schema, vendor.replacing(text));
    const isReported = (await findingsIn(session, schema, vendor.replacing(mutant))).some(
      (message) => !known.includes(message),
    );
    const [reported = 0, all = 0] = counts[changed ? 'changed' : 'added'];
    counts[changed ? 'changed' : 'added'] = [reported + Number(isReported), all + 1];
    const at = [...mutant].findIndex((letter, index) => letter !== text[index]);
    if (isVerbose && !isReported)
      console.error(`missed ${file}:${line} ${JSON.stringify(mutant.slice(at - 40, at + 40))}`);
  }
  const findings = results.flatMap(({ file, diagnostics }) =>
    diagnostics.filter(isFinding).map((each) => ({ ...each, file })),
  );
  if (isVerbose)
    for (const { file, line, severity, message } of findings) console.error(`${file}:${line} ${severity} ${message}`);
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const routines = results.filter(({ statement, text }) => statement && vendor.codeOf(statement, text));
  const cells = [
    name,
    results.length,
    errors,
    findings.length - errors,
    uncheckedShare(results),
    `${routines.filter(isUnchecked).length} of ${routines.length}`,
    counts.changed.join(' of '),
    counts.added.join(' of '),
  ];
  return `| ${cells.join(' | ')} |`;
}

export async function printTable(vendor: Vendor): Promise<void> {
  if (!folder) throw new Error('name the folder that holds the clones of the samples');
  console.log(
    '| sample | statements | errors | other warnings | not checked | routines with a part not checked | misspelt column reported | added column reported |',
  );
  console.log(`|${' --- |'.repeat(8)}`);
  for (const [name, paths] of Object.entries(vendor.samples))
    console.log(
      await measure(
        vendor,
        name,
        paths.map((path) => join(folder, path)),
      ),
    );
}
