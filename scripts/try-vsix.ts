// Runs the server of the packed extension, away from this repository, as VS Code would.
import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { LspClient } from '../test/support/lsp-client.js';

async function main(): Promise<void> {
  const packed = unzipSync(readFileSync('editors/vscode/sequent.vsix'));
  assert(packed['extension/dist/extension.cjs']);
  const folder = mkdtempSync(join(tmpdir(), 'sequent-vsix-'));
  writeFileSync(join(folder, 'server.cjs'), packed['extension/dist/server.cjs'] ?? '');
  writeFileSync(join(folder, 'sequent.json'), '{ "schema": ["*.sql"], "pgVersion": 16, "extensions": ["citext"] }');
  writeFileSync(join(folder, 'schema.sql'), 'create table person (name citext, born date, mail text not null unique);');
  process.env.XDG_CACHE_HOME = join(folder, '.cache');
  const client = new LspClient([], join(folder, 'server.cjs'));
  await client.initialize({ rootUri: pathToFileURL(folder).href });
  const found = await client.open(
    'untitled:1',
    'do $$ begin perform name from person; end $$; select nmae from person;',
  );
  assert.deepEqual([found.map(({ code }) => code), client.faults], [['undefined-column'], []]);
  assert.equal(await client.stop(), 0);
  assert.equal(readdirSync(join(folder, '.cache/sequent')).length, 1);
  rmSync(folder, { recursive: true });
  console.log('the server inside the extension works');
}

await main();
