// Gives a diagnostic that only follows from an earlier one the place of the first, as its `cause`.
import { Lookup } from '../../catalog/lookup.js';
import type { Parser } from '../../syntax/parse.js';
import type { DiagnosticReport } from '../report.js';
import type { Result, ResultDiagnostic, StatementResult } from '../result.js';
import { type Effect, effectsOf } from './effects.js';
import { ANY, needsOf } from './needs.js';
import { assumptionOf } from './outside.js';
import { effectsOfBlock, effectsOfBroken } from './unparsed.js';

type Place = NonNullable<DiagnosticReport['cause']>;

interface Lost {
  readonly root: Place;
  readonly arguments?: number | undefined;
}

const IN_SCHEMAS: readonly Effect['kind'][] = ['relation', 'type', 'routine', 'operator', 'other'];

/** All that `Causes` knows, as plain data. */
export type CausesData = readonly [lost: readonly [string, Lost][], assumed: readonly [string, Place][]];

/** Reads results in order. Each costs a few look-ups, and nothing while no statement has failed. */
export class Causes {
  /** The effects that failed statements would have had. */
  private lost: Map<string, Lost>;
  /** The first statement to report each thing that is expected from outside. */
  private assumed: Map<string, Place>;

  constructor(earlier?: Causes) {
    this.lost = new Map(earlier?.lost);
    this.assumed = new Map(earlier?.assumed);
  }

  get data(): CausesData {
    return [[...this.lost], [...this.assumed]];
  }

  restore([lost, assumed]: CausesData): void {
    [this.lost, this.assumed] = [new Map(lost), new Map(assumed)];
  }

  /** With `fromFiles`, hints say how to supply what the files take for granted. */
  trace(result: Result, parser: Parser, fromFiles: boolean): Result {
    if (result.kind !== 'statement' || result.expected) return result;
    if (result.diagnostics.length === 0 && this.lost.size === 0) return result;
    const own = effectsOfResult(result, parser);
    const place = { file: result.file, line: result.line, column: result.column };
    const diagnostics = result.diagnostics.map((diagnostic) => {
      if (diagnostic.severity === 'notice' || diagnostic.cause) return diagnostic;
      const cause = this.failureBehind(diagnostic, result, own, parser);
      if (cause) return { ...diagnostic, cause };
      return fromFiles ? this.withAssumption(diagnostic, result, own, place) : diagnostic;
    });
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    const root = errors.every(({ cause }) => cause) ? errors[0]?.cause : place;
    for (const effect of own) this.record(effect, result, root);
    return diagnostics.length > 0 ? { ...result, diagnostics } : result;
  }

  private failureBehind(
    diagnostic: ResultDiagnostic,
    result: StatementResult,
    own: readonly Effect[],
    { rules }: Parser,
  ): Place | undefined {
    if (this.lost.size === 0) return undefined;
    const { schema, extension } = diagnostic.missing ?? {};
    const needs = needsOf(diagnostic, result, own, rules);
    if (schema) needs.push({ kind: 'schema', name: schema });
    if (extension) needs.push({ kind: 'extension', name: extension });
    if (diagnostic.name === 'undefined-schema' && !diagnostic.missing)
      for (const name of result.before.searchPath) needs.push({ kind: 'schema', name });
    for (const need of needs) {
      if (need.kind === 'schema' && !need.removes && Lookup.of(result.before).schema(need.name)) continue;
      for (const key of keysOf(need, result.before.searchPath)) {
        const lost = this.lost.get(key);
        if (lost && (need.arguments ?? 0) <= (lost.arguments ?? Infinity)) return lost.root;
      }
    }
    return undefined;
  }

  private withAssumption(
    diagnostic: ResultDiagnostic,
    result: StatementResult,
    own: readonly Effect[],
    place: Place,
  ): ResultDiagnostic {
    const assumption = assumptionOf(diagnostic, result, own);
    if (!assumption) return diagnostic;
    const { key, covers = [], hint, note, isShared } = assumption;
    // An error under a warning would leave a failed run with no error to show.
    const cause = this.assumed.get(`error ${key}`) ?? this.assumed.get(`${diagnostic.severity} ${key}`);
    if (cause && !isSamePlace(cause, place)) return { ...diagnostic, cause };
    for (const each of isShared ? [key, ...covers] : []) this.assumed.set(`${diagnostic.severity} ${each}`, place);
    if (!diagnostic.hint) return hint ? { ...diagnostic, hint } : diagnostic;
    return note ? { ...diagnostic, notes: [...(diagnostic.notes ?? []), note] } : diagnostic;
  }

  /** Without a root the effect took place. Either way, it replaces what was known of that name. */
  private record(effect: Effect, { before }: StatementResult, root: Place | undefined): void {
    const path = creationPath(before);
    const [key = '', opposite = ''] = [effect, { ...effect, removes: !effect.removes }].flatMap((each) =>
      keysOf(each, path),
    );
    this.lost.delete(opposite);
    const keys = effect.kind === 'column' && !effect.removes ? [key, ...keysOf({ ...effect, name: ANY }, path)] : [key];
    for (const each of keys) {
      if (root) this.lost.set(each, { root, arguments: effect.arguments });
      // Another overload does not bring the one that failed.
      else if (effect.kind !== 'routine' || this.lost.get(each)?.arguments === effect.arguments) this.lost.delete(each);
    }
  }
}

function effectsOfResult({ statement, text, failed }: StatementResult, parser: Parser): Effect[] {
  if (!statement) return failed ? effectsOfBroken(text, parser.rules) : [];
  if (statement.kind === 'do') return failed && statement.code ? effectsOfBlock(statement.code.text, parser) : [];
  return effectsOf(statement);
}

/** The one schema that a new object goes to, or would if it existed. */
function creationPath(environment: StatementResult['before']): string[] {
  const lookup = Lookup.of(environment);
  const { searchPath } = environment;
  return [searchPath.find((name) => lookup.schema(name)) ?? searchPath.find((name) => name !== '$user') ?? ''];
}

function keysOf({ kind, name, owner, removes }: Effect, searchPath: readonly string[]): string[] {
  const owners = owner === undefined && IN_SCHEMAS.includes(kind) && searchPath.length > 0 ? searchPath : [owner ?? ''];
  return owners.map((each) => `${removes ? '-' : '+'}${kind}\0${each}\0${name}`);
}

/** The owner and the name of what a key of `CausesData` stands for. */
export function namesInKey(key: string): string[] {
  return key.split('\0').slice(1);
}

function isSamePlace(a: Place, b: Place): boolean {
  return a.file === b.file && a.line === b.line && a.column === b.column;
}
