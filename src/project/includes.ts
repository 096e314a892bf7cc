// Where the file is that a psql script includes.

import type { ProjectFiles } from './files.js';
import { dirname, isAbsolute, join, segments } from './paths.js';

const INCLUDE = /^[ \t]*\\(?:ir?|include(?:_relative)?)[ \t]+'?([^\s';]+)/gm;

/**
 * A script does not say in which folder psql runs, or where a container has the files. So a path that leads nowhere is
 * tried from the script's folder and those above it, and then without its first folders.
 */
export function findIncluded(written: string, script: string, files: ProjectFiles): string | undefined {
  const folders = files.upwards(dirname(script));
  const names = segments(written);
  const near = names.map((_, index) => join(dirname(script), ...names.slice(index)));
  const candidates = [...folders.map((folder) => join(folder, written)), ...(isAbsolute(written) ? near : [])];
  return candidates.find((path) => files.kindOf(path) === 'file' && !files.same(path, script));
}

/** The identities of the files that these scripts include. */
export async function includedBy(scripts: readonly string[], files: ProjectFiles): Promise<Set<string>> {
  const included = new Set<string>();
  const heads = await files.headsOf(scripts);
  for (const [at, script] of scripts.entries()) {
    for (const [, written = ''] of heads[at]?.includes('\\') ? heads[at].matchAll(INCLUDE) : []) {
      const path = findIncluded(written, script, files);
      if (path !== undefined) included.add(files.identify(path));
    }
  }
  return included;
}
