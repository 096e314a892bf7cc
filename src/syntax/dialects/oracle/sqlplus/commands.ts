// The commands of SQL*Plus and SQLcl. Those that bear on later statements become backslash commands.
import { MARK_SETTING, type SubstitutionVariables } from './variables.js';

/** Each with its shortest abbreviation in capitals. */
const COMMANDS = `ACCept APEX APPend ARCHIVE ARGUMENT ATTRibute BREak BTItle CD CLear COLumn COMPute CONNect COPY DDL DEFine
  DESCribe DISConnect EDit EXECute EXIT GET HELP HISTory HOst INFO LB LIQUIBASE List LOAD PASSWord PAUse PRInt PROmpt QUIT
  RECOVER REMark REPFooter REPHeader Run SAVe SET SHOw SHUTDOWN SODA SPOol STArt STARTUP STORE TIMIng TTItle UNDEFine UNLOAD
  VARiable WHENEVER XQUERY`;

export interface Translation {
  readonly name: string;
  readonly args: readonly string[];
}

function abbreviates(word: string | undefined, pattern: string): boolean {
  const shortest = [...pattern].filter((letter) => letter === letter.toUpperCase()).length;
  return word !== undefined && word.length >= shortest && pattern.toLowerCase().startsWith(word.toLowerCase());
}

const PATTERNS = COMMANDS.split(/\s+/);

/** The whole name, in lower case, of the command that a word starts. */
export function commandNamed(word: string): string | undefined {
  return PATTERNS.find((pattern) => abbreviates(word, pattern))?.toLowerCase();
}

/** The words of a line, which are not SQL's: only space and quotes part them. */
function argumentsIn(line: string): string[] {
  const all: string[] = [];
  for (let at = 0; at < line.length; at++) {
    const first = line.charAt(at);
    if (first.trim() === '') continue;
    const isQuoted = first === "'" || first === '"';
    let word = isQuoted ? '' : first;
    for (at++; at < line.length; at++) {
      const next = line.charAt(at);
      if (isQuoted && next === first && line[at + 1] === first) at++;
      else if (isQuoted ? next === first : next.trim() === '') break;
      word += next;
    }
    // A lone hyphen continues the line.
    if (isQuoted || word !== '-') all.push(word);
  }
  return all;
}

function wordAfter(args: readonly string[], ...patterns: string[]): string | undefined {
  const at = args.findIndex((word) => patterns.some((pattern) => abbreviates(word, pattern)));
  return at < 0 ? undefined : args[at + 1];
}

function isName(word: string | undefined): word is string {
  return word !== undefined && /^\w+$/.test(word);
}

function setting(name: string | undefined, value: string | undefined): Translation | undefined {
  return isName(name) && value !== undefined ? { name: 'set', args: [name.toLowerCase(), value] } : undefined;
}

function markSetting(args: readonly string[]): Translation | undefined {
  const value = wordAfter(args, 'DEFine', 'SCAN')?.toLowerCase();
  return value === 'on' ? { name: 'unset', args: [MARK_SETTING] } : setting(MARK_SETTING, value);
}

/**
 * `rest` is the line after the command's name, and `spooled` the files that the script has written so far. Undefined for
 * a command that changes nothing that we check.
 */
export function translate(
  command: string,
  rest: string,
  variables: SubstitutionVariables,
  spooled: Set<string>,
): Translation | undefined {
  const trimmed = rest.trimEnd();
  const line = variables.fill(trimmed.endsWith(';') ? trimmed.slice(0, -1) : trimmed).text;
  const args = argumentsIn(line);
  const [first] = args;
  switch (command) {
    case 'start':
      return first && !spooled.has(first) && !spooled.has(`${first}.sql`) ? { name: 'ir', args } : undefined;
    case 'spool':
      if (first) spooled.add(first);
      return undefined;
    case 'define': {
      const equals = line.indexOf('=');
      return equals < 0 ? undefined : setting(line.slice(0, equals).trim(), argumentsIn(line.slice(equals + 1))[0]);
    }
    // A value that is there already, as from `-v`, is the answer to the prompt.
    case 'accept':
      return first && variables.valueOf(first) === undefined
        ? setting(first, wordAfter(args.slice(1), 'DEFault'))
        : undefined;
    case 'undefine':
      return { name: 'undefine', args };
    // Only a real query gives the value.
    case 'column': {
      const name = wordAfter(args.slice(1), 'NEW_Value', 'OLD_Value');
      return name ? { name: 'undefine', args: [name] } : undefined;
    }
    case 'set':
      return markSetting(args);
    default:
      return undefined;
  }
}
