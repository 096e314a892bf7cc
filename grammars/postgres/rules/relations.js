export const relations = {
  create_view: `CREATE [or_replace] [persistence] _view_name [_with_options] AS _query [check_option]`,
  _view_name: 'VIEW object_reference [column_list] | RECURSIVE VIEW object_reference column_list',
  check_option: 'WITH [CASCADED | LOCAL] CHECK OPTION',
  create_materialized_view: `_create_materialized_view [column_list] [access_method] [_with_options] [tablespace]
    AS _query [with_data]`,
  _create_materialized_view: 'CREATE [UNLOGGED] MATERIALIZED VIEW [if_not_exists] object_reference',
  refresh_view: 'REFRESH MATERIALIZED VIEW [CONCURRENTLY] object_reference [with_data]',

  create_sequence: 'CREATE [persistence] SEQUENCE [if_not_exists] object_reference [sequence_option...]',
  alter_sequence: 'ALTER SEQUENCE [if_exists] object_reference sequence_option...',

  create_index: `_create_index ON table_name [access_method] index_fields [index_include] [nulls_treatment]
    [_with_options] [tablespace] [where]`,
  _create_index: 'CREATE [UNIQUE] INDEX [CONCURRENTLY] [[if_not_exists] identifier]',
  index_include: 'INCLUDE index_fields',
  index_fields: '( index_field,... )',
  index_field: '_index_key [collate_clause] [object_reference [options]] [ASC | DESC] [NULLS {FIRST | LAST}]',
  _index_key: 'identifier | _call | key_expression',
  'key_expression as parenthesized_expression': '( _expression )',

  create_trigger: `CREATE [or_replace] TRIGGER identifier {BEFORE | AFTER | INSTEAD OF} _trigger_events
      [REFERENCING transition...] [trigger_level] _trigger_action
    | CREATE [or_replace] CONSTRAINT TRIGGER identifier AFTER _trigger_events
      [FROM object_reference] [constraint_attribute...] row_level _trigger_action`,
  _trigger_events: 'trigger_event [{OR trigger_event}...] ON object_reference',
  trigger_event: 'INSERT | DELETE | TRUNCATE | UPDATE [OF identifier,...]',
  transition: '{OLD | NEW} {TABLE | ROW} [AS] identifier',
  trigger_level: 'FOR [EACH] {ROW | STATEMENT}',
  'row_level as trigger_level': 'FOR EACH ROW',
  _trigger_action: '[WHEN ( _expression )] EXECUTE {FUNCTION | PROCEDURE} trigger_call',
  trigger_call: 'function_name ( [{integer | number | string | label},...] )',

  create_rule: `CREATE [or_replace] RULE identifier AS ON {SELECT | INSERT | UPDATE | DELETE} TO object_reference [where]
    DO [INSTEAD | ALSO] rule_actions`,
  rule_actions: 'NOTHING | _rule_action | ( [_rule_action] [{; [_rule_action]}...] )',
  _rule_action: '_query | insert | update | delete | notify',

  create_policy: `CREATE POLICY identifier ON object_reference [AS plain_word]
    [FOR {ALL | SELECT | INSERT | UPDATE | DELETE}] [policy_roles] [policy_using] [policy_check]`,
  alter_policy: 'ALTER POLICY identifier ON object_reference [policy_roles] [policy_using] [policy_check]',
  policy_roles: 'TO role,...',
  policy_using: 'USING ( _expression )',
  policy_check: 'WITH CHECK ( _expression )',

  alter_table_part: `ALTER {TRIGGER | RULE | POLICY [if_exists]} identifier ON object_reference rename_object
    | ALTER TRIGGER identifier ON object_reference depends_on`,

  create_statistics: 'CREATE STATISTICS [[if_not_exists] object_reference] [column_list] ON statistics_key,... from',
  'statistics_key as index_field': '_index_key',
  alter_statistics: `ALTER STATISTICS object_reference {rename_object | set_schema | change_ownership}
    | ALTER STATISTICS [if_exists] object_reference _set_statistics`,

  truncate: 'TRUNCATE [TABLE] table_name,... [{CONTINUE | RESTART} IDENTITY] [_drop_behavior]',
};
