// The orders that tools put files in.

import { isDump } from '../../session/dump-settings.js';
import type { ProjectFiles } from '../files.js';
import { basename, dirname, join } from '../paths.js';
import type { Folder } from './tool.js';

const DOWN_FILE = /(^|\.|^\d+[_-])(down|downgrade|rollback|revert|undo)\.\w+$|\.(undo|down)\..*sql$|^U\d[\d._]*__/i;
const DOWN_ENDING = /([_-])(down|rollback|revert|undo)(\.\w+)$/i;
const DOWN_FOLDER = /^(down|reverts?|rollbacks?|undo)$/i;
const OTHER_DATABASE =
  /^(mysql|mariadb|sqlite3?|h2|hsql(db)?|derby|db2|mssql|sqlserver|oracle|clickhouse|cockroach(db)?)$/i;
const POSTGRES = /^(pg|psql|pgsql|postgres(ql)?)$/i;

export function isDownFile(file: string, files: ProjectFiles): boolean {
  if (DOWN_FILE.test(basename(file))) return true;
  // 1_scroll_down.sql is one only beside 1_scroll_up.sql or 1_scroll.sql.
  return DOWN_ENDING.test(file) && ['$1up$3', '$3'].some((ending) => files.kindOf(file.replace(DOWN_ENDING, ending)));
}

/** Whether a folder holds down migrations, or is for another database than a folder beside it. */
export function isSkippedFolder(path: string, files: ProjectFiles): boolean {
  if (DOWN_FOLDER.test(basename(path))) return true;
  return isOtherDatabase(basename(path)) && files.foldersIn(dirname(path)).some((each) => isPostgres(basename(each)));
}

export function isOtherDatabase(name: string): boolean {
  return OTHER_DATABASE.test(name);
}

export function isPostgres(name: string): boolean {
  return POSTGRES.test(name);
}

export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** By these, runs of digits compare as numbers, of any length. */
export function naturalKey(text: string): string {
  return text.replace(/\d+/g, (digits) => digits.padStart(24, '0')).replace(/\.[a-z]\w*$/i, '');
}

export function compareNaturally(a: string, b: string): number {
  return compareText(naturalKey(a), naturalKey(b));
}

/** Each key is worked out once. Items with the same key stay in their order. */
export function sortedBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[] {
  const keyed = items.map((item) => ({ item, key: keyOf(item) }));
  return keyed.sort((a, b) => compareText(a.key, b.key)).map(({ item }) => item);
}

export function named(paths: readonly string[], pattern: RegExp): string[] {
  return paths.filter((path) => pattern.test(basename(path)));
}

/** By the number that a name starts with. Names with the same number, or none, stay in their order. */
export function byLeadingNumber(paths: readonly string[], nameOf = basename): string[] {
  const key = (path: string): string => /^\d+/.exec(nameOf(path))?.[0].padStart(32, '0') ?? 'none';
  return sortedBy(paths, key);
}

/** The file of this name in each subfolder that has one, in the order of the subfolders' names as text. */
export function inSubfolders({ files, path }: Folder, name: string): string[] {
  const candidates = files.foldersIn(path).map((folder) => join(folder, name));
  return candidates.filter((file) => files.kindOf(file) === 'file');
}

export function folderName(file: string): string {
  return basename(dirname(file));
}

/** The files from the baseline that a configuration names, if that file holds a whole schema and not one more change. */
export async function fromBaseline(
  ordered: readonly string[],
  baseline: string | undefined,
  folder: Folder,
): Promise<readonly string[]> {
  if (baseline === undefined) return ordered;
  const isWhole = /baseline|squash/i.test(basename(baseline)) || isDump(await folder.files.head(baseline));
  return isWhole ? ordered.slice(Math.max(0, ordered.indexOf(baseline))) : ordered;
}
