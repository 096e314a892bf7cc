import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BINARY, folderWith, sequent } from '../support/cli.js';

test.each([
  [[], { JUPYTER_DATA_DIR: 'data' }, 'data'],
  [['--sys-prefix'], { VIRTUAL_ENV: 'venv' }, 'venv/share/jupyter'],
  [['--prefix', 'opt'], {}, 'opt/share/jupyter'],
])('installs and uninstalls with %j and no Python', async (flags, variables, place) => {
  const folder = folderWith();
  const env = { ...variables, PATH: '' };
  const path = join(folder, place, 'kernels/sequent/kernel.json');
  expect((await sequent(folder, ['kernel', 'install', ...flags], { env })).status).toBe(0);
  expect(JSON.parse(readFileSync(path, 'utf8'))).toMatchObject({
    argv: [process.execPath, BINARY, 'kernel', 'run', '--dialect', 'postgres', '{connection_file}'],
    language: 'sql',
    interrupt_mode: 'message',
  });
  expect((await sequent(folder, ['kernel', 'uninstall', ...flags], { env })).status).toBe(0);
  expect(existsSync(path)).toBe(false);
});

test.each([
  ['uninstall', 'no kernel is installed'],
  ['install --sys-prefix', 'needs an active virtual or conda environment'],
  ['run broken.json', 'is no connection file: it is not JSON'],
])('kernel %s names what is wrong, and never the key', async (args, cause) => {
  const { status, stderr } = await sequent(folderWith({ 'broken.json': '{"key": secret}' }), [
    'kernel',
    ...args.split(' '),
  ]);
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining(cause) });
  expect(stderr).not.toContain('secret');
});
