// Paths as text, in any runtime. Each function answers as its namesake in Node's `path` does, on POSIX and on Windows.
import { runtime } from '../base/runtime.js';

/** A share, a drive, or a leading separator. */
const WINDOWS_ROOT = /^(?:[\\/]{2}[^\\/]+[\\/][^\\/]+[\\/]?|[a-z]:[\\/]?|[\\/])/i;

export function separator(): string {
  return runtime().windowsPaths ? '\\' : '/';
}

function rootOf(path: string): string {
  return (runtime().windowsPaths ? WINDOWS_ROOT : /^\//).exec(path)?.[0] ?? '';
}

/** The names in a path, after its root. */
export function segments(path: string): string[] {
  return toSlashes(path.slice(rootOf(path).length))
    .split('/')
    .filter(Boolean);
}

/** With `/` on Windows too, as globs and URLs need. */
export function toSlashes(path: string): string {
  return runtime().windowsPaths ? path.replaceAll('\\', '/') : path;
}

export function isAbsolute(path: string): boolean {
  return toSlashes(rootOf(path)).includes('/');
}

/** Resolves `.` and `..`, and drops doubled separators. */
export function normalize(path: string): string {
  const kept: string[] = [];
  for (const name of segments(path)) {
    if (name === '.') continue;
    if (name !== '..') kept.push(name);
    else if (kept.length > 0 && kept.at(-1) !== '..') kept.pop();
    else if (!isAbsolute(path)) kept.push(name);
  }
  const rest = kept.join('/') || (isAbsolute(path) ? '' : '.');
  const end = rest && toSlashes(path).endsWith('/') ? '/' : '';
  return (rootOf(path) + rest + end).replaceAll('/', separator());
}

export function join(...parts: readonly string[]): string {
  // A doubled separator at the start would make a share of the next names.
  const joined = parts
    .filter(Boolean)
    .reduce((path, part) => path + (toSlashes(path).endsWith('/') || !path ? '' : '/') + part, '');
  return normalize(joined);
}

/** `path` if it is absolute, and else `path` taken from `folder`. Unlike Node's, it knows no working folder. */
export function resolve(folder: string, path: string): string {
  return isAbsolute(path) ? normalize(path) : join(folder, path);
}

export function dirname(path: string): string {
  const root = rootOf(path);
  const rest = toSlashes(path.slice(root.length)).replace(/\/+$/, '');
  return path.slice(0, root.length + Math.max(0, rest.lastIndexOf('/'))) || '.';
}

export function basename(path: string): string {
  const last = runtime().windowsPaths ? '' : path.slice(path.lastIndexOf('/') + 1);
  return last || (segments(path).at(-1) ?? '');
}

/** With its dot, or empty. */
export function extname(path: string): string {
  const name = basename(path);
  return name === '..' || name.lastIndexOf('.') <= 0 ? '' : name.slice(name.lastIndexOf('.'));
}

/** The way from one path to another. Both must be absolute, or both start from one folder that `from` does not leave. */
export function relative(from: string, to: string): string {
  const fold = (name: string): string => (runtime().windowsPaths ? name.toLowerCase() : name);
  const [start, end] = [normalize(from), normalize(to)];
  if (fold(rootOf(start)) !== fold(rootOf(end))) return end;
  const names = (path: string): string[] => segments(path).filter((name) => name !== '.');
  const [up, down] = [names(start), names(end)];
  let shared = 0;
  while (shared < up.length && fold(up[shared] ?? '') === fold(down[shared] ?? '')) shared++;
  return [...up.slice(shared).fill('..'), ...down.slice(shared)].join(separator());
}
