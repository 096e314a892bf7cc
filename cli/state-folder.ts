import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';

/** Where history and sessions are kept, by the XDG rules. It may not exist yet. */
export function stateFolder(env: Readonly<Record<string, string | undefined>> = process.env): string {
  const base = env.XDG_STATE_HOME;
  return join(base && isAbsolute(base) ? base : join(homedir(), '.local', 'state'), 'sequent');
}
