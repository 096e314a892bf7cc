import { anyOf, greedy, left, right } from '../common/synopsis.js';
import { COMMON_OPERATIONS, COMMON_PRIMARIES, operators } from '../derive/vendor.js';
import { LEVEL } from '../postgres/rules/expressions.js';
import { wordOutside } from '../postgres/rules/names.js';

/** Functions with a syntax of their own, which Sequent does not check. */
const UNCOVERED_FUNCTIONS = `CURSOR JSON_ARRAY JSON_ARRAYAGG JSON_EXISTS JSON_OBJECT JSON_OBJECTAGG JSON_QUERY
  JSON_SERIALIZE JSON_VALUE MULTISET TREAT XMLAGG XMLCAST XMLELEMENT XMLEXISTS XMLFOREST XMLPARSE XMLPI XMLQUERY XMLROOT
  XMLSERIALIZE VALIDATE_CONVERSION`;
const CONTESTED = `${UNCOVERED_FUNCTIONS} AT CAST COALESCE CUBE EXTRACT GROUPING INTERVAL JSON_TABLE LATERAL NULLIF
  PERIOD ROLLUP SCOPE TIMESTAMP TRIM UNBOUNDED XMLTABLE`;
const PRIMARIES = `${COMMON_PRIMARIES} | typed_literal | optional_field | member_access | cursor_attribute`;

export const queries = {
  _identifier: () => new RustRegex('[A-Za-z_\\x{80}-\\x{10FFFF}][A-Za-z0-9_$#\\x{80}-\\x{10FFFF}]*'),
  identifier: wordOutside('global', CONTESTED),
  'type_word as identifier': wordOutside('global', CONTESTED),

  type_name: 'named_type | builtin_type | interval_type | reference_type',
  named_type: greedy('type_word [_attributes | VARYING] [type_arguments]'),
  type_arguments: `( {integer | *} [BYTE | CHAR | , signed_integer] )`,
  builtin_type: greedy(`{NUMBER | DECIMAL | FLOAT | INTEGER | SMALLINT | VARCHAR | VARCHAR2 | RAW} [type_arguments]
    | [NATIONAL] {CHAR | CHARACTER} [VARYING] [type_arguments]
    | DATE | ROWID | LONG [RAW] | DOUBLE PRECISION
    | TIMESTAMP [type_arguments] [{with_lookahead | WITH LOCAL} TIME ZONE]`),
  interval_type: 'INTERVAL interval_fields',
  interval_fields: greedy('_interval_field [TO _interval_field]'),
  _interval_field: greedy('{YEAR | MONTH | DAY | HOUR | MINUTE | SECOND} [type_arguments]'),
  reference_type: 'REF object_reference',

  _expression: `${PRIMARIES} | ${COMMON_OPERATIONS} | interval_difference`,
  _simple_expression: `${PRIMARIES} | simple_binary | simple_unary`,
  ...operators({ comparison: `'^='`, sum: `'||'`, product: `* | '/'`, sign: 'PRIOR | CONNECT_BY_ROOT' }),
  typed_literal: '{DATE | TIMESTAMP} string | INTERVAL string interval_fields',
  interval_difference: 'parenthesized_expression {DAY | YEAR} [type_arguments] TO _interval_field',
  optional_field: `function_name ( '+' )`,
  is_expression: right(LEVEL.is, '_expression _is _predicate'),
  _predicate: greedy('NULL | TRUE | FALSE | NAN | INFINITE | EMPTY | JSON [enclosed | STRICT] | OF [TYPE] enclosed'),
  in_expression: right(
    LEVEL.like,
    `_expression [NOT] IN {list | subquery | integer | number | string | parameter | invocation | field | literal
      | typed_literal | current_value | cast | special_call | case | signed_value}`,
  ),
  'signed_value as unary_expression': `{'+' | '-'} {integer | number}`,
  quantified: '{ANY | SOME | ALL} {subquery | list}',
  current_value: `SYSDATE | SYSTIMESTAMP | CURRENT_DATE | USER | UID | ROWNUM | ROWID | LEVEL | DBTIMEZONE
    | SESSIONTIMEZONE | {CURRENT_TIMESTAMP | LOCALTIMESTAMP} [precision]`,
  _invocation_open: 'function_name ( [* | [ALL | DISTINCT | UNIQUE] _arguments [call_option] [order_by]]',
  call_option: `null_treatment [, _arguments] | ON OVERFLOW {ERROR | TRUNCATE [string] [{WITH | WITHOUT} label]} | USING label
    | _conversion_default [, _arguments]`,
  _conversion_default: 'DEFAULT _simple_expression ON CONVERSION ERROR',
  named_argument: `type_word '=>' _expression`,
  window_function: right(1, 'invocation {{within_group | keep_clause} [over_clause] | [null_treatment] over_clause}'),
  keep_clause: 'KEEP ( DENSE_RANK {FIRST | LAST} order_by )',
  _cast_open: 'CAST ( _expression AS type_name [_conversion_default] [{, string}...]',
  _special_call_open: `COALESCE ( _expression,... | NULLIF ( _expression , _expression
    | EXTRACT ( plain_word FROM _expression
    | TRIM ( [{BOTH | LEADING | TRAILING} [_expression] FROM | _expression FROM] _expression`,
  uncovered_expression: greedy(`${anyOf(UNCOVERED_FUNCTIONS)} enclosed | '&' ['&'] label
    | EXTRACT ( _expression , skipped )`),
  member_access: `{invocation | uncovered_expression | member_access | parameter | cursor_attribute} . label
    | {invocation | member_access | cursor_attribute} member_arguments`,
  member_arguments: '( [_arguments] )',
  cursor_attribute: `{field | parameter} '%' label`,

  _query_ending: 'order_by [_query_tail] | _query_tail | locking order_by',
  _query_tail: 'offset [fetch_first] | fetch_first | locking',
  set_operation: left(1, '_query_operand {UNION | INTERSECT | MINUS | EXCEPT} [ALL] _query_operand'),
  order_by: 'ORDER [SIBLINGS] BY order_target,...',
  order_target: '_expression [ASC | DESC] [NULLS {FIRST | LAST}]',
  offset: 'OFFSET _expression {ROW | ROWS}',
  fetch_first: 'FETCH {FIRST | NEXT} [_expression [PERCENT]] {ROW | ROWS} {ONLY | WITH TIES}',
  locking: 'FOR UPDATE [OF field,...] [NOWAIT | WAIT integer | SKIP LOCKED]',
  with_clause: '{WITH | with_lookahead} cte,...',
  cte: 'identifier [column_list] AS _cte_open ) [search_clause] [cycle_clause]',
  search_clause:
    'SEARCH {DEPTH | BREADTH} FIRST BY {identifier [ASC | DESC] [NULLS {FIRST | LAST}]},... SET identifier',
  cycle_clause: 'CYCLE identifier,... SET identifier TO {string | integer} DEFAULT {string | integer}',

  select:
    '_select_head [from [where] [_tree_and_groups] [window_clause] [uncovered_clause] | [where] _tree_and_groups | where]',
  _tree_and_groups: 'hierarchy [_grouping] | _grouping [hierarchy]',
  _select_head: 'SELECT [ALL | DISTINCT | UNIQUE] select_expression',
  _grouping: 'group_by [having] | having [group_by]',
  term: '* | _expression [[AS] identifier]',
  hierarchy: 'start_with connect_by | connect_by [start_with]',
  start_with: 'START WITH _expression',
  connect_by: 'CONNECT BY [NOCYCLE] _expression',
  uncovered_clause: greedy('{MODEL | MATCH_RECOGNIZE | AS OF} rest_of_query'),

  _from_item: `relation | derived_table | function_table | join | nested_join | apply | pivot | uncovered_table
    | collection_table | nested_relation`,
  nested_relation: '( relation ) [table_alias]',
  collection_table: `TABLE {parenthesized_expression | subquery} [( '+' )] [table_alias]`,
  relation: 'table_name [table_option] [table_alias]',
  table_option: `{PARTITION | SUBPARTITION} [FOR] enclosed | SAMPLE [BLOCK] enclosed [SEED enclosed]`,
  table_alias: 'identifier',
  uncovered_table: greedy(
    `{{JSON_TABLE | XMLTABLE} enclosed [AS] | object_reference '@' object_reference} [table_alias]`,
  ),
  _join_condition: greedy('ON _expression | USING column_list'),

  insert: `_insert_head [destinations] {_query | values [returning] [error_logging]}`,
  _insert_head: 'INSERT INTO _written_table',
  _written_table: 'table_name [table_option] [identifier]',
  update: 'UPDATE _written_table assignment_list [from] [where] [returning] [error_logging]',
  delete: 'DELETE [FROM] _written_table [where] [returning] [error_logging]',
  merge: 'MERGE INTO _written_table USING _from_item ON parenthesized_expression when_clause... [error_logging]',
  when_clause: `WHEN MATCHED THEN UPDATE assignment_list [where] [delete_where]
    | WHEN NOT MATCHED THEN merge_insert [where]`,
  delete_where: 'DELETE WHERE _expression',
  merge_insert: 'INSERT [destinations] VALUES list',
  returning: '{RETURNING | RETURN} _expression,... INTO parameter,...',
  error_logging: 'LOG ERRORS [skipped]',
};
