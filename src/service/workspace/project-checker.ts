// Decides which state each file of one project is checked against, and keeps the work.
import { readText } from '../../project/encoding/decode.js';
import type { ProjectFiles } from '../../project/files.js';
import { upFileOf } from '../../project/migrations/down-files.js';
import type { Input } from '../../project/plan.js';
import { sourcesOf } from '../../project/sources.js';
import { InputError } from '../../session/host.js';
import type { SessionOptions } from '../../session/options.js';
import type { ResultDiagnostic } from '../../session/result.js';
import type { Session } from '../../session/session.js';
import { SHOW_ADVICE } from '../../session/warning-levels.js';
import { Chain, type Plan, type Run } from './chain.js';
import type { Located } from './locate.js';
import { type Notebook, notebookOptions, notebookPlan } from './notebook.js';
import type { Overlay } from './overlay.js';
import { StoredSchema } from './stored-schema.js';

export type OpenSession = (options: SessionOptions) => Session;

/** The run that has a file, and the schema that this run started from or is. */
export interface Checked {
  readonly run: Run;
  readonly schema?: Run | undefined;
  /** The schema that it needs could not be loaded, so only its syntax can be judged. */
  readonly isBlind: boolean;
}

interface Script {
  readonly chain: Chain;
  readonly plan: Plan;
  /** What `start` was made from. */
  basis?: unknown;
  start?: Session;
}

const planOf =
  (inputs: readonly Input[]): Plan =>
  (session, hasRun, signal) =>
    sourcesOf(inputs, session, signal, hasRun);

export class ProjectChecker {
  /** Why the project cannot be used. */
  failure: Located['failure'];
  private blank: Session | undefined;
  /** All that `blank` and the reading of the schema's files depend on. */
  private settings = '';
  private readonly schemaChain: Chain;
  private readonly stored: StoredSchema;
  /** Something has asked for the statements of the schema, which the cache does not have. */
  private needsStatements = false;
  private schemaPlan: Plan = planOf([]);
  private readonly scripts = new Map<string, Script>();
  private readonly notebookPlans = new WeakMap<Notebook, Plan>();

  constructor(
    public located: Located,
    private files: ProjectFiles,
    private readonly overlay: Overlay,
    private readonly open: OpenSession,
  ) {
    this.schemaChain = new Chain(overlay);
    this.stored = new StoredSchema(overlay);
  }

  /** Takes the project as it was found anew. Its work stays, as far as its settings and files do. */
  async follow(located: Located, files: ProjectFiles): Promise<void> {
    if (located === this.located && this.blank) return;
    [this.located, this.files] = [located, files];
    const { project } = located;
    const { queryFiles: _, ...stated } = project?.options ?? {};
    const signatures = stated.extensions?.filter((each) => each.endsWith('.json')) ?? [];
    const configs = [...(project?.configFiles ?? []), ...signatures].map((file) => textOf(this.overlay, file));
    const tools = project?.inputs.map((input) => (input.kind === 'migrations' ? input.tool.id : ''));
    const settings = JSON.stringify([
      stated,
      [...new Set(tools)],
      await Promise.all(configs),
      located.failure?.error.message,
    ]);
    if (settings !== this.settings || !this.blank) this.blank = await this.openBlank(stated);
    this.settings = settings;
    this.schemaPlan = planOf(this.failure ? [] : (project?.inputs ?? []));
    for (const { chain } of [{ chain: this.schemaChain }, ...this.scripts.values()]) chain.forgetLookups();
  }

  /** The one place where a project's schema is loaded. */
  async schema(signal?: AbortSignal): Promise<Run> {
    const paths = this.needsStatements || this.failure ? undefined : this.located.project?.schema;
    const stored = paths && (await this.stored.run(this.blankSession, paths, signal));
    return stored ?? this.schemaChain.run(this.blankSession, this.schemaPlan, signal);
  }

  /** From now on the schema is run here, and has its statements. */
  keepStatements(): void {
    this.needsStatements = true;
    this.stored.forget();
  }

  async check(file: string, signal?: AbortSignal): Promise<Checked> {
    const upFile = upFileOf(file, this.files) ?? '';
    const isPartOf = (files: { has(file: string): boolean }): boolean => files.has(file) || files.has(upFile);
    // A file that is only included is not known to be a part before the schema has run.
    if (isPartOf(this.located.schemaFiles) || isPartOf((await this.schema(signal)).files)) this.keepStatements();
    const schema = await this.schema(signal);
    if (schema.files.has(file)) return { run: schema, schema, isBlind: false };
    const isBlind = this.failure !== undefined || schema.failure !== undefined;
    const isQuery = this.located.queryFiles.has(file);
    const undone = schema.files.get(upFile);
    const run = await this.runFile(file, file, schema, signal, () => {
      const start = schema.session.fork({ queryFiles: isQuery ? [file] : undefined, ...this.preloaded });
      if (undone) start.restore(undone.end);
      start.markStart();
      return start;
    });
    if (isQuery || !redefines(run)) return { run, schema, isBlind };
    // Such a file is a schema of its own, as a dump beside the migrations is.
    const alone = await this.runFile(`${file}\0alone`, file, this.blank, signal, () => this.blankSession);
    return errorsIn(alone) < errorsIn(run) ? { run: alone, isBlind: false } : { run, schema, isBlind };
  }

  async checkNotebook(notebook: Notebook, signal?: AbortSignal): Promise<Checked> {
    const own = this.failure ? undefined : notebookOptions(notebook, this.located.project);
    const schema = own ? undefined : await this.schema(signal);
    const script = this.script(notebook.id, () => planOf([]));
    const basis = schema ?? JSON.stringify(own);
    if (script.basis !== basis || !script.start) {
      script.start = schema?.session.fork(this.preloaded) ?? (await this.open(this.withDefaults(own ?? {})).ready());
      script.start.markStart();
      script.basis = basis;
    }
    const plan = this.notebookPlans.get(notebook) ?? notebookPlan(notebook);
    this.notebookPlans.set(notebook, plan);
    const isBlind = schema !== undefined && (this.failure ?? schema.failure) !== undefined;
    return { run: await script.chain.run(script.start, plan, signal), schema, isBlind };
  }

  /** Drops the work on the files and notebooks that are neither the project's nor wanted. */
  keepOnly(isWanted: (name: string) => boolean): void {
    for (const key of this.scripts.keys()) {
      const [name = ''] = key.split('\0');
      if (!isWanted(name) && !this.located.queryFiles.has(name)) this.scripts.delete(key);
    }
  }

  /** The identities of the files that were read. */
  get inputs(): string[] {
    return [this.schemaChain, this.stored, ...[...this.scripts.values()].map(({ chain }) => chain)].flatMap(
      ({ inputs }) => inputs,
    );
  }

  private get blankSession(): Session {
    if (!this.blank) throw new Error('the project is not open');
    return this.blank;
  }

  private get preloaded(): SessionOptions {
    return { preloaded: this.located.project?.schema, anyOrder: false };
  }

  private async openBlank(stated: SessionOptions): Promise<Session> {
    this.failure = this.located.failure;
    try {
      return await this.open(this.withDefaults(stated)).ready();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.failure = { file: this.overlay.identify(this.located.project?.configFile ?? ''), error };
      return this.open(this.withDefaults({ dialect: stated.dialect })).ready();
    }
  }

  private withDefaults(stated: SessionOptions): SessionOptions {
    const warnings = { ...SHOW_ADVICE, ...stated.warnings };
    return { ...stated, warnings, host: this.overlay, history: false, editing: true };
  }

  private runFile(
    key: string,
    file: string,
    basis: unknown,
    signal: AbortSignal | undefined,
    start: () => Session,
  ): Promise<Run> {
    const script = this.script(key, () => planOf([{ kind: 'plain', path: file }]));
    if (script.basis !== basis || !script.start) [script.basis, script.start] = [basis, start()];
    return script.chain.run(script.start, script.plan, signal);
  }

  private script(key: string, plan: () => Plan): Script {
    const script = this.scripts.get(key) ?? { chain: new Chain(this.overlay), plan: plan() };
    this.scripts.set(key, script);
    return script;
  }
}

async function textOf(overlay: Overlay, file: string): Promise<string | undefined> {
  return (await readText(overlay, file).catch(() => undefined))?.text;
}

function diagnosticsIn({ files }: Run): ResultDiagnostic[] {
  return [...files.values()].flatMap(({ troubled }) => troubled.flatMap(({ diagnostics }) => diagnostics));
}

function errorsIn(run: Run): number {
  return diagnosticsIn(run).filter(({ severity }) => severity === 'error').length;
}

function redefines(run: Run): boolean {
  return diagnosticsIn(run).some(({ severity, name }) => severity === 'error' && name.startsWith('duplicate-'));
}
