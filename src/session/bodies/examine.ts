// Checks one dependent against an environment.

import { analyze } from '../../analysis/index.js';
import { usesOf } from '../../catalog/access.js';
import { dependenciesOf, isStatement } from '../../catalog/dependencies.js';
import type { Trigger } from '../../catalog/objects/relation-parts.js';
import { type CodeBody, PROCEDURAL, type Routine } from '../../catalog/objects/routine.js';
import type { TypedStatement } from '../../catalog/typed/query.js';
import type { Field } from '../../catalog/typed/type.js';
import { Context, type Language } from '../../check/context.js';
import { describeObject } from '../../check/ddl/describe.js';
import type { Environment } from '../../check/environment.js';
import { withExtensionHint } from '../../check/extension-hints.js';
import { resultColumns } from '../../check/held-query.js';
import { checkSqlBody } from '../../check/objects/routines/sql-body.js';
import type { BodyReport } from '../../check/outcome.js';
import { examineBody } from '../../check/plpgsql/routine.js';
import { asWarning } from '../../check/plpgsql/run/problems.js';
import { recheckPrepared } from '../../check/utility/prepared.js';
import type { PreparedStatement } from '../../check/utility-state.js';
import { withSpansMoved } from '../../diagnostics/fix.js';
import type { Diagnostic } from '../../diagnostics/problem.js';
import { isPlaced, NOWHERE } from '../../diagnostics/span.js';
import { SQLSTATE } from '../../diagnostics/sqlstate.js';
import { shown } from '../../diagnostics/wording.js';
import type { Dialect } from '../../dialects/dialect.js';
import { silencedWarnings } from '../annotations.js';
import { diagnosticOf } from '../exceptions.js';
import { BodyTerms } from './column-use.js';
import { type Dependent, isFailure, type Origin } from './dependent.js';

export interface CheckInput {
  readonly dialect: Dialect;
  readonly language: Language;
  readonly environment: Environment;
}

/** The body of a routine that we can look into, and that PostgreSQL keeps as mere text. */
export function textBodyOf({ body, language, extension }: Routine): CodeBody | undefined {
  return body?.kind === 'code' && !extension && ['plpgsql', 'sql', PROCEDURAL].includes(language) ? body : undefined;
}

/** Without `columns`, only the warnings are worked out. */
function analysisOf(
  { dialect }: CheckInput,
  tree: TypedStatement,
  environment: Environment,
  columns?: readonly Field[],
): ReturnType<typeof analyze> {
  const outcome = { parameters: [], diagnostics: [], updates: [], command: 'SELECT', tree, columns, environment };
  return analyze(outcome, dialect.analysis);
}

/** What failed to check has no trees, and still hangs on what it used before. */
function attempt(check: () => BodyReport, earlier: Dependent | undefined): BodyReport {
  try {
    return check();
  } catch (thrown) {
    return { findings: [asWarning(diagnosticOf(thrown))], uses: earlier?.uses ?? [], makes: [] };
  }
}

function finishReport(
  report: BodyReport,
  origin: Origin | undefined,
  { language, environment }: CheckInput,
): BodyReport {
  const { catalog } = environment;
  const { shift = -1, item } = origin ?? {};
  const silenced = item && report.findings.length > 0 ? silencedWarnings(item, language.parser.rules.lexis) : undefined;
  const findings = report.findings
    // A label that the open transaction added is committed by the time of a call.
    .filter(({ name, code }) => !silenced?.has(name) && code !== SQLSTATE.unsafe_new_enum_value_usage)
    .map((finding) =>
      withSpansMoved(withExtensionHint(catalog, finding), (span) =>
        shift < 0 || !isPlaced(span) ? NOWHERE : { start: span.start + shift, end: span.end + shift },
      ),
    );
  const uses = new Map(report.uses.map((use) => [`${use.id}.${use.column}.${use.access}`, use]));
  return { findings, uses: [...uses.values()].filter(({ id }) => catalog.get(id)), makes: report.makes };
}

export function examineRoutine(
  input: CheckInput,
  {
    routine,
    body,
    trigger,
  }: { readonly routine: Routine; readonly body: CodeBody; readonly trigger?: Trigger | undefined },
  origin: Origin | undefined,
  earlier: Dependent | undefined,
): Dependent {
  const { language, dialect, environment } = input;
  // The caller's path is not known. A dump empties its own, and its bodies yet count on the usual one.
  const home = environment.catalog.get(routine.schema)?.name ?? [];
  const searchPath = [...(origin?.searchPath ?? []), ...(environment.defaultSearchPath ?? dialect.searchPath)].concat(
    home,
  );
  const cx = new Context(language, { ...environment, searchPath, transaction: undefined }, '');
  const terms = trigger ? undefined : new BodyTerms(body.text, language.parser.rules);
  const inspect = (tree: TypedStatement, at: Environment): Diagnostic[] => {
    terms?.add(tree);
    return analysisOf(input, tree, at).warnings.filter(isFailure);
  };
  const report = attempt(() => {
    if (routine.language === 'plpgsql') return examineBody(cx, routine, body, { trigger, inspect });
    if (routine.language === PROCEDURAL && cx.rules.examineBody) return cx.rules.examineBody(cx, body);
    const trees = checkSqlBody(cx, routine);
    for (const tree of trees) if (isStatement(tree)) terms?.add(tree);
    return { findings: [], uses: trees.flatMap((tree) => usesOf(cx.catalog, tree)), makes: [] };
  }, earlier);
  const table = trigger?.owner ? [{ id: trigger.owner, kind: 'normal' as const }] : [];
  const naming = new Context(language, environment, '');
  return {
    id: trigger?.id ?? routine.id,
    label: describeObject(naming, routine),
    routine: routine.id,
    trigger: trigger && describeObject(naming, trigger),
    terms: terms?.terms,
    origin,
    ...finishReport({ ...report, uses: [...report.uses, ...table] }, origin, input),
  };
}

export function examinePrepared(
  input: CheckInput,
  { id, name, prepared }: { readonly id: number; readonly name: string; readonly prepared: PreparedStatement },
  origin: Origin | undefined,
  earlier: Dependent | undefined,
): Dependent {
  const { language, environment } = input;
  const cx = new Context(language, environment, '');
  let signature = earlier?.signature;
  const report = attempt(() => {
    const tree = recheckPrepared(cx, prepared);
    const { columns: facts, warnings } = analysisOf(input, tree, environment, resultColumns(tree));
    const columns = resultColumns(tree)?.map(({ name, type }, at) => {
      return { name, type: cx.show(type), nullable: facts?.[at]?.nullable ?? true };
    });
    signature = { columns, parameters: [] };
    const declared = prepared.parameters.map((type) => ({ id: type.id, kind: 'normal' as const }));
    return {
      findings: warnings.filter(isFailure),
      uses: [...dependenciesOf(cx.catalog, tree), ...declared],
      makes: [],
    };
  }, earlier);
  return {
    id,
    label: `prepared statement ${shown(name)}`,
    origin,
    name,
    signature,
    ...finishReport(report, origin, input),
  };
}
