// A first run on each of a list of real projects, beside the job's cost for each kilobyte.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { measure, printTable, scratchCache, sequent, uncached } from './measure.js';

export interface ProjectOptions {
  /** A table with tabs and a heading: owner/name, a commit, and the arguments of `check`. */
  readonly projects?: string | undefined;
  /** The folder of each, with `{owner}` and `{name}`. */
  readonly checkouts: string;
}

/** The size of the files that gave a result. */
function kilobytesChecked(cwd: string, stdout: string): number {
  const lines = stdout.split('\n').filter(Boolean);
  const files = new Set(lines.map((line) => resolve(cwd, JSON.parse(line).file ?? '')));
  return [...files].reduce((sum, file) => sum + (statSync(file, { throwIfNoEntry: false })?.size ?? 0), 0) / 1000;
}

export function timeProjects(
  { projects, checkouts }: ProjectOptions,
  jobSecondsPerKilobyte: number,
): { met: number; total: number } | undefined {
  if (!projects) return undefined;
  const { env, clear } = scratchCache('projects');
  const lines = readFileSync(projects, 'utf8').trim().split('\n').slice(1);
  const rows = lines.map((line) => {
    const [repository = '', , args = ''] = line.split('\t');
    const [owner = '', name = ''] = repository.split('/');
    const cwd = checkouts.replace('{owner}', owner).replace('{name}', name);
    if (!existsSync(cwd)) return [repository, '', '', '', 'absent'];
    const command = sequent('check', '--format', 'json', ...args.split(' '));
    const { seconds, status, stdout } = measure({ command, cwd, env, prepare: clear });
    if (status !== 0 && status !== 1) return [repository, '', '', '', 'no answer'];
    // A schema gives results only when it is named as any other path. The job's size has its schema too.
    const paths = args.split(' ').filter((each) => each !== '--schema');
    const all = args.includes('--schema')
      ? measure({ command: uncached('check', '--format', 'json', ...paths), cwd }).stdout
      : '';
    const kilobytes = kilobytesChecked(cwd, stdout + all);
    const ratio = seconds / kilobytes / jobSecondsPerKilobyte;
    return [
      repository,
      kilobytes.toFixed(0),
      seconds.toFixed(2),
      ratio.toFixed(1),
      seconds < 1 || ratio <= 3 ? 'yes' : 'no',
    ];
  });
  printTable('Projects; one first run each, cache written', [
    ['', 'kilobytes', 'seconds', "times the job's cost for each kilobyte", 'met'],
    ...rows,
  ]);
  return { met: rows.filter((row) => row.at(-1) === 'yes').length, total: rows.length };
}
