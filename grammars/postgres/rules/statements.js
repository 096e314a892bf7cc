export const statements = {
  program: '[_statement] [{; [_statement]}...] | _expression_entry _expression | _type_entry type_name',

  _statement: '_query | _dml | _relation_statement | _object_statement | _utility_statement | _administration',

  _relation_statement: `create_table | create_foreign_table | create_table_as | create_materialized_view | create_view
    | refresh_view | create_sequence | create_index | create_trigger | create_rule | create_policy | create_statistics
    | alter_table | alter_sequence | alter_policy | alter_table_part | alter_statistics | truncate`,

  _object_statement: `create_schema | create_extension | create_type | create_domain | create_function
    | create_aggregate | define | create_cast | create_operator_class | create_object | create_assertion | alter_type
    | alter_domain | alter_function | alter_operator_family | alter_object | drop | comment_statement`,

  _utility_statement: `transaction | set_statement | reset_statement | show | prepare | execute | deallocate
    | declare_cursor | fetch | close | explain | call | do | copy | discard | grant`,
};
