import type { Problem } from '../diagnostics/problem.js';
import { isDatabaseUrl } from '../session/history/secrets.js';
import { InputError } from '../session/host.js';
import * as problems from '../session/problems.js';
import type { Session } from '../session/session.js';
import type { Source } from '../session/source.js';
import { Decoder, plainNewlines, readText, type TextFile, withPlainNewlines } from './encoding/decode.js';
import { filesOfHost, type ProjectFiles } from './files.js';
import { type HasRun, migrationSources } from './migration-sources.js';
import { upParts } from './migrations/up-parts.js';
import { detectServer } from './options.js';
import { dirname } from './paths.js';
import { type Input, planPaths } from './plan.js';

type Reader = Pick<ProjectFiles, 'read' | 'identify'>;

/** The scripts at these paths, in order. A missing path is refused before anything runs. */
export async function* sourcesAt(
  paths: readonly string[],
  session: Session,
  signal?: AbortSignal,
  files = filesOfHost(session.host),
): AsyncGenerator<Source> {
  const inputs = await planPaths(files, paths, session.options.migrationTool);
  const server = await detectServer(files, paths, inputs);
  if (server) await session.detectServer(server);
  yield* sourcesOf(inputs, session, signal, undefined, files);
}

/** The scripts of inputs that are planned already. `hasRun` is asked of each path in turn, and may spare its reading. */
export async function* sourcesOf(
  inputs: readonly Input[],
  session: Session,
  signal?: AbortSignal,
  hasRun: HasRun = () => false,
  files?: ProjectFiles,
): AsyncGenerator<Source> {
  // A migration reads what it includes as it runs, when the cache has put a host of its own in place to see that.
  const read = (file: string): Source => fileSource(file, session, files?.host === session.host ? files : session.host);
  for (const input of inputs) {
    if (input.kind === 'migrations') yield* migrationSources(input, session, read, hasRun);
    else if (hasRun(input.path)) continue;
    else if (isDatabaseUrl(input.path)) yield await databaseSource(input.path, session, signal);
    else if (isNotebook(input.path)) yield* await cellSources(input.path, session);
    else yield withoutDownPart(read(input.path));
  }
}

function withoutDownPart(source: Source): Source {
  return { ...source, chunks: upParts(source.chunks) };
}

export function isNotebook(path: string): boolean {
  return /\.ipynb$/i.test(path);
}

async function cellSources(file: string, session: Session): Promise<Source[]> {
  const { host } = session;
  const { sqlOfCell } = await import('./notebook/magics.js');
  const { readNotebook } = await import('./notebook/read.js');
  const { dialect, server, cells } = readNotebook((await readText(host, file)).text, file);
  const shared = { dialect, server, path: host.identify(file), folder: dirname(file) };
  return cells.map(({ number, source, mayFail }) => {
    const sql = sqlOfCell(plainNewlines(source), session.dialect.syntax);
    return { ...shared, file: `${file}[${number}]`, mayFail, chunks: [sql], problems: [] };
  });
}

/** The source of a file that was read whole. */
export function sourceOfText({ text, guessedLine }: TextFile, file: string, { host }: Session): Source {
  const found = guessedLine === undefined ? [] : [problems.guessedEncoding(guessedLine)];
  return { file, path: host.identify(file), chunks: upParts([plainNewlines(text)]), problems: found };
}

function fileSource(file: string, { options }: Session, files: Reader): Source {
  const found: Problem[] = [];
  const decoder = new Decoder(file, options.encoding, (line) => found.push(problems.guessedEncoding(line)));
  const chunks = withPlainNewlines(decoder.decode(files.read(file)));
  return { file, path: files.identify(file), chunks, problems: found };
}

export async function databaseSource(url: string, session: Session, signal?: AbortSignal): Promise<Source> {
  const { host, dialect } = session;
  if (!host.connect) throw new InputError('this session cannot connect to a database');
  if (dialect.syntax.grammar !== 'postgres') throw new InputError('only a PostgreSQL session can import a database');
  const { readSchema } = await import('./live/import.js');
  const database = await host.connect(url, signal);
  try {
    const { server, searchPath, chunks } = await readSchema(database);
    return {
      file: database.label,
      path: database.label,
      server,
      searchPath: session.options.searchPath ? undefined : searchPath,
      chunks: chunks(() => session.snapshot().blank.catalog),
      problems: [],
    };
  } finally {
    await database.close();
  }
}
