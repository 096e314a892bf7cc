// Talks to an installed Sequent: its REPL in a pseudo-terminal, and its kernel over ZeroMQ. Part of .ci/install.
import { spawn } from 'node:child_process';
import { createHmac, randomUUID } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { spawn as spawnInTerminal } from '@lydell/node-pty';
import { Dealer } from 'zeromq';

const [binary = '', kernelSpec = ''] = process.argv.slice(2);
const folder = dirname(kernelSpec);

function tryRepl(): Promise<void> {
  const terminal = spawnInTerminal(binary, [], { name: 'xterm', cwd: folder, env: process.env });
  const steps = [
    { seen: 'sequent', typed: 'select now();' },
    { seen: 'timestamp with time zone', typed: '\x03' },
  ];
  let screen = '';
  return new Promise((done, failed) => {
    terminal.onExit(() => (steps.length === 0 ? done() : failed(new Error(`the REPL ended early:\n${screen}`))));
    terminal.onData((text) => {
      screen += text;
      if (!steps[0] || !screen.includes(steps[0].seen)) return;
      terminal.write(steps.shift()?.typed ?? '');
      if (steps.length === 0) terminal.kill();
    });
  });
}

async function tryKernel(): Promise<void> {
  const [key, ip, file] = [randomUUID(), join(folder, 'ipc'), join(folder, 'connection.json')];
  const ports = { shell_port: 1, iopub_port: 2, stdin_port: 3, control_port: 4, hb_port: 5 };
  writeFileSync(file, JSON.stringify({ transport: 'ipc', ip, key, signature_scheme: 'hmac-sha256', ...ports }));
  const [program = '', ...args]: string[] = JSON.parse(readFileSync(kernelSpec, 'utf8')).argv;
  const kernel = spawn(program, args.with(args.indexOf('{connection_file}'), file), { stdio: 'inherit' });
  const shell = new Dealer({ receiveTimeout: 60_000, linger: 0 });
  try {
    shell.connect(`ipc://${ip}-${ports.shell_port}`);
    const header = { msg_id: randomUUID(), session: key, username: '', msg_type: 'execute_request', version: '5.3' };
    const parts = [header, {}, {}, { code: 'select nope' }].map((part) => JSON.stringify(part));
    await shell.send(['<IDS|MSG>', createHmac('sha256', key).update(parts.join('')).digest('hex'), ...parts]);
    const reply = String((await shell.receive()).at(-1));
    if (!reply.includes('42703')) throw new Error(`the kernel answered ${reply}`);
  } finally {
    shell.close();
    kernel.kill();
  }
}

setTimeout(() => {
  throw new Error('the installed Sequent did not answer within two minutes');
}, 120_000).unref();
await tryRepl();
await tryKernel();
