// Variables, cursors, calls and control flow. IF, ELSE, BEGIN and END are statements of their own here, and
// src/syntax/dialects/sqlserver/body.ts puts a routine's blocks together from them.
import { COMPOUND_ASSIGNMENTS } from './queries.js';

export const procedural = {
  _procedural_statement: `declare | declare_table | declare_cursor | set_variable | cursor_command | fetch | execute
    | print | raise | return | control_flow`,

  declare: 'DECLARE variable,...',
  variable: 'variable_name [AS] {type_name [[NOT] NULL] [= _expression] | CURSOR}',
  declare_table: 'DECLARE variable_name [AS] TABLE column_definitions',
  set_variable: `SET parameter {{= | ${COMPOUND_ASSIGNMENTS}} _expression | = cursor_definition
    | {. | '::'} label {method_arguments | = _expression}}`,

  declare_cursor: 'DECLARE identifier... cursor_definition',
  cursor_definition: 'CURSOR [identifier...] FOR _query',
  cursor_command: '{OPEN | CLOSE | DEALLOCATE} cursor_name',
  cursor_name: '[GLOBAL] {identifier | parameter}',
  fetch: `FETCH [[NEXT | PRIOR | FIRST | LAST | {ABSOLUTE | RELATIVE} {signed_number | parameter}] FROM] cursor_name
    [INTO parameter,...]`,

  execute: `{EXEC | EXECUTE} {[parameter =] {object_reference | parameter} [execute_argument,...] [WITH skipped]
    | list [_any_word skipped] | {AS | OPENDATASOURCE} skipped}`,
  execute_argument: `[parameter =] {parameter | string | signed_number | bit_string | literal | default_value | identifier}
    [OUT | OUTPUT]`,

  print: 'PRINT _expression',
  raise: 'RAISERROR list [WITH identifier,...] | THROW [_thrown , _thrown , _thrown]',
  _thrown: 'integer | string | parameter',
  return: 'RETURN [_expression]',
  control_flow: `{BEGIN | END} [TRY | CATCH] | BEGIN ATOMIC WITH enclosed | ELSE | BREAK | CONTINUE | GOTO identifier
    | {IF | WHILE} _expression`,
};
