import type { ScriptPlace } from '../split.js';

/** A line that grows past this is handed on in pieces. */
const LONGEST_HELD_LINE = 1 << 20;

/** Hands on a script's chunks in whole lines, and counts lines and columns. */
export class Source {
  /** The lines being read. */
  window = '';
  private ready: string[] = [];
  private held = '';
  private ended = false;
  private base = 0;
  private counted = 0;
  private line = 1;
  private column = 1;

  push(chunk: string): void {
    // A last carriage return may be half of a line break.
    let cut = Math.max(chunk.lastIndexOf('\n'), chunk.slice(0, -1).lastIndexOf('\r')) + 1;
    if (cut === 0 && this.held.length > LONGEST_HELD_LINE)
      cut = Math.max(chunk.lastIndexOf(' '), chunk.lastIndexOf(',')) + 1;
    if (cut > 0) {
      this.ready.push(this.held + chunk.slice(0, cut));
      this.held = '';
    }
    this.held += chunk.slice(cut);
  }

  end(): void {
    if (this.held) this.ready.push(this.held);
    this.held = '';
    this.ended = true;
  }

  get hasMore(): boolean {
    return this.ready.length > 0;
  }

  /** No window follows the present one. */
  get isLast(): boolean {
    return this.ended && !this.hasMore;
  }

  /** Drops the window up to `keepFrom`, and adds all lines that have arrived. */
  advance(keepFrom = this.window.length): void {
    this.placeOf(keepFrom);
    this.base += keepFrom;
    this.counted = 0;
    this.window = this.window.slice(keepFrom) + this.ready.join('');
    this.ready = [];
  }

  offsetOf(index: number): number {
    return this.base + index;
  }

  /** The place of an index of the window. Indexes must be asked for in order. */
  placeOf(index: number): ScriptPlace {
    const passed = this.window.slice(this.counted, index);
    const lines = passed.includes('\r') ? passed.replace(/\r\n?/g, '\n') : passed;
    let lineStart = 0;
    for (let at = lines.indexOf('\n'); at >= 0; at = lines.indexOf('\n', lineStart)) {
      this.line++;
      this.column = 1;
      lineStart = at + 1;
    }
    const rest = lines.slice(lineStart);
    this.column += rest.length - (rest.match(/[\ud800-\udbff][\udc00-\udfff]/g)?.length ?? 0);
    this.counted = index;
    return { offset: this.base + index, line: this.line, column: this.column };
  }
}
