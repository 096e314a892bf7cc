import { PGlite } from '@electric-sql/pglite';
import { describeAll, readJob } from './job.js';

const job = readJob();
const database = await PGlite.create();
await database.exec(job.schema.join('\n'));
await describeAll(job, (sql) => database.describeQuery(sql));
process.exit();
