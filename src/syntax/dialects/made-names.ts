// The objects that a text makes, where no grammar reads it: in a statement that we do not check, and in its strings.
import { keywordSet } from '../keywords.js';
import type { SyntaxRules } from '../rules.js';
import { type Token, tokens } from '../tokens.js';

export interface MadeName {
  readonly text: string;
  readonly isSchema: boolean;
}

const MODIFIERS = keywordSet(`or replace alter public private global local temporary materialized editionable
  noneditionable editioning no force noforce immutable blockchain sharded duplicated json relational duality collection
  analytic external`);
const KINDS = keywordSet(
  'table view sequence type function procedure proc synonym package domain schema queue aggregate',
);
const DEEPEST_STRING = 3;

/** What stands between a string's quotes. Oracle's `q'[...]'` doubles none. */
export function contentOf(string: string): string {
  const opening = string.indexOf("'") + 1;
  const isRaw = string.charAt(opening - 2).toLowerCase() === 'q';
  return isRaw ? string.slice(opening + 1, -2) : string.slice(opening, -1).replaceAll("''", "'");
}

export function namesMadeIn(text: string, rules: SyntaxRules, depth = 0): MadeName[] {
  const all = tokens(text, rules).filter(({ kind }) => kind !== 'comment');
  const written = (token: Token | undefined): string => text.slice(token?.start ?? 0, token?.end ?? 0);
  const word = (at: number): string => written(all[at]).toLowerCase();

  const madeAfter = (create: number): MadeName[] => {
    let at = create + 1;
    while (MODIFIERS.has(word(at))) at++;
    const kind = word(at++);
    if (!KINDS.has(kind) || word(at) === 'body') return [];
    if (word(at) === 'if' && word(at + 1) === 'not') at += 3;
    while (word(at + 1) === '.') at += word(at + 2) === '.' ? 3 : 2;
    const [name, isSchema] = [written(all[at]), kind === 'schema'];
    if (all[at]?.kind === 'word') return [{ text: rules.foldName(name), isSchema }];
    const quoted = name.slice(1, -1);
    return all[at]?.kind === 'quoted' ? [{ text: rules.foldQuotedName?.(quoted) ?? quoted, isSchema }] : [];
  };

  return all.flatMap((token, at) => {
    if (token.kind !== 'string') return word(at) === 'create' ? madeAfter(at) : [];
    const mayMake = depth < DEEPEST_STRING && word(at).includes('create');
    return mayMake ? namesMadeIn(contentOf(written(token)), rules, depth + 1) : [];
  });
}
