import { writeFileSync } from 'node:fs';
import { PGlite } from '@electric-sql/pglite';

const TARGET = new URL('../src/types/literals/datetime/zone-data.ts', import.meta.url);

/** Only an abbreviation of standard time with a fixed offset may be followed by DST. */
const STANDARD = `pg_input_is_valid('2000-01-01 12:00 ' || abbrev || ' dst', 'timestamptz')`;
const WITH_OFFSET = `lower(abbrev) || '=' || (extract(epoch from utc_offset) / 60)::int`;

const LISTS = {
  STANDARD_ABBREVIATIONS: `select ${WITH_OFFSET} from pg_timezone_abbrevs where ${STANDARD}`,
  OTHER_ABBREVIATIONS: `select lower(abbrev) from pg_timezone_abbrevs where not ${STANDARD}`,
  ZONE_NAMES: 'select lower(name) from pg_timezone_names',
};

const database = await PGlite.create();
await database.exec(`set timezone = 'UTC'`);

async function column(query: string): Promise<string[]> {
  const { rows } = await database.query<[string]>(query, [], { rowMode: 'array' });
  return rows.map(([value]) => value).sort();
}

const [version] = await column('show server_version');
let source = `// Written by scripts/time-zones.ts from pg_timezone_abbrevs and pg_timezone_names of PostgreSQL ${version}.\n`;
source += '// An offset is in minutes east of Greenwich.\n';
for (const [name, query] of Object.entries(LISTS)) {
  const lines = `${(await column(query)).join(' ')} `.replace(/(.{1,119}) /g, '$1\n');
  source += `\nexport const ${name} = \`\n${lines}\`;\n`;
}
writeFileSync(TARGET, source);
await database.close();
