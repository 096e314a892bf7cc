import type { Type } from '../catalog/typed/type.js';
import { lockReportOf } from './locks.js';
import type { DiagnosticReport, Report } from './report.js';
import type { Result } from './result.js';
import { typeReportOf } from './type-report.js';

/** The public part of a result, with its fields in the order of the JSON. */
export function reportOf(result: Result): Report {
  const { file, line, column, command, name, columns, parameters, rows, expected, failed } = result;
  return defined({
    file,
    line,
    column,
    command,
    name,
    columns: columns?.map(({ name, type, nullable, reason, origin, comment, shape }) =>
      defined({ name, type, nullable, reason, origin, comment, shape }),
    ),
    parameters: parameters.map(({ type, name, nullable, required, list }) =>
      defined({ type, name, nullable, required, list }),
    ),
    rows,
    locks:
      result.kind === 'statement'
        ? result.outcome
          ? result.tableLocks?.().map(lockReportOf)
          : result.storedLocks
        : undefined,
    diagnostics: result.diagnostics.map(diagnosticReportOf),
    expected,
    failed,
  });
}

function diagnosticReportOf(diagnostic: DiagnosticReport): DiagnosticReport {
  const { severity, code, name, message, line, column, endLine, endColumn, hint, notes, cause } = diagnostic;
  const fixes = diagnostic.fixes?.map(({ title, edits }) => ({
    title,
    edits: edits.map(({ line, column, endLine, endColumn, text }) => ({ line, column, endLine, endColumn, text })),
  }));
  return defined({ severity, code, name, message, line, column, endLine, endColumn, hint, notes, cause, fixes });
}

/** The same, with each type as data beside its spelling. Notebooks store the plain one. */
export function typedReportOf(result: Result): Report {
  const report = reportOf(result);
  const outcome = result.kind === 'statement' ? result.outcome : undefined;
  if (!outcome) return report;
  const typed = <Item>(items: readonly Item[], types: readonly { readonly type: Type }[] = []): Item[] =>
    items.map((item, at) => {
      const type = types[at]?.type;
      return type ? { ...item, typeInfo: typeReportOf(outcome.environment.catalog, type) } : item;
    });
  const columns = report.columns && typed(report.columns, outcome.columns);
  return defined({ ...report, columns, parameters: typed(report.parameters, outcome.parameters) });
}

/** Without the fields that are undefined. */
export function defined<Fields extends object>(fields: Fields): Fields {
  const kept: Partial<Fields> = {};
  for (const key in fields) if (fields[key] !== undefined) kept[key] = fields[key];
  return kept as Fields;
}
