// Tells valid syntax that the grammar lacks from a mistake, by the place where the grammar stops.
//
// The grammar has the whole of the language's fixed part: clauses, operators and control flow. Versions add to it in few
// places: options, which the grammar skips; kinds of object; and built-ins with a syntax of their own. At those an unknown
// word is taken on trust, unless it is near a known one or is another dialect's.
import { RESERVED } from '../../../../grammars/sqlserver/keywords.js';
import type { Span } from '../../../diagnostics/span.js';
import { nearestNames } from '../../../diagnostics/wording.js';
import { keywordSet } from '../../keywords.js';
import type { Parser } from '../../parse.js';
import { closingOf } from '../parentheses.js';
import { openAt, type Word } from './words.js';

/** A statement that the grammar has refused. */
export interface Refused {
  readonly parser: Parser;
  readonly text: string;
  readonly words: readonly Word[];
  /** The place among the words of the one that did not fit, or -1. */
  readonly at: number;
  /** Whether a name may be that of a built-in which we lack. */
  readonly mayBeBuiltin: (name: string) => boolean;
}

/** A part of a text, and what to read in its place. Spaces fill the rest, so that no offset changes. */
export interface Patch extends Span {
  readonly filler?: string;
}

const RESERVED_WORDS = keywordSet(RESERVED);
const DEFINING = keywordSet('create alter drop');
const FOREIGN_KINDS =
  keywordSet(`extension domain temp temporary unlogged global local recursive policy tablespace package
  publication subscription collation operator cast language virtual force`);
const PROCEDURE_WORDS = keywordSet('exec execute proc procedure');
const PSEUDOCOLUMNS = keywordSet('$identity $rowguid $node_id $edge_id $from_id $to_id $partition');
const HINT_WORDS = keywordSet('holdlock index');
const CURRENCY = /^\p{Sc}\d*$/u;

export const isMoney = (word: string): boolean => word.length > 1 && CURRENCY.test(word);

function isUnknownKind({ parser, text, words, at }: Refused): boolean {
  const [verb, kind, name] = words;
  if (at !== 1 || !DEFINING.has(verb?.text ?? '') || kind?.kind !== 'word' || !name) return false;
  const isNamed =
    name.kind === 'quoted' || (name.kind === 'word' && (name.text === 'index' || !RESERVED_WORDS.has(name.text)));
  const isOurs =
    RESERVED_WORDS.has(kind.text) || nearestNames(kind.text, parser.keywordsAt(text, kind.start)).length > 0;
  return isNamed && !isOurs && !FOREIGN_KINDS.has(kind.text);
}

/** Where a call that holds the fault opens, if it may be of a built-in that we lack, and `marker` could stand in its place. */
function unknownCall({ parser, text, words, at, mayBeBuiltin }: Refused, marker: string): number | undefined {
  const [opener = 0] = openAt(words, at);
  const [name, fault] = [words[opener - 1], words[at]];
  if (name?.kind !== 'word' || !fault || fault.flaw || [',', ')'].includes(fault.text)) return undefined;
  const keywords = parser.keywordsAt(text, name.start);
  const isKeyword = RESERVED_WORDS.has(name.text) || keywords.includes(name.text);
  if (!keywords.includes(marker) || isKeyword || !mayBeBuiltin(name.text)) return undefined;
  const end = words[closingOf(words, opener)]?.end;
  const withComma = `${text.slice(0, fault.start)},${text.slice(fault.start, end)}`;
  return end === undefined || parser.fit(withComma).refusedAt === undefined ? undefined : opener;
}

/** A way to read on past the fault, so that the rest of the statement is checked. */
export function patchFor(refused: Refused): Patch | undefined {
  const { parser, text, words, at } = refused;
  const [before, fault, next] = [words[at - 1], words[at], words[at + 1]];
  if (!fault || !before) return undefined;
  // A name may leave out its first parts.
  const startsName = next?.start === fault.end && (before.end < fault.start || ['(', ','].includes(before.text));
  if (fault.text === '.' && startsName && before.text !== '.') return fault;
  if (isMoney(before.text) && fault.kind === 'number' && before.end === fault.start)
    return { start: before.start, end: before.start + 1, filler: '$' };
  // An exponent may have no digits.
  if (fault.flaw === 'junk' && fault.text.endsWith('e')) return { ...fault, filler: fault.text.slice(0, -1) };
  // The functions of ODBC may have reserved words for names.
  if (before.text === 'fn' && words[at - 2]?.text === '{') return { ...fault, filler: 'f' };
  // A backslash that ends a line goes on with a binary constant.
  if (fault.text === '\\' && before.kind === 'bits' && next && text.slice(fault.end, next.start).includes('\n'))
    return { start: fault.start, end: next.end };
  const [opener = 0] = openAt(words, at);
  const [open, close] = [words[opener], words[closingOf(words, opener)]];
  // Hints may stand without WITH, after a table or its alias.
  const isAfterTable = () => open && parser.keywordsAt(text, open.start).includes('tablesample');
  if (HINT_WORDS.has(fault.text) && open?.text === '(' && close && isAfterTable())
    return { start: open.start, end: close.end };
  return open && close && unknownCall(refused, 'case') !== undefined
    ? { start: open.end, end: close.start }
    : undefined;
}

/** `CREATE TABLE t (a, b) WITH (...) AS SELECT`, whose columns have no types. */
function isTableOfQuery(words: readonly Word[]): boolean {
  const isAs = ({ text }: Word, at: number): boolean =>
    text === 'as' && words[at - 1]?.text === ')' && words[at + 1]?.text === 'select';
  return words[1]?.text === 'table' && words.some(isAs);
}

/** In `INSERT f(1) VALUES`, values stand where the names of columns would. */
function isArgumentOfTarget(words: readonly Word[], at: number): boolean {
  const isValue =
    ['integer', 'number', 'string', 'parameter'].includes(words[at]?.kind ?? '') || words[at]?.text === ')';
  const after = words.findIndex(({ text }) => text === ')') + 1;
  const hasRows = ['values', 'select', 'default', '('].includes(words[after]?.text ?? '');
  return isValue && hasRows && words.findIndex(({ text }) => text === '(') === at - 1 && words[at - 3]?.text === '.';
}

/** What the statement has that is valid, and keeps it from being read. */
export function uncoveredIn(refused: Refused): string | undefined {
  const { words, at } = refused;
  const word = (place: number): string => words[place]?.text ?? '';
  // What sqlcmd puts in the place of `$(name)` is not known.
  if (
    words.some(
      ({ text, end }, place) => text.endsWith('$') && word(place + 1) === '(' && words[place + 1]?.start === end,
    )
  )
    return 'a statement with a variable of sqlcmd';
  const isNumber = ({ kind }: Word, place: number): boolean => kind === 'integer' && word(place - 1) === ';';
  if (words.slice(0, 2).some(({ text }) => PROCEDURE_WORDS.has(text)) && words.some(isNumber))
    return 'a numbered procedure';
  if (at < 0) return undefined;
  if (PSEUDOCOLUMNS.has(word(at))) return word(at);
  if (isUnknownKind(refused)) return `${word(0)} ${word(1)}`.toUpperCase();
  if (word(0) === 'create' && word(1) === 'schema' && word(at) === 'create') return 'CREATE SCHEMA with its objects';
  if (word(0) === 'create' && isTableOfQuery(words)) return 'CREATE TABLE ... AS';
  if (word(0) === 'create' && word(at - 1) === 'timestamp' && [',', ')', 'not', 'null'].includes(word(at)))
    return 'a timestamp column with no name';
  const nearby = [at - 2, at - 1, at].map((place) => `${word(place)} ${word(place + 1)}`);
  if (nearby.includes('graph path') || nearby[1] === 'for path') return 'a graph query';
  if (word(0) === 'alter' && word(at + 1) === 'cluster' && word(at + 2) === 'by') return 'CLUSTER BY';
  if (word(0) === 'insert' && isArgumentOfTarget(words, at)) return 'a write to a function';
  if (word(0) === '{') return 'this ODBC escape';
  const source = unknownCall(refused, 'openjson');
  return source === undefined ? undefined : word(source - 1).toUpperCase();
}
