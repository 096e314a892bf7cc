// What an editor has open, and its questions. Calls take effect in the order in which they were made.
import { SQL_FILE } from '../../project/files.js';
import { isAbsolute } from '../../project/paths.js';
import type { Host } from '../../session/host.js';
import type { CompletionItem } from '../completion.js';
import { typingAt } from '../document/at-cursor.js';
import { type CheckedFile, checkedTextOf, type Document, statementAt } from '../document/document.js';
import { type HoverCard, hoverAt } from '../document/hover.js';
import { type InlayHint, inlayHintsIn } from '../document/inlay-hints.js';
import type { Encoding, FileRange, Position, Range } from '../document/lines.js';
import { referencesAt } from '../document/references.js';
import { type SemanticToken, tokensIn } from '../document/semantic-tokens.js';
import { type SignatureHelp, signatureHelpAt } from '../document/signature-help.js';
import { type DocumentSymbol, matching, objectNames, queryNames, symbolsIn } from '../document/symbols.js';
import type { Named } from '../navigate/answers.js';
import type { Stored } from '../navigate/mention.js';
import { Navigator } from '../navigate/navigator.js';
import { createService } from '../service.js';
import type { EditorDiagnostic } from './diagnostics.js';
import { type EditorFix, fixesAt } from './fixes.js';
import type { Notebook } from './notebook.js';
import { Overlay } from './overlay.js';
import type { OpenSession } from './project-checker.js';
import { type CheckedIn, Projects } from './projects.js';
import { Reporter } from './reporter.js';
import { type TextChange, Texts } from './texts.js';

export interface WorkspaceOptions {
  /** It is only read. Its `connect` decides which databases may be. */
  readonly host: Host;
  readonly openSession: OpenSession;
  readonly encoding: Encoding;
}

type Signal = AbortSignal | undefined;

const MOST_SYMBOLS = 500;

/** A `file` is what `identify` gives for a path, or any name that is no path for a text that has no file. */
export class Workspace {
  private readonly overlay: Overlay;
  private readonly texts: Texts;
  private readonly projects: Projects;
  private readonly reporter: Reporter;
  private queue: Promise<unknown> = Promise.resolve();

  constructor({ host, openSession, encoding }: WorkspaceOptions) {
    this.overlay = new Overlay(host);
    this.texts = new Texts(this.overlay, encoding);
    this.projects = new Projects(this.overlay, openSession);
    this.reporter = new Reporter(this.projects, this.texts, this.overlay);
  }

  /** Rises when a pass of `allDiagnostics` finds that a schema or a notebook is not what it was. */
  get schemaRevision(): number {
    return this.reporter.schemaRevision;
  }

  identify(path: string): string {
    return this.overlay.identify(path);
  }

  setFolders(folders: readonly string[]): Promise<void> {
    return this.inTurn(() => this.projects.relocate(folders));
  }

  /** The first change of a file opens it. */
  change(file: string, changes: readonly TextChange[]): Promise<void> {
    return this.inTurn(() => {
      const isNew = !this.texts.open.has(file);
      this.texts.change(file, changes);
      if (isNew) this.followUnsaved(file);
    });
  }

  close(file: string): Promise<void> {
    return this.inTurn(() => {
      this.texts.close(file);
      this.followUnsaved(file);
    });
  }

  /** With no notebook, it was closed. */
  setNotebook(id: string, notebook: Notebook | undefined): Promise<void> {
    return this.inTurn(
      () => void (notebook ? this.projects.notebooks.set(id, notebook) : this.projects.notebooks.delete(id)),
    );
  }

  /** Whether any of the changes matters. */
  changedOnDisk(paths: readonly string[]): Promise<boolean> {
    return this.inTurn(() => {
      const { overlay, projects } = this;
      const mattering = paths.map((path) => overlay.identify(path)).filter((file) => projects.concerns(file));
      const areEdits = mattering.every((file) => projects.owns(file) && overlay.isOnDisk(file));
      if (areEdits) for (const file of mattering) overlay.forget(file);
      else {
        overlay.forget();
        projects.relocate();
      }
      this.texts.forget();
      return mattering.length > 0;
    });
  }

  /** For an editor that does not report changes on disk. */
  foldersToWatch(): Promise<string[]> {
    return this.inTurn(() => this.projects.foldersAround([...this.texts.open.keys()]));
  }

  /**
   * Each file that has diagnostics or could have, the one that changed last first. A list that is as it was is the same
   * object. Other calls get their turn between two files.
   */
  async *allDiagnostics(signal?: Signal): AsyncGenerator<[file: string, diagnostics: readonly EditorDiagnostic[]]> {
    const all = this.reporter.all(signal);
    const next = (): Promise<IteratorResult<[string, readonly EditorDiagnostic[]]>> =>
      this.inTurn(() => all.next(), signal);
    for (let each = await next(); !each.done; each = await next()) yield each.value;
  }

  /** For the diagnostics that touch the range. */
  fixes(file: string, range: Range, signal?: Signal): Promise<EditorFix[]> {
    return this.ask(file, signal, async (document, { run }) => {
      const shown = await this.reporter.of(file, signal);
      const { newline = '\n' } = this.texts.open.get(file) ?? {};
      return fixesAt(document, run.files.get(file)?.troubled ?? [], shown, range, newline);
    });
  }

  hover(file: string, at: Position, signal?: Signal): Promise<HoverCard | undefined> {
    return this.ask(file, signal, (document) => hoverAt(document, document.lines.offsetAt(at)));
  }

  complete(file: string, at: Position, signal?: Signal): Promise<{ range: Range; items: readonly CompletionItem[] }> {
    return this.ask(file, signal, async (document) => {
      const cursor = document.lines.offsetAt(at);
      const { session, text, offset } = typingAt(document, cursor);
      const { start, end, items } = (await createService(session)).complete(text, cursor - offset);
      return { range: document.lines.rangeOf({ start: offset + start, end: offset + end }), items };
    });
  }

  signatureHelp(file: string, at: Position, signal?: Signal): Promise<SignatureHelp | undefined> {
    return this.ask(file, signal, (document) => signatureHelpAt(document, document.lines.offsetAt(at)));
  }

  definition(file: string, at: Position, signal?: Signal): Promise<FileRange | undefined> {
    return this.ask(file, signal, (document) => {
      const offset = document.lines.offsetAt(at);
      const whole = checkedTextOf(document, [statementAt(document, offset) ?? []].flat());
      const found = new Navigator(document.session).definition(whole, offset);
      return found && this.texts.placeOf(found.location);
    });
  }

  references(file: string, at: Position, signal?: Signal): Promise<(FileRange & { isDefinition: boolean })[]> {
    void this.inTurn(async () => (await this.projects.checkerOf(file)).keepStatements()).catch(() => undefined);
    return this.ask(file, signal, async (document, checked) => {
      const knowing = (target: Stored): Promise<CheckedFile[]> => this.filesKnowing(target, checked, signal);
      const found = await referencesAt(document, document.lines.offsetAt(at), knowing, signal);
      const placed = found.map(async ({ location, isDefinition }) => {
        const place = await this.texts.placeOf(location);
        return place ? { ...place, isDefinition } : [];
      });
      return (await Promise.all(placed)).flat();
    });
  }

  symbols(file: string, signal?: Signal): Promise<DocumentSymbol[]> {
    return this.ask(file, signal, symbolsIn);
  }

  /** The objects of the projects' schemas and of the open files, and the named queries. */
  search(text: string, signal?: Signal): Promise<(Named & FileRange)[]> {
    return this.inTurn(async () => {
      const runs = new Set((await this.everyCheck(signal)).map(({ run }) => run));
      const all = [...runs].flatMap(({ session, files }) => [
        ...objectNames(session, (path) => files.has(this.identify(path))),
        ...[...files.values()].flatMap(queryNames),
      ]);
      const placed = matching(all, text)
        .slice(0, MOST_SYMBOLS)
        .map(async ({ location, ...named }) => {
          const place = await this.texts.placeOf(location);
          return place ? { ...named, ...place } : [];
        });
      return (await Promise.all(placed)).flat();
    }, signal);
  }

  inlayHints(file: string, range: Range, signal?: Signal): Promise<InlayHint[]> {
    return this.ask(file, signal, (document) => inlayHintsIn(document, document.lines.spanOf(range)));
  }

  semanticTokens(file: string, range?: Range, signal?: Signal): Promise<SemanticToken[]> {
    return this.ask(file, signal, (document) =>
      tokensIn(document, range ? document.lines.spanOf(range) : { start: 0, end: Infinity }, signal),
    );
  }

  /** A file that is not saved yet may be a project's next migration. */
  private followUnsaved(file: string): void {
    if (isAbsolute(file) && SQL_FILE.test(file) && !this.overlay.isOnDisk(file)) this.projects.relocate();
  }

  private async everyCheck(signal: Signal): Promise<CheckedIn[]> {
    const open = [...this.texts.open.keys()];
    const all: CheckedIn[] = [];
    for (const checker of await this.projects.active(open)) {
      const schema = await checker.schema(signal);
      all.push({ run: schema, schema, checker, isBlind: false });
      for (const file of checker.located.queryFiles) all.push({ ...(await checker.check(file, signal)), checker });
    }
    for (const file of open) all.push(await this.projects.check(file, signal));
    return all;
  }

  /** An id means the same in all that starts from one schema, but only if that schema gave it out. */
  private async filesKnowing({ id }: Stored, { run, schema }: CheckedIn, signal: Signal): Promise<CheckedFile[]> {
    const [first] = run.files.values();
    const isShared = schema && (run === schema || (first && id < first.start.catalog.nextId));
    const sharing = isShared ? (await this.everyCheck(signal)).filter((each) => each.schema === schema) : [];
    const runs = new Set([...sharing.map((each) => each.run), run]);
    return [...runs].flatMap((each) => {
      const files = [...each.files.values()];
      return each === run || each === schema || id < (files[0]?.start.catalog.nextId ?? 0) ? files : [];
    });
  }

  private ask<Value>(
    file: string,
    signal: Signal,
    question: (document: Document, checked: CheckedIn) => Value | Promise<Value>,
  ): Promise<Value> {
    return this.inTurn(async () => {
      const checked = await this.projects.check(file, signal);
      const { session, files } = checked.run;
      const own = files.get(file) ?? { file, session, start: session.environment, statements: [] };
      return question({ ...own, lines: await this.texts.linesOf(file) }, checked);
    }, signal);
  }

  private inTurn<Value>(work: () => Value | Promise<Value>, signal?: Signal): Promise<Value> {
    const done = this.queue.then(() => {
      signal?.throwIfAborted();
      return work();
    });
    this.queue = done.catch(() => undefined);
    return done;
  }
}
