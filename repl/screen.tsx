import { Box, type Instance, render, Text, useCursor } from 'ink';
import type { ReactElement } from 'react';
import { lineWidth, paint, trimmed } from '../src/present/text/line.js';
import type { Frame } from './live-area.js';

const XTERM_JS_PROGRAMS: readonly string[] = ['vscode', 'Hyper', 'Tabby'];

function LiveArea({ frame, color }: { frame: Frame; color: boolean }): ReactElement {
  useCursor().setCursorPosition(frame.cursor);
  return (
    <Box flexDirection="column">
      {frame.lines.map((line, row) => (
        <Text key={row} wrap="truncate">
          {paint(line, color) || ' '}
        </Text>
      ))}
    </Box>
  );
}

/** How far the cursor is from the live area's top. After the window narrows, the terminal has wrapped the lines. */
function rowsAboveCursor({ lines, cursor }: Frame, columns: number): number {
  const added = lines.map((line) => Math.max(0, Math.ceil(lineWidth(trimmed(line)) / columns) - 1));
  // xterm.js moves the cursor down for the lines below it too, and if none of those wraps, cuts the cursor's own short.
  const below = added.slice(cursor.y + 1).some((rows) => rows > 0);
  const shifts = XTERM_JS_PROGRAMS.includes(process.env.TERM_PROGRAM ?? '')
    ? added.slice(0, below ? undefined : cursor.y)
    : [...added.slice(0, cursor.y), Math.floor(cursor.x / columns)];
  return shifts.reduce((sum, rows) => sum + rows, cursor.y);
}

/**
 * Ink draws the live area alone. Finished output is written above it as plain text, once: Ink's `Static` would keep
 * all of it and draw it again whenever the live area fills the window.
 */
export class Screen {
  private ink: Instance | undefined;
  private shown: Frame | undefined;

  constructor(
    private readonly stdout: NodeJS.WriteStream,
    private readonly color: boolean,
  ) {}

  draw(frame: Frame): void {
    const area = <LiveArea frame={frame} color={this.color} />;
    if (this.ink) this.ink.rerender(area);
    else this.ink = render(area, { stdout: this.fixedSize(), patchConsole: false, exitOnCtrlC: false, maxFps: 0 });
    this.shown = frame;
  }

  /** Removes the live area, and leaves the cursor where it began. */
  erase(): void {
    if (!this.ink || !this.shown) return;
    this.ink.unmount();
    const up = rowsAboveCursor(this.shown, this.stdout.columns || Infinity);
    // Erasing downwards from the window's very first cell would make tmux push the live area into its scrollback.
    this.stdout.write(`${up > 0 ? `\x1b[${up}A` : ''}\r\x1b[K \x1b[J\r\x1b[K`);
    this.ink = undefined;
  }

  print(text: string): void {
    if (text === '') return;
    this.erase();
    this.stdout.write(text);
  }

  /** The stream as Ink sees it. A resize erases the live area and draws a new one, so Ink need not hear of it. */
  private fixedSize(): NodeJS.WriteStream {
    const { stdout } = this;
    const deaf = (): void => {};
    const write = stdout.write.bind(stdout);
    const view = { isTTY: true, columns: stdout.columns || 80, rows: Infinity, write, on: deaf, off: deaf };
    return view as unknown as NodeJS.WriteStream;
  }
}
