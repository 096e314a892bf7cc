import { type Input, KeyDecoder } from './editor/keys.js';

/** How long an escape character waits for the rest of a key's sequence. */
const ESCAPE_MILLISECONDS = 50;
const MARK_PASTES = '\x1b[?2004h';
const UNMARK_PASTES = '\x1b[?2004l';

/** Keys from a terminal in raw mode. Ink's own input hook is not used, as it cannot tell a paste from typing. */
export class Keyboard {
  private readonly decoder = new KeyDecoder();
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly stdin: NodeJS.ReadStream,
    private readonly stdout: NodeJS.WriteStream,
    private readonly listener: (inputs: readonly Input[]) => void,
  ) {}

  open(): void {
    this.stdin.setRawMode(true).setEncoding('utf8').on('data', this.read).resume();
    this.stdout.write(MARK_PASTES);
  }

  /** Leaves the terminal as a shell or an editor expects it. */
  close(): void {
    clearTimeout(this.timer);
    this.stdout.write(UNMARK_PASTES);
    this.stdin.off('data', this.read).pause();
    if (!this.stdin.destroyed) this.stdin.setRawMode(false);
  }

  private readonly read = (chunk: string): void => {
    clearTimeout(this.timer);
    const inputs = this.decoder.push(chunk);
    if (inputs.length > 0) this.listener(inputs);
    if (this.decoder.undecided) this.timer = setTimeout(() => this.listener(this.decoder.flush()), ESCAPE_MILLISECONDS);
  };
}
