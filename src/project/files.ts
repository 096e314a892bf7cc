import { decodeLatin1 } from '../base/bytes.js';
import { type Host, InputError } from '../session/host.js';
import { plainNewlines, readText } from './encoding/decode.js';
import { basename, join, relative } from './paths.js';

/** Marks and headers are looked for in this much of a file. */
const HEAD_LENGTH = 1 << 18;
const MOST_LEVELS = 32;

export const SQL_FILE = /\.(p?g?sql|ddl)$/i;

/** The files of a project, each looked at once. It remembers which were read as configuration. */
export class ProjectFiles {
  /** Every configuration file, plan and journal that was read. */
  readonly configFiles = new Set<string>();
  private readonly kinds = new Map<string, 'file' | 'folder' | undefined>();
  private readonly lists = new Map<string, readonly string[]>();
  private readonly heads = new Map<string, Promise<string>>();
  private readonly results = new Map<object, Map<string, unknown>>();
  private readonly ancestors = new Map<string, readonly string[]>();

  constructor(readonly host: Host) {}

  /** A place that cannot be looked at is taken as empty. */
  kindOf(path: string): 'file' | 'folder' | undefined {
    if (!this.kinds.has(path))
      this.kinds.set(
        path,
        unlessUnreadable(() => this.host.kindOf(path)),
      );
    return this.kinds.get(path);
  }

  /** The paths in a folder that are not hidden, in the order of their names as text. */
  entries(folder: string): readonly string[] {
    let paths = this.lists.get(folder);
    if (!paths) {
      const names = this.host.list(folder).filter((name) => !name.startsWith('.') && name !== 'node_modules');
      paths = names.sort().map((name) => join(folder, name));
      this.lists.set(folder, paths);
    }
    return paths;
  }

  foldersIn(folder: string): string[] {
    return this.entries(folder).filter((path) => this.kindOf(path) === 'folder');
  }

  sqlIn(folder: string): string[] {
    return this.entries(folder).filter((path) => SQL_FILE.test(path) && this.kindOf(path) !== 'folder');
  }

  /** The files in and below a folder. A link back to a folder that was seen is not followed. */
  below(folder: string, enters: (folder: string) => boolean = () => true, seen = new Set<string>()): string[] {
    const identity = this.identify(folder);
    if (seen.has(identity)) return [];
    seen.add(identity);
    return this.entries(folder).flatMap((path) => {
      if (this.kindOf(path) !== 'folder') return [path];
      return enters(path) ? this.below(path, enters, seen) : [];
    });
  }

  sqlBelow(folder: string, enters?: (folder: string) => boolean): string[] {
    return this.below(folder, enters).filter((path) => SQL_FILE.test(path));
  }

  /** A folder and those above it, nearest first, up to the top of its repository. */
  upwards(folder: string): readonly string[] {
    const known = this.ancestors.get(folder);
    if (known) return known;
    const folders = [folder];
    for (let at = folder; !this.kindOf(join(at, '.git')) && folders.length < MOST_LEVELS; ) {
      const parent = join(at, '..');
      if (this.same(parent, at) || this.kindOf(parent) !== 'folder') break;
      folders.push(parent);
      at = parent;
    }
    this.ancestors.set(folder, folders);
    return folders;
  }

  /** The files with one of these names in a folder and above it, nearest first. */
  findUpwards(folder: string, names: readonly string[]): string[] {
    const filesIn = (each: string): string[] =>
      names.map((name) => join(each, name)).filter((path) => this.kindOf(path) === 'file');
    return this.upwards(folder).flatMap((each) => this.once(names, each, () => filesIn(each)));
  }

  same(a: string, b: string): boolean {
    return this.identify(a) === this.identify(b);
  }

  /** Whether `path` is `folder`, or is below it. */
  contains(folder: string, path: string): boolean {
    const [outer, inner] = [this.identify(folder), this.identify(path)];
    return outer === inner || inner.startsWith(join(outer, '/')) || (outer === '.' && !inner.startsWith('..'));
  }

  /** A path in or below a folder, written with that folder first. */
  spelledFrom(folder: string, path: string): string {
    return join(folder, relative(this.identify(folder), this.identify(path)));
  }

  /** Works a value out once for each reader of a file. */
  once<T>(reader: object, file: string, read: () => T): T {
    const values = this.results.get(reader) ?? new Map<string, unknown>();
    this.results.set(reader, values);
    if (!values.has(file)) values.set(file, read());
    return values.get(file) as T;
  }

  /** The name of a folder, also when its path is `.` or `..`. */
  nameOf(path: string): string {
    return /^\.{0,2}$/.test(basename(path)) ? basename(this.identify(path)) : basename(path);
  }

  /** The start of a file, in which only ASCII is right. An unreadable file is reported when it runs. */
  head(file: string): Promise<string> {
    const known = this.heads.get(file) ?? this.readHead(file).catch(() => '');
    this.heads.set(file, known);
    return known;
  }

  async configText(file: string): Promise<string> {
    this.configFiles.add(file);
    return plainNewlines((await readText(this.host, file)).text);
  }

  identify(path: string): string {
    return this.once(this.host, path, () => this.host.identify(path).replace(/(?<=.)[\\/]$/, ''));
  }

  private async readHead(file: string): Promise<string> {
    let head = '';
    for await (const chunk of this.host.read(file)) {
      head += decodeLatin1(chunk);
      if (head.length >= HEAD_LENGTH) break;
    }
    // Without its zeros and its byte order mark, UTF-16 shows its ASCII too.
    return head
      .replace(/^\xef\xbb\xbf/, '')
      .replace(/^(\xff\xfe|\xfe\xff).*/s, (all) => all.slice(2).replaceAll('\0', ''));
  }
}

export function unlessUnreadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (thrown) {
    if (thrown instanceof InputError) return undefined;
    throw thrown;
  }
}
