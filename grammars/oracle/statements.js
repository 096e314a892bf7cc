import { anyOf, greedy } from '../common/synopsis.js';

/** Kinds of object that Sequent does not track. */
const OTHER_OBJECTS = `USER | ROLE | SYNONYM | PUBLIC | DATABASE | TABLESPACE | DIRECTORY | DIMENSION | CLUSTER | CONTEXT
  | PROFILE | LIBRARY | JAVA | OPERATOR | MATERIALIZED {VIEW LOG | ZONEMAP} | SCHEMA | BIGFILE | UNDO | SEARCH
  | TEMPORARY TABLESPACE | AUDIT | DOMAIN`;

export const statements = {
  _statement: `_query | _dml | create_table | create_table_as | alter_table | create_view | create_materialized_view
    | create_index | create_sequence | create_type | create_function | create_trigger | drop | rename | truncate
    | comment_statement | call | session_command | block | create_package | alter_type | unit_command
    | uncovered_statement`,

  _create: 'CREATE [or_replace] [EDITIONABLE | NONEDITIONABLE]',
  _create_table: '_create [{GLOBAL | PRIVATE} TEMPORARY] TABLE [if_not_exists] object_reference',
  create_table: '_create_table {column_definitions | OF object_reference [enclosed]} [storage]',
  create_table_as: '_create_table [column_list] [storage] AS _query',
  storage: greedy('_storage_word [{_token | , | enclosed | _store}...]'),
  _storage_word: '_any_word | _store',
  _store: greedy('{STORE | RETURN} [AS]'),

  column_definitions: '( {column_definition | constraint | table_clause},... )',
  table_clause: '{PERIOD FOR | SCOPE FOR | SUPPLEMENTAL} skipped_item',
  column_definition: greedy(
    'identifier {type_name [_column_clause...] | {computed_column | referring_column} [_column_clause...]}',
  ),
  'computed_column as column_constraint': '_computed',
  'referring_column as column_constraint': '[constraint_name] {_references | NOT NULL}',
  _computed: greedy('[GENERATED ALWAYS] AS ( _expression ) [VIRTUAL]'),
  _column_clause:
    'column_constraint | collate_clause | constraint_state | VISIBLE | INVISIBLE | [NOT] RESERVABLE | SORT | _encryption',
  _encryption: greedy('ENCRYPT [USING string] [IDENTIFIED BY label] [string] [[NO] SALT]'),
  column_constraint: greedy(`[constraint_name] {[NOT] NULL | _check | UNIQUE | PRIMARY KEY | _references}
    | DEFAULT [ON NULL] _simple_expression | _computed | SCOPE IS object_reference
    | GENERATED [ALWAYS | BY DEFAULT [ON NULL]] AS IDENTITY [enclosed | sequence_option...]`),
  _references: 'REFERENCES object_reference [column_list] [on_delete]',
  constraint:
    greedy(`[constraint_name] {_check | {UNIQUE | PRIMARY KEY} column_list | FOREIGN KEY column_list _references}
    [constraint_state...]`),
  constraint_state:
    greedy(`[NOT] DEFERRABLE | INITIALLY {DEFERRED | IMMEDIATE} | ENABLE | DISABLE | VALIDATE | NOVALIDATE
    | RELY | NORELY | EXCEPTIONS INTO object_reference | USING INDEX [_index_storage...]`),
  _index_storage: 'plain_word | . | integer | enclosed | PCTFREE | COMPRESS | NOCOMPRESS | ONLINE',

  alter_table: `ALTER TABLE [if_exists] object_reference
    {{added | modified | dropped | drop_constraint}... [LOB skipped | DROP INDEX [ONLINE]]
    | rename_object | rename_column | rename_constraint | state_change | drop_primary_key | uncovered_action}`,
  state_change: '{ENABLE | DISABLE} skipped | MODIFY CONSTRAINT identifier skipped',
  drop_primary_key: 'DROP PRIMARY KEY [CASCADE] [{KEEP | DROP} INDEX] [ONLINE]',
  added: 'ADD {column_definitions | column_definition | constraint}',
  modified: 'MODIFY {( modified_column,... ) | modified_column}',
  modified_column: 'identifier {type_name [_column_clause...] | _column_clause...}',
  dropped: '{DROP | SET UNUSED} {COLUMN identifier | column_list} [CASCADE {CONSTRAINTS | CONSTRAINT}] [ONLINE]',
  drop_constraint: greedy('DROP CONSTRAINT identifier [CASCADE] [KEEP INDEX] [ONLINE]'),
  rename_column: 'RENAME COLUMN identifier TO identifier',
  uncovered_action: `{ADD | MODIFY | DROP | RENAME} {PARTITION | SUBPARTITION} skipped
    | {ADD SUPPLEMENTAL | MODIFY {PRIMARY | UNIQUE | DEFAULT} | DROP {UNIQUE | UNUSED}} skipped
    | {MODIFY {LOB | NESTED | VARRAY} | ADD PERIOD FOR | SET {_any_word | STORE | INTERVAL}} skipped
    | {ADD | MODIFY | DROP} {CLUSTERING | OVERFLOW} [skipped]
    | _any_word [skipped]`,

  create_view: `_create [{[NO] FORCE | NOFORCE} [EDITIONABLE | NONEDITIONABLE]] [EDITIONING] VIEW [if_not_exists]
    object_reference [view_columns | object_head] [{DEFAULT COLLATION | BEQUEATH} label] AS _query [check_option]`,
  'view_columns as column_list': '( {identifier [_column_clause...] | constraint},... )',
  object_head: 'OF object_reference [WITH OBJECT label {enclosed | DEFAULT} | UNDER object_reference] [enclosed]',
  check_option: 'WITH {CHECK OPTION | READ ONLY} [constraint_name]',
  create_materialized_view: '_create MATERIALIZED VIEW object_reference [column_list] [storage] AS _query',

  create_index: `_create [UNIQUE | BITMAP] INDEX [if_not_exists] object_reference ON table_name [identifier] index_fields
    [[INDEXTYPE | FROM] skipped]`,
  index_field: '_expression [ASC | DESC]',

  create_sequence: '_create SEQUENCE [if_not_exists] object_reference [sequence_option...]',
  sequence_option: `{START WITH | INCREMENT BY | MINVALUE | MAXVALUE | CACHE} signed_number | CYCLE
    | SHARING = label | EXTEND | NOEXTEND | SHARD
    | ${anyOf('NOCYCLE NOCACHE NOMINVALUE NOMAXVALUE ORDER NOORDER KEEP NOKEEP SCALE NOSCALE NOPARTITION NOSHARD GLOBAL SESSION')}`,

  create_type: `_create TYPE object_reference [FORCE] [OID string] [AUTHID label] [_type_definition]`,
  _type_definition: `{AS | IS} {OBJECT attributes [_finality...] | {TABLE | {VARRAY | VARYING ARRAY} precision} OF type_name [NOT NULL]}
    | UNDER object_reference [attributes] [_finality...]`,
  attributes: '( {typed_name | method},... )',
  method: `[{OVERRIDING | FINAL | NOT | INSTANTIABLE}...] {MEMBER | STATIC | MAP | ORDER | CONSTRUCTOR | PRAGMA}
    skipped_item`,
  alter_type: `ALTER TYPE object_reference
    {ADD ATTRIBUTE {typed_name | ( typed_name,... )} [{CASCADE | INVALIDATE} [skipped]] | [ADD] _any_word [body]}`,
  _finality: '[NOT] {FINAL | INSTANTIABLE}',

  create_function: `_create PROCEDURE [if_not_exists] object_reference [function_arguments] _routine_body
    | _create FUNCTION [if_not_exists] object_reference [function_arguments] RETURN _routine_type _routine_body`,
  _routine_body: '_any_word body',
  _routine_type: 'type_name | column_type',
  column_type: `type_word [_attributes] '%' label`,
  function_arguments: '( [function_argument,...] )',
  function_argument: `identifier [IN] [OUT] [NOCOPY] _routine_type [{DEFAULT | ':='} _expression]`,
  create_trigger: '_create TRIGGER [if_not_exists] object_reference _routine_body',
  create_package: '_create {PACKAGE [BODY] | TYPE BODY} [if_not_exists] object_reference _routine_body',
  unit_command: `DROP {TRIGGER | PACKAGE [BODY] | TYPE BODY} [if_exists] object_reference
    | ALTER {TRIGGER | PACKAGE} [if_exists] object_reference _any_word [skipped]`,
  block: `{BEGIN | DECLARE | '<' '<' | EXEC | EXECUTE} body`,

  drop: `DROP {TABLE | [MATERIALIZED] VIEW | INDEX | SEQUENCE | TYPE | FUNCTION | PROCEDURE} [if_exists] object_reference
    [CASCADE {CONSTRAINTS | CONSTRAINT}] [PURGE | FORCE | ONLINE | VALIDATE | PRESERVE TABLE]`,
  rename: 'RENAME object_reference TO identifier',
  truncate: 'TRUNCATE TABLE table_name [_any_word [skipped]]',
  named_object: '{TABLE | COLUMN | MATERIALIZED VIEW} object_reference',
  comment_statement: 'COMMENT ON named_object IS string',

  session_command: '{COMMIT | ROLLBACK} [skipped] | {SAVEPOINT | SET} skipped | ALTER SESSION session_settings',
  session_settings: greedy('{_token | , | enclosed | schema_setting}...'),
  schema_setting: 'CURRENT_SCHEMA = label',
  uncovered_statement: `{_create | DROP} {${OTHER_OBJECTS}} body | DROP DATABASE
    | ALTER {${OTHER_OBJECTS}} body
    | ALTER {SYSTEM | INDEX | SEQUENCE | VIEW | FUNCTION | PROCEDURE} body
    | ALTER MATERIALIZED VIEW _any_word body
    | {INSERT {ALL | FIRST | WHEN} | {UPDATE | DELETE [FROM] | INSERT INTO | MERGE INTO} {( | TABLE}
    | COMMENT ON {OPERATOR | INDEXTYPE | AUDIT | EDITION | MINING} | TRUNCATE CLUSTER | _create AND | WITH {FUNCTION | PROCEDURE}} body
    | {GRANT | REVOKE | ANALYZE | AUDIT | NOAUDIT | LOCK | EXPLAIN | PURGE | FLASHBACK | ASSOCIATE} body`,
};
