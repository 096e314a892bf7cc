// Part of the build, which runs it from dist/: checks each platform's SQL on each version, and stores the catalog there.
import { writeFileSync } from 'node:fs';
import { platformFile } from '../src/hosts/node/platforms.js';
import { openSession } from '../src/hosts/node/session.js';
import { encodePlatform } from '../src/project/cache/platforms.js';
import { PG_VERSIONS, PLATFORMS } from '../src/server/server.js';

for (const platform of PLATFORMS) {
  for (const pgVersion of PG_VERSIONS) {
    const { dialect, environment, server } = await openSession({ platform, pgVersion }).ready();
    writeFileSync(platformFile(server), Buffer.concat(encodePlatform(dialect, environment.catalog)));
  }
}
