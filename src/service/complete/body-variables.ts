// The variables in reach at a place in a body, with the fields that their rows would have.
import { isBuiltin } from '../../catalog/catalog.js';
import { type Field, plain, T, type Type } from '../../catalog/typed/type.js';
import { namedVariables } from '../../check/embedded.js';
import { Binder } from '../../check/plpgsql/bind/binder.js';
import type { Heading } from '../../check/plpgsql/bind/heading.js';
import type { Namespace } from '../../check/plpgsql/bind/namespace.js';
import { isAsProvided } from '../../schema/objects.js';
import type { Parser } from '../../syntax/parse.js';
import type * as Ast from '../../syntax/plpgsql/ast.js';
import { type ParsedBody, parseBody } from '../../syntax/plpgsql/parse.js';
import { attempt, type StatementContext } from '../context.js';
import { nodesIn } from '../navigate/nodes.js';
import { nameOf, type Word, wordsOf } from '../words.js';
import { tablesAmong } from './scope.js';

export function parametersOf({ parameters }: Heading): Field[] {
  return parameters.flatMap(({ name, type }) => (name ? { name, type: plain(type) } : []));
}

let latest: { readonly text: string; readonly parser: Parser; readonly parsed: ParsedBody } | undefined;

/** While a step is typed, those before it stay the same. */
function parsedOnce(text: string, parser: Parser): ParsedBody {
  if (latest?.text !== text || latest.parser !== parser) latest = { text, parser, parsed: parseBody(text, parser, {}) };
  return latest.parsed;
}

/** Innermost first. `finished` is the body as far as its whole steps go, and `following` the input after the routine. */
export function variablesAfter(
  context: StatementContext,
  heading: Heading,
  finished: string,
  following: string,
): Field[] {
  const { body } = parsedOnce(finished, context.language.parser);
  const binder = attempt(context, finished, (cx) => new Binder(cx, heading, []));
  if (!binder) return parametersOf(heading);
  if (body) attempt(context, finished, () => binder.bind([body.block]));
  const declared: Field[] = [];
  for (let at: Namespace | undefined = [...binder.names.values()].at(-1) ?? binder.outermost; at; at = at.outer) {
    if (at.name !== undefined && !at.name.startsWith('$')) declared.push({ name: at.name, type: at.variable.type });
  }
  // What PL/pgSQL provides is declared last, and is wanted less than the parameters.
  const variables = declared.toSorted((a, b) => Number(isProvided(a)) - Number(isProvided(b)));
  const isTriggerRow = (name: string): boolean => heading.returns === T.trigger && (name === 'new' || name === 'old');
  return variables.map(({ name, type }) => {
    if (type.id !== T.record) return { name, type };
    let fields: readonly Field[] | undefined;
    // Most words need no record's fields, and finding them may look at every table.
    const shaped: Type = {
      ...type,
      get fields() {
        fields ??= isTriggerRow(name)
          ? triggerColumns(context, heading, finished, following)
          : assignedColumns(context, body, name, variables);
        return fields;
      },
    };
    return { name, type: shaped };
  });
}

function isProvided({ name }: Field): boolean {
  return name === 'found' || name.startsWith('tg_');
}

/** The columns of the last query that fills a record. */
function assignedColumns(
  context: StatementContext,
  body: Ast.Body | undefined,
  name: string,
  variables: readonly Field[],
): readonly Field[] | undefined {
  const fills = (targets: readonly Ast.Reference[] = []): boolean => targets[0]?.parts.join('.') === name;
  const queries = nodesIn(body, (node): node is Ast.Step => 'kind' in node).flatMap((step) => {
    if (step.kind === 'sql' && fills(step.into?.targets)) return [step.sql];
    const head = step.kind === 'loop' ? step.head : undefined;
    return head?.kind === 'rows' && fills(head.targets) && 'value' in head.source ? [head.source] : [];
  });
  const query = queries.at(-1);
  if (!query) return undefined;
  return attempt(context, query.text, (cx) => {
    cx.variables = namedVariables('', variables);
    return cx.checkNested(query.value).columns;
  });
}

/** Until a trigger names the function, its table may be any that has the fields which the body uses so far. */
function triggerColumns(context: StatementContext, heading: Heading, finished: string, following: string): Field[] {
  const { catalog } = context.lookup;
  const names = (words: readonly Word[]): string[] => words.map((word) => nameOf(word, context.syntax));
  const attached = catalog
    .list('trigger')
    .filter(({ routine }) => catalog.get(routine)?.name === heading.name)
    .flatMap(({ owner }) => (owner ? catalog.relation(owner).columns : []));
  const planned = following
    .split(';')
    .map((statement) => wordsOf(statement, context.syntax))
    .filter((words) => words.some(({ keyword }) => keyword === 'trigger') && names(words).includes(heading.name))
    .flatMap((words) => tablesAmong(context, words)[0]?.columns ?? []);
  if (attached.length + planned.length > 0) return [...attached, ...planned];
  const words = wordsOf(finished, context.syntax);
  const used = names(
    words.filter((_, at) => words[at - 1]?.text === '.' && /^(new|old)$/.test(words[at - 2]?.keyword ?? '')),
  );
  // Thousands of tables share a few names, and each is offered once.
  const fields = new Map<string, Field>();
  for (const table of catalog.list('relation')) {
    if (table.form !== 'table' || isBuiltin(table.id) || table.extension || isAsProvided(catalog, table)) continue;
    if (!used.every((name) => table.columns.some((column) => column.name === name))) continue;
    for (const column of table.columns) if (!fields.has(column.name)) fields.set(column.name, column);
  }
  return [...fields.values()];
}
