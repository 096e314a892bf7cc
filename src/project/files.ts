import { decodeLatin1 } from '../base/bytes.js';
import { memoize } from '../catalog/memoize.js';
import { type Host, InputError } from '../session/host.js';
import { plainNewlines, readText } from './encoding/decode.js';
import { basename, join, relative } from './paths.js';

/** Marks and headers are looked for in this much of a file. */
const HEAD_LENGTH = 1 << 18;
const MOST_LEVELS = 32;

export const SQL_FILE = /\.(p?g?sql|ddl)$/i;

/** The kind of each name in a folder, in one look. It is undefined for a link. */
export type KindsIn = (folder: string) => ReadonlyMap<string, 'file' | 'folder' | undefined>;

const shared = new WeakMap<Host, ProjectFiles>();

/** A host for one run of a command, whose steps share what they have seen of its files until it writes one. */
export function withSharedFiles(inner: Host, kindsIn: KindsIn): Host {
  const host: Host = {
    ...inner,
    write(path, text) {
      shared.get(host)?.stopSharing();
      inner.write(path, text);
    },
  };
  shared.set(host, new ProjectFiles(host, kindsIn));
  return host;
}

export function filesOfHost(host: Host): ProjectFiles {
  return shared.get(host) ?? new ProjectFiles(host);
}

/** The files of a project, each looked at once. It remembers which were read as configuration. */
export class ProjectFiles {
  /** Every configuration file, plan and journal that was read. */
  readonly configFiles = new Set<string>();
  private readonly kinds = new Map<string, 'file' | 'folder' | undefined>();
  private readonly lists = new Map<string, readonly string[]>();
  private readonly heads = new Map<string, string>();
  private readonly results = new Map<object, Map<string, unknown>>();
  private readonly ancestors = new Map<string, readonly string[]>();

  private readonly identities = new Map<string, string>();
  private readonly subfolders = new Map<string, readonly string[]>();
  private readonly scripts = new Map<string, readonly string[]>();
  /** Of the shared files that their head holds whole. */
  private contents: Map<string, readonly Uint8Array[]> | undefined;

  constructor(
    readonly host: Host,
    private readonly kindsIn?: KindsIn,
  ) {
    this.contents = kindsIn && new Map();
  }

  stopSharing(): void {
    shared.delete(this.host);
    this.contents = undefined;
  }

  read(file: string): ReturnType<Host['read']> {
    return this.contents?.get(file) ?? this.host.read(file);
  }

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
    return memoize(this.lists, folder, () => {
      const kinds = this.kindsIn?.(folder);
      const names = [...(kinds?.keys() ?? this.host.list(folder))];
      const [start, home] = [prefixOf(folder), kinds && prefixOf(this.identify(folder))];
      const shown = names.filter((name) => !name.startsWith('.') && name !== 'node_modules').sort();
      for (const name of shown) {
        const kind = kinds?.get(name);
        if (!kind) continue;
        this.kinds.set(start + name, kind);
        this.identities.set(start + name, home + name);
      }
      return shown.map((name) => start + name);
    });
  }

  foldersIn(folder: string): readonly string[] {
    return memoize(this.subfolders, folder, () =>
      this.entries(folder).filter((path) => this.kindOf(path) === 'folder'),
    );
  }

  sqlIn(folder: string): readonly string[] {
    return memoize(this.scripts, folder, () =>
      this.entries(folder).filter((path) => SQL_FILE.test(path) && this.kindOf(path) !== 'folder'),
    );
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
  async head(file: string): Promise<string> {
    const head = this.heads.get(file) ?? (await this.readHead(file).catch(() => ''));
    this.heads.set(file, head);
    return head;
  }

  /** Each tool looks for its marks in thousands of files, and a wait for each would cost more than the search. */
  async headsOf(files: readonly string[]): Promise<string[]> {
    const heads: string[] = [];
    for (const file of files) heads.push(this.heads.get(file) ?? (await this.head(file)));
    return heads;
  }

  async configText(file: string): Promise<string> {
    this.configFiles.add(file);
    return plainNewlines((await readText(this.host, file)).text);
  }

  identify(path: string): string {
    const identity = this.identities.get(path) ?? this.host.identify(path).replace(/(?<=.)[\\/]$/, '');
    this.identities.set(path, identity);
    return identity;
  }

  private async readHead(file: string): Promise<string> {
    let head = '';
    const chunks: Uint8Array[] = [];
    /** True once there is enough. */
    const take = (chunk: Uint8Array): boolean => {
      chunks.push(chunk);
      head += decodeLatin1(chunk);
      return head.length >= HEAD_LENGTH;
    };
    const reading = this.host.read(file);
    if (Symbol.iterator in reading) {
      for (const chunk of reading) if (take(chunk)) break;
    } else for await (const chunk of reading) if (take(chunk)) break;
    if (head.length < HEAD_LENGTH) this.contents?.set(file, chunks);
    if (head.charCodeAt(0) < 0xef) return head;
    // Without its zeros and its byte order mark, UTF-16 shows its ASCII too.
    return head
      .replace(/^\xef\xbb\xbf/, '')
      .replace(/^(\xff\xfe|\xfe\xff).*/s, (all) => all.slice(2).replaceAll('\0', ''));
  }
}

/** What `join` puts before a name in the folder. */
function prefixOf(folder: string): string {
  return join(folder, '_').slice(0, -1);
}

export function unlessUnreadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (thrown) {
    if (thrown instanceof InputError) return undefined;
    throw thrown;
  }
}
