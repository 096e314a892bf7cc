import { either, greedy, left } from '../../common/synopsis.js';

export const queries = {
  _query: 'query | subquery',
  subquery: '_subquery_open )',
  // Doubled parentheses belong to the query, not to an expression around it.
  _subquery_open: left(1, '( {query | subquery}'),

  query: '_simple_query | with_clause _query_operand | [with_clause] _query_operand _query_ending',
  _query_operand: '_simple_query | subquery',
  _simple_query: 'select | values | table_query | set_operation',
  // Lowering checks the order of these clauses, which would multiply the generator's work.
  _query_ending: 'order_by | [order_by] {limit | fetch_first | offset | locking}...',

  set_operation: either(
    left(1, '_query_operand {UNION | EXCEPT} [ALL | DISTINCT] _query_operand'),
    left(2, '_query_operand INTERSECT [ALL | DISTINCT] _query_operand'),
  ),
  values: 'VALUES list,...',
  table_query: 'TABLE table_name',

  with_clause: '{WITH | with_lookahead} [RECURSIVE] cte,...',
  cte: 'identifier [column_list] AS [[NOT] MATERIALIZED] _cte_open ) [search_clause] [cycle_clause]',
  _cte_open: '( {_query | _dml}',
  search_clause: 'SEARCH {DEPTH | BREADTH} FIRST BY identifier,... SET identifier',
  cycle_clause: 'CYCLE identifier,... SET identifier [TO _constant DEFAULT _constant] USING identifier',

  select: '_select_head [into] [from] [where] [group_by] [having] [window_clause]',
  _select_head: 'SELECT {[ALL] [select_expression] | DISTINCT [ON list] select_expression}',
  select_expression: '_terms',
  _terms: '[_terms ,] term',
  term: '* | _expression [AS label | bare_label]',
  into: 'INTO [persistence] [TABLE] object_reference',
  where: 'WHERE _expression',
  group_by: 'GROUP BY [ALL | DISTINCT] _group_item,...',
  _group_item: '_expression | grouping_set',
  grouping_set: '( ) | {ROLLUP | CUBE} list | GROUPING SETS ( _group_item,... )',
  having: 'HAVING _expression',
  window_clause: 'WINDOW window_definition,...',
  window_definition: 'identifier AS window_specification',

  order_by: 'ORDER BY order_target,...',
  order_target: '_expression [ASC | DESC | USING _any_operator] [NULLS {FIRST | LAST}]',
  limit: 'LIMIT {_expression | ALL} [, _expression]',
  offset: 'OFFSET _expression [ROW | ROWS]',
  fetch_first: 'FETCH {FIRST | NEXT} [_primary | fetch_count] {ROW | ROWS} {ONLY | WITH TIES}',
  'fetch_count as unary_expression': `{'+' | '-'} {integer | number}`,
  locking: 'FOR {[NO KEY] UPDATE | [KEY] SHARE} [OF object_reference,...] [NOWAIT | SKIP LOCKED] | FOR READ ONLY',

  from: 'FROM _from_item,...',
  _from_item: 'relation | derived_table | function_table | document_table | join | nested_join',
  table_name: 'object_reference [*] | ONLY {object_reference | ( object_reference )}',
  relation: 'table_name [table_alias] [table_sample]',
  table_alias: '[AS] identifier [column_list]',
  table_sample: 'TABLESAMPLE function_name list [REPEATABLE ( _expression )]',
  derived_table: '[LATERAL] subquery [table_alias]',
  document_table: '[LATERAL] {json_table | xml_table} [table_alias]',
  function_table: '[LATERAL] {_call | rows_from} [with_lookahead ORDINALITY] [table_alias | record_alias]',
  rows_from: 'ROWS FROM ( rows_from_call,... )',
  rows_from_call: '_call [AS typed_names]',
  record_alias: '{AS [identifier] | identifier} typed_names',
  typed_names: '( typed_name,... )',
  typed_name: 'identifier type_name [collate_clause]',
  collate_clause: 'COLLATE object_reference',

  join: left(1, '_from_item {{CROSS JOIN | NATURAL _join_type} _from_item | _join_type _from_item _join_condition}'),
  _join_type: '[INNER | {LEFT | RIGHT | FULL} [OUTER]] JOIN',
  _join_condition: greedy('ON _expression | USING column_list [AS identifier]'),
  nested_join: '_joined [table_alias]',
  _joined: '_joined_open )',
  _joined_open: left(1, '( {join | _joined}'),
};
