// What some paths stand for: which files run, in which order, and by which tool's rules.

import { isDatabaseUrl } from '../session/history/secrets.js';
import { InputError } from '../session/host.js';
import { directoryDump } from './encoding/sniff.js';
import { type ProjectFiles, SQL_FILE } from './files.js';
import { includedBy } from './includes.js';
import { isDownFile, isSkippedFolder, naturalKey, sortedBy } from './migrations/order.js';
import type { MigrationTool } from './migrations/tool.js';
import { basename, dirname, join, normalize } from './paths.js';
import { foldersOwned, type MigrationSet, recognise, toolsFor } from './recognise.js';
import { builtFiles, sqlProjectsAt } from './ssdt.js';
import { numbered } from './tools/numbered.js';
import { template } from './tools/template.js';

export type { MigrationSet };

/** A script that no tool runs, a notebook, or a database's URL. */
export interface PlainInput {
  readonly kind: 'plain';
  readonly path: string;
}

export type Input = PlainInput | MigrationSet;

/** Beside a `migrations` folder, these are written from the migrations or belong to their tool. */
const BESIDE_MIGRATIONS = ['config.toml', 'schema.prisma', 'schema.sql'];
/** In a folder of migrations, these subfolders hold something else on purpose. */
const ORDINARY_FOLDER = /^_*(archived?|old|legacy|backups?|seeds?|fixtures|tests?|verify|manual|templates?)$/i;
const ARCHIVE = /^_*archived?$/i;
/** Among numbered files, these have no number as they come before all. */
const FIRST_NAME = /^_*(init|initial|base|baseline|bootstrap)(\W|_|$)/i;
const QUERY_FOLDER = /^quer(y|ies)$/i;

export function filesOf(input: Input): readonly string[] {
  return input.kind === 'plain' ? [input.path] : input.files;
}

/** A missing path is refused before anything runs. `toolId` names the tool, where it is not to be recognised. */
export function planPaths(files: ProjectFiles, paths: readonly string[], toolId?: string): Promise<readonly Input[]> {
  return files.once(planPaths, JSON.stringify([toolId, paths]), () => plan(files, paths, toolId));
}

async function plan(files: ProjectFiles, paths: readonly string[], toolId: string | undefined): Promise<Input[]> {
  const planner = new Planner(files, toolId);
  const inputs: Input[] = [];
  for (const path of paths) {
    const kind = isDatabaseUrl(path) ? 'file' : files.host.kindOf(path);
    if (!kind) throw new InputError(`cannot read ${path}: there is no such file or folder`);
    const found =
      kind === 'folder'
        ? await withoutIncluded(await planner.folder(path), files)
        : ((await planner.sqlProject(path)) ?? [await planner.file(path, paths)]);
    if (found.length === 0 && files.sqlBelow(path).every((file) => isDownFile(file, files)))
      throw new InputError(`there are no .sql files in the folder ${path}`);
    for (const each of found) {
      const input = each.kind === 'plain' && toolId === undefined ? await asTemplate(each, files) : each;
      const last = inputs.at(-1);
      const isSingle = kind === 'file' || input !== each;
      if (isSingle && last?.kind === 'migrations' && input.kind === 'migrations' && isSameSet(last, input))
        inputs[inputs.length - 1] = { ...last, files: [...last.files, ...input.files] };
      else inputs.push(input);
    }
  }
  return inputs;
}

/** Where no tool says what runs, a file that another includes runs only there. */
async function withoutIncluded(inputs: readonly Input[], files: ProjectFiles): Promise<readonly Input[]> {
  const isLoose = (input: Input): boolean => input.kind === 'plain' || input.tool === numbered;
  const included = await includedBy(inputs.filter(isLoose).flatMap(filesOf), files);
  const runs = (file: string): boolean => !included.has(files.identify(file));
  const kept = inputs.flatMap((input): Input | Input[] => {
    if (input.kind === 'plain') return runs(input.path) ? input : [];
    return isLoose(input) ? { ...input, files: input.files.filter(runs) } : input;
  });
  // Files that only include each other are a loop, which running them reports.
  return kept.flatMap(filesOf).length > 0 ? kept : inputs;
}

async function asTemplate(input: PlainInput, files: ProjectFiles): Promise<Input> {
  if (isDatabaseUrl(input.path) || !SQL_FILE.test(input.path)) return input;
  const folder = { path: dirname(input.path), sql: [input.path], files, settings: {} };
  return (await template.recognises(folder))
    ? { kind: 'migrations', tool: template, folder, files: folder.sql, skipped: [] }
    : input;
}

function isSameSet(a: MigrationSet, b: MigrationSet): boolean {
  return a.tool.id === b.tool.id && a.folder.path === b.folder.path;
}

class Planner {
  private readonly tools: readonly MigrationTool[];
  private readonly planned = new Set<string>();
  private readonly open = new Set<string>();

  constructor(
    private readonly files: ProjectFiles,
    private readonly toolId: string | undefined,
  ) {
    this.tools = toolsFor(toolId);
  }

  /** A file that is named runs whatever its name, and by its tool's rules if the tool would run it. */
  async file(path: string, named: readonly string[]): Promise<Input> {
    const { files } = this;
    if (isDatabaseUrl(path) || !SQL_FILE.test(path)) return { kind: 'plain', path };
    const isInOwnFolder = this.tools.some(({ fileInFolder }) => fileInFolder === basename(path));
    const home = isInOwnFolder ? join(path, '../..') : dirname(path);
    const { set, runs } = await files.once(this, home, async () => {
      const sql = named.filter((each) => SQL_FILE.test(each) && dirname(each) === home).map(normalize);
      // A number in the name of a single file is not enough to make it a migration.
      const isLikely = this.toolId === undefined && /migrat/i.test(files.nameOf(home));
      const found = await recognise(home, files, isLikely ? [...this.tools, numbered] : this.tools, sql);
      return { set: found, runs: new Set(found?.files.map((file) => files.identify(file))) };
    });
    return set && runs.has(files.identify(path)) ? { ...set, files: [path] } : { kind: 'plain', path };
  }

  /** The files of the database projects that a path is or holds, if any. */
  async sqlProject(path: string): Promise<Input[] | undefined> {
    const projects = isDatabaseUrl(path) ? [] : sqlProjectsAt(path, this.files);
    const built = await Promise.all(projects.map((project) => builtFiles(project, this.files)));
    return projects.length > 0 ? [...new Set(built.flat())].map((file) => ({ kind: 'plain', path: file })) : undefined;
  }

  async folder(path: string): Promise<Input[]> {
    // A link may lead back to a folder that is being read.
    const identity = this.files.identify(path);
    if (this.open.has(identity)) return [];
    this.open.add(identity);
    return this.contents(path).finally(() => this.open.delete(identity));
  }

  private async contents(path: string): Promise<Input[]> {
    const { files } = this;
    if (files.kindOf(join(path, 'toc.dat'))) throw directoryDump(path);
    const built = await this.sqlProject(path);
    if (built) return built;
    const owned = await foldersOwned(path, files, this.tools);
    if (owned.length > 0) return this.folders(owned);
    if (
      BESIDE_MIGRATIONS.some((name) => files.kindOf(join(path, name))) &&
      files.kindOf(join(path, 'migrations')) === 'folder'
    ) {
      const inputs = await this.folder(join(path, 'migrations'));
      if (inputs.length > 0) return inputs;
    }
    const set = await recognise(path, files, this.tools);
    if (!set) return this.withoutTool(path);
    // Several folders may stand for one series, which runs once.
    if (set.files.every((file) => this.planned.has(files.identify(file)))) return [];
    for (const file of set.files) this.planned.add(files.identify(file));
    const queries = files
      .foldersIn(path)
      .filter((each) => QUERY_FOLDER.test(basename(each)) && !set.files.some((file) => files.contains(each, file)));
    const enters = (each: string): boolean =>
      !isSkippedFolder(each, files) && !ORDINARY_FOLDER.test(basename(each)) && !queries.includes(each);
    const skipped = files
      .sqlBelow(path, enters)
      .filter(
        (file) =>
          !this.planned.has(files.identify(file)) && !isDownFile(file, files) && !set.tool.skips?.(file, set.folder),
      );
    return [{ ...set, skipped }, ...(await this.folders(queries))];
  }

  private async folders(paths: readonly string[]): Promise<Input[]> {
    const inputs: Input[] = [];
    for (const path of paths) inputs.push(...(await this.folder(path)));
    return inputs;
  }

  /** Files and subfolders run in the order of their names, with numbers compared as numbers. */
  private async withoutTool(path: string): Promise<Input[]> {
    const { files } = this;
    const folder = { path, files, sql: files.sqlIn(path), settings: {} };
    const isNumbered = this.toolId === undefined && (await numbered.recognises(folder));
    const up = join(path, 'up.sql');
    // A numbered folder with this file is one migration, and its other files are tests or notes.
    if (/^\d/.test(files.nameOf(path)) && files.kindOf(up) === 'file') return [{ kind: 'plain', path: up }];
    const parts: { name: string; inputs: Input[] }[] = [];
    for (const file of isNumbered
      ? await numbered.order(folder)
      : folder.sql.filter((each) => !isDownFile(each, files)))
      parts.push({ name: file, inputs: [{ kind: 'plain', path: file }] });
    for (const each of files
      .foldersIn(path)
      .filter((other) => !isSkippedFolder(other, files) && !(isNumbered && ARCHIVE.test(basename(other)))))
      parts.push({ name: join(each, '/'), inputs: await this.folder(each) });
    const rank = (name: string): number => (isNumbered && FIRST_NAME.test(basename(name)) ? 0 : 1);
    const inputs = sortedBy(parts, ({ name }) => rank(name) + naturalKey(name)).flatMap((part) => part.inputs);
    if (!isNumbered) return inputs;
    const merged: Input[] = [];
    let run: string[] | undefined;
    for (const input of inputs) {
      if (input.kind === 'migrations' && input.tool !== numbered) {
        merged.push(input);
        run = undefined;
      } else if (run) run.push(...filesOf(input));
      else {
        run = [...filesOf(input)];
        merged.push({ kind: 'migrations', tool: numbered, folder, files: run, skipped: [] });
      }
    }
    return merged;
  }
}
