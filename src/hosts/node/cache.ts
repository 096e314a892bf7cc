// The cache as files in a folder of the user's own. Each starts with a digest of its name and content.
import {
  closeSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import type { CacheStore } from '../../session/cache-store.js';
import { readAsset } from './package.js';

const MOST_BYTES = 256 << 20;
const MOST_ENTRIES = 1000;
const DIGEST_BYTES = 32;
/** An entry, or what a killed process left of one. Nothing else in the folder is touched. */
const OWN_FILE = /^[\da-f]{64}(\.[\w-]+\.tmp)?$/;

/** By the XDG rules. It may not exist yet. */
export function cacheFolder(env: Readonly<Record<string, string | undefined>> = process.env): string {
  const base = env.XDG_CACHE_HOME;
  return join(base && isAbsolute(base) ? base : join(homedir(), '.cache'), 'sequent');
}

function orElse<Value>(work: () => Value, otherwise: Value): Value {
  try {
    return work();
  } catch {
    return otherwise;
  }
}

function filesIn(folder: string): string[] {
  return orElse(() => readdirSync(folder).filter((name) => OWN_FILE.test(name)), []);
}

/** Gives how many entries there were. */
export function clearCache(folder: string): number {
  const names = filesIn(folder);
  for (const name of names) rmSync(join(folder, name), { force: true });
  return names.length;
}

export class FileCache implements CacheStore {
  private crypto: typeof import('node:crypto') | undefined;

  constructor(
    private readonly folder: string = cacheFolder(),
    private readonly mostBytes: number = MOST_BYTES,
    /** What stands for the code. A bundle that runs away from the package gives its own. */
    private build?: string,
  ) {}

  digest(...parts: readonly (string | Uint8Array)[]): string {
    this.build ??= readAsset('dist/build-id').toString();
    const hash = this.hash().update(`${this.build} ${parts.map(({ length }) => length).join()} `);
    for (const part of parts) hash.update(part);
    return hash.digest('hex');
  }

  keys(): ReadonlySet<string> {
    return new Set(this.isPrivate() ? filesIn(this.folder) : []);
  }

  read(key: string): Uint8Array | undefined {
    const path = join(this.folder, key);
    const bytes = orElse(
      () => (this.isPrivate() && lstatSync(path).isFile() ? readFileSync(path) : undefined),
      undefined,
    );
    const content = bytes?.subarray(DIGEST_BYTES);
    if (!bytes || !content || !this.seal(key, [content]).equals(bytes.subarray(0, DIGEST_BYTES))) return undefined;
    // The time only says which entries go first.
    orElse(() => utimesSync(path, new Date(), new Date()), undefined);
    return content;
  }

  write(key: string, parts: readonly Uint8Array[]): void {
    const size = parts.reduce((sum, { length }) => sum + length, DIGEST_BYTES);
    if (size > this.mostBytes / 2) return;
    const temporary = join(this.folder, `${key}.${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
    try {
      mkdirSync(this.folder, { recursive: true, mode: 0o700 });
      if (!this.isPrivate()) return;
      this.makeRoom(size);
      const descriptor = openSync(temporary, 'wx', 0o600);
      try {
        for (const part of [this.seal(key, parts), ...parts]) writeFileSync(descriptor, part);
      } finally {
        closeSync(descriptor);
      }
      renameSync(temporary, join(this.folder, key));
    } catch {
      // A disk that is full or read-only only costs time.
      orElse(() => rmSync(temporary, { force: true }), undefined);
    }
  }

  private makeRoom(needed: number): void {
    const files = filesIn(this.folder).flatMap((name) => {
      const path = join(this.folder, name);
      const found = statSync(path, { throwIfNoEntry: false });
      return found ? { path, size: found.size, used: found.mtimeMs } : [];
    });
    let total = needed;
    for (const [at, { path, size }] of files.sort((a, b) => b.used - a.used).entries()) {
      total += size;
      if (total > this.mostBytes || at + 1 >= MOST_ENTRIES) rmSync(path, { force: true });
    }
  }

  /** Whoever can write to the folder could plant results. */
  private isPrivate(): boolean {
    const found = orElse(() => statSync(this.folder), undefined);
    return found !== undefined && (!process.getuid || (found.uid === process.getuid() && (found.mode & 0o022) === 0));
  }

  private seal(key: string, parts: readonly Uint8Array[]): Buffer {
    return parts.reduce((hash, part) => hash.update(part), this.hash().update(key)).digest();
  }

  /** The module takes long enough to load that a run without the cache should not pay for it. */
  private hash(): import('node:crypto').Hash {
    const crypto = this.crypto ?? (createRequire(process.execPath)('node:crypto') as typeof import('node:crypto'));
    this.crypto = crypto;
    return crypto.createHash('sha256');
  }
}
