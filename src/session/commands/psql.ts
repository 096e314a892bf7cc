// The rest of psql's commands, which scripts and dumps contain and which mean little without a server.
import { Refusal } from '../../diagnostics/problem.js';
import * as problems from '../problems.js';
import { remember } from '../script/history.js';
import { emptyEnvironment } from '../state.js';
import { quoteArgument } from './arguments.js';
import type { Command, CommandCall } from './command.js';

const WITHOUT_EFFECT = [
  ...['restrict', 'unrestrict', 'encoding', 'setenv', 'a', 'C', 'f', 'H', 'html', 'pset', 't', 'T', 'x', 'r', 'p'],
  ...['print', 'bind', 'bind_named', 'close_prepared', 'startpipeline', 'syncpipeline', 'endpipeline', 'flush'],
  ...['flushrequest', 'getresults'],
];

const ABOUT_A_SERVER = [
  ...['conninfo', 'copyright', 'errverbose', 'password', 'l', 'list', 'du', 'dg', 'dp', 'z', 'db', 'ddp', 'drds'],
  ...['dconfig', 'lo_import', 'lo_export', 'lo_list', 'lo_unlink', 'ef', 'ev', 's'],
];

/** `\copy` is COPY, but for a file name that needs no quotes. */
function checkCopy({ session, rest, report }: CommandCall): [] {
  const text = ` copy ${rest}`.replace(
    /^((?:\([\s\S]*\)|"[^"]*"|[^("])*?\b(?:from|to)\s+)(?!program\b|')([^\s;]+)/i,
    (_, before: string, file: string) => before + `'${'_'.repeat(Math.max(0, file.length - 2))}'`,
  );
  const [first] = session.check(text).diagnostics;
  if (first?.severity === 'error') throw new Refusal(first);
  if (/\b(from|to)\s+program\b/i.test(rest)) report(problems.notRun('the program'));
  return [];
}

function databaseName(args: readonly string[]): string | undefined {
  const target = args.find((arg) => !arg.startsWith('-reuse-previous'))?.replace(/^"(.*)"$/, '$1');
  if (target === undefined || target === '-') return undefined;
  if (!/=|:\/\//.test(target)) return target.replace(/;$/, '');
  const named = /\bdbname\s*=\s*(?:'([^']*)'|([^\s&]+))|:\/\/[^/]*\/([^?]+)/.exec(target);
  return named?.[1] ?? named?.[2] ?? named?.[3];
}

/**
 * A new connection forgets the settings. The first name is taken for the database that the session is in, and each
 * other name for one with a schema of its own, as in the output of pg_dumpall.
 */
function connect({ session, args }: CommandCall): [] {
  const { dialect, environment, start, database, otherDatabases } = session.snapshot();
  const name = databaseName(args) ?? database;
  const others = new Map(otherDatabases);
  if (database !== undefined) others.set(database, environment);
  const { catalog } = name === undefined || database === undefined ? environment : (others.get(name) ?? start);
  session.update({ environment: { ...emptyEnvironment(dialect), catalog }, database: name, otherDatabases: others });
  remember(session, name === undefined ? '\\connect' : `\\connect ${quoteArgument(name)}`);
  return [];
}

export const psqlCommands: readonly Command[] = [
  { names: ['copy'], summary: '', run: checkCopy },
  { names: ['connect', 'c'], summary: '', run: connect },
  { names: WITHOUT_EFFECT, summary: '', run: () => [] },
  {
    names: ABOUT_A_SERVER,
    modifiers: '+',
    summary: '',
    run({ name, report }) {
      report(problems.nothingToShow(name));
      return [];
    },
  },
  {
    names: ['!', 'o', 'out', 'w', 'write'],
    summary: '',
    run({ name, rest, report }) {
      if (name === '!' || rest.startsWith('|')) report(problems.notRun('the shell command'));
      return [];
    },
  },
];
