import pg from 'pg';
import { describeAll, readJob } from './job.js';

function describe(client: pg.Client, text: string): Promise<void> {
  const ignore = (): void => undefined;
  return new Promise((handleReadyForQuery, handleError) => {
    client.query({
      submit(connection: pg.Connection) {
        connection.parse({ name: '', text, types: [] }, true);
        connection.describe({ type: 'S', name: '' }, true);
        connection.sync();
      },
      handleRowDescription: ignore,
      handleError,
      handleReadyForQuery,
    } as pg.Submittable);
  });
}

const job = readJob();
const database = `bench_${process.pid}`;
const admin = new pg.Client();
await admin.connect();
await admin.query(`create database ${database}`);
const client = new pg.Client({ database });
await client.connect();
for (const sql of job.schema) await client.query(sql);
await describeAll(job, (sql) => describe(client, sql));
process.exit();
