// By the rules of SQL*Plus: its own commands take a line, SQL ends at a semicolon or a slash, and PL/SQL at a slash only.
import { keywordSet } from '../../../keywords.js';
import {
  type Boundaries,
  LAST,
  type Lexeme,
  lineEnd,
  NEXT,
  PART,
  SKIP,
  type Surroundings,
  type Verdict,
} from '../../../script/token-splitter.js';
import type { SplitOptions, StatementItem } from '../../../split.js';
import { commandNamed, translate } from './commands.js';
import { SubstitutionVariables } from './variables.js';

/** After SET, these make it SQL's. */
const SQL_SETTINGS = keywordSet('transaction role constraint constraints');
const MODIFIERS = keywordSet('or replace editionable noneditionable and compile resolve noforce');
/** The first words, less those modifiers, of what can hold semicolons. */
const PROCEDURAL = new Set(
  `declare, begin, < <, with function, with procedure, create function, create procedure, create package, create trigger,
  create library, create java, create type body, create mle module`.split(/,\s+/),
);
const AFTER_BLANK_LINE = keywordSet('pause spool prompt clear exec execute whenever define undefine');
const HEAD_TOKENS = 3;

/** A command goes on to the next line after a hyphen. */
function commandEnd(text: string, start: number, mayContinue: boolean): number {
  const continues = (end: number): boolean => {
    const line = text.slice(start, end).trimEnd();
    return line.endsWith('-') && line.at(-2)?.trim() === '' && lineEnd(text, start + line.length) === end;
  };
  let end = lineEnd(text, start);
  while (mayContinue && end < text.length && continues(end))
    end = lineEnd(text, end + (text.startsWith('\r\n', end) ? 2 : 1));
  return end;
}

/** A blank line ends SQL in SQL*Plus, but not in other tools. So it does here only before one of these commands. */
function startsAfterBlankLine({ text, start }: Lexeme, window: string): boolean {
  if (window[start - 1] !== '\n') return false;
  const previous = window.slice(window.lastIndexOf('\n', start - 2) + 1, start);
  return previous.trim() === '' && (text === '@' || AFTER_BLANK_LINE.has(text));
}

export class SqlPlusBoundaries implements Boundaries {
  private head: string[] = [];
  /** The lines of the statement that start with `#`, which SQL*Plus runs at once as commands. */
  private asides: string[] = [];
  private procedural = false;
  /** How many `$IF` are open. */
  private openIfs = 0;
  private readonly spooled = new Set<string>();
  private readonly variables: SubstitutionVariables;

  constructor({ variable }: SplitOptions) {
    this.variables = new SubstitutionVariables(variable);
  }

  get holdsAnyText(): boolean {
    return this.openIfs > 0;
  }

  begin(token: Lexeme, around: Surroundings): Verdict {
    const { text, start, end } = token;
    const { window } = around;
    if (text === ';' || text === '/' || text === '.') return SKIP;
    // The first two stand for HOST.
    if (text === '$' || text === '!' || text === '#') return { kind: 'skip', to: lineEnd(window, start) };
    const command = text === '@' ? 'start' : commandNamed(text);
    const isSql = command === 'set' && SQL_SETTINGS.has(around.following(token)?.text ?? '');
    if (command && !isSql) {
      const to = commandEnd(window, start, command !== 'remark');
      // The splitter waits for the rest of a command that takes in the last line break.
      const isCutOff = to === window.length && window.endsWith('\n');
      if (command === 'execute')
        return { kind: 'last', to: isCutOff ? to : start + window.slice(start, to).trimEnd().length };
      const rest = window.slice(window.startsWith('@@', start) ? end + 1 : end, to);
      const translated = translate(command, rest, this.variables, this.spooled);
      return translated ? { kind: 'command', to, ...translated } : { kind: 'skip', to };
    }
    this.head = [];
    this.asides = [];
    this.openIfs = 0;
    this.procedural = false;
    return this.note(token);
  }

  proceed(token: Lexeme, around: Surroundings): Verdict {
    // A block keeps its slash, without which its text could not be run again.
    if (token.text === '/' && around.lineFrom(token)?.trim() === '/') return this.procedural ? LAST : NEXT;
    if (token.text === '.' && around.lineFrom(token)?.trim() === '.') return NEXT;
    const directive = token.text === '$' ? around.following(token)?.text : undefined;
    this.openIfs += Number(directive === 'if') - Number(directive === 'end');
    const line = token.text === '#' ? around.lineFrom(token) : undefined;
    if (line) {
      this.asides.push(line);
      return { kind: 'skip', to: token.start + line.length };
    }
    if (!this.procedural && startsAfterBlankLine(token, around.window)) return NEXT;
    return token.text === ';' && !this.procedural ? LAST : this.note(token);
  }

  substitute(text: string): Pick<StatementItem, 'text' | 'substitutions'> {
    const blank = (rest: string, line: string): string => rest.replace(line, ' '.repeat(line.length));
    return this.variables.fill(this.asides.reduce(blank, text));
  }

  private note({ text }: Lexeme): Verdict {
    if (this.head.length < HEAD_TOKENS && !MODIFIERS.has(text)) {
      this.head.push(text);
      this.procedural ||= PROCEDURAL.has(this.head.join(' '));
    }
    return PART;
  }
}
