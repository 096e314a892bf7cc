import { readValues } from '../config/formats.js';
import { compareNaturally, compareText, fromBaseline, isSkippedFolder } from '../migrations/order.js';
import type { Folder, MigrationTool } from '../migrations/tool.js';
import { basename, dirname, separator } from '../paths.js';
import { SHELL_BRACES } from '../placeholders/syntax.js';
import { FLYWAY_CONFIG } from './flyway-config.js';

const BEFORE = [
  'afterConnect',
  'beforeCreateSchema',
  'createSchema',
  'beforeValidate',
  'afterValidate',
  'beforeMigrate',
  'beforeEachMigrate',
];
const BETWEEN = ['afterVersioned', 'beforeRepeatables'];
const AFTER = ['afterEachMigrate', 'afterMigrateApplied', 'afterMigrate'];
const CALLBACK = /^((?:before|after)[A-Z][A-Za-z]*|createSchema)(?:__.*)?\.\w+$/;

interface Script {
  readonly file: string;
  readonly kind: 'versioned' | 'baseline' | 'repeatable' | 'callback';
  /** The version with dots, the description, or the event. */
  readonly key: string;
}

function canonical(version: string): string {
  return version
    .replaceAll('_', '.')
    .replace(/(^|\.)0+(?=\d)/g, '$1')
    .replace(/(\.0)+$/, '');
}

function scriptOf(file: string, { settings: { values } }: Folder): Script | undefined {
  // Each kind of script starts with a letter, unless a prefix is set otherwise.
  if (!values?.size && !/^[a-z]/i.test(basename(file))) return undefined;
  const name = basename(file).replace(/\.\w+$/, '');
  const between = values?.get('sqlmigrationseparator') || '__';
  const [head = '', ...description] = name.split(between);
  const version = (setting: string, usual: string): string | undefined => {
    const prefix = values?.get(setting) ?? usual;
    const rest = head.slice(prefix.length);
    return head.startsWith(prefix) && /^\d+([._]\d+)*$/.test(rest) ? canonical(rest) : undefined;
  };
  const [versioned, baseline] = [version('sqlmigrationprefix', 'V'), version('baselinemigrationprefix', 'B')];
  if (versioned) return { file, kind: 'versioned', key: versioned };
  if (baseline) return { file, kind: 'baseline', key: baseline };
  if (head === (values?.get('repeatablesqlmigrationprefix') ?? 'R') && description.length > 0)
    return { file, kind: 'repeatable', key: description.join(between).replaceAll('_', ' ') };
  const event = CALLBACK.exec(basename(file))?.[1];
  return event ? { file, kind: 'callback', key: event } : undefined;
}

function sqlBelow(folder: Folder): string[] {
  return folder.files.sqlBelow(folder.path, (path) => !isSkippedFolder(path, folder.files));
}

function scriptsOf(folder: Folder, sql = sqlBelow(folder)): Script[] {
  return sql.flatMap((file) => scriptOf(file, folder) ?? []);
}

function recognises(folder: Folder): boolean {
  const own = scriptsOf(folder, [...folder.sql]).filter(({ kind }) => kind !== 'callback');
  const others = folder.sql.filter((file) => !scriptOf(file, folder) && !/^[vu]\d/i.test(basename(file)));
  if (own.length > 0 ? others.length > own.length : others.length > 0) return false;
  if (own.length > 0) return true;
  const all = sqlBelow(folder);
  const scripts = scriptsOf(folder, all);
  // Folders that use a version twice are the locations of different databases.
  const homes = new Map<string, string>();
  for (const { file, key } of scripts.filter(({ kind }) => kind === 'versioned')) {
    if ((homes.get(key) ?? dirname(file)) !== dirname(file)) return false;
    homes.set(key, dirname(file));
  }
  const parts = folder.files
    .foldersIn(folder.path)
    .map((part) => all.filter((file) => file.startsWith(`${part}${separator()}`)));
  const filled = parts.filter((part) => part.length > 0);
  return filled.length > 1 && filled.every((part) => scriptsOf(folder, part).length * 2 > part.length);
}

/** The folder, and the configured locations that run together with it. */
function locationsOf({ path, files, settings: { locations = [] } }: Folder): string[] {
  if (!locations.some((each) => files.same(each, path))) return [path];
  const outermost = locations.filter(
    (each, index) => locations.findIndex((other) => files.contains(other, each)) === index,
  );
  return outermost.map((each) => (files.same(each, path) ? path : each));
}

async function order(folder: Folder): Promise<string[]> {
  const scripts = locationsOf(folder).flatMap((path) => scriptsOf({ ...folder, path }));
  const ofKind = (kind: Script['kind'], compare = compareNaturally): Script[] =>
    scripts.filter((script) => script.kind === kind).sort((a, b) => compare(a.key, b.key));
  const callbacks = (events: readonly string[]): string[] =>
    events.flatMap((event) => ofKind('callback').filter(({ key }) => key === event)).map(({ file }) => file);
  const baseline = ofKind('baseline').slice(-1);
  const later = ofKind('versioned').filter(({ key }) => baseline.every((each) => compareNaturally(key, each.key) > 0));
  const named = canonical(folder.settings.values?.get('baselineversion') ?? '');
  const versioned = [...baseline, ...later].map(({ file }) => file);
  return [
    ...callbacks(BEFORE),
    ...(await fromBaseline(versioned, later.find(({ key }) => key === named)?.file, folder)),
    ...callbacks(BETWEEN),
    ...ofKind('repeatable', compareText).map(({ file }) => file),
    ...callbacks(AFTER),
  ];
}

export const flyway: MigrationTool = {
  id: 'flyway',
  name: 'Flyway',
  config: FLYWAY_CONFIG,
  recognises,
  order,
  naming: 'V, a version, two underscores and a description, as in V2__users.sql',
  // What a baseline replaces, and the callbacks of other commands.
  skips: (file, folder) => scriptOf(file, folder) !== undefined,
  // Whether `mixed` is on is known only from a configuration.
  transaction: 'unless-refused',
  transactionHint: 'give it a migration of its own, or set mixed=true for Flyway',
  async layout({ path, folder: { files } }) {
    const own = files.kindOf(`${path}.conf`) ? await readValues(files, `${path}.conf`) : undefined;
    const inTransaction = own?.get('executeInTransaction');
    return {
      transaction: inTransaction === undefined ? undefined : inTransaction === 'true' ? 'implicit' : 'none',
      ...(own?.get('placeholderReplacement') === 'false' && { filled: [] }),
    };
  },
  resets: 'search-path',
  usesJdbc: true,
  placeholders: [SHELL_BRACES],
  versionTable: {
    name: 'flyway_schema_history',
    columns: `installed_rank integer PRIMARY KEY, version varchar(50), description varchar(200) NOT NULL,
      type varchar(20) NOT NULL, script varchar(1000) NOT NULL, checksum integer, installed_by varchar(100) NOT NULL,
      installed_on timestamp NOT NULL DEFAULT now(), execution_time integer NOT NULL, success boolean NOT NULL`,
  },
};
