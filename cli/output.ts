import { counted } from '../src/diagnostics/wording.js';
import type { Result } from '../src/session/result.js';
import { print, terminalAt } from './standard-streams.js';

const FLUSH_LENGTH = 1 << 16;
const PROGRESS_DELAY = 500;
const PROGRESS_INTERVAL = 100;
const CLEAR_LINE = '\r\x1b[K';

/** Standard output in large writes, and on a terminal a line that shows how far long work has come. */
export class Output {
  private pending = '';
  private statements = 0;
  private place: Pick<Result, 'file' | 'line'> | undefined;
  private progressShown = false;
  private readonly started = Date.now();
  private readonly timer: NodeJS.Timeout | undefined;

  /** The line would overwrite what is being typed, so there is none while an input is the terminal. */
  constructor(paths: readonly string[] = []) {
    if (paths.includes('-') && terminalAt('stdin')) return;
    if (!terminalAt('stderr') || process.env.TERM === 'dumb') return;
    this.timer = setInterval(() => this.showProgress(), PROGRESS_INTERVAL).unref();
  }

  write(text: string): void {
    if (text && !this.pending) setImmediate(() => this.flush());
    this.pending += text;
    if (this.pending.length > FLUSH_LENGTH) this.flush();
  }

  /** Notes that a statement is done. */
  advance(result: Result): void {
    this.statements++;
    this.place = result;
  }

  close(): void {
    clearInterval(this.timer);
    this.flush();
  }

  private flush(): void {
    if (this.progressShown) process.stderr.write(CLEAR_LINE);
    this.progressShown = false;
    if (this.pending) print(this.pending);
    this.pending = '';
  }

  private showProgress(): void {
    const elapsed = Date.now() - this.started;
    if (elapsed < PROGRESS_DELAY || !this.place) return;
    const place = `${this.place.file}:${this.place.line}`.replace(/[^ -~]/g, '?');
    const line = `${(elapsed / 1000).toFixed(1)} s, ${counted(this.statements, 'statement')}, at ${place}`;
    process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
    this.progressShown = true;
  }
}
