// The files of a migration set as sources, with the rules by which a session is to run them.

import type { Problem } from '../diagnostics/problem.js';
import { blanked } from '../diagnostics/span.js';
import { quoteArgument } from '../session/command-arguments.js';
import type { MigrationRules, MigrationSetup, MigrationStep } from '../session/migration-rules.js';
import type { Session } from '../session/session.js';
import type { Source } from '../session/source.js';
import { split } from '../syntax/split.js';
import type { Edit, Range } from './edits.js';
import { applyEdits, overlaps } from './edits.js';
import { jdbcEscapes } from './migrations/jdbc.js';
import type { Layout } from './migrations/tool.js';
import { downParts } from './migrations/up-parts.js';
import { dirname, join } from './paths.js';
import { Placeholders } from './placeholders/fill.js';
import * as problems from './problems.js';
import type { MigrationSet } from './recognise.js';

/** A longer file is data, and runs as a stream with no placeholders. */
const MOST_HELD = 32_000_000;
const MOST_NESTED = 16;

export type ReadSource = (file: string) => Source;

/** Whether the session is past a file already, as it has the state that an earlier run of it left. */
export type HasRun = (file: string) => boolean;

export async function* migrationSources(
  set: MigrationSet,
  session: Session,
  read: ReadSource,
  hasRun: HasRun,
): AsyncGenerator<Source> {
  const reader = new SetReader(set, session, read);
  let setup: MigrationSetup | undefined = await reader.setup();
  for (const file of set.files) {
    if (hasRun(file)) {
      if (!set.folder.files.kindOf(file)) continue;
      if (set.tool.definesVariables) await reader.source(file);
      setup = undefined;
    } else if (!set.folder.files.kindOf(file)) yield problemSource(file, problems.missingMigration(set.tool.name));
    else {
      yield await reader.source(file, setup);
      setup = undefined;
    }
  }
  for (const [index, file] of set.skipped.entries()) {
    // A subfolder that is skipped whole gets one warning.
    const isWhole = !set.files.some((each) => dirname(each) === dirname(file));
    const beside = isWhole ? set.skipped.filter((each) => dirname(each) === dirname(file)) : [file];
    if (set.skipped.indexOf(beside[0] ?? file) === index && !hasRun(file))
      yield problemSource(file, problems.skippedFile(set.tool, beside.length - 1));
  }
}

function problemSource(file: string, problem: Problem): Source {
  return { file, chunks: [], problems: [problem] };
}

class SetReader {
  private readonly placeholders: Placeholders;
  /** What the files so far have defined themselves. */
  private defined = new Map<string, string>();

  constructor(
    private readonly set: MigrationSet,
    private readonly session: Session,
    private readonly read: ReadSource,
  ) {
    const { settings } = set.folder;
    const valueFor = (name: string): string | undefined =>
      session.snapshot().variables.get(name) ?? settings.variables?.get(name) ?? this.defined.get(name);
    const schema = session.options.searchPath?.[0] ?? settings.searchPath?.[0] ?? 'public';
    const syntaxes = settings.placeholders ?? set.tool.placeholders ?? [];
    this.placeholders = new Placeholders(syntaxes, valueFor, set.tool.guessesPlaceholders ?? false, schema);
  }

  async setup(): Promise<MigrationSetup> {
    const { tool, folder, files } = this.set;
    const { schemas = [], searchPath = [], versionTable, variables } = folder.settings;
    const heads = await folder.files.headsOf(tool.placeholders ? files : []);
    const table = tool.versionTable;
    return {
      schemas: [...schemas, ...this.placeholders.survey(heads)],
      searchPath: this.session.options.searchPath ? [] : searchPath,
      versionTable: table && {
        ...table,
        name: versionTable?.name ?? table.name,
        schema: versionTable?.schema ?? table.schema,
      },
      variables: tool.runsPsql ? variables : undefined,
    };
  }

  async source(file: string, setup?: MigrationSetup, depth = 0): Promise<Source> {
    const { tool, folder } = this.set;
    const raw = this.read(file);
    const { text, rest } = await readUpTo(raw.chunks, MOST_HELD);
    const layout = (await tool.layout?.({ path: file, text, folder })) ?? {};
    this.defined = new Map([...(layout.variables ?? []), ...this.defined]);
    const original = blanked(text, [...(layout.skipped ?? []), ...downParts(text)]);
    const migration: MigrationRules = {
      tool: tool.name,
      steps: this.steps(layout, original),
      resets: tool.resets ?? 'nothing',
      transactionHint: tool.transactionHint,
      setup,
      include: (path) => this.source(path),
    };
    if (rest) return { ...raw, migration, chunks: followedBy(original, rest) };
    const isKept = (range: Range): boolean => !layout.skipped?.some((each) => overlaps(each, range));
    const fills = (range: Range): boolean => layout.filled?.some((each) => overlaps(each, range)) ?? true;
    const edits = [
      ...(layout.edits ?? []).filter((edit) => edit.start === edit.end || isKept(edit)),
      ...this.placeholders.edits(original, fills),
      ...(tool.usesJdbc ? jdbcEscapes(original) : []),
    ];
    const included = edits.some(({ include }) => include !== undefined);
    const { filled, substitutions } = applyEdits(
      original,
      included ? await this.withIncludes(edits, original, depth) : edits,
    );
    return {
      ...raw,
      folder: included ? folder.path : folder.settings.workingFolder,
      chunks: [filled],
      filled: substitutions.length > 0 ? { original, substitutions } : undefined,
      migration,
    };
  }

  /** Between statements, a file is included as psql would, so that its problems have their own places. */
  private async withIncludes(edits: readonly Edit[], text: string, depth: number): Promise<Edit[]> {
    const { path, files } = this.set.folder;
    const done: Edit[] = [];
    for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
      if (edit.include === undefined) {
        done.push(edit);
        continue;
      }
      const last = [...split(applyEdits(text.slice(0, edit.start), done).filled, this.session.dialect.syntax)].at(-1);
      const file = join(path, edit.include);
      if (last?.kind === 'statement' && !last.terminated && depth < MOST_NESTED && files.kindOf(file) === 'file') {
        const { text: inner } = await readUpTo((await this.source(file, undefined, depth + 1)).chunks, MOST_HELD);
        done.push({ ...edit, text: inner });
      } else done.push({ ...edit, text: `\\i ${quoteArgument(edit.include)}\n` });
    }
    return done;
  }

  private steps(layout: Layout, text: string): MigrationStep[] {
    const transaction = layout.transaction ?? this.set.folder.settings.transaction ?? this.set.tool.transaction;
    const steps = [{ offset: 0, transaction }, ...(layout.steps ?? [])];
    return steps.map((step, index) => {
      if (step.transaction !== 'message') return { ...step, transaction: step.transaction };
      // PostgreSQL puts a transaction round a message only if it has several statements.
      const [, second] = split(text.slice(step.offset, steps[index + 1]?.offset), this.session.dialect.syntax);
      return { ...step, transaction: second ? 'implicit' : 'none' };
    });
  }
}

async function readUpTo(
  chunks: Source['chunks'],
  limit: number,
): Promise<{ text: string; rest?: AsyncIterable<string> }> {
  const reading = Symbol.asyncIterator in chunks ? chunks[Symbol.asyncIterator]() : followedBy('', chunks);
  let text = '';
  for (let next = await reading.next(); !next.done; next = await reading.next()) {
    text += next.value;
    if (text.length > limit) return { text, rest: { [Symbol.asyncIterator]: () => reading } };
  }
  return { text };
}

async function* followedBy(first: string, rest: Source['chunks']): AsyncGenerator<string> {
  yield first;
  yield* rest;
}
