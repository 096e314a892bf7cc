// A check runs much code a little. V8's defaults suit the opposite, and spend as long on optimising as on the check.
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';

const SHORT_RUN_MILLISECONDS = 200;
const LONG_RUN_MILLISECONDS = 4000;
const NICENESS = 10;

/** Bytecode is only accepted under the flags that it was made with, so this must follow the loading of it. */
export function tuneIfLong(): void {
  setTimeout(() => {
    if (process.platform === 'linux') favourMainThread();
    if (process.versions.v8.startsWith('11.')) optimiseCheaply();
  }, SHORT_RUN_MILLISECONDS).unref();
}

/** For Node 20. Flags that switch other passes are read in mid-compilation, and changing them here crashes V8. */
function optimiseCheaply(): void {
  const { setFlagsFromString }: typeof import('node:v8') = createRequire(__filename)('node:v8');
  setFlagsFromString('--no-turbo-inlining --semi-space-growth-factor=16');
  // A run that lasts this long has hot loops, for which inlining does pay.
  setTimeout(() => setFlagsFromString('--turbo-inlining'), LONG_RUN_MILLISECONDS).unref();
}

/** Node compiles on four threads however few cores there are, and they would take turns with the check. */
function favourMainThread(): void {
  const { constants, getPriority, setPriority }: typeof import('node:os') = createRequire(__filename)('node:os');
  try {
    const lowered = Math.min(getPriority() + NICENESS, constants.priority.PRIORITY_LOW);
    for (const thread of readdirSync('/proc/self/task').map(Number)) {
      if (thread !== process.pid) setPriority(thread, lowered);
    }
  } catch {
    // A sandbox may forbid either call, which only costs time.
  }
}
