// Completion in T-SQL and PL/SQL. The SQL at the cursor is completed as a statement of its own, with what the steps before
// it have declared and made.
import { Lookup } from '../../catalog/lookup.js';
import { type Field, plain, spelled, T } from '../../catalog/typed/type.js';
import type { StepSeen } from '../../check/scope/scope.js';
import type { BodySite } from '../../syntax/rules.js';
import { attempt, type StatementContext } from '../context.js';
import { inputsOf } from '../routines.js';
import { stepsOf } from '../vendor-body.js';
import { isName, nameOf, wordsOf } from '../words.js';
import type { CursorWord } from './cursor-word.js';
import { listed } from './objects.js';
import type { Candidate } from './rank.js';
import { variableCandidates } from './scope.js';
import { candidatesAt } from './statement.js';

const NOWHERE = { start: 0, end: 0 };

function variablesOf(context: StatementContext, { variables }: StepSeen): Field[] {
  return [...(variables?.names?.() ?? [])].map((name) => ({
    name,
    type: attempt(context, '', () => variables?.resolve([name], NOWHERE, undefined))?.expr.type ?? plain(T.error),
  }));
}

function inBody(outer: StatementContext, { routine, offset }: BodySite): StatementContext {
  const step = stepsOf(outer, routine).find(
    ({ statement, answer }) => ((statement ?? answer?.values?.[0])?.span.start ?? 0) >= offset,
  );
  if (!step) return outer;
  const { environment } = step;
  const lookup = new Lookup(environment.catalog, environment.searchPath);
  return { ...outer, environment, lookup, variables: variablesOf(outer, step) };
}

/** The parameters of the procedure that the statement executes. */
function argumentNames(context: StatementContext, { earlier }: CursorWord): Field[] {
  const [verb, ...rest] = earlier;
  if ((verb?.keyword !== 'exec' && verb?.keyword !== 'execute') || rest.at(-1)?.text === '=') return [];
  const at = rest.findIndex((word, index) => isName(word) && rest[index + 1]?.text !== '.');
  const [name, schema] = [rest[at], rest[at - 1]?.text === '.' ? rest[at - 2] : undefined].map(
    (word) => word && nameOf(word, context.syntax),
  );
  const { lookup } = context;
  const procedure = lookup.first('routine', name ?? '', schema ? lookup.schema(schema)?.id : undefined);
  return (procedure ? inputsOf(procedure) : []).map((each) => ({
    name: spelled({ ...each, name: each.name ?? '' }),
    type: plain(each.type),
  }));
}

/** What can follow an `@`, in the case in which the input has it. */
function markedNames(context: StatementContext, site: CursorWord, input: string): Candidate[] {
  const written = new Map(
    wordsOf(input, context.syntax)
      .map(({ text }) => [text.toLowerCase(), text] as const)
      .reverse(),
  );
  const declared = [...(context.environment.declared ?? [])].flatMap(([name, type]) =>
    type.fields ? [] : { name, type },
  );
  const variables = [...argumentNames(context, site), ...declared].map(({ name, type }): Candidate => {
    const text = written.get(`@${name}`) ?? `@${name}`;
    return { name: text, text, kind: 'variable', detail: () => context.show(type) };
  });
  const tables = listed(context, 'relation').filter(({ name, form }) => form === 'table' && name.startsWith('@'));
  return [
    ...variables,
    ...tables.map((table): Candidate => ({ name: written.get(table.name) ?? table.name, kind: 'table' })),
  ];
}

/** Undefined where the dialect's own code has no part. `input` is all the text before the cursor. */
export function vendorCandidates(
  outer: StatementContext,
  whole: CursorWord,
  input: string,
): readonly Candidate[] | undefined {
  const { syntax, language } = outer;
  const body = syntax.bodySite?.(language.parser, whole.head, whole.tail);
  const context = body ? inBody(outer, body) : outer;
  const { head, tail } = body ?? whole;
  const site = { ...whole, start: head.length, end: head.length, head, tail, earlier: wordsOf(head, syntax) };
  if (site.form === 'name' && site.prefix.startsWith('@')) return markedNames(context, site, input);
  if (!body) return undefined;
  if (site.qualifiers[0]?.startsWith(':')) return variableCandidates(context, site.qualifiers);
  const { spellName } = language.rules;
  const found = candidatesAt(context, site);
  // The body's own tables are in no catalog but its own.
  return spellName
    ? found.map((each) => ({
        ...each,
        text: each.text ?? syntax.quoteName(spellName(context.lookup.catalog, each.name)),
      }))
    : found;
}
