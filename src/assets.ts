import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

let root: string | undefined;

/** The path of a file that ships with the package, given from its root. It holds in the sources and in the bundle. */
export function assetPath(path: string): string {
  if (root === undefined) {
    root = dirname(fileURLToPath(import.meta.url));
    while (!existsSync(join(root, 'package.json')) && root !== dirname(root)) root = dirname(root);
  }
  return join(root, path);
}

/** Reads a file of a package that we depend on. Node's resolver is slow to start, so the usual place comes first. */
export function readFromDependency(name: string, file: string): Buffer {
  const usual = assetPath(join('node_modules', name, file));
  return readFileSync(existsSync(usual) ? usual : createRequire(import.meta.url).resolve(`${name}/${file}`));
}

/** Reads a grammar or catalog data. This file has the only I/O below the session. */
export function readAsset(path: string): Buffer {
  return readFileSync(assetPath(path));
}
