// Costs that could grow with the session: ten times the input must take about ten times as long.
import { createSession } from '../src/index.js';
import { functionsThenAlters, times } from './generate.js';
import { printTable } from './measure.js';

const SIZES = [400, 4000];
const WORDS = 'user order item account event audit invoice line payment address tag role team task note file'.split(
  ' ',
);

const tableName = (i: number): string => [i, i >> 4, i >> 8].map((part) => WORDS[part % WORDS.length]).join('_');

const SCRIPTS: Readonly<Record<string, (count: number) => string>> = {
  'functions, then as many ALTERs of their table': functionsThenAlters,
  'PREPAREs, then as many DEALLOCATEs': (count) =>
    times(count, (i) => `prepare p${i} as select ${i};`) + times(count, (i) => `deallocate p${i};`),
  'tables, each followed by a misspelling of it': (count) =>
    times(count, (i) => `create table ${tableName(i)} (); select * from ${tableName(i)}x;`),
  'partitions, each followed by a query and a write on the parent': (count) =>
    `create table p (id int primary key, note text) partition by list (id);${times(
      count,
      (i) =>
        `create table p${i} partition of p for values in (${i}); select * from p where id = 1; insert into p values (1) returning *;`,
    )}`,
};

async function processorSeconds(sql: string): Promise<number> {
  const used = process.cpuUsage();
  await createSession().run(sql);
  const { user, system } = process.cpuUsage(used);
  return (user + system) / 1e6;
}

/** Each script runs in a session of the library, which keeps a history. The smaller runs once before, as a warm-up. */
export async function benchmarkGrowth(): Promise<void> {
  const rows: string[][] = [];
  for (const [name, script] of Object.entries(SCRIPTS)) {
    const seconds: number[] = [];
    for (const size of [SIZES[0] ?? 0, ...SIZES]) seconds.push(await processorSeconds(script(size)));
    const [, few = 0, many = 0] = seconds;
    rows.push([name, few.toFixed(2), many.toFixed(2), (many / few).toFixed(1)]);
  }
  printTable('Growth; seconds of processor time', [['', ...SIZES.map(String), 'ratio'], ...rows]);
}
