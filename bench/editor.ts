// The language server as an editor feels it: from a key to its diagnostics, and memory after many keys.
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { LspClient } from '../test/support/lsp-client.js';
import { generatedQueries, generatedSchema } from './generate.js';
import { measure, median, printTable, uncached, WORK, workFile } from './measure.js';

export interface EditorOptions {
  /** A repository, a query file and a folder of migrations in it. */
  readonly project?: readonly string[];
  readonly edits: number;
  readonly runs: number;
}

interface Subject {
  readonly root: string;
  readonly query: string;
  readonly migrations: string;
}

const TABLES = 2000;
const TABLES_IN_A_FILE = 10;
const TIMED_EDITS = 300;
const TYPED_QUERY =
  "select lower('a') as name, now() - interval '1 day' as since from pg_class c where c.relname = $1;";
const TYPED_DDL = 'create table typed (id bigint primary key, name text not null, made timestamptz default now());';

/** Each signal prints the heap after a collection. */
const HEAP_PROBE = "process.on('SIGUSR2', () => { gc(); gc(); console.error(process.memoryUsage().heapUsed); });";
const CPU_PROBE =
  "process.on('exit', () => { const { user, system } = process.cpuUsage(); console.error('\\n' + (user + system) / 1000); });";

function generatedProject(): Subject {
  const root = join(WORK, 'editor');
  rmSync(root, { recursive: true, force: true });
  for (const folder of ['migrations', 'queries']) mkdirSync(join(root, folder), { recursive: true });
  const [types = '', ...tables] = generatedSchema(TABLES).split(/(?=create table)/);
  for (let first = 0; first < TABLES; first += TABLES_IN_A_FILE) {
    const text = (first === 0 ? types : '') + tables.slice(first, first + TABLES_IN_A_FILE).join('');
    workFile(`editor/migrations/${String(first + 1).padStart(5, '0')}_items.sql`, `-- +goose Up\n${text}`);
  }
  workFile('editor/sequent.json', '{ "schema": ["migrations"], "queries": ["queries"] }');
  const query = workFile('editor/queries/items.sql', generatedQueries(100, TABLES));
  return { root, query, migrations: join(root, 'migrations') };
}

/** The time that the server's main thread has run, which a busy machine hardly changes. Only Linux tells it. */
function cpuMilliseconds({ process: { pid } }: LspClient): number {
  return process.platform === 'linux'
    ? Number.parseInt(readFileSync(`/proc/${pid}/schedstat`, 'utf8'), 10) / 1e6
    : Number.NaN;
}

async function heapMegabytes({ process: server }: LspClient): Promise<string> {
  const printed = new Promise((done) => server.stderr.once('data', done));
  server.kill('SIGUSR2');
  return (Number(String(await printed)) / 2 ** 20).toFixed(1);
}

/** Types a statement on a line of its own, key by key, and clears the line when it is whole. */
class Typist {
  private readonly uri: string;
  private line = 0;
  private typed = 0;
  private round = 0;

  constructor(
    private readonly client: LspClient,
    private readonly path: string,
    private readonly statement: string,
  ) {
    this.uri = pathToFileURL(path).href;
  }

  /** The line comes after the statement that ends nearest to the middle of the file. */
  async open(): Promise<void> {
    const lines = readFileSync(this.path, 'utf8').split('\n');
    const { length } = lines;
    const ends = lines.flatMap((line, at) =>
      /^\S.*;\s*$|^\);\s*$/.test(line) && !lines.slice(0, at).some(isDownMark) ? at : [],
    );
    this.line = (ends.toSorted((a, b) => Math.abs(a - length / 2) - Math.abs(b - length / 2))[0] ?? 0) + 1;
    await this.client.open(this.uri, lines.toSpliced(this.line, 0, '', '').join('\n'));
  }

  async key(): Promise<void> {
    const { line, typed } = this;
    // No text comes twice, so nothing is answered from memory that a real edit would not be.
    const text = this.statement.replace(' ', ` /* ${this.round} */ `);
    const end = { line, character: typed };
    const isWhole = typed === text.length;
    this.typed = isWhole ? 0 : typed + 1;
    this.round += Number(isWhole);
    await this.client.edit(this.uri, text[typed] ?? '', { start: isWhole ? { line, character: 0 } : end, end });
  }

  async timed(): Promise<{ wall: number[]; cpu: number[] }> {
    const times = { wall: [] as number[], cpu: [] as number[] };
    for (let count = 0; count < TIMED_EDITS; count++) {
      const [started, used] = [performance.now(), cpuMilliseconds(this.client)];
      await this.key();
      times.wall.push(performance.now() - started);
      times.cpu.push(cpuMilliseconds(this.client) - used);
    }
    return times;
  }
}

const isDownMark = (line: string): boolean => /^--\s*(\+goose down|\+migrate down|migrate:down)/i.test(line);

function spread(values: readonly number[]): string[] {
  const sorted = values.toSorted((a, b) => a - b);
  return [median(values), sorted[Math.floor(sorted.length * 0.95)] ?? Number.NaN].map((each) => each.toFixed(1));
}

function fullCheck({ migrations }: Subject, runs: number): string[] {
  const [node, ...args] = uncached('check', '--quiet', migrations);
  const command = [node, '--require', workFile('cpu.cjs', CPU_PROBE), ...args] as const;
  const all = Array.from({ length: runs }, () => measure({ command }));
  const refused = all.find(({ status }) => status !== 0 && status !== 1);
  if (refused) throw new Error(`the full check did not run: ${refused.stderr}`);
  const cpu = all.map(({ stderr }) => Number(stderr.trim().split('\n').at(-1)));
  return [
    '`sequent check` of the migrations',
    (median(all.map(({ seconds }) => seconds)) * 1000).toFixed(0),
    '',
    median(cpu).toFixed(0),
    '',
  ];
}

/** From the start of the server to the diagnostics of a query file. */
async function startMilliseconds({ root, query }: Subject): Promise<string> {
  const started = performance.now();
  const client = new LspClient();
  await client.initialize({ rootUri: pathToFileURL(root).href });
  await client.open(pathToFileURL(query).href, readFileSync(query, 'utf8'));
  const elapsed = performance.now() - started;
  await client.stop();
  return elapsed.toFixed(0);
}

export async function benchmarkEditor({ project, edits, runs }: EditorOptions): Promise<void> {
  const [root, query = '', migrations = ''] = project ?? [];
  const subject = root
    ? { root: resolve(root), query: resolve(root, query), migrations: resolve(root, migrations) }
    : generatedProject();
  const last = readdirSync(subject.migrations)
    .map((name) => join(subject.migrations, name))
    .filter((path) => path.endsWith('.sql') && statSync(path).isFile())
    .sort()
    .at(-1);
  const rows = [
    ['work', 'median ms', '95th percentile', 'CPU median', 'CPU 95th percentile'],
    fullCheck(subject, runs),
    ['the first start, to the diagnostics of a query file', await startMilliseconds(subject), '', '', ''],
    ['the second start', await startMilliseconds(subject), '', '', ''],
  ];
  const client = new LspClient(['--expose-gc', '--require', workFile('heap.cjs', HEAP_PROBE)]);
  await client.initialize({ rootUri: pathToFileURL(subject.root).href });
  const typists = [new Typist(client, subject.query, TYPED_QUERY), new Typist(client, last ?? '', TYPED_DDL)];
  for (const [index, typist] of typists.entries()) {
    await typist.open();
    // This waits until every file of the project is checked.
    await client.connection.sendRequest('workspace/symbol', { query: 'typed' });
    const { wall, cpu } = await typist.timed();
    rows.push([index === 0 ? 'a key in a query file' : 'a key in the last migration', ...spread(wall), ...spread(cpu)]);
  }
  printTable(`The language server on ${root ?? `${TABLES} tables`}`, rows);

  const heaps = [['edits', 'heap in MB']];
  for (let count = 0; count <= edits && edits > 0; count++) {
    if (count % Math.ceil(edits / 5) === 0) {
      await client.connection.sendRequest('workspace/symbol', { query: 'typed' });
      await sleep(200);
      heaps.push([String(count), await heapMegabytes(client)]);
    }
    await typists[count % 500 < 450 ? 0 : 1]?.key();
  }
  if (edits > 0) printTable('Memory, with a tenth of the edits in the migration', heaps);
  await client.stop();
}
