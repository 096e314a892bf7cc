// A project's schema from the cache. It has the state at the end and what was reported, but no statements to look at.
import { isDatabaseUrl } from '../../session/history/secrets.js';
import { InputError } from '../../session/host.js';
import type { Result } from '../../session/result.js';
import type { Session } from '../../session/session.js';
import type { Run, RunFile } from './chain.js';
import type { Overlay, Reads } from './overlay.js';

interface Loaded {
  readonly start: Session;
  readonly paths: readonly string[];
  readonly reads: Reads;
  readonly run: Run | undefined;
  revision: number;
}

export class StoredSchema {
  private loaded: Loaded | undefined;

  constructor(private readonly overlay: Overlay) {}

  /** The identities of the files that it read. */
  get inputs(): string[] {
    return [...(this.loaded?.reads.keys() ?? [])];
  }

  forget(): void {
    this.loaded = undefined;
  }

  /** The same object for as long as no file changes. Undefined when the cache is not for these paths. */
  async run(start: Session, paths: readonly string[], signal?: AbortSignal): Promise<Run | undefined> {
    if (!start.options.cache || paths.length === 0 || paths.some(isDatabaseUrl)) return undefined;
    const { loaded, overlay } = this;
    const { revision } = overlay;
    const isSame = loaded?.start === start && loaded.paths === paths;
    if (isSame && (loaded.revision === revision || (await overlay.isUnchanged(loaded.reads)))) {
      loaded.revision = revision;
      return loaded.run;
    }
    const reads: Reads = new Map();
    overlay.reads = reads;
    try {
      this.loaded = { start, paths, reads, revision, run: await this.load(start.fork(), paths, signal) };
    } finally {
      overlay.reads = undefined;
    }
    return this.loaded.run;
  }

  private async load(session: Session, paths: readonly string[], signal?: AbortSignal): Promise<Run | undefined> {
    const start = session.environment;
    const troubled: Result[] = [];
    try {
      for await (const result of session.streamPaths(paths, { whole: true, skipFixes: true, cached: {}, signal }))
        if (result.diagnostics.length > 0) troubled.push(result);
    } catch (thrown) {
      // A run file by file tells which one is at fault.
      if (thrown instanceof InputError && !signal?.aborted) return undefined;
      throw thrown;
    }
    const files = new Map<string, RunFile & { troubled: Result[] }>();
    const entryOf = (path: string): { troubled: Result[] } => {
      const file = this.overlay.identify(path);
      const entry = files.get(file) ?? { file, session, start, end: session.snapshot(), statements: [], troubled: [] };
      files.set(file, entry);
      return entry;
    };
    for (const input of session.inputs) entryOf(input);
    for (const result of troubled) entryOf(result.file).troubled.push(result);
    return { session, files };
  }
}
