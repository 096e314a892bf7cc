// A project: where it is, its options, and the files of its schema and its queries.

import { isDatabaseUrl } from '../session/history/secrets.js';
import { type Host, InputError } from '../session/host.js';
import type { SessionOptions } from '../session/options.js';
import { readData } from './config/formats.js';
import { validate } from './config/validate.js';
import { CONFIG_NAME, CONFIG_SCHEMA, type ProjectConfig } from './config-schema.js';
import { type Candidate, discover } from './discover.js';
import { filesOfHost, ProjectFiles } from './files.js';
import { expandGlob } from './globs.js';
import { detectServer, mergeOptions, optionsOf } from './options.js';
import { dirname } from './paths.js';
import { filesOf, type Input, planPaths } from './plan.js';
import { sqlProjectOptions } from './ssdt.js';

export interface Project {
  /** All paths here start as the folder did that the project was looked for from. */
  readonly root: string;
  /** Its sequent.json. Absent when the project was detected. */
  readonly configFile?: string | undefined;
  /** What the file says, or what `sequent init` would write. */
  readonly config: ProjectConfig;
  /** Such as "the goose migrations in db/migrations". */
  readonly description: string;
  /** The file's options, over those that were detected. */
  readonly options: SessionOptions;
  /** The paths for `loadSchema`, with globs expanded. */
  readonly schema: readonly string[];
  readonly queries: readonly string[];
  /** What `schema` stands for: its files in order, each with its tool. */
  readonly inputs: readonly Input[];
  /** The files that `queries` stands for. */
  readonly queryFiles: readonly string[];
  /** Every configuration file, plan and journal that was read. */
  readonly configFiles: readonly string[];
}

/** The nearest sequent.json in a folder or above it, read and checked. */
export async function findConfig(
  files: ProjectFiles,
  folder: string,
): Promise<(Candidate & { configFile: string }) | undefined> {
  const [configFile] = files.findUpwards(folder, [CONFIG_NAME]);
  if (configFile === undefined) return undefined;
  const [config] = await readData(files, configFile);
  validate(config, CONFIG_SCHEMA, configFile);
  return { root: dirname(configFile), configFile, config: config as ProjectConfig, description: configFile };
}

/** The project of the nearest sequent.json, if there is one. */
export async function findProject(host: Host, folder = '.'): Promise<Project | undefined> {
  const files = new ProjectFiles(host);
  const found = await findConfig(files, folder);
  return found && openProject(found, files);
}

/** That project, or else the one that is detected. Throws an `InputError` when there is none, or there are several. */
export async function resolveProject(host: Host, folder = '.'): Promise<Project> {
  const files = filesOfHost(host);
  return openProject((await findConfig(files, folder)) ?? onlyCandidate(await discover(folder, files)), files);
}

export function onlyCandidate(candidates: readonly Candidate[]): Candidate {
  const [first, second] = candidates;
  if (!first) {
    throw new InputError(
      `found no ${CONFIG_NAME}, migrations or schema here`,
      'name the files or folders, or - for standard input',
    );
  }
  if (!second) return first;
  const lines = candidates.map(({ description, config }) =>
    description.includes(config.schema?.[0] ?? '')
      ? `\n  ${description}`
      : `\n  ${description} (${config.schema?.join(', ')})`,
  );
  throw new InputError(
    `found several projects:${lines.join('')}`,
    'name the path of one, or keep the choice with sequent init PATH',
  );
}

export async function openProject(found: Candidate & { configFile?: string }, files: ProjectFiles): Promise<Project> {
  const { root, config, description, configFile } = found;
  const expand = async (key: 'schema' | 'queries'): Promise<string[]> => {
    const paths: string[] = [];
    for (const pattern of config[key] ?? []) {
      const matches = isDatabaseUrl(pattern) ? [pattern] : await expandGlob(pattern, root, files);
      if (!isDatabaseUrl(pattern) && !matches.some((path) => files.kindOf(path)))
        throw new InputError(
          `${configFile ?? description}: nothing matches "${pattern}" under "${key}"`,
          `paths start at the folder ${root}`,
        );
      paths.push(...matches);
    }
    return [...new Set(paths)];
  };
  const schema = await expand('schema');
  const inputs = await planPaths(files, schema, config.migrationTool);
  // A glob for the queries may catch the schema too.
  const inSchema = new Set(inputs.flatMap(filesOf).map((file) => files.identify(file)));
  const isQuery = (file: string): boolean => !inSchema.has(files.identify(file));
  const named = await expand('queries');
  const all = (await planPaths(files, named, 'none')).flatMap(filesOf);
  const queryFiles = all.filter(isQuery);
  const queries = queryFiles.length < all.length ? queryFiles : named;
  const options = {
    ...mergeOptions(sqlProjectOptions(files), optionsOf(config, root)),
    queryFiles,
    detectedServer: await detectServer(files, schema, inputs),
  };
  return {
    root,
    configFile,
    config,
    description,
    options,
    schema,
    queries,
    inputs,
    queryFiles,
    configFiles: [...files.configFiles],
  };
}
