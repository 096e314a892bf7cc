// The one door of the front ends. It loads little, as they import it before they show anything.
import type { Session } from '../session/session.js';
import type { Service } from './service.js';
import type { Workspace, WorkspaceOptions } from './workspace/workspace.js';

export { applyEdits, type Fix } from '../diagnostics/fix.js';
export type { Span } from '../diagnostics/span.js';
export { counted } from '../diagnostics/wording.js';
export { type KernelOptions, kernelSpecOf, languageInfo } from '../project/notebook/identity.js';
export { isRecord, type JsonObject, stringsOf } from '../project/notebook/json.js';
export { notebookStart } from '../project/notebook-project.js';
export { describeServer } from '../server/server.js';
export type { Inline, Piece } from '../session/blocks.js';
export type { CacheStore } from '../session/cache-store.js';
export type { Console } from '../session/console.js';
export { HEADER_LINE, RECORD_MARK } from '../session/history/format.js';
export { type Database, type Host, InputError } from '../session/host.js';
export type { Result, StatementResult } from '../session/result.js';
export type { Script } from '../session/runner.js';
export { SHOW_ADVICE } from '../session/warning-levels.js';
export type { Completion, CompletionItem, CompletionKind } from './completion.js';
export { commonPrefix } from './completion.js';
export type { Encoding, FileRange } from './document/lines.js';
export type { DocumentSymbol } from './document/symbols.js';
export type { Highlight } from './highlight.js';
export type { Definition, Hover, Reference } from './navigate/answers.js';
export type { Preview } from './preview.js';
export type { EditorDiagnostic } from './workspace/diagnostics.js';
export type { Service, Session, Workspace };

export async function openService(session: Session): Promise<Service> {
  return (await import('./service.js')).createService(session);
}

export async function openWorkspace(options: WorkspaceOptions): Promise<Workspace> {
  return new (await import('./workspace/workspace.js')).Workspace(options);
}
