// Measures the oracle dialect on the public samples: docs/measurements/oracle.md.
// Usage: tsx scripts/oracle-samples.ts FOLDER [--verbose], where FOLDER has clones of db-sample-schemas and sakila.
import { isUnit } from '../src/syntax/dialects/oracle/statements.js';
import { wordsOf } from '../src/syntax/dialects/oracle/words.js';
import { printTable } from './samples/measure.js';

const HR = 'db-sample-schemas/human_resources';

await printTable({
  dialect: 'oracle',
  // OE's eighth argument is its version.
  variables: { 8: 'v3' },
  lexis: 'binds',
  samples: {
    HR: [`${HR}/hr_install.sql`],
    CO: ['db-sample-schemas/customer_orders/co_install.sql'],
    SH: ['db-sample-schemas/sales_history/sh_install.sql'],
    OE: [`${HR}/hr_create.sql`, 'db-sample-schemas/order_entry/oe_main.sql'],
    Sakila: ['schema', 'schema-pl-sql'].map((part) => `sakila/oracle-sakila-db/oracle-sakila-${part}.sql`),
  },
  codeOf(statement, text) {
    const isRoutine = isUnit(statement) && statement.unit.verb === 'create' && statement.unit.noun !== 'package';
    const begin = isRoutine && wordsOf(text).find((word) => word.text === 'BEGIN');
    return begin ? { start: begin.end, end: text.length } : undefined;
  },
  withAddedSlip: (text, { start }, _, table) =>
    `${text.slice(0, start)} DELETE FROM ${table} WHERE no_such_column = 1; ${text.slice(start)}`,
  replacing: (text) => text.replace(/^create(\s+or\s+replace)?/i, 'CREATE OR REPLACE'),
});
