import { either, greedy, left, right } from '../common/synopsis.js';
import { COMMON_OPERATIONS, COMMON_PRIMARIES, operators } from '../derive/vendor.js';
import { LEVEL } from '../postgres/rules/expressions.js';
import { wordOutside } from '../postgres/rules/names.js';

const CONTESTED = `AT CAST CHANGETABLE CONNECTION CUBE GROUPING JSON_ARRAY JSON_ARRAYAGG JSON_OBJECT JSON_OBJECTAGG MATCH NEXT OPENJSON PARSE PERIOD
  PREDICT ROLLUP TRIM TRY_CAST TRY_PARSE UNBOUNDED VECTOR_SEARCH`;
/** The sources of rows whose arguments are no expressions. */
const SPECIAL_SOURCES = `OPENROWSET | OPENQUERY | OPENXML | OPENDATASOURCE | CONTAINSTABLE | FREETEXTTABLE | CHANGETABLE | PREDICT
  | VECTOR_SEARCH | SEMANTICKEYPHRASETABLE | SEMANTICSIMILARITYTABLE | SEMANTICSIMILARITYDETAILSTABLE`;
const PRIMARIES = `${COMMON_PRIMARIES} | bit_string | next_value | method_call | static_call | updated_column | money`;
export const COMPOUND_ASSIGNMENTS = `'+=' | '-=' | '*=' | '/=' | '%=' | '&=' | '|=' | '^=' | '||='`;

export const queries = {
  _identifier: () => new RustRegex('[A-Za-z_#\\x{80}-\\x{10FFFF}][A-Za-z0-9_$#@\\x{80}-\\x{10FFFF}]*'),
  identifier: wordOutside('global', CONTESTED),
  'type_word as identifier': wordOutside('global', `${CONTESTED} LEFT RIGHT`),
  _dotted: '_path . [. [.]] label',
  _remote_name: greedy('{. [. [.]] {label | string}}...'),
  'variable_name as identifier': 'parameter',
  'table_variable as object_reference': 'variable_name',
  table_name: 'object_reference | table_variable',

  named_type: greedy('[NATIONAL] type_word [_attributes] [VARYING] [type_arguments] | DOUBLE PRECISION'),
  type_arguments: '( {integer | [identifier] object_reference},... )',

  _expression: `${PRIMARIES} | ${COMMON_OPERATIONS} | distinct_expression`,
  _simple_expression: `${PRIMARIES} | simple_binary | simple_unary | simple_at | simple_collate`,
  'simple_at as at_expression': left(LEVEL.at, '_simple_expression AT TIME ZONE _simple_expression'),
  'simple_collate as collate_expression': left(LEVEL.collate, '_simple_expression COLLATE object_reference'),
  distinct_expression: right(LEVEL.is, '_expression _is DISTINCT FROM {_expression | quantified}'),
  like_expression: right(LEVEL.like, `_expression _like _expression [ESCAPE _expression | '{' ESCAPE string '}']`),
  ...operators({
    comparison: `'!<' | '!>' | spaced_comparison`,
    sum: `'&' | '|' | '^' | '||' | '<<' | '>>'`,
    product: `* | '/' | '%'`,
    sign: `'~'`,
  }),
  spaced_comparison: `{'<' | '>' | '!'} = | {'<' | '!'} '>' | '!' '<'`,
  literal: 'NULL',
  // The scanner ends a name at the point of `$.75`.
  'money as number': 'parameter number',
  is_expression: right(LEVEL.is, '_expression _is NULL'),
  at_expression: left(LEVEL.at, '_expression AT TIME ZONE _expression'),
  quantified: '{ANY | SOME | ALL} subquery',
  current_value: 'CURRENT_TIMESTAMP | CURRENT_DATE | CURRENT_USER | SESSION_USER | SYSTEM_USER | USER',
  next_value: greedy('NEXT VALUE FOR object_reference [over_clause]'),
  _invocation_open: 'function_name ( [* | [ALL | DISTINCT] _expression,... [call_option]]',
  call_option: 'RETURNING type_name | WITH ARRAY WRAPPER | USE MODEL skipped',
  window_function: 'invocation {within_group [over_clause] | [null_treatment] over_clause}',
  _cast_open: '{CAST | TRY_CAST} ( _expression AS type_name',
  _special_call_open: `COALESCE ( _expression,... | NULLIF ( _expression , _expression
    | {CONVERT | TRY_CONVERT} ( type_name , _expression [, _expression]
    | {PARSE | TRY_PARSE} ( _expression AS type_name [USING _expression]
    | TRIM ( [[BOTH | LEADING | TRAILING] _expression FROM] _expression`,
  method_call: greedy(`{subquery | parenthesized_expression | cast | special_call | invocation | parameter | method_call
    | static_call} . label [method_arguments]`),
  static_call: greedy(`_path '::' label [method_arguments]`),
  method_arguments: '_method_arguments_open )',
  _method_arguments_open: '( [_expression,...]',
  updated_column: 'UPDATE ( field )',
  uncovered_expression: greedy(`{CONTAINS | FREETEXT | IDENTITY | JSON_ARRAY | JSON_OBJECT | MATCH | TSEQUAL} enclosed
    | {JSON_ARRAYAGG | JSON_OBJECTAGG} enclosed [over_clause] | IDENTITYCOL | ROWGUIDCOL | '{' label {string | label [enclosed]} '}'`),

  _simple_query: 'select | set_operation | values',
  // Inside another query, an operand with TOP may have an ORDER BY of its own.
  set_operation: either(
    left(1, '_query_operand {[order_by] {UNION | EXCEPT} | order_by INTERSECT} [ALL] _query_operand'),
    left(2, '_query_operand INTERSECT [ALL] _query_operand'),
  ),
  _query_ending: 'order_by [offset] [fetch_first] [_query_tail] | _query_tail',
  _query_tail: 'for_clause [query_hints] | query_hints [for_clause]',
  for_clause: greedy('FOR {{JSON | XML} for_option,... | BROWSE | READ ONLY | UPDATE [OF field,...]}'),
  for_option: greedy('identifier [identifier] [( [string] )]'),
  query_hints: 'OPTION enclosed',
  offset: 'OFFSET _expression {ROW | ROWS}',
  fetch_first: 'FETCH [APPROX | APPROXIMATE] {FIRST | NEXT} _expression {ROW | ROWS} ONLY',
  with_clause: 'WITH {{XMLNAMESPACES | CHANGE_TRACKING_CONTEXT} enclosed [, cte,...] | cte,...}',

  _select_head: 'SELECT [ALL | DISTINCT] [top] select_expression',
  top: greedy(
    'TOP {integer | number | parenthesized_expression | subquery} [PERCENT] [WITH {TIES | APPROX | APPROXIMATE}]',
  ),
  term: `* | _expression [[AS] {identifier | string}] | parameter {${COMPOUND_ASSIGNMENTS}} _expression`,
  into: 'INTO object_reference [ON identifier]',
  // A view's WITH CHECK OPTION cannot be told from these two uses of WITH in time, and so is taken with them.
  group_by: greedy(
    'GROUP BY [ALL] _group_item,... [WITH {ROLLUP | CUBE | CHECK OPTION} | WITH enclosed [, _group_item,...]]',
  ),
  table_hints: 'WITH {enclosed | CHECK OPTION}',
  order_target: '_expression [ASC | DESC]',

  _from_item: `relation | derived_table | function_table | join | nested_join | apply | pivot | openjson | method_table
    | uncovered_table`,
  // The FOR of the query cannot be told from that of the table in time, and so is taken with it.
  relation: greedy('table_name {for_clause | [system_time] [table_alias] [table_sampling] [table_hints | old_hints]}'),
  system_time: `FOR {SYSTEM_TIME {AS OF _moment | FROM _moment TO _moment | BETWEEN _moment AND _moment
    | CONTAINED IN ( _moment , _moment ) | ALL} | PATH}`,
  _moment: 'string | parameter',
  old_hints: 'HOLDLOCK',
  openjson: greedy('OPENJSON list [WITH ( json_column,... )] [table_alias]'),
  json_column: 'identifier type_name [collate_clause] [string] [AS JSON]',
  method_table: greedy('parameter . label method_arguments [table_alias]'),
  pivot_clause: greedy('{PIVOT ( invocation | UNPIVOT ( identifier} FOR field IN ( field,... ) ) [table_alias]'),
  table_sampling: 'TABLESAMPLE [SYSTEM] enclosed [REPEATABLE enclosed]',
  derived_table: 'subquery [table_alias]',
  uncovered_table: greedy(`{{${SPECIAL_SOURCES} | '::' label} enclosed [_remote_name] [table_hints | WITH identifier]
    | '{' label _from_item '}' | ( {INSERT | UPDATE | DELETE | MERGE} skipped )} [table_alias]`),
  join: left(1, '_from_item {CROSS JOIN _from_item | _join_type _from_item _join_condition}'),
  _join_type: '[{INNER | {LEFT | RIGHT | FULL} [OUTER]} [_join_hint]] JOIN',
  _join_hint: '[LOCAL] {LOOP | HASH | MERGE} | REMOTE | REDISTRIBUTE | REDUCE | REPLICATE',
  _joined_open: left(1, '( {join | apply | pivot | _joined}'),
  _join_condition: greedy('ON _expression'),

  insert: `[with_clause] _insert_head [destinations]
    {_query | [returning] {DEFAULT VALUES [query_hints] | execute} | returning output_query}`,
  // After OUTPUT, a parenthesis would go on with its last expression.
  'output_query as query': '_output_operand [_query_ending]',
  _output_operand: 'select | values | output_set',
  'output_set as set_operation': left(1, '_output_operand {UNION | EXCEPT | INTERSECT} [ALL] _query_operand'),
  _insert_head: 'INSERT [top] [INTO] _written_table',
  _written_table: greedy('{table_name | remote_rows} [table_hints]'),
  remote_rows: '{OPENQUERY | OPENROWSET | OPENDATASOURCE} enclosed [_remote_name]',
  _changed_table: '_written_table | written_function',
  written_function: 'object_reference enclosed',
  current_of: 'WHERE CURRENT OF [GLOBAL] {identifier | parameter}',
  update:
    '[with_clause] UPDATE [top] _changed_table assignment_list [returning] [from] [where | current_of] [query_hints]',
  assignment: `{destination | parameter} {= | ${COMPOUND_ASSIGNMENTS}} _expression | destination method_arguments
    | parameter = _expression {${COMPOUND_ASSIGNMENTS}} _expression`,
  delete: '[with_clause] DELETE [top] [FROM] _changed_table [returning] [from] [where | current_of] [query_hints]',
  merge: `[with_clause] _merge_head USING _from_item ON _expression when_clause... [returning] [query_hints]`,
  _merge_head: 'MERGE [top] [INTO] _written_table [[AS] identifier]',
  when_clause: `WHEN {MATCHED | NOT MATCHED BY SOURCE} _merge_condition {UPDATE assignment_list | DELETE}
    | WHEN NOT MATCHED [BY TARGET] _merge_condition merge_insert`,
  merge_insert: 'INSERT {[destinations] VALUES list | DEFAULT VALUES}',
  returning: 'output_into [OUTPUT select_expression] | OUTPUT select_expression',
  output_into: 'OUTPUT select_expression INTO table_name [column_list]',
};
