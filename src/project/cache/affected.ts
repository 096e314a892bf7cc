// Which queries a change of the schema can concern. A query reaches objects only through the names in its text, so
// this works back from what changed to all the names that lead to it, and nothing is recorded while queries are checked.
import { type Catalog, isBuiltin } from '../../catalog/catalog.js';
import { memoize } from '../../catalog/memoize.js';
import type { CatalogObject, ObjectKind } from '../../catalog/objects/index.js';
import type { Routine } from '../../catalog/objects/routine.js';
import { SYSTEM_SCHEMA } from '../../catalog/typed/type.js';
import { Context, type Language } from '../../check/context.js';
import type { Environment } from '../../check/environment.js';
import { callMayRunDdl } from '../../check/plpgsql/decide/runs-ddl.js';
import { hasStandardStrings } from '../../session/statement.js';
import { isSameData } from './same-data.js';

const FOUND_BY_NAME: readonly ObjectKind[] = ['relation', 'type', 'routine'];
const FOUND_BY_OWNER: readonly ObjectKind[] = ['constraint', 'trigger', 'rule', 'policy', 'statistics'];

/** A long name is cut to 63 bytes, so only its start is compared. This many characters always fit. */
const COMPARED_LENGTH = 15;
const LONGEST_UNCUT = 60;
const WORD = /[\w\u0080-\uffff]+/g;
/** Stands for every word, in a text whose escapes could spell any name. */
const ANY_WORD = '';

function shortened(word: string): string {
  const isCut = word.length > COMPARED_LENGTH && new TextEncoder().encode(word).length >= LONGEST_UNCUT;
  return (isCut ? word.slice(0, COMPARED_LENGTH) : word).toLowerCase();
}

/** Strings count too, as a name may stand in one. */
function wordsIn(text: string): string[] {
  const words = (text.match(WORD) ?? []).map(shortened);
  // With escapes, or over two lines of one string, a name need not be spelt as it is.
  const mayHide = (text.includes('\\') && /\be'/i.test(text)) || /u&['"]|'\s*\n\s*'/i.test(text);
  return mayHide ? [...words, ANY_WORD] : words;
}

/** A word that each text has which names the object. */
function wordOf({ name }: CatalogObject): string | undefined {
  const [word] = name.match(WORD) ?? [];
  return word && shortened(word);
}

/** Any query can meet a cast, an operator or a schema without naming it, and prints the names of built-in types. */
function concernsAll({ id, kind, name }: CatalogObject, catalog: Catalog): boolean {
  if (isBuiltin(id) || !(FOUND_BY_NAME.includes(kind) || FOUND_BY_OWNER.includes(kind))) return true;
  return kind === 'type' && catalog.named('type', SYSTEM_SCHEMA, name).length > 0;
}

/** No answer rests on what a foreign key refers to, or on an event trigger, a publication or the like. */
function passesOn(user: CatalogObject): boolean {
  return user.kind !== 'named' && !(user.kind === 'constraint' && user.references);
}

/** The objects whose meaning for a query includes that of this one. */
function usersOf(object: CatalogObject, catalog: Catalog): CatalogObject[] {
  const { id, kind, name, owner } = object;
  const family = object.kind === 'relation' ? [...object.parents, object.rowType] : [];
  return [
    ...[owner, ...family].flatMap((each) => (each ? (catalog.get(each) ?? []) : [])),
    ...catalog.children(id),
    ...catalog.dependents(id).filter(passesOn),
    // One may hide the other, which is then printed with its schema.
    ...(FOUND_BY_NAME.includes(kind)
      ? catalog.list('schema').flatMap((each) => catalog.named(kind, each.id, name))
      : []),
  ].filter((user) => !isBuiltin(user.id));
}

function routinesByWord(routines: readonly Routine[]): Map<string, Routine[]> {
  const byWord = new Map<string, Routine[]>();
  for (const routine of routines) {
    const words = routine.body?.kind === 'code' ? wordsIn(routine.body.text) : [];
    for (const word of new Set(words)) memoize(byWord, word, () => []).push(routine);
  }
  return byWord;
}

function withoutCatalog({ catalog, places, definition, ...rest }: Environment): object {
  return rest;
}

/** A test of whether a query's answer may differ between two environments, or undefined if that of any query may. */
export function affectedQueries(
  before: Environment,
  after: Environment,
  language: Language,
): ((text: string) => boolean) | undefined {
  if (language.parser.rules.grammar !== 'postgres' || !hasStandardStrings(after)) return undefined;
  if (!isSameData(withoutCatalog(before), withoutCatalog(after))) return undefined;
  const { catalog } = after;
  const affected = new Set<CatalogObject>();
  for (const update of catalog.updatesSince(before.catalog)) {
    const id = update.kind === 'put' ? update.object.id : update.id;
    const versions = [before.catalog.get(id), catalog.get(id)];
    if (!isSameData(versions[0], versions[1])) for (const each of versions) if (each) affected.add(each);
  }
  if (affected.size === 0) return () => false;
  if ([...affected].some((object) => concernsAll(object, catalog))) return undefined;

  const routines = catalog.defined().filter((object) => object.kind === 'routine');
  const byWord = routinesByWord(routines);
  // What runs DDL is followed with its values, and may read all of the catalog.
  const cx = new Context(language, after, '');
  for (const routine of routines) if (callMayRunDdl(cx, routine.id)) affected.add(routine);
  for (const routine of byWord.get(ANY_WORD) ?? []) affected.add(routine);
  const words = new Set([ANY_WORD]);
  // The set grows while it is read. What has not changed has the same users in both catalogs.
  for (const object of affected) {
    if (!FOUND_BY_NAME.includes(object.kind) && !FOUND_BY_OWNER.includes(object.kind)) return undefined;
    for (const user of usersOf(object, catalog)) affected.add(user);
    if (!FOUND_BY_NAME.includes(object.kind)) continue;
    const word = wordOf(object);
    if (!word) return undefined;
    words.add(word);
    for (const routine of byWord.get(word) ?? []) affected.add(routine);
  }
  return (text) => wordsIn(text).some((word) => words.has(word));
}
