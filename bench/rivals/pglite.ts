import { type Extensions, PGlite } from '@electric-sql/pglite';
import { describeAll, readJob } from './job.js';

const job = readJob();
const extensions: Extensions = {};
for (const [, written = ''] of job.schema.join('\n').matchAll(/^create extension (?:if not exists )?"?([\w-]+)/gim)) {
  const name = written.replace('-', '_');
  if (name !== 'plpgsql') extensions[name] = (await import(`@electric-sql/pglite/contrib/${name}`))[name];
}
const database = await PGlite.create({ extensions });
for (const sql of job.schema) await database.exec(sql);
await describeAll(job, (sql) => database.describeQuery(sql));
process.exit();
