import { error, notChecked, type Problem } from '../../../diagnostics/problem.js';
import { didYouMean, shown } from '../../../diagnostics/wording.js';

export const noMember = (holder: string, name: string, known: Iterable<string>): Problem =>
  error('undefined-field', `${holder} has no ${shown(name)} (PLS-00302)`, {
    hint: didYouMean(name, known),
    facts: { numbered: 'yes' },
  });

export const noColumnInRow = (row: string, name: string, known: Iterable<string>): Problem => ({
  ...noMember(row, name, known),
  message: `${row} has no ${shown(name)} (PLS-00049)`,
});

export const unknownPackage = (name: string): Problem =>
  notChecked(`${shown(name)}, which may be a package that is not defined here`, { missing: { kind: 'routine', name } });

export const noUnit = (noun: string, name: string): Problem =>
  error(
    'undefined-function',
    `there is no ${noun} ${shown(name)} (${noun === 'trigger' ? 'ORA-04080' : 'ORA-04043'})`,
    {
      missing: { kind: 'routine', name },
      facts: { numbered: 'yes' },
    },
  );

export const noSpecification = (name: string): Problem =>
  error('undefined-function', `the package ${shown(name)} has no specification (PLS-00304)`, {
    missing: { kind: 'routine', name },
    facts: { numbered: 'yes' },
  });

export const noType = (name: string): Problem =>
  error('undefined-type', `the type ${shown(name)} has no specification (PLS-00304)`, {
    missing: { kind: 'type', name },
    facts: { numbered: 'yes' },
  });

export const notDeclared = (name: string, type: string, known: Iterable<string>): Problem =>
  error('invalid-body', `the type ${shown(type)} declares no method ${shown(name)} (PLS-00539)`, {
    hint: didYouMean(name, known),
  });

export const unitExists = (noun: string, name: string): Problem =>
  error('duplicate-function', `the name ${shown(name)} is taken (${noun === 'trigger' ? 'ORA-04081' : 'ORA-00955'})`, {
    hint: 'write CREATE OR REPLACE',
  });

export const wrongArguments = (name: string, given: string, signatures: readonly string[]): Problem =>
  error('no-matching-function', `${name} cannot be called with (${given}) (PLS-00306)`, { notes: signatures });

export const notWritable = (name: string): Problem =>
  error('constant-assigned', `${name} cannot be assigned to (${name.startsWith(':') ? 'ORA-04085' : 'PLS-00363'})`);

export const noRow = (name: string, isRowLevel: boolean): Problem =>
  error('undefined-variable', `this trigger has no row ${name} (${isRowLevel ? 'PLS-00049' : 'ORA-04082'})`, {
    facts: { row: name },
    hint: isRowLevel ? undefined : 'add FOR EACH ROW',
  });

export const notDefined = (name: string): Problem =>
  error('invalid-body', `the specification declares ${shown(name)}, and this body lacks it (PLS-00323)`);
