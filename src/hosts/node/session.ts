import './runtime.js';
import type { SessionOptions } from '../../session/options.js';
import { Session } from '../../session/session.js';
import { partsFor } from '../parts.js';
import { fileHost } from './files.js';
import { preparedPlatform } from './platforms.js';

/** A session with all commands, on the local file system unless the options name another host. */
export function openSession(options: SessionOptions = {}): Session {
  return new Session({ ...partsFor(fileHost), preparedPlatform }, options);
}
