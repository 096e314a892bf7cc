import { greedy } from '../../common/synopsis.js';

export const tables = {
  persistence: '[GLOBAL | LOCAL] {TEMPORARY | TEMP} | UNLOGGED',
  _create_table: 'CREATE [persistence] TABLE [if_not_exists] object_reference',

  create_table: `_create_table {_table_body | OF object_reference [typed_elements] | _partition_of} [partition_spec]
    [_table_storage]`,
  create_foreign_table: `CREATE FOREIGN TABLE [if_not_exists] object_reference {_table_body | _partition_of}
    SERVER identifier [foreign_options]`,
  create_table_as: '_create_table [column_list] [_table_storage] AS {_query | execute} [with_data]',
  with_data: 'WITH [NO] DATA',

  _table_body: 'column_definitions [inherits]',
  inherits: 'INHERITS ( object_reference,... )',
  _partition_of: 'PARTITION OF object_reference [typed_elements] partition_bound',
  _table_storage: `access_method [_table_options] [on_commit] [tablespace] | _table_options [on_commit] [tablespace]
    | on_commit [tablespace] | tablespace`,
  _table_options: '_with_options | WITHOUT OIDS',
  access_method: 'USING identifier',
  on_commit: 'ON COMMIT {DROP | {DELETE | PRESERVE} ROWS}',
  tablespace: 'TABLESPACE identifier',

  partition_spec: 'PARTITION BY identifier ( partition_key,... )',
  'partition_key as index_field': '_index_key [collate_clause] [object_reference]',
  partition_bound: 'DEFAULT | FOR VALUES {IN list | FROM list TO list | WITH ( hash_bound,... )}',
  hash_bound: 'unreserved_word integer',

  column_definitions: '( [{column_definition | constraint | like_clause},...] )',
  'typed_elements as column_definitions': '( {column_options | constraint},... )',
  column_definition: 'identifier type_name [column_storage] [column_compression] [foreign_options] [_column_clause...]',
  'column_options as column_definition': 'identifier [WITH OPTIONS] [_column_clause...]',
  column_storage: 'STORAGE {identifier | DEFAULT}',
  column_compression: 'COMPRESSION {identifier | DEFAULT}',
  like_clause: 'LIKE object_reference [like_option...]',
  like_option: `{INCLUDING | EXCLUDING} {COMMENTS | COMPRESSION | CONSTRAINTS | DEFAULTS | GENERATED | IDENTITY | INDEXES
    | STATISTICS | STORAGE | ALL}`,

  _column_clause: 'column_constraint | column_attribute | collate_clause',
  column_constraint: '[constraint_name] _column_rule',
  constraint_name: 'CONSTRAINT identifier',
  _column_rule: `NULL | NOT NULL [NO INHERIT] | _check [NO INHERIT] | DEFAULT _simple_expression
    | {UNIQUE [nulls_treatment] | PRIMARY KEY} [_with_options] [_index_tablespace]
    | _identity | _generated AS ( _expression ) [STORED | VIRTUAL]
    | REFERENCES object_reference [column_list] [_reference_rules]`,
  _check: 'CHECK ( _expression )',
  _generated: 'GENERATED {ALWAYS | BY DEFAULT}',
  _identity: '_generated AS IDENTITY [( sequence_option... )]',
  nulls_treatment: 'NULLS [NOT] DISTINCT',
  _index_tablespace: 'USING INDEX tablespace',
  _reference_rules: 'key_match [_key_actions] | _key_actions',
  key_match: 'MATCH {FULL | PARTIAL | SIMPLE}',
  _key_actions: 'on_update [on_delete] | on_delete [on_update]',
  on_update: 'ON UPDATE _key_action',
  on_delete: 'ON DELETE _key_action',
  _key_action: 'NO ACTION | RESTRICT | CASCADE | SET {NULL | DEFAULT} [column_list]',
  'column_attribute as constraint_attribute': '[NOT] {DEFERRABLE | ENFORCED} | INITIALLY {DEFERRED | IMMEDIATE}',
  constraint_attribute: '[NOT] {DEFERRABLE | ENFORCED} | INITIALLY {DEFERRED | IMMEDIATE} | NOT VALID | NO INHERIT',

  constraint: '[constraint_name] _table_rule [constraint_attribute...]',
  _table_rule: greedy(`_check | NOT NULL identifier
    | {UNIQUE [nulls_treatment] | PRIMARY KEY} key_columns [_index_parameters]
    | {UNIQUE | PRIMARY KEY} USING INDEX identifier
    | EXCLUDE [access_method] ( exclusion_element,... ) [_index_parameters] [WHERE ( _expression )]
    | FOREIGN KEY period_columns REFERENCES object_reference [period_columns] [_reference_rules]`),
  'key_columns as column_list': '( identifier,... [WITHOUT OVERLAPS] )',
  'period_columns as column_list': '( identifier [_more_columns] [, PERIOD identifier] )',
  _more_columns: '[_more_columns] , identifier',
  _index_parameters: `include [_with_options] [_index_tablespace] | _with_options [_index_tablespace]
    | _index_tablespace`,
  include: 'INCLUDE column_list',
  exclusion_element: 'index_field WITH {operator_name | qualified_operator}',
};
