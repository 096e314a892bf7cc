// What a command works on, from its arguments and the project round it.

import type { Host } from '../session/host.js';
import type { SessionOptions } from '../session/options.js';
import { filesOfHost, type ProjectFiles } from './files.js';
import { detectServer, mergeOptions, optionsOf } from './options.js';
import { filesOf, planPaths } from './plan.js';
import { findConfig, openProject, type Project, resolveProject } from './project.js';
import { sqlProjectOptions } from './ssdt.js';

export interface Request {
  /** What the caller named with `--schema`, and as arguments. */
  readonly schema?: readonly string[] | undefined;
  readonly paths?: readonly string[] | undefined;
  /** From flags. */
  readonly options?: SessionOptions | undefined;
  /** With nothing named and no sequent.json, a project must be detected. Otherwise the schema is then empty. */
  readonly detect?: boolean | undefined;
  /** The paths are to run on the project's schema wherever they are, as a new migration does. */
  readonly needsSchema?: boolean | undefined;
  readonly folder?: string | undefined;
}

export interface Choice {
  readonly options: SessionOptions;
  /** To load first. */
  readonly schema: readonly string[];
  /** The caller's paths, or with none named the project's queries. */
  readonly paths: readonly string[];
  /** Set when the schema is a project's. */
  readonly project?: Project | undefined;
}

export async function chooseInput(host: Host, request: Request): Promise<Choice> {
  const { schema = [], paths = [], options = {}, folder = '.' } = request;
  const files = filesOfHost(host);
  const found = await findConfig(files, folder);
  const isBare = schema.length === 0 && (paths.length === 0 || request.needsSchema);
  if (isBare && (found || request.detect)) {
    const project = found ? await openProject(found, files) : await resolveProject(host, folder);
    const chosen =
      paths.length > 0
        ? { schema: schemaBefore(project, paths, files), paths }
        : { schema: project.schema, paths: project.queries };
    return { ...chosen, options: mergeOptions(project.options, options), project };
  }
  if (found && schema.length === 0) {
    // A part of the project is checked against what comes before it.
    const project = await openProject(found, files);
    const own = [...project.inputs.flatMap(filesOf), ...project.queryFiles];
    if (paths.every((path) => own.some((file) => files.contains(path, file))))
      return {
        schema: schemaBefore(project, paths, files),
        paths,
        options: mergeOptions(project.options, options),
        project,
      };
  }
  const stated = mergeOptions(found ? optionsOf(found.config, found.root) : {}, options);
  const inputs = [
    ...(await planPaths(files, schema, stated.migrationTool)),
    ...(await planPaths(files, paths, stated.migrationTool)),
  ];
  const detectedServer = await detectServer(files, [...schema, ...paths], inputs);
  return { schema, paths, options: { ...mergeOptions(sqlProjectOptions(files), stated), detectedServer } };
}

/** The project's schema, up to the first of its files that is among the paths. */
export function schemaBefore(project: Project, paths: readonly string[], files: ProjectFiles): readonly string[] {
  const all = project.inputs.flatMap(filesOf);
  const first = all.findIndex((file) => paths.some((path) => files.contains(path, file)));
  return first < 0 ? project.schema : all.slice(0, first);
}
