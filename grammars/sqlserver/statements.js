import { anyOf, greedy, wordsOf } from '../common/synopsis.js';
import { RESERVED } from './keywords.js';

/** The names of permissions and of classes of objects are mostly reserved words. */
const IN_GRANT = anyOf(...wordsOf(RESERVED).filter((word) => !['ON', 'TO', 'FROM'].includes(word)));

/** Kinds of object that Sequent does not track. */
const OTHER_OBJECTS = `DATABASE | LOGIN | USER | ROLE | STATISTICS | DEFAULT | RULE | ASSEMBLY
  | FULLTEXT | XML | SPATIAL | PARTITION | SECURITY | MASTER | CERTIFICATE | CREDENTIAL | SYMMETRIC | ASYMMETRIC | EXTERNAL
  | SERVER | SERVICE | EVENT | COLUMN | SEARCH | APPLICATION | CONTRACT | ENDPOINT | MESSAGE | RESOURCE | ROUTE
  | WORKLOAD | AVAILABILITY | BROKER | CRYPTOGRAPHIC | REMOTE | SENSITIVITY | SIGNATURE | SELECTIVE`;

export const statements = {
  _statement: `_query | _dml | create_table | alter_table | create_view | create_index | create_sequence | create_schema
    | create_type | create_function | create_trigger | drop | drop_index | truncate | transaction | identity_insert
    | session_command | special_index | bulk_insert | grant | _procedural_statement | uncovered_object
    | uncovered_statement`,

  // The two options that change what the catalog holds are picked out of those that are skipped.
  _enclosed_open: '( | _enclosed_open {_token | , | ; | enclosed | history_table | DROP_EXISTING}',
  history_table: greedy('HISTORY_TABLE = label [. label]'),

  create_table: 'CREATE TABLE object_reference {column_definitions [skipped] | {AS | WITH} skipped}',
  column_definitions: '( _table_elements [,] )',
  _table_elements: '[_table_elements ,] {column_definition | constraint | table_option}',
  table_option: '{INDEX | PERIOD FOR | constraint_name CONNECTION} skipped_item | CONNECTION enclosed [skipped_item]',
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
    | [MASKED | ENCRYPTED] WITH enclosed | WITH {VALUES | FILLFACTOR = integer} | {ON | FILESTREAM_ON} {identifier | string} [enclosed]
    | GENERATED ALWAYS AS label {START | END} | COLUMN_SET FOR identifier
    | INDEX identifier [CLUSTERED | NONCLUSTERED] [HASH | COLUMNSTORE] [enclosed] [INCLUDE enclosed]
      [WHERE skipped_item]`),

  alter_table: `ALTER TABLE object_reference [WITH {CHECK | NOCHECK}]
    {ADD {column_definition | constraint | default_for | table_option},... | DROP dropped,... | alter_column | uncovered_action}`,
  default_for: '[constraint_name] DEFAULT _simple_expression FOR identifier [WITH VALUES]',
  dropped: '[COLUMN | CONSTRAINT] [if_exists] identifier [WITH enclosed]',
  alter_column: 'ALTER COLUMN identifier type_name [{collate_clause | [NOT] NULL | column_option}...]',
  uncovered_action: `{CHECK | NOCHECK | ENABLE | DISABLE | SWITCH | MERGE | SPLIT | SET | DROP PERIOD FOR | {ALTER | DROP} INDEX
    | ALTER COLUMN identifier {ADD | DROP}} skipped | REBUILD [skipped]`,

  _create_or_alter: 'CREATE [OR ALTER] | ALTER',
  create_view: '_create_or_alter VIEW object_reference [column_list] [WITH identifier,...] AS _query [check_option]',
  check_option: 'WITH CHECK OPTION',

  create_index: `CREATE [UNIQUE] [CLUSTERED | NONCLUSTERED] INDEX identifier ON object_reference key_columns
    [INCLUDE column_list] [where] [_index_storage]`,
  _index_storage: '{WITH | ON | FILESTREAM_ON} skipped',
  special_index: `CREATE {[PRIMARY] XML | SPATIAL | JSON | VECTOR | [CLUSTERED | NONCLUSTERED] COLUMNSTORE} INDEX identifier
    ON object_reference [key_columns] [_any_word [skipped]]`,
  drop_index: 'DROP INDEX [if_exists] dropped_index,...',
  dropped_index: 'object_reference [ON object_reference] [WITH enclosed]',

  create_sequence: 'CREATE SEQUENCE object_reference [sequence_option...]',
  sequence_option: `AS type_name | {START WITH | INCREMENT BY | MINVALUE | MAXVALUE} signed_number | [NO] CYCLE
    | NO {MINVALUE | MAXVALUE | CACHE} | CACHE [signed_number]`,
  create_schema: 'CREATE SCHEMA {identifier [AUTHORIZATION identifier] | AUTHORIZATION identifier}',
  create_type: `CREATE TYPE object_reference
    {FROM type_name [[NOT] NULL] | AS TABLE column_definitions [WITH enclosed] | EXTERNAL skipped}`,

  create_function: greedy(`_create_or_alter {PROC | PROCEDURE} object_reference [; integer]
      [function_arguments | bare_arguments] [routine_options] [FOR REPLICATION] AS routine_body
    | _create_or_alter FUNCTION object_reference function_arguments RETURNS _function_return 
      [ORDER enclosed [routine_options] | routine_options [ORDER enclosed]] {AS routine_body | bare_body}`),
  routine_options: 'WITH routine_option,...',
  routine_option: '{EXEC | EXECUTE} AS {label | string} | identifier [= {ON | OFF} | [NULL] ON NULL identifier]',
  routine_body: greedy('[;...] body'),
  'bare_body as routine_body': '{BEGIN | RETURN} body',
  _function_return: 'type_name | TABLE [column_definitions] | parameter TABLE column_definitions',
  function_arguments: '( [function_argument,...] )',
  'bare_arguments as function_arguments': 'function_argument,...',
  function_argument:
    'parameter [AS] {type_name | CURSOR VARYING} [[NOT] NULL] [= {_simple_expression | default_value}] [OUT | OUTPUT | READONLY]',
  create_trigger: `_create_or_alter TRIGGER object_reference ON {object_reference | DATABASE | ALL SERVER} [routine_options]
    {FOR | AFTER | INSTEAD OF} label,... [WITH APPEND] [NOT FOR REPLICATION] AS routine_body`,

  drop: `DROP {TABLE | VIEW | SEQUENCE | TYPE | SCHEMA | FUNCTION | PROC | PROCEDURE | TRIGGER} [if_exists]
    object_reference,... [ON {DATABASE | ALL SERVER}]`,
  truncate: 'TRUNCATE TABLE table_name [WITH enclosed]',

  transaction: `{BEGIN [DISTRIBUTED] | SAVE} {TRAN | TRANSACTION} [identifier | parameter] [WITH skipped]
    | {COMMIT | ROLLBACK} [WORK | {TRAN | TRANSACTION} [identifier | parameter]] [WITH enclosed]`,
  identity_insert: 'SET IDENTITY_INSERT object_reference {ON | OFF}',
  session_command: 'USE skipped | SET _any_word skipped',
  bulk_insert: 'BULK INSERT object_reference FROM skipped',
  grant: '{GRANT | DENY | REVOKE} {_grant_word | , | column_list}... [ON securable [column_list]] {TO | FROM} skipped',
  _grant_word: `label | ${IN_GRANT}`,
  securable: `{_grant_word | . | '::'}...`,

  // Only the name that these leave behind is read.
  uncovered_object: `CREATE {SYNONYM | EXTERNAL TABLE | MATERIALIZED VIEW} object_reference {FOR | WITH | AS | (} body
    | CREATE {QUEUE | AGGREGATE} object_reference [{WITH | ON | (} body]
    | ALTER SCHEMA identifier TRANSFER securable`,
  uncovered_statement: `{CREATE | ALTER | DROP} {${OTHER_OBJECTS}} body
    | ALTER {INDEX | SEQUENCE | AUTHORIZATION | MATERIALIZED | QUEUE} body
    | DROP {SYNONYM | QUEUE | AGGREGATE} body
    | {COPY INTO | INSERT BULK | RENAME {OBJECT | DATABASE}} body
    | UPDATE STATISTICS body
    | {OPEN | CLOSE} {SYMMETRIC | MASTER | ALL} body
    | {BEGIN {DIALOG | CONVERSATION} | {END | GET | MOVE} CONVERSATION | SEND | RECEIVE} body
    | {DBCC | BACKUP | RESTORE | WAITFOR | KILL | ENABLE | DISABLE | ADD | READTEXT | WRITETEXT | UPDATETEXT} body
    | {CHECKPOINT | RECONFIGURE | REVERT | SETUSER | SHUTDOWN | EXPLAIN | LINENO} [body]`,
};
