import type { ScriptItem, Splitter } from './split.js';

/** A splitter that gives nothing until the whole text has come, and then hands parts of it to the dialect's own. */
export abstract class WholeTextSplitter implements Splitter {
  protected text = '';
  /** That of the part which is being read. */
  protected inner: Splitter | undefined;
  private items: Iterator<ScriptItem, undefined> | undefined;

  get trailing(): string {
    return this.inner?.trailing ?? '';
  }

  push(chunk: string): void {
    this.text += chunk;
  }

  end(): void {
    this.items = this.read();
  }

  next(): ScriptItem | undefined {
    return this.items?.next().value;
  }

  discard(): void {
    this.inner?.discard();
  }

  protected abstract read(): Generator<ScriptItem, undefined>;
}
