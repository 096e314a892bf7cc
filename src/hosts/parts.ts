import { commandGroups, findCommand } from '../commands/groups.js';
import { loadCodec } from '../project/encoding/encodings.js';
import { sourcesAt } from '../project/sources.js';
import type { Host } from '../session/host.js';
import type { SessionParts } from '../session/parts.js';

/** The commands and sources of every session, whichever host it runs in. */
export function partsFor(host: Host): SessionParts {
  return {
    host,
    commandGroups,
    findCommand,
    sourcesAt,
    async *runWithCache(...given) {
      yield* (await import('../project/cache/run-with-cache.js')).runWithCache(...given);
    },
    loadEncoding: loadCodec,
    loadFixes: async () => (await import('../service/fixes/index.js')).withFixes,
    loadChanges: async () => (await import('../schema/changes.js')).changesBetween,
  };
}
