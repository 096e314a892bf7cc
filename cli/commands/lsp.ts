import { type Command, Option } from 'commander';
import { FileCache } from '../../src/hosts/node/cache.js';
import { readAsset } from '../../src/hosts/node/package.js';

export function define(command: Command): void {
  command
    .description('serve an editor over the Language Server Protocol')
    .option('--stdio', 'speak on standard input and output (the default)')
    .option('--no-cache', 'neither read nor write the cache')
    // Some editors add it. The protocol's library reads it, and ends the server when that process ends.
    .addOption(new Option('--clientProcessId <id>').hideHelp())
    .addHelpText('after', '\nExample:\n  sequent lsp --stdio')
    .action(async ({ cache }: { readonly cache: boolean }) => {
      const { serve } = await import('../../lsp/server.js');
      serve(JSON.parse(readAsset('package.json').toString()).version, cache ? new FileCache() : undefined);
    });
}
