import { type Command, Option } from 'commander';
import { kindsIn } from '../../src/hosts/node/files.js';
import { openSession } from '../../src/hosts/node/session.js';
import { withSharedFiles } from '../../src/project/files.js';
import type { Host } from '../../src/session/host.js';
import { hasProblems, isInputNotice, type Result } from '../../src/session/result.js';
import { EXIT } from '../exit.js';
import { FORMATS, type FormatName, type FormatOptions, loadFormat } from '../formats.js';
import { commandLineHost } from '../host.js';
import { inputFor } from '../input.js';
import { type SessionFlags, withSessionOptions } from '../options.js';
import { Output } from '../output.js';
import { Tally } from '../tally.js';

interface CheckFlags extends SessionFlags, FormatOptions {
  readonly format: FormatName;
  readonly watch?: boolean;
}

const EXAMPLES = `
Exit status: 0 with no error, 1 with errors in the SQL, 2 for a wrong call or unreadable input.

Examples:
  sequent check
  sequent check --schema schema.sql queries.sql
  sequent check --schema db/migrations --format github --strict queries/
  echo 'select now()' | sequent check --format json -`;

export function define(command: Command): void {
  withSessionOptions(command)
    .description('check SQL files in order, in one session, and print their types and mistakes')
    .argument('[path...]', 'files, folders and notebooks; - is standard input. With none, the project')
    .addOption(new Option('-f, --format <format>', 'how results are printed').choices(FORMATS).default('text'))
    .option('--strict', 'fail on warnings too')
    .option('-q, --quiet', 'print only errors, warnings and the count')
    .option('--signatures', 'in a project too, print the columns and parameters of each statement')
    .option('-w, --watch', 'check again whenever a file is saved')
    .addHelpText('after', EXAMPLES)
    .action(async (paths: string[], flags: CheckFlags) => {
      if (!flags.watch) return check(paths, flags, withSharedFiles(commandLineHost, kindsIn));
      const { watch } = await import('../watch.js');
      await watch([...(flags.schema ?? []), ...paths], (host) => check(paths, flags, host));
    });
}

async function check(given: readonly string[], flags: CheckFlags, host: Host): Promise<void> {
  const input = await inputFor(flags, { paths: given, detect: given.length === 0 }, host);
  // With no path, the schema is among what was asked about.
  const schema = given.length > 0 ? input.schema : [];
  const paths = given.length > 0 ? given : [...input.schema, ...input.paths];
  const shown = { ...flags, signatures: flags.signatures ?? !input.project, immediate: paths.includes('-') };
  const showsSignatures = flags.format === 'json' || (flags.format === 'text' && shown.signatures && !flags.quiet);
  const session = openSession({ ...input.options, history: false, skipProofs: !showsSignatures });
  const [format] = await Promise.all([loadFormat(flags.format, shown), session.ready()]);
  const output = new Output([...schema, ...paths]);
  const tally = new Tally();
  // The status is kept current, as a closed pipe can end the run at any result.
  const settle = (): void => {
    process.exitCode = tally.errors > 0 || (flags.strict && tally.warnings > 0) ? EXIT.problems : EXIT.ok;
  };
  let statements: number | undefined;
  try {
    const onResult = (result: Result): void => output.advance(result);
    const onSchemaResult = (result: Result): void => {
      onResult(result);
      // Those that have problems too come from the load itself.
      if (!hasProblems(result) && result.diagnostics.some(isInputNotice) && flags.format === 'text')
        output.write(format.add(result));
    };
    for (const result of await session.loadSchema(schema, { onResult: onSchemaResult })) {
      tally.addProblems(result);
      output.write(format.add(result));
    }
    for await (const result of session.streamPaths(paths, {
      whole: true,
      onResult,
      cached: { locks: flags.format === 'json' },
    })) {
      tally.add(result);
      if (result.diagnostics.length > 0) settle();
      output.write(format.add(result));
    }
    settle();
    statements = tally.statements;
  } finally {
    output.write(await format.finish(statements));
    output.close();
  }
}
