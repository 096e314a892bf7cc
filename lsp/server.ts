// The language server on standard input and output: its start, and what it tells the editor that it can do.
import { Console } from 'node:console';
import {
  CodeActionKind,
  type Connection,
  createConnection,
  type InitializeParams,
  type InitializeResult,
  type ServerCapabilities,
  TextDocumentSyncKind,
  type WorkspaceFolder,
} from 'vscode-languageserver/node';
import { openSession } from '../src/hosts/node/session.js';
import { type CacheStore, type Encoding, isRecord, openWorkspace, stringsOf } from '../src/service/index.js';
import { Publisher } from './diagnostics.js';
import { Disk } from './disk.js';
import { followDocuments } from './documents.js';
import { type Editor, logFault } from './editor.js';
import { editorHost } from './host.js';
import { TOKEN_TYPES } from './kinds.js';
import { APPLY_FIX, answerRequests } from './requests.js';
import { pathOf, Uris } from './uris.js';

const ENCODINGS: readonly string[] = ['utf-8', 'utf-16', 'utf-32'] satisfies Encoding[];
const CELL_LANGUAGES = ['sql', 'pgsql', 'postgres'];

/** Serves until the editor says `exit` or goes away. */
export function serve(version: string, cache: CacheStore | undefined): void {
  // Standard output carries only the protocol, whatever a library prints.
  globalThis.console = new Console(process.stderr);
  const connection = createConnection(process.stdin, process.stdout);
  process.on('uncaughtException', (thrown) => console.error(thrown));
  process.stdout.on('error', () => process.exit(1));
  connection.onInitialize(async (params): Promise<InitializeResult> => {
    const asked = params.capabilities?.general?.positionEncodings ?? [];
    const encoding = asked.find((each): each is Encoding => ENCODINGS.includes(each)) ?? 'utf-16';
    const editor = await start(connection, params, encoding, cache);
    return { capabilities: capabilitiesFor(editor, encoding), serverInfo: { name: 'sequent', version } };
  });
  connection.listen();
}

async function start(
  connection: Connection,
  params: InitializeParams,
  encoding: Encoding,
  cache: CacheStore | undefined,
): Promise<Editor> {
  // Only this is the user's own word. Later settings may come from the workspace's files.
  const given: unknown = params.initializationOptions;
  const host = editorHost(stringsOf(isRecord(given) ? given.allowedDatabases : undefined));
  const workspace = await openWorkspace({
    host,
    openSession: (options) => openSession({ ...options, cache }),
    encoding,
  });
  const uris = new Uris(workspace);
  const editor: Editor = { connection, capabilities: params.capabilities ?? {}, workspace, uris };
  const log = (thrown: unknown): void => logFault(connection, thrown);

  const refreshViews = viewRefresher(editor);
  const publisher = new Publisher(editor, async () => {
    refreshViews();
    await disk.watchFolders();
  });
  const disk = new Disk(editor, () => publisher.refresh());
  followDocuments(editor, () => publisher.refresh());
  answerRequests(editor);

  const setFolders = (folders: readonly string[]): void => {
    uris.folders = folders;
    workspace.setFolders(folders).catch(log);
  };
  const root = params.rootUri ? pathOf(params.rootUri) : params.rootPath;
  setFolders(params.workspaceFolders ? pathsOf(params.workspaceFolders) : root ? [root] : []);
  connection.onNotification('workspace/didChangeWorkspaceFolders', ({ event }) => {
    const removed = pathsOf(event.removed);
    setFolders([...uris.folders.filter((folder) => !removed.includes(folder)), ...pathsOf(event.added)]);
    publisher.refresh();
  });
  connection.onInitialized(() => {
    disk.askEditor().catch(log);
    publisher.refresh();
  });
  connection.onShutdown(() => publisher.stop());
  return editor;
}

function pathsOf(folders: readonly WorkspaceFolder[]): string[] {
  return folders.flatMap(({ uri }) => pathOf(uri) ?? []);
}

/** An edit to a schema changes the hints and colours of other documents, which an editor cannot know. */
function viewRefresher({ connection, capabilities, workspace }: Editor): () => void {
  let seen = 0;
  return () => {
    if (seen === workspace.schemaRevision) return;
    seen = workspace.schemaRevision;
    const { inlayHint, semanticTokens } = capabilities.workspace ?? {};
    if (inlayHint?.refreshSupport) connection.sendRequest('workspace/inlayHint/refresh').catch(() => undefined);
    if (semanticTokens?.refreshSupport)
      connection.sendRequest('workspace/semanticTokens/refresh').catch(() => undefined);
  };
}

function capabilitiesFor({ capabilities }: Editor, positionEncoding: Encoding): ServerCapabilities {
  const takesActions = capabilities.textDocument?.codeAction?.codeActionLiteralSupport;
  const cells = CELL_LANGUAGES.map((language) => ({ language }));
  return {
    positionEncoding,
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: { includeText: false } },
    notebookDocumentSync: { notebookSelector: [{ notebook: '*', cells }] },
    hoverProvider: true,
    completionProvider: { triggerCharacters: ['.'] },
    signatureHelpProvider: { triggerCharacters: ['(', ','] },
    definitionProvider: true,
    referencesProvider: true,
    documentSymbolProvider: true,
    workspaceSymbolProvider: true,
    codeActionProvider: takesActions ? { codeActionKinds: [CodeActionKind.QuickFix] } : true,
    executeCommandProvider: takesActions ? undefined : { commands: [APPLY_FIX] },
    inlayHintProvider: true,
    semanticTokensProvider: { legend: { tokenTypes: [...TOKEN_TYPES], tokenModifiers: [] }, full: true, range: true },
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  };
}
