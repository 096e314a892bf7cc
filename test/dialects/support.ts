import { createSession, type Result, type SessionOptions } from '../../src/index.js';

export function run(dialect: SessionOptions['dialect'], sql: string): Promise<Result[]> {
  return createSession({ dialect }).run(sql);
}

export function errorsOf(results: Result[]): string[] {
  return results.flatMap(({ line, diagnostics }) =>
    diagnostics.filter(({ severity }) => severity === 'error').map(({ message }) => `${line}: ${message}`),
  );
}

/** The columns of a script's last statement, as `name type`, with `!` for not null. No statement may fail. */
export async function columnsOf(dialect: SessionOptions['dialect'], sql: string): Promise<string[]> {
  const results = await run(dialect, sql);
  const [error] = errorsOf(results);
  if (error) throw new Error(error);
  return (results.at(-1)?.columns ?? []).map(({ name, type, nullable }) => `${name} ${type}${nullable ? '' : '!'}`);
}
