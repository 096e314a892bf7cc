// The mentions in one statement of the text at hand.
import { valueAt } from '../../catalog/store/trie.js';
import { Context, type Language } from '../../check/context.js';
import type { Environment } from '../../check/environment.js';
import type { Places } from '../../check/places.js';
import type { CreateRoutine } from '../../syntax/ast/routine.js';
import type { Statement } from '../../syntax/ast/statement.js';
import type { StatementItem } from '../../syntax/split.js';
import { headingOf } from '../heading.js';
import { Collector } from './collector.js';
import { addBlock, addRoutine } from './in-body.js';
import { addStatement } from './in-syntax.js';
import { addVendorBody } from './in-vendor-body.js';
import { type Mention, stored } from './mention.js';

export interface CheckedStatement {
  readonly item: StatementItem;
  /** The item's text, perhaps completed so that it parses. */
  readonly text: string;
  readonly statement: Statement;
  readonly before: Environment;
  readonly after: Environment;
}

/** Of several at one place, the first is the best. A body is bound to `last`, as it may name what comes after it. */
export function mentionsIn(language: Language, checked: CheckedStatement, last: Environment): Mention[] {
  const { text, statement, before, after } = checked;
  const mentions: Mention[] = [];
  const on = (environment: Environment): Collector => new Collector(language, environment, text, mentions);
  addDefinitions(on(after), checked);
  // What a statement drops or renames exists only before it, and what it creates only after.
  for (const environment of before.catalog === after.catalog ? [before] : [before, after]) {
    addStatement(on(environment), statement.kind === 'createRoutine' ? { ...statement, body: undefined } : statement);
  }
  const hasVendorBody =
    statement.kind === 'procedural' || (statement.kind === 'createRoutine' && statement.body?.kind === 'procedural');
  if (hasVendorBody) {
    addVendorBody(on(statement.kind === 'createRoutine' ? { ...last, searchPath: before.searchPath } : after));
    return mentions;
  }
  if (statement.kind === 'do' && statement.code) addBlock(on(after), statement.code);
  if (statement.kind === 'createRoutine') addBodyOf(on({ ...last, searchPath: before.searchPath }), statement, after);
  return mentions;
}

function addDefinitions(into: Collector, { item, before, after }: CheckedStatement): void {
  for (const update of after.catalog.updatesSince(before.catalog)) {
    const places = update.kind === 'put' ? valueAt(after.places, update.object.id) : undefined;
    if (update.kind !== 'put' || !places) continue;
    const { object } = update;
    const add = ({ defined, altered = defined }: Places, name: string, column?: number): void => {
      const [written] = altered.source.item.text === item.text ? into.dottedName(altered.span) : [];
      if (written?.name === name) into.add(written, stored(column ? object.id : into.principal(object.id), column));
    };
    add(places, object.name);
    for (const { name, number } of object.kind === 'relation' ? object.columns : []) {
      const own = places.columns?.[number];
      if (own) add(own, name, number);
    }
  }
}

function addBodyOf(into: Collector, statement: CreateRoutine, after: Environment): void {
  const { start, end } = statement.name.span;
  const named = into.mentions.findLast(({ span }) => start <= span.start && span.end <= end)?.target;
  const routine = named?.kind === 'stored' ? after.catalog.get(named.id) : undefined;
  const code = statement.options.find((option) => option.kind === 'as')?.code;
  if (routine?.kind !== 'routine')
    addRoutine(into, headingOf(new Context(into.language, into.environment, into.text), statement), statement, code);
  else if (into.catalog.get(routine.id)) addRoutine(into, routine, statement, code);
  else
    addRoutine(
      into.inner(into.text, (offset) => offset, after),
      routine,
      statement,
      code,
    );
}
