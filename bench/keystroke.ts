import { openSession } from '../src/hosts/node/session.js';
import { createService } from '../src/service/service.js';
import { generatedQueries, generatedSchema } from './generate.js';
import { printTable } from './measure.js';

const TABLES = 2000;
const STATEMENTS = 12;
/** One frame of a 60 Hz display. */
const BUDGET_MILLISECONDS = 16;

const TRIGGER_HEAD = 'create function f() returns trigger language plpgsql as $$ declare total int; begin ';

/** A routine of 150 lines round one more statement, which stands in its middle. */
function longRoutine(sql: string): string {
  const step = (
    i: number,
  ): string => `  select count(*) + ${i} into total from pg_class where relpages > total and relname <> label;
  if total > ${i} then
    label := format('%s of %s', coalesce(label, 'none'), total);
    raise notice 'step ${i}: %', label;
  end if;
`;
  const steps = (from: number): string => Array.from({ length: 15 }, (_, i) => step(from + i)).join('');
  const head = 'create function g(label text) returns int language plpgsql as $$\ndeclare total int;\nbegin\n';
  return `${head}${steps(0)}  ${sql}\n${steps(15)}  return total;\nend $$;`;
}

type Keystroke = readonly [text: string, cursor: number];

/** The input after each key, when the stretch from `start` to `end` is typed into the rest of the statement. */
function typed(sql: string, start: number, end: number): Keystroke[] {
  return Array.from({ length: end - start }, (_, keys) => [
    sql.slice(0, start + keys + 1) + sql.slice(end),
    start + keys + 1,
  ]);
}

/** Times all that the REPL asks for after a key. Nothing is warmed up first, and each key asks for a completion. */
export async function benchmarkKeystrokes(): Promise<void> {
  const session = openSession();
  await session.run(generatedSchema(TABLES));
  const service = await createService(session);
  const statements = generatedQueries(STATEMENTS, TABLES).split(/(?<=;)\n/);
  const selects = statements.filter((sql) => sql.startsWith('select'));
  const manners: Record<string, Keystroke[]> = {
    'from start to end': statements.flatMap((sql) => typed(sql, 0, sql.length)),
    'the SELECT list, before its FROM': selects.flatMap((sql) => typed(sql, 'select '.length, sql.search(/\sfrom/))),
    "inside a trigger function's body": statements.slice(0, 1).flatMap((sql) => {
      const routine = `${TRIGGER_HEAD}if new.id > total then ${sql} end if; return new; end $$;`;
      return typed(routine, TRIGGER_HEAD.length, routine.lastIndexOf(' return new'));
    }),
    'inside a body of 150 lines': selects.slice(0, 2).flatMap((select) => {
      const sql = select.replace('select', 'perform');
      const routine = longRoutine(sql);
      return typed(routine, routine.indexOf(sql), routine.indexOf(sql) + sql.length);
    }),
  };
  const rows = Object.entries(manners).map(([manner, keys]) => {
    const costs = keys.map(([text, cursor]) => {
      const [started, used] = [performance.now(), process.cpuUsage()];
      service.preview(text, cursor, true);
      service.complete(text, cursor);
      service.highlight(text, { start: 0, end: text.length });
      const { user, system } = process.cpuUsage(used);
      return { wall: performance.now() - started, processor: (user + system) / 1000 };
    });
    const at = (clock: 'wall' | 'processor', share: number): number =>
      costs.map((cost) => cost[clock]).sort((a, b) => a - b)[Math.ceil(share * costs.length) - 1] ?? Number.NaN;
    const times = [at('wall', 0.5), at('wall', 0.95), at('wall', 1), at('processor', 0.95)];
    return [
      manner,
      `${keys.length}`,
      ...times.map((time) => `${time.toFixed(1)} ms`),
      (at('wall', 0.95) / BUDGET_MILLISECONDS).toFixed(2),
    ];
  });
  printTable(`Preview, completion and highlighting for each key, on ${TABLES} tables`, [
    [
      'typing',
      'keys',
      'median',
      '95th percentile',
      'slowest',
      '95th, processor time',
      `95th / ${BUDGET_MILLISECONDS} ms`,
    ],
    ...rows,
  ]);
}
