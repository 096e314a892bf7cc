const POLL_MILLISECONDS = 500;

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (thrown) {
    return (thrown as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Calls back once the process that started this one has ended. The timer keeps nothing alive. */
export function watchParent(onEnd: () => void): void {
  const parent = process.ppid;
  // Jupyter names itself here, in case a wrapper stands between. On Windows the number is a handle, not a process id.
  const launcher = process.platform === 'win32' ? 0 : Number(process.env.JPY_PARENT_PID);
  const watched = [parent, launcher].filter((pid) => pid > 1 && (parent === 1 || isAlive(pid)));
  const timer = setInterval(() => {
    if (process.ppid === parent && watched.every(isAlive)) return;
    clearInterval(timer);
    onEnd();
  }, POLL_MILLISECONDS).unref();
}
