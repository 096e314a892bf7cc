import { InputError } from '../src/session/host.js';

export const EXIT = { ok: 0, problems: 1, wrongCall: 2 } as const;

/** Says on standard error why a command could not go on, and gives the exit status. */
export function reportFailure(thrown: unknown): number {
  const lines =
    thrown instanceof InputError
      ? [`sequent: ${thrown.message}`, ...(thrown.hint ? [`  ${thrown.hint}`] : [])]
      : [
          `sequent: internal fault, which is a bug in Sequent: ${thrown instanceof Error ? thrown.message : thrown}`,
          process.env.SEQUENT_DEBUG && thrown instanceof Error ? `${thrown.stack}` : '  SEQUENT_DEBUG=1 shows where',
        ];
  process.stderr.write(`${lines.join('\n').replace(/(?!\n)\p{Cc}/gu, '\ufffd')}\n`);
  return EXIT.wrongCall;
}
