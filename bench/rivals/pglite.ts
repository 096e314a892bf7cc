import { PGlite } from '@electric-sql/pglite';
import { describeAll, readJob } from './job.js';

const job = readJob();
const database = await PGlite.create();
for (const sql of job.schema) await database.exec(sql);
await describeAll(job, (sql) => database.describeQuery(sql));
process.exit();
