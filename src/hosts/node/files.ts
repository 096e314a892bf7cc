import {
  closeSync,
  fchmodSync,
  fsyncSync,
  openSync,
  readdirSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { resolve } from 'node:path';
import { type Host, InputError } from '../../session/host.js';

const CHUNK_BYTES = 1 << 18;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of the path is no folder',
  ENOSPC: 'the disk is full',
  EROFS: 'the file system is read-only',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'the name is too long',
};

/** Runs a file operation, and words its failure. */
export function attempt<T>(verb: string, path: string, operation: () => T): T {
  try {
    return operation();
  } catch (thrown) {
    const { code, message } = thrown as NodeJS.ErrnoException;
    throw new InputError(`cannot ${verb} ${path}: ${CAUSES[code ?? ''] ?? message}`);
  }
}

/** Most files are small, and a buffer of a chunk's size for each would keep the garbage collector busy. */
let scratch: Buffer | undefined;

function* read(path: string): Generator<Uint8Array> {
  const descriptor = attempt('read', path, () => openSync(path, 'r'));
  try {
    for (;;) {
      scratch ??= Buffer.allocUnsafe(CHUNK_BYTES);
      const chunk = scratch;
      const size = attempt('read', path, () => readSync(descriptor, chunk));
      if (size === 0) return;
      yield Buffer.from(chunk.subarray(0, size));
    }
  } finally {
    closeSync(descriptor);
  }
}

function identify(path: string): string {
  try {
    // The system's own is several times as quick. On Windows it would also resolve mapped drives.
    return process.platform === 'win32' ? realpathSync(path) : realpathSync.native(resolve(path));
  } catch {
    return resolve(path);
  }
}

/** Replaces a file through a temporary one beside it. A link to the file, and its mode, stay. */
export function writeAtomically(path: string, content: string | Uint8Array, mode?: number): void {
  const target = identify(path);
  const temporary = `${target}.${process.pid}.tmp`;
  attempt('write', path, () => {
    const old = statSync(target, { throwIfNoEntry: false });
    // A device or a pipe must not be replaced by a file.
    if (old && !old.isFile()) return writeFileSync(target, content);
    try {
      const descriptor = openSync(temporary, 'w', mode);
      try {
        if (old) fchmodSync(descriptor, old.mode);
        writeFileSync(descriptor, content);
        fsyncSync(descriptor);
      } finally {
        closeSync(descriptor);
      }
      renameSync(temporary, target);
    } finally {
      rmSync(temporary, { force: true });
    }
  });
}

export function kindsIn(folder: string): Map<string, 'file' | 'folder' | undefined> {
  const entries = attempt('read', folder, () => readdirSync(folder, { withFileTypes: true }));
  return new Map(
    entries.map((each) => [each.name, each.isFile() ? 'file' : each.isDirectory() ? 'folder' : undefined]),
  );
}

/** The local file system, and no network. */
export const fileHost: Host = {
  kindOf(path) {
    const found = attempt('read', path, () => statSync(path, { throwIfNoEntry: false }));
    return found && (found.isDirectory() ? 'folder' : 'file');
  },
  list: (path) => attempt('read', path, () => readdirSync(path)),
  read,
  write: writeAtomically,
  isDevice: (path) => attempt('read', path, () => statSync(path, { throwIfNoEntry: false }))?.isFile() === false,
  identify,
};
