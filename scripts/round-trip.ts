// Measures how often the canonical form of a statement has the statement's own signature.
import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import { closePostgres } from '../test/support/oracle/postgres.js';
import { roundTrips } from '../test/support/round-trip.js';

const program = new Command('npx tsx scripts/round-trip.ts')
  .description('Check the canonical form of each query and write in SQL files, in Sequent and in PostgreSQL 18.')
  .argument('<file...>', 'SQL files, each run in an empty database')
  .option('--schema <file>', 'SQL to run before each file')
  .option('--plain', 'use the plain form, as in descriptions and dumps')
  .option('--quiet', 'print the figures without the failures')
  .parse();

const { schema, plain, quiet } = program.opts<{ schema?: string; plain?: boolean; quiet?: boolean }>();
const figures = { statements: 0, 'same in Sequent': 0, 'same in PostgreSQL': 0, 'same in both': 0 };
for (const file of program.args) {
  const trips = await roundTrips(readFileSync(file, 'utf8'), { schema: schema && readFileSync(schema, 'utf8'), plain });
  for (const { line, text, printed, inSequent, inPostgres } of trips) {
    figures.statements++;
    if (!inSequent) figures['same in Sequent']++;
    if (!inPostgres) figures['same in PostgreSQL']++;
    if (!inSequent && !inPostgres) figures['same in both']++;
    else if (!quiet) {
      const flat = (sql: string): string => sql.replace(/\s+/g, ' ').slice(0, 600);
      console.log(`${file}:${line}\n    ${flat(text)}\n    ${flat(printed)}`);
      console.log(`    Sequent: ${inSequent ?? 'same'}; PostgreSQL: ${inPostgres ?? 'same'}`);
    }
  }
}
console.table(figures);
await closePostgres();
process.exit(figures['same in both'] === figures.statements ? 0 : 1);
