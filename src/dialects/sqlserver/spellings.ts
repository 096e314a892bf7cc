// Names compare in lower case. For listings and messages, each new object keeps its name as the statement wrote it.
import type { Catalog } from '../../catalog/catalog.js';
import { memoize } from '../../catalog/memoize.js';
import type { CatalogObject } from '../../catalog/objects/index.js';
import type { StatementRule } from '../../check/rules.js';
import type { Span } from '../../diagnostics/span.js';
import { withSpelling } from '../../diagnostics/wording.js';
import { tokenAt } from '../../syntax/lexer.js';
import { COLUMNS_OF } from './type-names.js';

/** The names in a part of a text, by their lower case. The first spelling wins. */
function spellingsIn(text: string, { start, end }: Span): Map<string, string> {
  const found = new Map<string, string>();
  for (
    let token = tokenAt(text, start, 'brackets');
    token && token.start < end;
    token = tokenAt(text, token.end, 'brackets')
  ) {
    const written = text.slice(token.start, token.end);
    const name =
      token.kind === 'word'
        ? written
        : token.kind === 'parameter'
          ? written.slice(1)
          : written.slice(written.startsWith("N'") ? 2 : 1, -1);
    if (token.kind !== 'comment' && !found.has(name.toLowerCase())) found.set(name.toLowerCase(), name);
  }
  return found;
}

const spellingsByCatalog = new WeakMap<Catalog, Map<string, string>>();

function findSpelling(catalog: Catalog, name: string): string | undefined {
  const isIt = (each: { readonly name?: string | undefined; readonly spelling?: string | undefined }): boolean =>
    each.name === name && each.spelling?.toLowerCase() === name;
  for (const kind of ['relation', 'type', 'schema', 'routine'] as const)
    for (const object of catalog.list(kind)) {
      const parts = object.kind === 'relation' ? object.columns : object.kind === 'routine' ? object.parameters : [];
      const found = isIt(object) ? object : parts.find(isIt);
      if (found) return found.spelling;
    }
  return undefined;
}

/** Of objects and columns that share a name, any one's spelling serves. */
export function spellName(catalog: Catalog, name: string): string {
  const known = memoize(spellingsByCatalog, catalog, () => new Map());
  const spelling = known.get(name) ?? findSpelling(catalog, name) ?? name;
  known.set(name, spelling);
  return spelling;
}

/** A message shows a name as the statement has it, or else as the catalog does. */
export const spellMessages: StatementRule = (cx, statement, next) => {
  let own: Map<string, string> | undefined;
  const spelling = (name: string): string => {
    const mark = name.startsWith('@') ? '@' : '';
    const bare = name.slice(name.startsWith(COLUMNS_OF) ? COLUMNS_OF.length : mark.length);
    own ??= spellingsIn(cx.text, statement.span);
    return mark + (own.get(bare) ?? spellName(cx.catalog, bare));
  };
  return withSpelling(spelling, () => next(statement));
};

export const keepSpellings: StatementRule = (cx, statement, next) => {
  const { catalog: before } = cx;
  const answer = next(statement);
  const ids = new Set(cx.updates.flatMap((update) => (update.kind === 'put' ? update.object.id : [])));
  if (ids.size === 0 || cx.failed) return answer;
  const spellings = spellingsIn(cx.text, statement.span);
  const spell = <Named extends { readonly name?: string | undefined; readonly spelling?: string | undefined }>(
    named: Named,
  ): Named => {
    const { name = '', spelling } = named;
    // An index is kept under its table's name, a dot and its own.
    const written =
      spellings.get(name) ??
      name
        .split('.')
        .map((part) => spellings.get(part) ?? part)
        .join('.');
    return spelling?.toLowerCase() === name || written === name ? named : { ...named, spelling: written };
  };
  for (const id of ids) {
    const object = cx.catalog.get(id);
    if (!object) continue;
    const old = before.get(id);
    let cased: CatalogObject = old?.name === object.name && old.spelling === object.spelling ? object : spell(object);
    if (cased.kind === 'routine') cased = { ...cased, parameters: cased.parameters.map(spell) };
    if (cased.kind === 'relation' && cased.columns.some((column) => spell(column) !== column))
      cased = { ...cased, columns: cased.columns.map(spell) };
    if (cased !== object) cx.put(cased);
  }
  return answer;
};
