import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { FileCache } from '../../src/hosts/node/cache.js';
import { openSession } from '../../src/hosts/node/session.js';
import { createSession } from '../../src/index.js';
import { FoldedText } from '../../src/present/problems/text.js';
import { dumpStatements } from '../../src/schema/dump/dump.js';
import { scriptOf } from '../../src/session/session-script.js';
import { reportOf } from '../../src/session/to-report.js';
import { folderWith, sequent } from '../support/cli.js';

const SHOP = readFileSync('fixtures/shop.sql', 'utf8');
const QUERIES =
  'select email from customer where id = $1;\nselect * from order_total;\nselect emial from customer;\nselect 1 as one;\n';

function project(files) {
  const folder = folderWith(files);
  const cacheFolder = join(folder, '.cache');
  const write = (name, text) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  };
  /** As `check` does it. `checked` are the statements that did not come from the cache. */
  async function check(schema, paths, options = {}) {
    const session = openSession({ history: false, cache: new FileCache(cacheFolder), ...options });
    const inside = (names) => names.map((name) => join(folder, name));
    const results = await session.loadSchema(inside(schema));
    for await (const each of session.streamPaths(inside(paths), { whole: true, cached: { locks: true } }))
      results.push(each);
    const text = new FoldedText({ location: true });
    const output = [
      ...results.map((each) => JSON.stringify(reportOf(each)) + text.add(each)),
      text.finish(),
      ...dumpStatements(session),
    ];
    return { session, output, checked: results.filter(({ outcome }) => outcome).map(({ text }) => text) };
  }
  const entries = () => readdirSync(cacheFolder).map((name) => join(cacheFolder, name));
  return { folder, cacheFolder, write, check, entries };
}

test('after one edit, one query is checked', async () => {
  const { check, write } = project({ 'schema.sql': SHOP, 'q.sql': QUERIES });
  for (const [at, [schema, paths]] of [
    [['schema.sql'], ['q.sql']],
    [[], ['schema.sql', 'q.sql']],
  ].entries()) {
    await check(schema, paths);
    write('q.sql', `\n${QUERIES.replace('1 as one', `${at} as other`)}`);
    const { output, checked } = await check(schema, paths);
    expect(checked).toEqual([`select ${at} as other;`]);
    expect(output).toEqual((await check(schema, paths, { cache: undefined })).output);
  }
});

test('a stored answer is printed with its fields in the same order, whichever tool names its parameters', async () => {
  const insert = 'insert into customer (email) values (:email);';
  const queries = { 'hug.sql': `-- :name add :!\n${insert}`, 'typed.sql': `/* @name Add */\n${insert}` };
  const { check } = project({ 'schema.sql': SHOP, ...queries });
  const first = await check(['schema.sql'], Object.keys(queries));
  const second = await check(['schema.sql'], Object.keys(queries));
  expect(first.output[0]).toContain('"name":"email","required":true');
  expect([second.output, second.checked]).toEqual([first.output, []]);
});

test('a new migration costs that migration, and so does an edit of it', async () => {
  const { check, write } = project({ 'db/V1__shop.sql': SHOP });
  await check([], ['db']);
  for (const column of ['note', 'remark']) {
    write('db/V2__more.sql', `alter table customer add ${column} text;`);
    const { output, checked } = await check([], ['db']);
    expect(checked).toEqual([`alter table customer add ${column} text;`]);
    expect(output).toEqual((await check([], ['db'], { cache: undefined })).output);
  }
});

test('after a change of the schema, only the queries that can reach what changed are checked', async () => {
  const schema = `${SHOP}
    create table note (body text);
    create view notes as table note;
    create function first_note() returns text language sql as 'select body from note';`;
  const reaching = ['select * from NOTE;', 'table notes;', 'select first_note();', `table U&"n\\006fte";`];
  const queries = ['select email from customer;', ...reaching, 'table order_total;'].join('\n');
  const { check, write } = project({ 'db/V1__shop.sql': schema, 'q.sql': queries });
  await check(['db'], ['q.sql']);
  const edits = [
    ['db/V2__more.sql', 'alter table note alter body set not null;', reaching],
    ['db/V2__more.sql', 'alter table note add written date;', reaching],
    ['db/V1__shop.sql', schema.replace('body text', 'body varchar(9)'), reaching],
    ['db/V3__cast.sql', 'create cast (text as date) with inout as implicit;', queries.split('\n')],
  ];
  for (const [file, sql, expected] of edits) {
    write(file, sql);
    const { output, checked } = await check(['db'], ['q.sql']);
    expect(checked).toEqual(expected);
    expect(output).toEqual((await check(['db'], ['q.sql'], { cache: undefined })).output);
  }
});

test('a history with errors and warnings is continued, unless the new migration concerns them', async () => {
  const opaque = "do $$ begin execute current_setting('app.sql'); end $$;";
  const first = `${SHOP}
    alter table nowhere add a int;
    create function f() returns int language plpgsql as $$ begin return (select a from absent); end $$;
    ${opaque}`;
  const { check, write } = project({ 'db/V1__shop.sql': first });
  await check([], ['db']);
  const additions = [
    ['alter table customer add note text;', true],
    [opaque, true],
    ['create table absent (a int);', false],
    ['create table nowhere ();', false],
  ];
  for (const [at, [sql, isContinued]] of additions.entries()) {
    write(`db/V${at + 2}__more.sql`, sql);
    const { output, checked } = await check([], ['db']);
    expect([sql, checked.length === 1]).toEqual([sql, isContinued]);
    expect(output).toEqual((await check([], ['db'], { cache: undefined })).output);
  }
});

test('a placeholder that an earlier migration sets has that value, and the run is stored', async () => {
  // biome-ignore lint/suspicious/noTemplateCurlyInString: Flyway's placeholder
  const table = 'create table t (a ${kind});';
  const { check, write } = project({ 'db/V1__set.sql': '\\set kind int', 'db/V2__use.sql': `${SHOP}\n${table}` });
  for (const kind of ['date', 'text']) {
    write('db/V1__set.sql', `\\set kind ${kind}`);
    const [plain, first, second] = [
      await check([], ['db'], { cache: undefined }),
      await check([], ['db']),
      await check([], ['db']),
    ];
    expect(plain.output.join()).toContain(`a ${kind}`);
    expect([first.output, second.output, second.checked]).toEqual([plain.output, plain.output, []]);
  }
});

test('a new file of queries costs its queries', async () => {
  const { check, write, folder } = project({ 'schema.sql': SHOP, 'a.sql': QUERIES });
  const run = (...names) =>
    check([], ['schema.sql', ...names], { queryFiles: names.map((name) => join(folder, name)) });
  await run('a.sql');
  write('b.sql', 'select 2 as two;');
  expect((await run('a.sql', 'b.sql')).checked).toEqual(['select 2 as two;']);
});

test('a later file that writes one runs once, and may still repair an earlier body', async () => {
  const waits = 'create function f() returns int language plpgsql as $$ begin return (table absent); end $$;';
  const { check, write, folder } = project({ 'a.sql': waits });
  await check([], ['a.sql']);
  write('b.sql', `create table absent (a int);\n\\dump '${join(folder, 'out.sql')}'`);
  const { output } = await check([], ['a.sql', 'b.sql']);
  expect(readFileSync(join(folder, 'out.sql'), 'utf8')).toContain('absent');
  rmSync(join(folder, 'out.sql'));
  expect(output).toEqual((await check([], ['a.sql', 'b.sql'], { cache: undefined })).output);
});

test('a file that a migration includes is part of the key', async () => {
  const { check, write } = project({ 'db/V1__all.sql': `${SHOP}\n\\ir ../part.sql`, 'part.sql': 'select 1 as one;' });
  await check([], ['db']);
  write('part.sql', 'select 2 as other;');
  expect((await check([], ['db'])).output.join()).toContain('"name":"other"');
});

test('a query that needs a statement which stands too early is told so in a stored run too', async () => {
  const schema = `create view early as select * from customer;\n${SHOP}`;
  const { check } = project({ 'schema.sql': schema, 'q.sql': 'table early;' });
  const { output } = await check([], ['schema.sql', 'q.sql']);
  expect(output.join()).toContain('by a statement that fails itself');
  expect((await check([], ['schema.sql', 'q.sql'])).output).toEqual(output);
});

test('an included file, an option and a variable are part of the key', async () => {
  const main = '-- The table comes from another file, with a type from outside.\n\\ir part.sql\n';
  const { check, write } = project({ 'main.sql': main, 'part.sql': 'create table t (a :kind);' });
  const columns = async (options) => (await (await check(['main.sql'], [], options)).session.run('table t'))[0].columns;
  expect(await columns({ variables: { kind: 'int' } })).toMatchObject([{ name: 'a', type: 'integer' }]);
  expect(await columns({ variables: { kind: 'text' } })).toMatchObject([{ name: 'a', type: 'text' }]);
  write('part.sql', 'create table t (b :kind);');
  expect(await columns({ variables: { kind: 'text' } })).toMatchObject([{ name: 'b', type: 'text' }]);
});

test('a session that starts from the cache saves, describes and changes as any other', async () => {
  const { check } = project({ 'schema.sql': SHOP });
  const use = async (options) => {
    const { session } = await check(['schema.sql'], [], {
      history: true,
      changes: true,
      platform: 'supabase',
      ...options,
    });
    const results = await session.run('\\d orders\ndrop table customer cascade;\n\\diff\n\\undo\n\\dt\n\\d auth.users');
    return [
      results.map(({ blocks, changes }) => blocks ?? changes),
      scriptOf(session),
      session.environment.catalog.tableCount,
    ];
  };
  const first = await use();
  expect(await use()).toEqual(first);
});

test('a cut, changed or foreign entry is ignored', async () => {
  const { check, entries } = project({ 'schema.sql': SHOP, 'q.sql': QUERIES });
  const { output } = await check(['schema.sql'], ['q.sql']);
  const damages = [
    (bytes) => bytes.subarray(0, bytes.length >> 1),
    (bytes) => Buffer.from(bytes.toString('latin1').replaceAll('email', 'emall'), 'latin1'),
    () => readFileSync(entries()[0]).subarray(1),
    () => '',
  ];
  for (const damage of damages) {
    for (const path of entries()) writeFileSync(path, damage(readFileSync(path)));
    const again = await check(['schema.sql'], ['q.sql']);
    expect([again.output, again.checked.length]).toEqual([output, 4]);
  }
});

test('the cache is private, and one that others can write to or that cannot be made is not used', async () => {
  const { check, entries, cacheFolder } = project({ 'schema.sql': SHOP, 'q.sql': QUERIES });
  await check(['schema.sql'], ['q.sql']);
  expect([cacheFolder, ...entries()].map((path) => statSync(path).mode & 0o777)).toEqual([0o700, 0o600, 0o600, 0o600]);
  chmodSync(cacheFolder, 0o777);
  expect((await check(['schema.sql'], ['q.sql'])).checked).toHaveLength(4);
  rmSync(cacheFolder, { recursive: true });
  writeFileSync(cacheFolder, '');
  expect((await check(['schema.sql'], ['q.sql'])).checked).toHaveLength(4);
});

test('the size is bounded', () => {
  const { cacheFolder, entries } = project({});
  const cache = new FileCache(cacheFolder, 5000);
  for (let at = 0; at < 20; at++) cache.write(cache.digest(`${at}`), [new Uint8Array(900)]);
  expect(entries()).toHaveLength(5);
  expect(cache.read(cache.digest('19'))).toHaveLength(900);
});

test.each([
  ["create role app password 'hunter2';", {}],
  ["do $$ begin create table made (); create role app password 'hunter2'; end $$;", {}],
  ["create table t (url text default 'postgres://me:hunter2@db/app');", {}],
  ["create table t (a text default :'db_pass');", { db_pass: 'hunter2' }],
  ['\\set api_token hunter2', {}],
  ['select 1;', { password: 'hunter2' }],
])('no password is stored: %s', async (sql, variables) => {
  const { check, entries, cacheFolder } = project({ 'schema.sql': `${SHOP}\n${sql}` });
  mkdirSync(cacheFolder, { mode: 0o700 });
  await check(['schema.sql'], [], { history: true, variables });
  expect(entries().filter((path) => readFileSync(path).includes('hunter2'))).toEqual([]);
});

test('the command uses it unless told not to, also in runs at once, and clears it', async () => {
  const folder = folderWith({ 'schema.sql': SHOP, 'q.sql': QUERIES });
  const check = (...flags) => sequent(folder, ['check', '-s', 'schema.sql', 'q.sql', ...flags]);
  const plain = await check('--no-cache');
  expect(readdirSync(folder).sort()).toEqual(['q.sql', 'schema.sql']);
  expect([...(await Promise.all([check(), check()])), await check()]).toEqual([plain, plain, plain]);
  expect((await sequent(folder, ['cache', 'clear'])).stdout).toContain('removed 3 entries');
});

test('the library uses it only when asked', async () => {
  const folder = folderWith({ 'schema.sql': `${SHOP}\ntable nothing;` });
  vi.stubEnv('XDG_CACHE_HOME', join(folder, 'cache'));
  onTestFinished(() => void vi.unstubAllEnvs());
  const load = async (cache) => {
    const session = createSession({ cache });
    return [await session.loadSchema([join(folder, 'schema.sql')]), await session.schema()];
  };
  const plain = await load(undefined);
  expect([plain[0].length, readdirSync(folder)]).toEqual([1, ['schema.sql']]);
  expect([await load(true), await load(true)]).toEqual([plain, plain]);
  expect(readdirSync(join(folder, 'cache/sequent'))).toHaveLength(1);
});

test('after random edits to a project, each cached run says what one without the cache says', async () => {
  const body = (name, returns, text) =>
    `create or replace function ${name}() returns ${returns} language plpgsql as $$ begin ${text} end $$;`;
  const definition = fc
    .tuple(fc.nat(21), fc.nat(2), fc.nat(2))
    .map(
      ([kind, t, c]) =>
        [
          `create table t${t} (id int primary key, c${c} int not null references t0);`,
          `alter table t${t} add if not exists c${c} numeric default 1.5 check (c${c} > 0);`,
          `alter table t${t} drop if exists c${c} cascade;`,
          `alter table t${t} rename c${c} to d${c};`,
          `create or replace view v${c} as select id + 1 as n, count(*) from t${t} group by id + 1;`,
          `create index on t${t} (id) where id > ${c};`,
          `create type e${t} as enum ('a');`,
          body(`f${c}`, 'int', `return (select c${c} from t${t});`),
          body(`g${t}`, 'trigger', `new.c${c} := 1; return new;`),
          `create trigger g before insert on t${t} for each row execute function g${c}();`,
          `prepare p${c} as table t${t};`,
          `create extension if not exists unheard_of; select unheard_of_${c}();`,
          `\\set name t${t}`,
          '\\ir ../part.sql',
          `create table if not exists t${t} (id int primary key, c${c} int);`,
          `alter table t${t} alter c${c} set not null;`,
          `create table child${c} () inherits (t${t}); alter table child${c} alter c${c} drop not null;`,
          `create or replace function s${c}() returns int language sql as 'select count(c${c})::int from t${t}';`,
          `create table t${t} (id e${c});`,
          `drop table t${t} cascade;`,
          `create unique index on t${t} (c${c});`,
          "do $$ begin execute current_setting('app.sql'); end $$;",
        ][kind],
    );
  const query = fc
    .tuple(fc.nat(8), fc.nat(2), fc.nat(2))
    .map(
      ([kind, t, c]) =>
        [
          `select c${c} from t${t} where id = $1;`,
          `table v${c};`,
          `-- name: Get${c} :one\nselect f${c}(), id from t${t} where id = @id;`,
          `create temp table t${t} (c${c} int);`,
          `select unheard_of_${c}() from t${t};`,
          'table :name;',
          `select id from t${t} where c${c} = $1;`,
          `insert into t${t} (id, c${c}) values ($1, $2) returning *;`,
          `select s${c}();`,
        ][kind],
    );
  const edit = fc.oneof(
    { weight: 3, arbitrary: definition.map((sql) => ['new', sql]) },
    fc.tuple(
      fc.constantFrom('db/V1__first.sql', 'last', 'part.sql'),
      definition.filter((sql) => !sql.includes('\\ir')),
    ),
    { weight: 2, arbitrary: fc.tuple(fc.constant('q.sql'), query) },
  );
  let reused = 0;
  await fc.assert(
    fc.asyncProperty(
      fc.array(edit, { minLength: 4, maxLength: 8, size: 'max' }),
      fc.boolean(),
      async (edits, asSchema) => {
        const files = {
          'db/V1__first.sql': `create table t0 (id int primary key, c0 int);\n${body('f0', 'int', 'return (select c0 from t0);')}`,
          'part.sql': 'select 1;',
          'q.sql': 'table t0;\nselect id from t0 where c0 = $1;\ninsert into t0 values ($1, $2) returning c0;',
        };
        const { check, write } = project(files);
        const paths = asSchema ? [['db'], ['q.sql']] : [[], ['db', 'q.sql']];
        let last = 'db/V1__first.sql';
        await check(...paths);
        for (const [at, [target, sql]] of edits.entries()) {
          if (target === 'new') last = `db/V${at + 2}__more.sql`;
          const name = target === 'new' || target === 'last' ? last : target;
          files[name] = `${files[name] ?? ''}\n${sql}\n`;
          write(name, files[name]);
          const [cached, plain] = [await check(...paths), await check(...paths, { cache: undefined })];
          expect(cached.output).toEqual(plain.output);
          if (cached.checked.length < plain.checked.length) reused++;
        }
      },
    ),
    { seed: 21, numRuns: Number(process.env.SEQUENT_RUNS ?? 12), endOnFailure: true },
  );
  expect(reused).toBeGreaterThan(10);
});
