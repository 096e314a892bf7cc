// What statements and commands asked of the host while they ran, such as the files that `\i` read.
import type { CacheStore } from '../../session/cache-store.js';
import { type Host, InputError } from '../../session/host.js';

type Question = 'kindOf' | 'list' | 'identify' | 'read';

export type Observation = readonly [question: Question, path: string, answer: string];

/** Standard input, a pipe or a terminal, whose content is gone once it is read. */
export function isReadOnce(host: Host, path: string): boolean {
  return path === '-' || (host.isDevice?.(path) === true && host.kindOf(path) !== 'folder');
}

async function answerOf(host: Host, store: CacheStore, question: Question, path: string): Promise<string> {
  try {
    if (question !== 'read') return JSON.stringify(host[question](path) ?? null);
    if (isReadOnce(host, path)) return '';
    const digests: string[] = [];
    for await (const chunk of host.read(path)) digests.push(store.digest(chunk));
    return digests.join();
  } catch (thrown) {
    return `${thrown}`;
  }
}

export async function stillHold(host: Host, store: CacheStore, observations: readonly Observation[]): Promise<boolean> {
  for (const [question, path, answer] of observations) {
    if ((await answerOf(host, store, question, path)) !== answer) return false;
  }
  return true;
}

export class Observer {
  readonly observations: Observation[] = [];
  /** The run did what a stored result could not stand for: it wrote, connected, or read what is not a plain file. */
  hasEffects = false;
  /** The run may yet be done again from its start, so it must have none. They are refused, and still noted. */
  isTrial = false;
  readonly host: Host;
  private readonly known = new Set<string>();

  constructor(inner: Host, store: CacheStore) {
    const asking =
      <Answer>(question: Exclude<Question, 'read'>, ask: (path: string) => Answer) =>
      (path: string): Answer => {
        try {
          const answer = ask(path);
          this.note(question, path, JSON.stringify(answer ?? null));
          return answer;
        } catch (thrown) {
          this.note(question, path, `${thrown}`);
          throw thrown;
        }
      };
    const { connect } = inner;
    this.host = {
      ...inner,
      kindOf: asking('kindOf', (path) => inner.kindOf(path)),
      list: asking('list', (path) => inner.list(path)),
      identify: asking('identify', (path) => inner.identify(path)),
      read: (path) => this.read(inner, store, path),
      write: (path, text) => {
        this.noteEffect();
        inner.write(path, text);
      },
      ...(connect && {
        connect: (url, signal) => {
          this.noteEffect();
          return connect(url, signal);
        },
      }),
    };
  }

  private async *read(inner: Host, store: CacheStore, path: string): AsyncGenerator<Uint8Array> {
    const digests: string[] = [];
    const isOnce = isReadOnce(inner, path);
    if (isOnce) this.noteEffect();
    let isWhole = false;
    try {
      for await (const chunk of inner.read(path)) {
        digests.push(store.digest(chunk));
        yield chunk;
      }
      isWhole = true;
    } finally {
      if (!isOnce) this.note('read', path, isWhole ? digests.join() : await answerOf(inner, store, 'read', path));
    }
  }

  private noteEffect(): void {
    this.hasEffects = true;
    if (this.isTrial) throw new InputError('a stored run is not continued with an effect');
  }

  private note(...observation: Observation): void {
    const key = observation.join('\0');
    if (this.known.size < this.known.add(key).size) this.observations.push(observation);
  }
}
