import { runtime } from '../base/runtime.js';
import { ProjectFiles } from '../project/files.js';
import { findIncluded } from '../project/includes.js';
import { dirname, isAbsolute, join } from '../project/paths.js';
import { databaseSource, sourcesAt } from '../project/sources.js';
import type { Command, CommandCall } from '../session/command.js';
import { requiredArgument } from '../session/command-arguments.js';
import { isDatabaseUrl } from '../session/history/secrets.js';
import { InputError } from '../session/host.js';
import { unknownPath } from '../session/problems.js';
import type { Script } from '../session/runner.js';
import type { Source } from '../session/source.js';
import { startedScript } from './sqlplus.js';

/** A command's path argument, from `folder` or else from where `\cd` went. */
export function pathArgument(
  call: CommandCall,
  folder = call.session.snapshot().folder ?? call.script.source.folder,
): string {
  const written = requiredArgument(call, 'a path').replace(/^"(.*)"$/, '$1');
  if (/^~(\/|$)/.test(written)) return runtime().homeFolder() + written.slice(1);
  if (isAbsolute(written) || isDatabaseUrl(written)) return written;
  // Standard input belongs to the front end.
  return folder ? join(folder, written).replace(/^-$/, './-') : written.replace(/^-$/, './-');
}

function isKnown(call: CommandCall): boolean {
  if (call.uncertain) call.report(unknownPath());
  return !call.uncertain;
}

function locate(call: CommandCall): string {
  const path = pathArgument(call);
  const { file, path: identity, folder } = call.script.source;
  if (identity === undefined || folder !== undefined || file === '-' || isDatabaseUrl(path)) return path;
  const files = new ProjectFiles(call.session.host);
  return files.kindOf(path) ? path : (findIncluded(requiredArgument(call, 'a path'), file, files) ?? path);
}

const filesSeenBy = new WeakMap<Script, ProjectFiles>();

/** A script may include hundreds of files, whose surroundings are looked at once for all of them. */
function projectFilesOf(script: Script): ProjectFiles {
  if (script.parent?.source.path !== undefined) return projectFilesOf(script.parent);
  const files = filesSeenBy.get(script) ?? new ProjectFiles(script.session.host);
  filesSeenBy.set(script, files);
  return files;
}

/** A file that a migration includes is a part of that migration. */
async function* include({ script, session }: CommandCall, path: string): AsyncGenerator<Source> {
  const { host, options } = session;
  const { start, blank } = session.snapshot();
  const isPreloaded =
    start !== blank &&
    script.depth === 0 &&
    !script.options.schema &&
    options.preloaded?.some((each) => host.identify(each) === host.identify(path));
  if (isPreloaded) return;
  const rules = script.migration?.rules;
  const isFile = !isDatabaseUrl(path) && host.kindOf(path) === 'file';
  if (rules && isFile) yield await rules.include(path);
  // A folder is listed anew, as the script may have written into it.
  else yield* sourcesAt([path], session, script.options.signal, isFile ? projectFilesOf(script) : undefined);
}

/** Pairs may stand as one argument or as several, whose values have lost their quotes. */
function connectionOf(args: readonly string[]): string {
  const quoted = (pair: string): string =>
    pair.replace(/=(.*[\s'\\].*)/s, (_, value: string) => `='${value.replace(/['\\]/g, '\\$&')}'`);
  return (args.length > 1 && !args[0]?.includes('://') ? args.map(quoted).join(' ') : (args[0] ?? '')).replace(
    /;+$/,
    '',
  );
}

export const fileCommands: readonly Command[] = [
  {
    names: ['i', 'include'],
    usage: 'PATH',
    summary: 'run a file, a folder of migrations or a notebook',
    completes: 'path',
    run(call) {
      if (isKnown(call)) call.script.included = include(call, locate(call));
      return [];
    },
  },
  {
    names: ['ir', 'include_relative'],
    usage: 'PATH',
    summary: 'the same, with the path taken from the present file',
    completes: 'path',
    run(call) {
      const { file, path } = call.script.source;
      const folder = path === undefined || file === '-' ? undefined : dirname(file);
      if (!isKnown(call)) return [];
      const beside = pathArgument(call, folder);
      const found = call.session.dialect.syntax.startsScripts ? startedScript(call, beside) : beside;
      if (found) call.script.included = include(call, found);
      return [];
    },
  },
  {
    names: ['import'],
    usage: 'URL',
    summary: 'read the schema of a running PostgreSQL',
    async run(call) {
      requiredArgument(call, 'a URL, such as postgres://user@host/database');
      const url = connectionOf(call.args);
      if (!isDatabaseUrl(url))
        throw new InputError('\\import needs a URL that starts with postgres://, or pairs such as host=db dbname=shop');
      call.script.included = [await databaseSource(url, call.session, call.script.options.signal)];
      return [];
    },
  },
  {
    names: ['cd'],
    summary: '',
    completes: 'path',
    run(call) {
      const folder = call.args.length > 0 ? pathArgument(call) : runtime().homeFolder();
      if (call.session.host.kindOf(folder) !== 'folder') throw new InputError(`there is no folder ${folder}`);
      call.session.update({ folder });
      return [];
    },
  },
];
