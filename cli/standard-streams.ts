// Node's own `process.stdout` takes a tenth of a short check to set up, so only a terminal gets it.
import { fstatSync, writeSync } from 'node:fs';
import { InputError } from '../src/session/host.js';
import { reportFailure } from './exit.js';

const DESCRIPTORS = { stdin: 0, stdout: 1, stderr: 2 } as const;
const RETRY_MILLISECONDS = 2;

/** The stream, if it is a terminal. */
export function terminalAt<Name extends keyof typeof DESCRIPTORS>(name: Name): (typeof process)[Name] | undefined {
  return fstatSync(DESCRIPTORS[name]).isCharacterDevice() && process[name].isTTY ? process[name] : undefined;
}

/** Ends the process after a failed write. A reader that has seen enough, such as `head`, is no failure. */
export function stopWriting({ code, message }: NodeJS.ErrnoException): never {
  const isClosed = code === 'EPIPE' || code === 'ECONNRESET' || code === 'EOF';
  process.exit(isClosed ? undefined : reportFailure(new InputError(`cannot write: ${message}`)));
}

/** Writes to standard output, and waits for a slow reader. */
export function print(text: string): void {
  if (terminalAt('stdout')?.write(text) !== undefined) return;
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(DESCRIPTORS.stdout, bytes, written);
    } catch (thrown) {
      const error = thrown as NodeJS.ErrnoException;
      if (error.code !== 'EAGAIN') stopWriting(error);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}
