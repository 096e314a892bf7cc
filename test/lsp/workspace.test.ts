import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { FileCache } from '../../src/hosts/node/cache.js';
import { fileHost } from '../../src/hosts/node/files.js';
import { openSession } from '../../src/hosts/node/session.js';
import { renderViews } from '../../src/present/text.js';
import { openWorkspace } from '../../src/service/index.js';
import { Grammar } from '../../src/syntax/tree/runtime.js';
import { at, brief, folderWith, PROJECT } from './support.js';

async function editing(files, encoding = 'utf-16') {
  const { root, write } = folderWith(files);
  onTestFinished(() => rmSync(root, { recursive: true }));
  const workspace = await openWorkspace({ host: fileHost, openSession, encoding });
  await workspace.setFolders([root]);
  const path = (name) => join(root, name);
  const all = async () => {
    const found = {};
    for await (const [file, diagnostics] of workspace.allDiagnostics())
      if (diagnostics.length > 0) found[file.slice(root.length + 1)] = brief(diagnostics);
    return found;
  };
  const type = (name, text) => workspace.change(path(name), [{ text }]).then(all);
  return { workspace, root, path, write, all, type };
}

describe('a half-typed statement costs only itself', () => {
  const REST = "\n\n-- the next\ncreate table b (note text default 'x');\nselect note, wrong from b;";
  test.each([
    'select * from',
    'select 1',
    'select lower(',
    'select lower(1;',
    "select 'open",
    'select "open',
    'create table a (id int,',
    'with x as (select',
    'create function f() returns int language sql as $$ select',
    'sel',
  ])('%s', async (half) => {
    const { type } = await editing({});
    const found = (await type('a.sql', half + REST))['a.sql'];
    expect(found.map((each) => each.split(' ')[0])).toEqual(['1', '5']);
    expect(found[1]).toBe('5 undefined-column');
  });

  test('what needs it is not blamed', async () => {
    const { type } = await editing(PROJECT);
    expect(await type('migrations/002_pets.sql', '-- +goose Up\ncreate table pet (id int,')).toEqual({
      'migrations/002_pets.sql': ['2 incomplete-statement'],
    });
  });

  test('a query inside a statement is not parted from it', async () => {
    const { type } = await editing({});
    expect(await type('a.sql', 'create table t (a int);\ninsert into t\n\nselect 1;')).toEqual({});
    expect(await type('a.sql', 'with x as (select 1 1)\n\nselect * from x;')).toEqual({ 'a.sql': ['1 syntax-error'] });
  });
});

describe('the state that a file is checked against', () => {
  test('a dump beside the migrations is checked alone', async () => {
    const { type } = await editing(PROJECT);
    expect(await type('dump.sql', 'create table person (age int);\nselect age from person;')).toEqual({});
  });

  test('a new migration counts before it is saved, and no longer once it is closed', async () => {
    const { type, workspace, path, all } = await editing(PROJECT);
    const found = await type('migrations/003_new.sql', '-- +goose Up\nalter table person drop column mood;');
    expect(found).toEqual({ 'queries/people.sql': ['4 undefined-column'] });
    await workspace.close(path('migrations/003_new.sql'));
    expect(await all()).toEqual({});
  });

  test('migrations that the project does not name follow each other, and a down file its own', async () => {
    const { type } = await editing({
      'sequent.json': '{ "schema": ["schema.sql"] }',
      'schema.sql': 'create table b (id int);',
      'migrations/1_a.up.sql': 'create table a (id int);',
      'migrations/1_a.down.sql': '',
      'migrations/2_b.up.sql': 'alter table a rename to b;',
    });
    expect(await type('migrations/2_b.up.sql', 'alter table a rename to b;')).toEqual({});
    expect(await type('migrations/1_a.down.sql', 'drop table a;')).toEqual({});
  });

  test('an edit to an included file reaches the queries', async () => {
    const { type } = await editing({
      'sequent.json': '{ "schema": ["main.sql"], "queries": ["q.sql"] }',
      'main.sql': '\\ir parts/t.sql',
      'parts/t.sql': 'create table t (a int);',
      'q.sql': 'select a from t;',
    });
    expect(await type('parts/t.sql', 'create table t (b int);')).toEqual({ 'q.sql': ['1 undefined-column'] });
  });

  test('a folder that is opened through a link is the same project', async () => {
    const { workspace, root, path, type } = await editing(PROJECT);
    symlinkSync(root, path('.link'));
    await workspace.setFolders([path('.link')]);
    expect(await type('migrations/002_pets.sql', '-- +goose Up\n')).toMatchObject({
      'queries/people.sql': ['3 undefined-table'],
    });
  });

  test('notices are only for open files', async () => {
    const text = '-- +goose Up\ndrop table if exists absent;';
    const { type, all } = await editing({ 'migrations/1_a.sql': text });
    expect(await all()).toEqual({});
    expect(Object.keys(await type('migrations/1_a.sql', text))).toEqual(['migrations/1_a.sql']);
  });
});

test('after any edits, the diagnostics are those of a fresh start', async () => {
  const names = ['migrations/001_people.sql', 'migrations/002_pets.sql', 'queries/people.sql'];
  const { workspace, root, type } = await editing(PROJECT);
  const texts = new Map();
  let seed = 7;
  const random = (below) => {
    seed = (seed * 48271) % 2147483647;
    return seed % below;
  };
  for (let round = 0; round < 9; round++) {
    const name = names[random(names.length)];
    const lines = PROJECT[name].split('\n');
    texts.set(
      name,
      (round % 3 === 2 ? lines : lines.toSpliced(1 + random(lines.length - 1), random(2), '')).join('\n'),
    );
    await type(name, texts.get(name));
    const fresh = await openWorkspace({ host: fileHost, openSession, encoding: 'utf-16' });
    await fresh.setFolders([root]);
    for (const [each, text] of texts) await fresh.change(join(root, each), [{ text }]);
    const [ours, theirs] = [new Map(), new Map()];
    for await (const [file, list] of workspace.allDiagnostics()) ours.set(file, list);
    for await (const [file, list] of fresh.allDiagnostics()) theirs.set(file, list);
    expect(ours).toEqual(theirs);
  }
});

test('a second start takes the schema from the cache, and answers as a start without it', async () => {
  const query = 'select name, nme from person; table broken; table half;';
  const { root, path, write } = await editing({
    'migrations/1_a.sql': '-- +goose Up\ncreate table person (name text);\ncreate table broken (a nonesuch);',
    'migrations/2_b.sql': '-- +goose Up\ncreate table half (a int,;',
  });
  const parse = vi.spyOn(Grammar.prototype, 'parse');
  onTestFinished(() => parse.mockRestore());
  const start = async (cache) => {
    write('migrations/3_c.sql', '-- +goose Up\n');
    const open = (options) => openSession({ ...options, cache });
    const workspace = await openWorkspace({ host: fileHost, openSession: open, encoding: 'utf-16' });
    const all = async () => {
      const found = [];
      for await (const each of workspace.allDiagnostics()) found.push(each);
      return found;
    };
    const [file, place] = [path('q.sql'), at(query, 'select n|ame')];
    parse.mockClear();
    await workspace.setFolders([root]);
    await workspace.change(file, [{ text: query }]);
    const answers = [await all(), await workspace.hover(file, place), await workspace.definition(file, place)];
    const ranSchema = parse.mock.calls.some(([text]) => text.startsWith('create table person'));
    write('migrations/3_c.sql', '-- +goose Up\nalter table person add nme text;');
    await workspace.changedOnDisk([path('migrations/3_c.sql')]);
    answers.push(await all(), await workspace.references(file, place), await all());
    return { answers, ranSchema };
  };
  const { answers } = await start(undefined);
  expect(brief(answers[0][0][1])).toEqual(['1 undefined-column', '1 undefined-table']);
  expect(answers[4]).toHaveLength(2);
  const cache = new FileCache(path('.cache'));
  expect(await start(cache)).toEqual({ answers, ranSchema: true });
  expect(await start(cache)).toEqual({ answers, ranSchema: false });
});

test('references follow a rename, and keep apart the tables that two files make for themselves', async () => {
  const first = '-- +goose Up\ncreate table a (id int);\nalter table a rename to b;';
  const own = 'create table c (id int); table c; table b;';
  const { workspace, path, type } = await editing({ 'migrations/1_a.sql': first });
  await type('one.sql', own);
  await type('two.sql', own);
  const places = async (piece) =>
    (await workspace.references(path('one.sql'), at(own, piece))).map(
      ({ file, range }) => `${file.split('/').at(-1)}:${range.start.line + 1}:${range.start.character}`,
    );
  expect(await places('table |c;')).toEqual(['one.sql:1:13', 'one.sql:1:31']);
  expect(await places('table |b;')).toEqual([
    '1_a.sql:2:13',
    '1_a.sql:3:12',
    '1_a.sql:3:24',
    'one.sql:1:40',
    'two.sql:1:40',
  ]);
});

test('completion and hover work inside a body that is being typed', async () => {
  const text = PROJECT['migrations/001_people.sql'].replace('return word', 'return found_');
  const { workspace, path, type } = await editing(PROJECT);
  const file = path('migrations/001_people.sql');
  await type('migrations/001_people.sql', text);
  expect((await workspace.complete(file, at(text, 'return found_|'))).items[0].text).toBe('found_name');
  expect(renderViews((await workspace.hover(file, at(text, 'where i|d'))).blocks)).toBe(
    'person.id: integer not null\n',
  );
});

test('positions can count code points', async () => {
  const { workspace, path, type } = await editing({}, 'utf-32');
  await type('a.sql', "select '😀', 1 as one;");
  const range = { start: { line: 0, character: 0 }, end: { line: 1, character: 0 } };
  expect((await workspace.inlayHints(path('a.sql'), range)).map(({ position }) => position.character)).toEqual([
    10, 20,
  ]);
});

test('hover gives the shape of a JSON column', async () => {
  const text = "select jsonb_build_object('who', name) as card from person;";
  const { workspace, path, type } = await editing(PROJECT);
  await type('a.sql', text);
  expect(renderViews((await workspace.hover(path('a.sql'), at(text, 'as ca|rd'))).blocks)).toContain('{who: text}');
});

test("a body's mistake that a trigger reveals keeps its place while the file is edited below it", async () => {
  const text = `create table t (a int);
create function f() returns trigger language plpgsql as $$ begin
  new.b := 1; return new;
end $$;
create trigger g before insert on t for each row execute function f();
`;
  const { type } = await editing({});
  const first = await type('a.sql', text);
  expect(first['a.sql']).toHaveLength(1);
  expect(await type('a.sql', `${text}select 1;`)).toEqual(first);
  expect(await type('a.sql', `${text}create table u ();`)).toEqual(first);
});
