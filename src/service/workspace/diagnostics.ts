// A file's diagnostics as an editor shows them.
import { levelOf } from '../../diagnostics/table/index.js';
import { effectsOfBroken } from '../../session/causes/unparsed.js';
import type { InputError } from '../../session/host.js';
import type { DiagnosticReport, WarningLevel } from '../../session/report.js';
import type { Result, ResultDiagnostic } from '../../session/result.js';
import type { FileRange, Lines, Range } from '../document/lines.js';
import type { Run } from './chain.js';
import type { Checked } from './project-checker.js';

export interface EditorDiagnostic extends Pick<DiagnosticReport, 'name' | 'code' | 'message' | 'hint' | 'notes'> {
  /** `advice` is what `sequent check` would not report in this project. */
  readonly severity: DiagnosticReport['severity'] | 'advice';
  readonly range: Range;
  readonly related?: (FileRange & { readonly message: string }) | undefined;
}

export interface Showing {
  readonly file: string;
  /** Advice and notices are only for a file that somebody is looking at. */
  readonly isOpen: boolean;
  /** The project's own levels. */
  readonly warnings: Readonly<Record<string, WarningLevel>> | undefined;
  identify(path: string): string;
  linesOf(file: string): Promise<Lines>;
}

const FILE_START: Range = { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } };

export function inputProblem({ message, hint }: InputError, related?: string): EditorDiagnostic {
  const place = related === undefined ? undefined : { file: related, range: FILE_START, message };
  const text = related === undefined ? message : `only the syntax is checked: ${message}`;
  const severity = related === undefined ? 'error' : 'warning';
  return { severity, name: 'unusable-input', code: '58030', message: text, hint, range: FILE_START, related: place };
}

export async function diagnosticsOf(checked: Checked, showing: Showing): Promise<EditorDiagnostic[]> {
  const shown = new Map<string, EditorDiagnostic>();
  for (const result of checked.run.files.get(showing.file)?.troubled ?? []) {
    if (checked.isBlind && !isUnparsed(result)) continue;
    for (const diagnostic of result.diagnostics) {
      const severity = severityOf(diagnostic, showing);
      const isAnnounced = diagnostic.severity === 'error' && diagnostic.code === result.expected;
      if (isAnnounced || (!showing.isOpen && (severity === 'advice' || severity === 'notice'))) continue;
      const { name, code, message, hint, notes, cause, line, column } = diagnostic;
      const root = cause && causeOf(checked, { ...cause, file: showing.identify(cause.file) });
      // A statement that is half typed costs only itself.
      if (root ? isUnparsed(root) : awaitsUnparsed(diagnostic, checked.run)) continue;
      const lines = await showing.linesOf(showing.file);
      shown.set(`${line}:${column}:${message}`, {
        severity,
        name,
        code,
        message,
        hint,
        notes,
        range: lines.rangeAt(diagnostic),
        related: root && (await relatedPlace(root, showing)),
      });
    }
  }
  return [...shown.values()];
}

function severityOf({ severity, name }: ResultDiagnostic, { warnings = {} }: Showing): EditorDiagnostic['severity'] {
  const isAsked = [name, 'advice', 'hazards'].some((key) => (warnings[key] ?? 'off') !== 'off');
  return severity === 'warning' && levelOf(name) === 'advice' && !isAsked ? 'advice' : severity;
}

function isUnparsed(result: Result): boolean {
  return result.kind === 'statement' && result.failed && (result.command === '' || result.item.runsOn === true);
}

/** A body may name what is defined after it, and so has no earlier cause when that definition is half typed. */
function awaitsUnparsed({ severity, missing }: ResultDiagnostic, { files, session }: Run): boolean {
  if (severity !== 'warning' || !missing) return false;
  const defines = (result: Result): boolean =>
    isUnparsed(result) &&
    effectsOfBroken(result.text, session.dialect.syntax).some(({ name }) => name === missing.name);
  return [...files.values()].some(({ troubled }) => troubled.some(defines));
}

function causeOf({ run, schema }: Checked, cause: NonNullable<DiagnosticReport['cause']>): Result | undefined {
  const { troubled = [] } = run.files.get(cause.file) ?? schema?.files.get(cause.file) ?? {};
  return troubled.find(({ line, column }) => line === cause.line && column === cause.column);
}

async function relatedPlace(root: Result, showing: Showing): Promise<EditorDiagnostic['related']> {
  const [first] = root.diagnostics;
  const file = showing.identify(root.file);
  return first && { file, range: (await showing.linesOf(file)).rangeAt(first), message: `the cause: ${first.message}` };
}
