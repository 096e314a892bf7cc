import { error, notChecked, notice, type Problem, warning } from '../diagnostics/problem.js';
import { didYouMean, shownText } from '../diagnostics/wording.js';
import type { InputError } from './host.js';

export function nestedTooDeeply(): Problem {
  return error('statement_too_complex', 'this statement is nested too deeply to check', {
    hint: 'move some of its parts into WITH queries or views',
  });
}

export function internalFault(message: string, stack: readonly string[] | undefined): Problem {
  return error('internal_error', `internal fault: ${message}`, {
    hint: 'this is a bug in Sequent, not in your SQL',
    notes: stack ?? ['The session is as it was. Please report the statement; SEQUENT_DEBUG=1 shows where it happened.'],
  });
}

export function unusableInput({ message, hint }: InputError): Problem {
  return error('io_error', message, { hint });
}

/** For the error of a statement under an IF, which may never run. */
export function failsIfRun(error: Problem): Problem {
  return { ...error, severity: 'warning', name: 'fails-if-run', message: `if this branch runs: ${error.message}` };
}

export function guessedEncoding(line: number): Problem {
  return warning(
    'guessed-encoding',
    'character_not_in_repertoire',
    `line ${line} of this file is not UTF-8, so such lines are read as Windows-1252`,
    { hint: 'name the encoding with --encoding, or save the file as UTF-8' },
  );
}

export function unknownCommand(name: string, known: readonly string[]): Problem {
  return error('syntax_error', `there is no command \\${name}`, {
    hint: didYouMean(name, known, (each) => `\\${each}`) ?? '\\? lists the commands',
  });
}

export function missingArgument(command: string, what: string): Problem {
  return error('syntax_error', `\\${command} needs ${what}`);
}

export function unclosedArgument(quote: string): Problem {
  return error('syntax_error', `an argument opens with ${quote} and is not closed on its line`);
}

export function notABoolean(command: string, value: string): Problem {
  return error('invalid_text_representation', `\\${command} needs on or off, true or false, not ${shownText(value)}`, {
    hint: value.startsWith(':') ? `set the variable with \\set, or with -v ${value.slice(1)}=on` : undefined,
  });
}

export function badVariableName(name: string): Problem {
  return error('invalid_name', `${shownText(name)} cannot name a variable`, { hint: 'use letters, digits and _' });
}

export function misplacedBranch(command: string, afterElse: boolean): Problem {
  return error('syntax_error', `\\${command} ${afterElse ? 'cannot follow \\else' : 'has no \\if before it'}`);
}

export function unclosedIf(): Problem {
  return error('syntax_error', 'this \\if has no \\endif before the input ends');
}

export function unknownCondition(): Problem {
  return notChecked('the other branches, as only a real run gives this condition a value');
}

export function unknownVariable(written: string): Problem {
  return notChecked(`this statement, as only a real run gives ${written} a value`);
}

export function notRun(what: string): Problem {
  return warning('not-run', 'warning', `${what} is not run: a script cannot start a program`);
}

export function generatedStatements(): Problem {
  return notChecked('the statements that \\gexec would run, as only a server can compute them');
}

export function nothingToShow(command: string): Problem {
  return notice(`\\${command} has nothing to show or do without a server`);
}

export function noStatement(command: string): Problem {
  return error('syntax_error', `\\${command} needs a statement before it`);
}

export function includeLoop(files: readonly string[]): Problem {
  return error('invalid_recursion', `these files include each other in a loop: ${files.join(' -> ')}`);
}

export function notASqlstate(value: string, names: readonly string[]): Problem {
  return error('invalid_parameter_value', `${shownText(value)} is no SQLSTATE`, {
    hint: didYouMean(value, names) ?? 'write five characters, as in \\expect 42703, or the name of a condition',
  });
}

export function expectedAnError(code: string): Problem {
  return error('assert_failure', `\\expect announced the error ${code}, but the statement is accepted`, {
    hint: 'remove the \\expect, or mend the example',
  });
}

export function expectedAnotherError(expected: string, found: string): Problem {
  return error('assert_failure', `\\expect announced the error ${expected}, but the error is ${found}`);
}

export function nothingToUndo(): Problem {
  return error('object_not_in_prerequisite_state', 'there is nothing to undo');
}

export function wouldOverwrite(path: string): Problem {
  return error('duplicate_file', `${path} exists and is no session script, so \\save leaves it alone`, {
    hint: 'choose another name, or delete the file',
  });
}

export function notSaved(path: string): Problem {
  return warning('not-run', 'warning', `${path} is not written, as this run keeps no history`, {
    hint: 'run the script with sequent replay',
  });
}
