// The tables and columns that can be named at the cursor.
import type { Field, Oid } from '../../catalog/typed/type.js';
import type { Probe, Reach } from '../../check/scope/scope.js';
import { checkStatement } from '../../check/statement.js';
import { fieldsOf } from '../../types/kinds.js';
import { relationNamed, type StatementContext } from '../context.js';
import { type Repaired, repair } from '../repair.js';
import { isName, nameOf, type Word, wordsOf } from '../words.js';
import type { CursorWord } from './cursor-word.js';
import { CURSOR_NAME } from './expected-name.js';
import type { Candidate } from './rank.js';

/** Something that gives rows, under the name by which the statement knows it. */
export interface Visible {
  readonly name: string;
  readonly columns: readonly (Field & { readonly number?: number })[];
  readonly relation?: Oid | undefined;
  /** False when its columns can only be reached through its name. */
  readonly bare?: boolean;
  /** It belongs to a query further out. */
  readonly outer?: boolean;
}

export interface Scope {
  readonly tables: readonly Visible[];
  readonly ctes: readonly Visible[];
  /** The result's columns, where they can be named. */
  readonly outputs: readonly Field[];
}

class ScopeFound {
  constructor(readonly reach: Reach) {}
}

/** Asks the checker what it sees when it resolves the name at `offset`. Undefined if it never gets that far. */
function scopeAt(
  { language, environment }: StatementContext,
  { statement, text }: Repaired,
  offset: number,
): Scope | undefined {
  const probe: Probe = ({ start, end }, _what, reach) => {
    // To go on would only word an error about the made-up name, which takes long in a large schema.
    if (start <= offset && offset < end) throw new ScopeFound(reach());
  };
  try {
    checkStatement(language, environment, statement, text, { probe });
    return undefined;
  } catch (thrown) {
    if (!(thrown instanceof ScopeFound)) throw thrown;
    return {
      ...thrown.reach,
      tables: thrown.reach.tables.map((table) => ({ ...table, relation: table.relation?.id })),
    };
  }
}

type Site = Pick<CursorWord, 'start' | 'head' | 'tail'>;

/** `repaired` is the statement with `CURSOR_NAME` at the site. */
export function scopeIn(context: StatementContext, { start, head, tail }: Site, repaired: Repaired | undefined): Scope {
  const seen = repaired && scopeAt(context, repaired, start);
  return (
    seen ?? {
      tables: tablesAmong(context, wordsOf(`${head}${CURSOR_NAME} ${tail}`, context.syntax)),
      ctes: [],
      outputs: [],
    }
  );
}

/** What a name at the site would see. */
export function scopeAtWord(context: StatementContext, site: Site): Scope {
  const head = /\w$/.test(site.head) ? `${site.head} ` : site.head;
  const through = head + CURSOR_NAME;
  const outcome = repair(context.language.parser, context.parseOptions, `${through} ${site.tail}`, through.length);
  return scopeIn(context, { ...site, head, start: head.length }, outcome.ok ? outcome : undefined);
}

/** A body's variables, or the fields of the one that the qualifiers name. */
export function variableCandidates(context: StatementContext, qualifiers: readonly string[]): Candidate[] {
  let fields = context.variables ?? [];
  for (const qualifier of qualifiers) {
    const type = fields.find(({ name }) => name === qualifier)?.type;
    fields = (type && fieldsOf(context.lookup.catalog, type)) ?? [];
  }
  if (qualifiers.length > 0) return fieldCandidates(context, fields, 'field');
  // NEW and OLD need no quotes here.
  return fields.map(({ name, type }) => ({
    name,
    text: name === 'new' || name === 'old' || name.startsWith(':') ? name : undefined,
    kind: 'variable',
    detail: () => context.show(type),
  }));
}

const BEFORE_A_TABLE: ReadonlySet<string | undefined> = new Set([
  'from',
  'join',
  'update',
  'into',
  'using',
  'table',
  'on',
  'only',
]);

/** The known tables that the words name, with their aliases: the next best thing where the checker cannot help. */
export function tablesAmong(context: StatementContext, words: readonly Word[]): Visible[] {
  const { syntax } = context;
  const found: Visible[] = [];
  let listEnd = -1;
  for (const [index, word] of words.entries()) {
    if (!BEFORE_A_TABLE.has(word.keyword) && !(word.text === ',' && index === listEnd)) continue;
    const parts: string[] = [];
    let at = index;
    do {
      const part = words[at + 1];
      if (isName(part)) parts.push(nameOf(part, syntax));
      at += 2;
    } while (words[at]?.text === '.');
    const relation = relationNamed(context, parts);
    if (!relation) continue;
    if (words[at]?.keyword === 'as') at++;
    const next = words[at];
    const alias = isName(next) && next.keyword !== 'set' ? nameOf(next, syntax) : undefined;
    // A reserved word would need its quotes to be an alias.
    const aliased = alias !== undefined && (next?.kind === 'quoted' || syntax.quoteName(alias) === alias);
    found.push({ name: aliased ? alias : relation.name, columns: relation.columns, relation: relation.id });
    listEnd = aliased ? at + 1 : at;
  }
  return found;
}

export function fieldCandidates(
  { show }: StatementContext,
  fields: readonly Field[],
  kind: 'column' | 'field' = 'column',
): Candidate[] {
  return fields.map(({ name, type }) => ({ name, kind, detail: () => show(type) }));
}

/** The columns, and then the tables' names. A column whose bare name is not its alone comes with its table's. */
export function scopeCandidates({ syntax, show, lookup }: StatementContext, { tables }: Scope): Candidate[] {
  const open = tables.filter(({ bare }) => bare !== false);
  const uses = new Map<string, number>();
  for (const { name } of open.flatMap((table) => table.columns)) uses.set(name, (uses.get(name) ?? 0) + 1);
  const owners = (name: string): Visible[] =>
    tables.filter((table) => table.name && table.columns.some((column) => column.name === name));
  const columns = open.flatMap((table) =>
    table.columns.flatMap(({ name, type }): Candidate[] => {
      if (uses.get(name) === 1) {
        const from = (): string =>
          tables.length > 1 && owners(name).length === 1 ? `  of ${owners(name)[0]?.name}` : '';
        return [{ name, kind: 'column', detail: () => show(type) + from() }];
      }
      return (table.name ? [table] : owners(name)).map((owner) => ({
        name,
        text: `${syntax.quoteName(owner.name)}.${syntax.quoteName(name)}`,
        kind: 'column',
        detail: () => show(owner.columns.find((column) => column.name === name)?.type ?? type),
      }));
    }),
  );
  const names = tables.flatMap(({ name, relation }): Candidate[] => {
    const table = relation ? lookup.catalog.get(relation)?.name : undefined;
    return name
      ? [{ name, kind: table === name ? 'table' : 'alias', detail: () => (table === name ? undefined : table) }]
      : [];
  });
  return [...columns, ...names];
}
