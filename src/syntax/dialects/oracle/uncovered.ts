// Whether a text that the grammar refuses may yet be Oracle's.
import { RESERVED } from '../../../../grammars/oracle/keywords.js';
import type { Span } from '../../../diagnostics/span.js';
import { keywordSet } from '../../keywords.js';
import { type Blank, endsOperand, type Word } from './words.js';

/** Pairs of words that only a construct outside the grammar has. */
const MARKS = new Set(
  `MEMBER OF, SUBMULTISET OF, A SET, MULTISET UNION, MULTISET EXCEPT, MULTISET INTERSECT, FROM FIRST, FROM LAST,
  VERSIONS BETWEEN, VERSIONS PERIOD, IS DANGLING, NOT DANGLING, WITH READ, WITH CHECK, WITHOUT VALIDATION, ANALYTIC VIEW,
  GRAPH_TABLE (, CONTAINERS (, ) OVERLAPS, PARTITIONS ONLY, PARTITION ONLY, FOR INSERT,
  ( VALUES, JSON {, JSON [, BY ALL, BY NAME, BY POSITION, RETURNING OLD, RETURNING NEW, ONLY (, SHARDS (, ON CLUSTER, DROP IDENTITY, EXTERNAL (, JSON (`.split(
    /,\s+/,
  ),
);
const OPERATORS = keywordSet('like2 like4 likec submultiset');
/** The first words of the kinds of object for which the grammar has no rule. */
const OTHER_OBJECTS =
  keywordSet(`analytic attribute controlfile diskgroup edition flashback hierarchy indextype inmemory
  lockdown mle outline pfile pluggable pmem property resource restore rollback shared smallfile spfile vector json`);
const OTHER_COMMANDS = keywordSet('administer disassociate');
/** SQL reserves these, and PL/SQL lets them be names. */
const NAMES_IN_PLSQL = keywordSet(`access add audit column comment file immediate increment initial maxextents mlslabel
  modify noaudit offline online number rename rows session successful synonym trigger validate whenever row`);

function isPartitionedJoin(words: readonly Word[], at: number): boolean {
  const closing = words.findIndex(({ text }, index) => index > at && text === ')');
  return ['LEFT', 'RIGHT', 'FULL', 'ON'].includes(words[closing + 1]?.text ?? '');
}

function followsConstraint(words: readonly Word[], fault: Span): boolean {
  return words.some(
    ({ text, start }) =>
      start <= fault.start && ['PRIMARY', 'NOT', 'UNIQUE', 'CHECK', 'DEFAULT', 'CONSTRAINT'].includes(text),
  );
}

/** The construct outside the grammar that a text has, which was refused at `fault`. */
export function uncoveredIn(words: readonly Word[], fault: Span, inBlock: boolean): string | undefined {
  const [first = '', second = ''] = words
    .filter((word) => !['OR', 'REPLACE'].includes(word.text))
    .map((word) => word.text);
  if (OTHER_COMMANDS.has(first.toLowerCase())) return first;
  if (['CREATE', 'ALTER', 'DROP'].includes(first) && OTHER_OBJECTS.has(second.toLowerCase()))
    return `${first} ${second}`;
  for (const [at, word] of words.entries()) {
    const next = words[at + 1];
    const pair = `${word.text} ${next?.text}`;
    const isAtFault = word.start <= fault.start && fault.start < word.end;
    const isInString = isAtFault && word.kind === 'string' && /&\w/.test(word.text);
    // What stands after a fault cannot be its cause.
    const isBefore = word.start <= fault.end;
    if (isInString || (isBefore && word.text === '&' && next?.start === word.end))
      return 'a statement with a substitution variable';
    if (isBefore && word.text === '@' && next?.kind === 'word' && words[at - 1]?.kind === 'word')
      return 'a database link';
    if (first === 'CREATE' && pair === 'FOR EXCHANGE') return pair;
    const isBeforeQuery = first === 'CREATE' && second === 'TABLE' && fault.start <= word.start;
    if (isBeforeQuery && (pair === 'AS SELECT' || pair === 'AS WITH') && followsConstraint(words, fault))
      return 'CREATE TABLE AS with constraints';
    // A mark excuses only a fault that is at it, as the same words can be names elsewhere.
    const isNear =
      fault.start >= (words[at - 1] ?? word).start && fault.start <= (words[at + 3] ?? words.at(-1) ?? word).end;
    if (!isNear) continue;
    if (MARKS.has(pair)) return pair.replace(/ ?[()[{] ?/, '');
    if (OPERATORS.has(word.text.toLowerCase())) return word.text;
    if (first === 'CALL' && word.text === 'INTO' && isAtFault) return 'CALL with INTO';
    if (isAtFault && first === 'INSERT' && word.text === 'SET') return `${first} with ${word.text}`;
    if (first === 'ALTER' && pair === 'ANNOTATIONS (') return word.text;
    if (
      inBlock &&
      word.text === '(' &&
      words[at + 2]?.text === 'AS' &&
      words[at + 4]?.text === ')' &&
      words[at + 5]?.text === '.'
    )
      return 'the method of a supertype';
    if (isAtFault && word.text === '=>' && words.slice(0, at).some((each) => each.text === 'ORDER'))
      return 'a table as an argument';
    if (pair === 'SET (' && isAtFault) return 'the function SET';
    if (pair === 'PARTITION BY' && isPartitionedJoin(words, at)) return 'a partitioned outer join';
    if (inBlock && isAtFault && NAMES_IN_PLSQL.has(word.text.toLowerCase())) return `${word.text} as a name`;
    if (inBlock && (word.text === '=>' || pair === '( FOR')) return 'a qualified expression';
  }
  return undefined;
}

const RESERVED_WORDS = keywordSet(RESERVED);
/** Other dialects have these, and Oracle does not. */
const FOREIGN =
  keywordSet(`limit top ilike rlike regexp similar isnull notnull filter tablesample nolock output conflict
  duplicate recursive auto_increment autoincrement identity unsigned engine comment clustered nonclustered temp unlogged
  concurrently extension inherits btree gin gist go`);
/** These begin a statement or end a block, so a semicolon is missing before them. */
const STARTERS = keywordSet(`begin declare exec execute call merge truncate commit rollback savepoint prompt spool show
  end if elsif loop while return exception exit open close raise`);

/** With these, valid syntax can look just like a slip: `t QUALIFY a = 1` like an alias with no WHERE after it. */
const LOOKALIKES = keywordSet('qualify nested domain annotations precheck noprecheck invalidation sharing');

/** The grammar takes these for the start of a clause, though they are not reserved. */
const CLAUSE_WORDS =
  keywordSet(`model sample window offset fetch left right full outer inner cross natural at pivot unpivot
  partition subpartition log keep over within escape collate except ignore respect return returning day year`);

/** The word before a fault, if with another name in its place the text would be whole. */
export function clauseWordAsName(
  words: readonly Word[],
  at: number,
  fits: (blanks: readonly Blank[]) => boolean,
): string | undefined {
  const name = words[at - 1]?.text ?? '';
  if (!CLAUSE_WORDS.has(name.toLowerCase())) return undefined;
  // A name that nothing else uses is more likely the start of a clause that was left unfinished.
  const uses = words.filter(({ text }) => text === name);
  const isUsed = uses.length > 1 || [',', 'FROM'].includes(words[at]?.text ?? '');
  return isUsed && fits(uses.map((use) => ({ ...use, filler: 'X' }))) ? `${name} as a name` : undefined;
}

export function isLookalike(word: Word | undefined): boolean {
  return LOOKALIKES.has(word?.text.toLowerCase() ?? '');
}

export function isUnreserved(word: Word | undefined): boolean {
  return word?.kind === 'word' && !RESERVED_WORDS.has(word.text.toLowerCase());
}

/**
 * Oracle brings in new syntax with words that it does not reserve. So a fault may be such syntax if it is at one of
 * those, or just after one that the grammar has taken for an alias or for the name of something new.
 */
export function mayBeNewSyntax(words: readonly Word[], at: number, isDefinition: boolean): boolean {
  const [before, previous, word] = [words[at - 2], words[at - 1], words[at]];
  if (words.some(({ text }) => text === ':=')) return false;
  // A quote inside a string was not doubled.
  if (previous?.kind === 'string' && previous.end === word?.start) return false;
  const isIn = (list: ReadonlySet<string>, each: Word | undefined): boolean => list.has(each?.text.toLowerCase() ?? '');
  const isAlias = isUnreserved(previous) && endsOperand(before) && (before?.kind !== 'word' || isUnreserved(before));
  if (isIn(FOREIGN, word) || isIn(STARTERS, word) || (word?.kind === 'punctuation' && word.text !== '(')) return false;
  if (isIn(FOREIGN, previous) || (isAlias && isIn(STARTERS, previous))) return false;
  return isUnreserved(word) || isAlias || (isDefinition && isUnreserved(previous));
}
