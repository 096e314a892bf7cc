// What the lines of SQL*Plus do beyond psql's commands, to which the splitter turns them.
import { ProjectFiles } from '../project/files.js';
import { findIncluded } from '../project/includes.js';
import type { Command, CommandCall } from '../session/command.js';
import { unknownPath } from '../session/problems.js';
import { setVariable } from './variables.js';

/** A variable with no value, one of the shell's, or a word that an installer fills in. */
const isPlaceholder = (name: string): boolean => ['&', '$', '%', '__'].some((mark) => name.includes(mark));

/**
 * The file of `@path a b`, whose arguments become `&1` and `&2`. `beside` is its path from the script's own folder. As
 * we do not know where SQL*Plus runs, or what a placeholder's folder is, the rest is also looked for from those above.
 */
export function startedScript(call: CommandCall, beside: string): string | undefined {
  const { session, script } = call;
  const [written = '', ...args] = call.args;
  const names = written.replaceAll('\\', '/').split('/');
  const extension = names.at(-1)?.includes('.') ? '' : '.sql';
  for (const [at, value] of args.entries()) setVariable(session, `${at + 1}`, value);
  const path = beside.replaceAll('\\', '/') + extension;
  // A question mark is Oracle's home.
  const known = names[0] === '?' ? [] : names.slice(names.findLastIndex(isPlaceholder) + 1);
  const files = new ProjectFiles(session.host);
  if (known.length > 0 && files.kindOf(path)) return path;
  const isFile = script.source.path !== undefined && known.length > 0;
  const found = isFile ? findIncluded(known.join('/') + extension, script.source.file, files) : undefined;
  if (found || known.length === names.length) return found ?? path;
  call.report({ ...unknownPath(), severity: 'notice' });
  return undefined;
}

export const sqlPlusCommands: readonly Command[] = [
  {
    names: ['undefine'],
    summary: '',
    run({ session, args }) {
      const names = args.map((name) => name.toLowerCase());
      for (const name of session.snapshot().variables.keys())
        if (names.includes(name.toLowerCase())) setVariable(session, name, undefined);
      return [];
    },
  },
];
