import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { History } from '../../repl/history.js';

const folder = mkdtempSync(join(tmpdir(), 'sequent-history-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('passwords are left out, and columns named for them are not', () => {
  const path = join(folder, 'new', 'history');
  const secret = [
    "create role ann login PASSWORD\n'hunter2';",
    'alter user ann password /* new */ $x$hunter2$x$;',
    "create user mapping for ann server s options (password E'hunter2');",
    "create subscription s connection 'host=h password=hunter2' publication p;",
    "create user ann identified by 'hunter2';",
    '\\import postgres://ann:hunter2@db/shop',
    '\\import postgres://db/shop?password=hunter2',
    '\\set db_password hunter2',
  ];
  const harmless = ['select password from account\nwhere password = $1;', 'create table t (password text);'];
  const history = new History(path);
  for (const entry of [...secret, ...harmless, harmless[1]]) history.add(entry);
  expect(history.entries).toEqual([...secret, ...harmless]);
  expect(new History(path).entries).toEqual(harmless);
  expect(statSync(path).mode & 0o777).toBe(0o600);
});

test('a torn line costs only itself', () => {
  const path = join(folder, 'torn');
  writeFileSync(path, '"one"\n"tw');
  new History(path).add('three');
  expect(new History(path).entries).toEqual(['one', 'three']);
});

test('a long file is cut to its newest entries', () => {
  const path = join(folder, 'long');
  writeFileSync(path, Array.from({ length: 10_500 }, (_, i) => `"${i}"\n`).join(''));
  new History(path).add('last');
  expect(new History(path).entries.slice(-2)).toEqual(['10499', 'last']);
  expect(statSync(path).size).toBeLessThan(40_000);
});

test('a file that cannot be written is reported once', () => {
  writeFileSync(join(folder, 'file'), '');
  const complaints = [];
  const history = new History(join(folder, 'file', 'history'), (message) => complaints.push(message));
  history.add('one');
  history.add('two');
  expect(history.entries).toEqual(['one', 'two']);
  expect(complaints).toEqual([expect.stringContaining('history will not last')]);
});
