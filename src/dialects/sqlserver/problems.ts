// `facts.msg` is SQL Server's number for the error.
import { error, notChecked, type Problem } from '../../diagnostics/problem.js';
import { counted, didYouMean, shown } from '../../diagnostics/wording.js';
import type { QualifiedName } from '../../syntax/ast/common.js';

const numbered = (msg: number, hint?: string): { facts: { msg: string }; hint: string | undefined } => ({
  facts: { msg: String(msg) },
  hint,
});

export const unknownProcedure = ({ name, qualifiers }: QualifiedName, known: Iterable<string>): Problem =>
  error('undefined-function', `there is no procedure ${[...qualifiers, name].map(shown).join('.')}`, {
    ...numbered(2812, didYouMean(name, known)),
    missing: { kind: 'routine', name, schema: qualifiers.at(-1) },
  });

export const systemProcedure = (name: string): Problem => notChecked(`the system procedure ${name}`);

export const notParameter = (name: string, procedure: string, known: Iterable<string>): Problem =>
  error(
    'no-matching-function',
    `@${shown(name)} is no parameter of ${shown(procedure)}`,
    numbered(8145, didYouMean(`@${shown(name)}`, known)),
  );

export const tooManyArguments = (procedure: string, count: number): Problem =>
  error('no-matching-function', `${shown(procedure)} has only ${counted(count, 'parameter')}`, numbered(8144));

export const argumentMissing = (name: string, procedure: string): Problem =>
  error('no-matching-function', `${shown(procedure)} needs a value for @${shown(name)}`, numbered(201));

export const argumentTwice = (name: string): Problem =>
  error('invalid-named-argument', `@${shown(name)} is given twice`, numbered(8143));

export const positionalAfterNamed = (): Problem =>
  error('invalid-named-argument', 'after a named argument, each must have a name', numbered(119));

export const notOutput = (name: string): Problem =>
  error('no-matching-function', `@${shown(name)} is not declared as OUTPUT`, numbered(8162));

export const constantOutput = (): Problem => error('no-matching-function', 'OUTPUT needs a variable', numbered(179));

export const undeclaredTable = (name: string): Problem =>
  error('undefined-variable', `the table variable ${name} is not declared`, numbered(1087));

export const returnNotLast = (): Problem =>
  error('invalid-body', 'the last statement of a function must be RETURN', numbered(455));

export const rowsFromFunction = (): Problem =>
  error('invalid-body', 'a SELECT in a function cannot return rows', numbered(444, 'assign its values to variables'));

export const sideEffect = (what: string): Problem =>
  error('invalid-body', `a function cannot hold this ${what}`, numbered(443));

export const unnamedResult = (position: number): Problem =>
  error(
    'invalid-column-definition',
    `column ${position} of the function has no name`,
    numbered(4514, 'give it an alias'),
  );

export const routineExists = (name: string): Problem =>
  error(
    'duplicate-function',
    `there is a routine or trigger ${shown(name)} already`,
    numbered(2714, 'write CREATE OR ALTER'),
  );

export const largeKey = (column: string, type: string): Problem =>
  error('invalid-index', `the column ${shown(column)} is ${type}, which cannot be part of a key`, numbered(1919));

export const laterColumn = (name: string): Problem =>
  notChecked(`the column ${shown(name)}, which a system view may have in a later version`);

export const noSuchPart = (part: string, type: string): Problem =>
  error('wrong-argument-type', `a value of ${type} has no ${part}`, numbered(9810, 'cast it to datetime2'));

export const largeArgument = (type: string): Problem =>
  error(
    'wrong-argument-type',
    `this function cannot take a value of ${type}`,
    numbered(8116, `cast it to ${type === 'text' ? 'varchar' : 'nvarchar'}(max)`),
  );
