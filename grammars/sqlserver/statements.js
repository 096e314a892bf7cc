import { greedy } from '../common/synopsis.js';

/** Kinds of object that Sequent does not track. */
const OTHER_OBJECTS = `DATABASE | LOGIN | USER | ROLE | SYNONYM | STATISTICS | DEFAULT | RULE | ASSEMBLY | AGGREGATE
  | FULLTEXT | XML | SPATIAL | PARTITION | SECURITY | MASTER | CERTIFICATE | CREDENTIAL | SYMMETRIC | ASYMMETRIC | EXTERNAL
  | SERVER | SERVICE | QUEUE | EVENT | COLUMN | SEARCH | APPLICATION | CONTRACT | ENDPOINT | MESSAGE | RESOURCE | ROUTE
  | WORKLOAD`;

export const statements = {
  _statement: `_query | _dml | create_table | alter_table | create_view | create_index | create_sequence | create_schema
    | create_type | create_function | create_trigger | drop | drop_index | truncate | declare | declare_table
    | transaction | execute | session_command | control_flow | uncovered_statement`,

  create_table: 'CREATE TABLE object_reference column_definitions [skipped]',
  column_definitions: '( _table_elements [,] )',
  _table_elements: '[_table_elements ,] {column_definition | constraint | table_option}',
  table_option: '{INDEX | PERIOD FOR} skipped_item',
  column_definition: 'identifier {type_name | computed} [{column_constraint | collate_clause | column_option}...]',
  computed: 'AS _simple_expression',
  column_constraint: greedy(
    `[constraint_name] {[NOT] NULL | DEFAULT _simple_expression | IDENTITY [enclosed] | _rule}`,
  ),
  constraint: '[constraint_name] _rule [column_option...]',
  _rule: greedy(`CHECK [NOT FOR REPLICATION] ( _expression )
    | {PRIMARY KEY | UNIQUE} [CLUSTERED | NONCLUSTERED] [HASH] [key_columns]
    | [FOREIGN KEY [column_list]] REFERENCES object_reference [column_list] [_key_actions]`),
  'key_columns as column_list': '( {identifier [ASC | DESC]},... )',
  column_option: greedy(`ROWGUIDCOL | SPARSE | FILESTREAM | PERSISTED | HIDDEN | NOT {FOR REPLICATION | ENFORCED}
    | [MASKED | ENCRYPTED] WITH enclosed | WITH {VALUES | FILLFACTOR = integer} | ON {identifier | string} [enclosed]
    | GENERATED ALWAYS AS label {START | END} | COLUMN_SET FOR identifier
    | INDEX identifier [CLUSTERED | NONCLUSTERED] [HASH] [enclosed]`),

  alter_table: `ALTER TABLE object_reference [WITH {CHECK | NOCHECK}]
    {ADD {column_definition | constraint | default_for | table_option},... | DROP dropped,... | alter_column | uncovered_action}`,
  default_for: '[constraint_name] DEFAULT _simple_expression FOR identifier [WITH VALUES]',
  dropped: '[COLUMN | CONSTRAINT] [if_exists] identifier [WITH enclosed]',
  alter_column: 'ALTER COLUMN identifier type_name [collate_clause] [[NOT] NULL] [column_option...]',
  uncovered_action: `{CHECK | NOCHECK | ENABLE | DISABLE | SWITCH | SET | DROP PERIOD FOR
    | ALTER COLUMN identifier {ADD | DROP}} skipped | REBUILD [skipped]`,

  _create_or_alter: 'CREATE [OR ALTER] | ALTER',
  create_view: '_create_or_alter VIEW object_reference [column_list] [WITH identifier,...] AS _query [check_option]',
  check_option: 'WITH CHECK OPTION',

  create_index: `CREATE [UNIQUE] [CLUSTERED | NONCLUSTERED] INDEX identifier ON object_reference key_columns
    [INCLUDE column_list] [where] [_index_storage]`,
  _index_storage: '{WITH | ON} skipped',
  drop_index: 'DROP INDEX [if_exists] dropped_index,...',
  dropped_index: 'object_reference [ON object_reference] [WITH enclosed]',

  create_sequence: 'CREATE SEQUENCE object_reference [sequence_option...]',
  sequence_option: `AS type_name | {START WITH | INCREMENT BY | MINVALUE | MAXVALUE} signed_number | [NO] CYCLE
    | NO {MINVALUE | MAXVALUE | CACHE} | CACHE [signed_number]`,
  create_schema: 'CREATE SCHEMA {identifier [AUTHORIZATION identifier] | AUTHORIZATION identifier}',
  create_type: `CREATE TYPE object_reference
    {FROM type_name [[NOT] NULL] | AS TABLE column_definitions [WITH enclosed] | EXTERNAL skipped}`,

  create_function: `_create_or_alter {PROC | PROCEDURE} object_reference [function_arguments | bare_arguments]
      {AS | WITH | FOR} body
    | _create_or_alter FUNCTION object_reference function_arguments RETURNS _function_return {AS | WITH | BEGIN | RETURN} body`,
  _function_return: 'type_name | TABLE [column_definitions] | parameter TABLE column_definitions',
  function_arguments: '( [function_argument,...] )',
  'bare_arguments as function_arguments': 'function_argument,...',
  function_argument:
    'parameter [AS] {type_name | CURSOR VARYING} [[NOT] NULL] [= _simple_expression] [OUT | OUTPUT | READONLY]',
  create_trigger: `_create_or_alter TRIGGER object_reference ON {object_reference | DATABASE | ALL SERVER}
    {WITH | FOR | AFTER | INSTEAD} body`,

  drop: 'DROP {TABLE | VIEW | SEQUENCE | TYPE | SCHEMA | FUNCTION | PROC | PROCEDURE} [if_exists] object_reference,...',
  truncate: 'TRUNCATE TABLE table_name [WITH enclosed]',

  declare: 'DECLARE variable,...',
  variable: 'variable_name [AS] type_name [= _expression]',
  declare_table: 'DECLARE variable_name [AS] TABLE column_definitions',

  transaction: `{BEGIN [DISTRIBUTED] | SAVE} {TRAN | TRANSACTION} [identifier | parameter] [WITH skipped]
    | {COMMIT | ROLLBACK} [WORK | {TRAN | TRANSACTION} [identifier | parameter]] [WITH enclosed]`,
  execute: '{EXEC | EXECUTE} body',
  session_command: 'USE skipped | SET _any_word skipped',
  control_flow: `{BEGIN | END} [TRY | CATCH] | ELSE | BREAK | CONTINUE | GOTO identifier | {IF | WHILE} skipped`,

  uncovered_statement: `{CREATE | ALTER | DROP} {${OTHER_OBJECTS}} body
    | CREATE {PRIMARY | [CLUSTERED | NONCLUSTERED] COLUMNSTORE} body
    | ALTER {INDEX | SCHEMA | SEQUENCE | AUTHORIZATION} body
    | DROP TRIGGER body
    | SET parameter body
    | DECLARE {identifier | variable_name [AS] CURSOR} [body]
    | UPDATE STATISTICS body
    | {GRANT | DENY | REVOKE | PRINT | RAISERROR | DBCC | BULK | BACKUP | RESTORE | OPEN | CLOSE | FETCH | DEALLOCATE
      | WAITFOR | KILL | ENABLE | DISABLE | ADD | READTEXT | WRITETEXT | UPDATETEXT} body
    | {RETURN | THROW | CHECKPOINT | RECONFIGURE | REVERT | SETUSER | SHUTDOWN} [body]`,
};
