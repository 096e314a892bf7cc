import { greedy } from '../../common/synopsis.js';

export const alterTable = {
  alter_table: `ALTER TABLE [if_exists] table_name {_table_changes | rename_column | rename_constraint | partition_change}
    | ALTER FOREIGN TABLE [if_exists] table_name {_table_changes | rename_column}
    | ALTER VIEW [if_exists] object_reference {_table_changes | rename_column}
    | ALTER MATERIALIZED VIEW [if_exists] object_reference {_table_changes | rename_column | depends_on}
    | ALTER INDEX [if_exists] object_reference {_table_actions | rename_object | depends_on | attach_index}
    | ALTER SEQUENCE [if_exists] object_reference _table_changes`,
  _table_changes: '_table_actions | rename_object | set_schema',
  _table_actions: `{add_column | drop_column | alter_column | add_constraint | drop_constraint | alter_constraint
    | validate_constraint | change_ownership | foreign_changes | table_action},...`,

  rename_object: 'RENAME TO identifier',
  set_schema: 'SET SCHEMA identifier',
  change_ownership: 'OWNER TO role',
  depends_on: '[NO] DEPENDS ON EXTENSION identifier',
  rename_column: 'RENAME [COLUMN] identifier TO identifier',
  rename_constraint: 'RENAME CONSTRAINT identifier TO identifier',

  add_column: 'ADD [COLUMN] [if_not_exists] column_definition',
  drop_column: 'DROP [COLUMN] [if_exists] identifier [_drop_behavior]',
  alter_column: 'ALTER [COLUMN] {identifier _column_change | integer _set_statistics}',
  _column_change: `SET DEFAULT _expression | DROP DEFAULT | {SET | DROP} NOT NULL
    | SET EXPRESSION AS ( _expression ) | DROP {EXPRESSION | IDENTITY} [if_exists]
    | _set_statistics | {SET | RESET} options | SET {column_storage | column_compression}
    | ADD added_identity | identity_change... | foreign_changes
    | [SET DATA] TYPE type_name [collate_clause] [USING _expression]`,
  _set_statistics: 'SET STATISTICS {signed_integer | DEFAULT}',
  'added_identity as column_constraint': '_identity',
  identity_change: greedy('RESTART [[WITH] signed_number] | SET {sequence_option | _generated}'),

  add_constraint: 'ADD constraint',
  drop_constraint: 'DROP CONSTRAINT [if_exists] identifier [_drop_behavior]',
  alter_constraint: 'ALTER CONSTRAINT identifier [constraint_attribute... | INHERIT]',
  validate_constraint: 'VALIDATE CONSTRAINT identifier',

  table_action: `SET {WITHOUT {OIDS | CLUSTER} | LOGGED | UNLOGGED | TABLESPACE identifier}
    | SET ACCESS METHOD {identifier | DEFAULT}
    | {SET | RESET} options
    | CLUSTER ON identifier
    | {ENABLE | DISABLE} {TRIGGER {identifier | ALL | USER} | RULE identifier}
    | ENABLE {ALWAYS | REPLICA} {TRIGGER | RULE} identifier
    | {ENABLE | DISABLE | [NO] FORCE} ROW LEVEL SECURITY
    | {[NO] INHERIT | OF} object_reference
    | NOT OF
    | REPLICA IDENTITY {NOTHING | FULL | DEFAULT | USING INDEX identifier}`,

  partition_change: `ATTACH PARTITION object_reference partition_bound
    | DETACH PARTITION object_reference [CONCURRENTLY | FINALIZE]`,
  'attach_index as partition_change': 'ATTACH PARTITION object_reference',
};
