import { existsSync, type FSWatcher, watch as watchFolder } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Host, InputError } from '../src/session/host.js';
import { reportFailure } from './exit.js';
import { commandLineHost } from './host.js';

/** An editor saves in several steps. */
const SETTLE_MILLISECONDS = 60;
const CLEAR_SCREEN = '\x1b[2J\x1b[H';

/** Does the work, and again whenever a file or folder that it looked at has changed, until the process is ended. */
export async function watch(paths: readonly string[], work: (host: Host) => Promise<void>): Promise<never> {
  if (paths.includes('-')) throw new InputError('--watch needs files, and cannot read standard input twice');
  for (;;) {
    const watcher = new Watcher();
    if (process.stdout.isTTY && process.env.TERM !== 'dumb') process.stdout.write(CLEAR_SCREEN);
    await work(watcher.host).catch(reportFailure);
    process.stderr.write('watching for changes; Ctrl-C ends\n');
    await watcher.changed;
    await sleep(SETTLE_MILLISECONDS);
    watcher.close();
  }
}

/** Watches folders, not files, since many editors replace a file when they save it. */
class Watcher {
  readonly changed: Promise<void>;
  readonly host: Host;
  private readonly folders = new Map<string, { watcher: FSWatcher; names: Set<string>; listed: boolean }>();
  private readonly written = new Set<string>();
  private readonly keepAlive = setInterval(() => undefined, 1 << 30);
  private announce = (): void => undefined;

  constructor() {
    this.changed = new Promise((announce) => {
      this.announce = announce;
    });
    this.host = {
      ...commandLineHost,
      kindOf: (path) => {
        this.watchFile(resolve(path));
        this.watchFile(commandLineHost.identify(path));
        return commandLineHost.kindOf(path);
      },
      list: (path) => {
        const folder = this.folder(resolve(path));
        if (folder) folder.listed = true;
        return commandLineHost.list(path);
      },
      // What a script writes itself, with \save, must not start it again.
      write: (path, text) => {
        this.written.add(resolve(path));
        commandLineHost.write(path, text);
      },
    };
  }

  close(): void {
    clearInterval(this.keepAlive);
    for (const { watcher } of this.folders.values()) watcher.close();
  }

  private watchFile(path: string): void {
    if (!existsSync(dirname(path))) this.watchFile(dirname(path));
    else this.folder(dirname(path))?.names.add(basename(path));
  }

  private folder(path: string): { names: Set<string>; listed: boolean } | undefined {
    if (this.folders.has(path)) return this.folders.get(path);
    const onEvent = (_event: string, name: string | null): void => {
      const { names, listed } = this.folders.get(path) ?? {};
      if (name !== null && this.written.has(resolve(path, name))) return;
      if (name === null || names?.has(name) || (listed && /^[^.]+$|\.\w*(sql|ddl)$/i.test(name))) this.announce();
    };
    try {
      const watcher = watchFolder(path, onEvent).on('error', () => this.announce());
      this.folders.set(path, { watcher, names: new Set(), listed: false });
    } catch (thrown) {
      reportFailure(new InputError(`cannot watch ${path}: ${(thrown as Error).message}`));
    }
    return this.folders.get(path);
  }
}
