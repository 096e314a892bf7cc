// A semicolon is optional, so a statement also ends where a reserved word starts the next. IF, ELSE, BEGIN and END are
// items of their own, so that each statement under them is checked.
import { keywordSet } from '../../keywords.js';
import { tokenAt } from '../../lexer.js';
import {
  type Boundaries,
  LAST,
  type Lexeme,
  NEXT,
  PART,
  SKIP,
  type Surroundings,
  type Verdict,
} from '../../script/token-splitter.js';
import { wordsOf } from './words.js';

const STARTERS = keywordSet(`select insert update delete merge create alter drop declare set print exec execute if else
  while begin end commit rollback save use grant deny revoke truncate raiserror return dbcc bulk backup restore checkpoint
  open close fetch deallocate goto break continue waitfor reconfigure kill revert setuser shutdown readtext writetext
  updatetext lineno add enable disable`);
/** These start a statement only after a semicolon, or after the condition of IF or WHILE. */
const AFTER_CONDITION = keywordSet('throw with enable disable');
const WRITES = keywordSet('select insert update delete merge');
/** After these, something more must come. */
const JOINERS = keywordSet('. , union except intersect as for with then or bulk');
/** What ALTER or DROP can name inside an ALTER. */
const PARTS = keywordSet('column filter block');
const ENDS_IN_VALUE = keywordSet('if while set print declare raiserror');
/** After these, THROW cannot be read as a name. */
const TAKES_NO_ALIAS = keywordSet('throw print raiserror');
const MODULES = keywordSet('proc procedure function trigger');
const KEY_ACTIONS = keywordSet('no cascade set');
/** What a DROP names when it is a statement, and no part of an ALTER. */
const DROPPED =
  keywordSet(`table view index proc procedure function trigger type schema sequence database user login synonym
  statistics role assembly`);
const ADDED = keywordSet('signature counter sensitivity');
const ALTER_TABLE_ACTIONS = 'add alter drop check nocheck enable disable switch set rebuild split merge'.split(' ');
const SCHEMA_ELEMENTS = keywordSet('create grant deny revoke select');
/** The most words that it takes to tell a kind of statement. */
const HEAD_WORDS = 4;
const TRANSACTION_WORDS = keywordSet('tran transaction distributed dialog conversation');

/** The line that starts at a word, if it is GO with no more than a count. */
function goLine(token: Lexeme, around: Surroundings): string | undefined {
  const line = token.text === 'go' ? around.lineFrom(token) : undefined;
  const rest = wordsOf(line ?? '').slice(1);
  if (rest[0]?.kind === 'integer') rest.shift();
  if (rest[0]?.text === ';') rest.shift();
  return rest.length === 0 ? line : undefined;
}

/** The line that starts at a token, if it is a command of sqlcmd. A few need no colon. */
function commandLine(token: Lexeme, around: Surroundings): string | undefined {
  const { text, end } = token;
  if (text === ':' || (text === '!' && around.window[end] === '!')) return around.lineFrom(token);
  const line = text === 'quit' || text === 'exit' ? around.lineFrom(token) : undefined;
  return line !== undefined && wordsOf(line).length === 1 ? line : undefined;
}

/** The file of sqlcmd's `:r`, unless a variable is part of its name. */
function includedBy(line: string): string | undefined {
  const [, command] = wordsOf(line);
  const written = command?.text === 'r' ? line.slice(command.end).trim() : '';
  const path = written.startsWith('"') && written.endsWith('"') ? written.slice(1, -1) : written;
  return path.includes('$') ? undefined : path;
}

function isLabel(token: Lexeme, next: Lexeme | undefined): boolean {
  return token.kind === 'word' && next?.text === ':' && next.start === token.end;
}

/** After CREATE SCHEMA, a table or view that names no schema goes into the new one. */
function makesBareName(create: Lexeme, around: Surroundings): boolean {
  const kind = around.following(create);
  const name = kind && ['table', 'view'].includes(kind.text) ? around.following(kind) : undefined;
  return !!name && around.window[name.end] !== '.';
}

/** What has been read of one statement, outside parentheses. */
class Reading {
  readonly head: string[] = [];
  verb = '';
  previous = '';
  beforePrevious = '';
  depth = 0;
  cases = 0;
  wholeBatch = false;
  /** It is a CREATE SCHEMA with objects in it. */
  holdsObjects = false;
  /** The depth inside OPENROWSET, where semicolons part the name of the server from the login. */
  rowsetDepth = 0;
  private last = '';
  /** It could end here, and no subquery could go on with it. */
  takesNoSubquery = false;
  readonly seen = new Set<string>();

  note({ text, kind }: Lexeme): void {
    if (text === '(' || text === '{') this.depth++;
    if (text === ')' || text === '}') this.depth = Math.max(0, this.depth - 1);
    if (text === '(' && this.last === 'openrowset') this.rowsetDepth = this.depth;
    if (this.depth < this.rowsetDepth) this.rowsetDepth = 0;
    this.last = text;
    if (this.depth > 0) return;
    this.wholeBatch ||= MODULES.has(text) && ['create', 'alter', 'create or alter'].includes(this.head.join(' '));
    if (this.head.length < HEAD_WORDS) this.head.push(text);
    const opensQuery = text === 'with' && (this.previous === 'as' || this.previous === 'for');
    if (this.verb === '' || opensQuery || (this.verb === 'with' && WRITES.has(text))) this.verb = text;
    else if (kind === 'word' && this.seen.size < 200) this.seen.add(text);
    if (text === 'case') this.cases++;
    if (text === 'end' && this.cases > 0) this.cases--;
    const isOperand = text === ')' || text === 'null' || !['word', 'quoted', 'operator', 'punctuation'].includes(kind);
    const isCall = (this.verb === 'exec' || this.verb === 'execute') && this.head.length > 1;
    this.takesNoSubquery = isCall || (isOperand && this.cases === 0 && ENDS_IN_VALUE.has(this.verb));
    this.beforePrevious = this.previous;
    this.previous = text;
  }

  startsWith(verb: string, kind: string): boolean {
    return this.head[0] === verb && this.head[1] === kind;
  }

  private hasSeen(...words: string[]): boolean {
    return words.some((word) => this.seen.has(word));
  }

  /** Whether a word that can start a statement goes on with this one. */
  continuesWith(word: string, next: string | undefined, afterNext: string | undefined): boolean {
    const { verb, previous } = this;
    if (this.depth > 0 || this.cases > 0 || JOINERS.has(previous) || verb === 'merge') return true;
    if (this.startsWith('set', 'offsets') && previous === 'offsets') return true;
    if (verb === 'with') return WRITES.has(word);
    if (verb === 'grant' || verb === 'deny' || verb === 'revoke') return !this.hasSeen('to', 'from');
    const isOfGroup = word === 'grant' || word === 'deny' || previous === 'grant' || previous === 'deny';
    if (isOfGroup && this.startsWith('alter', 'availability')) return true;
    if (this.holdsObjects && SCHEMA_ELEMENTS.has(word)) return true;
    const awaitsAction = this.startsWith('alter', 'table') && !this.hasSeen(...ALTER_TABLE_ACTIONS);
    if (awaitsAction) return true;
    switch (word) {
      case 'select':
      case 'exec':
      case 'execute':
        if (previous === 'all' && this.beforePrevious === 'union') return true;
        return verb === 'insert' && !this.hasSeen('values', 'select', 'exec', 'execute');
      case 'insert':
        return previous === 'after';
      case 'delete':
      case 'update':
        if (next === '(' && word === 'update') return true;
        if (verb !== 'select' && (previous === 'after' || previous === 'before' || next === 'population')) return true;
        return previous === 'on' && KEY_ACTIONS.has(next ?? '') && verb !== 'set';
      case 'set':
        if (this.beforePrevious === 'on' && (previous === 'delete' || previous === 'update')) return true;
        if (verb === 'update') return !this.hasSeen('set', 'statistics');
        return next === '(' || (this.startsWith('alter', 'database') && !this.hasSeen('set'));
      case 'alter':
      case 'drop':
        return verb === 'alter' && (PARTS.has(next ?? '') || (word === 'drop' && !DROPPED.has(next ?? '')));
      case 'if':
        return next === 'exists' && afterNext !== '(';
      case 'end':
        return this.beforePrevious === 'as' && this.hasSeen('generated');
      case 'fetch':
        return previous === 'row' || previous === 'rows' || next === 'approx' || next === 'approximate';
      case 'bulk':
        return next !== 'insert';
      case 'add':
        return !ADDED.has(next ?? '') || verb === 'alter';
      case 'enable':
      case 'disable':
        return next !== 'trigger';
      default:
        return word === 'merge' && (next === 'join' || next === 'range');
    }
  }
}

export class BatchBoundaries implements Boundaries {
  conditional = false;
  private reading = new Reading();
  /** For each open BEGIN, whether it is under a condition. */
  private blocks: boolean[] = [];
  private afterCondition = false;

  begin(token: Lexeme, around: Surroundings): Verdict {
    const { text } = token;
    const line = commandLine(token, around) ?? goLine(token, around);
    if (line !== undefined) return this.toolLine(token, line);
    if (text === ';') return SKIP;
    const next = around.following(token);
    if (next && isLabel(token, next)) return { kind: 'skip', to: next.end };

    this.conditional = this.afterCondition || (this.blocks.at(-1) ?? false);
    this.afterCondition = text === 'if' || text === 'else' || text === 'while';
    this.reading = new Reading();
    this.reading.note(token);
    const isBracket = (text === 'begin' || text === 'end') && !TRANSACTION_WORDS.has(next?.text ?? '');
    if (!isBracket) return text === 'else' ? LAST : PART;
    if (text === 'begin') this.blocks.push(this.conditional || next?.text === 'catch');
    else this.blocks.pop();
    if (next?.text === 'atomic') return PART;
    return next?.text === 'try' || next?.text === 'catch' ? { kind: 'last', to: next.end } : LAST;
  }

  proceed(token: Lexeme, around: Surroundings): Verdict {
    const { reading } = this;
    const { text } = token;
    // A routine keeps its GO, without which its text could not be run again.
    const line = goLine(token, around);
    if (line) return reading.wholeBatch ? { kind: 'last', to: token.start + line.trimEnd().length } : NEXT;
    if (reading.wholeBatch) return PART;
    // No statement starts with a number, so that is a procedure's, as in `EXEC p;2`.
    if (text === ';') {
      const next = tokenAt(around.window, token.end, 'brackets');
      return reading.rowsetDepth > 0 || (next?.kind === 'integer' && next.start === token.end) ? PART : LAST;
    }
    if (text === 'create' && reading.startsWith('create', 'schema'))
      reading.holdsObjects ||= makesBareName(token, around);
    // Inside a statement, QUIT may be a name.
    if (text !== 'quit' && commandLine(token, around) !== undefined) return NEXT;
    if (text === '(' && reading.depth === 0 && reading.takesNoSubquery && around.following(token)?.text === 'select')
      return NEXT;
    if (token.kind === 'word' && this.startsAnother(token, around)) return NEXT;
    reading.note(token);
    return reading.startsWith('begin', 'atomic') && text === ')' && reading.depth === 0 ? LAST : PART;
  }

  private startsAnother(token: Lexeme, around: Surroundings): boolean {
    const { reading } = this;
    if (reading.depth === 0 && around.window[token.end] === ':' && isLabel(token, around.following(token))) return true;
    const isCondition = reading.verb === 'if' || reading.verb === 'while';
    if (token.text === 'throw' && reading.depth === 0 && TAKES_NO_ALIAS.has(reading.verb)) return true;
    if (reading.depth === 0 && isCondition && reading.previous !== '.' && AFTER_CONDITION.has(token.text)) return true;
    if (!STARTERS.has(token.text)) return false;
    const next = around.following(token);
    return !reading.continuesWith(token.text, next?.text, next && around.following(next)?.text);
  }

  /** GO, or a command of sqlcmd. */
  private toolLine({ start, text }: Lexeme, line: string): Verdict {
    const to = start + line.length;
    if (text === 'go') {
      this.blocks = [];
      this.afterCondition = false;
    }
    const path = includedBy(line);
    return path ? { kind: 'command', to, name: 'ir', args: [path.replaceAll('\\', '/')] } : { kind: 'skip', to };
  }
}
