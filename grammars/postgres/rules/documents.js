// SQL/JSON and SQL/XML.
import { greedy } from '../../common/synopsis.js';

export const documents = {
  _json_call_open: `JSON ( json_value [json_uniqueness]
    | JSON_SCALAR ( _expression
    | JSON_SERIALIZE ( json_value [json_returning]
    | JSON_OBJECT ( {_arguments | [json_pair,... [json_nulls] [json_uniqueness]] [json_returning]}
    | JSON_ARRAY ( [json_value,... [json_nulls] | query [json_format]] [json_returning]
    | JSON_QUERY ( _json_path [json_returning] [json_wrapper] [json_quotes] [_json_behaviors]
    | JSON_VALUE ( _json_path [json_returning] [_json_behaviors]
    | JSON_EXISTS ( _json_path [json_on_error]`,
  json_aggregate: '_json_aggregate_open )',
  _json_aggregate_open: `JSON_OBJECTAGG ( json_pair [json_nulls] [json_uniqueness] [json_returning]
    | JSON_ARRAYAGG ( json_value [order_by] [json_nulls] [json_returning]`,

  json_value: '_expression [json_format]',
  json_format: 'format_lookahead JSON [ENCODING identifier]',
  json_pair: `{_primary VALUE | _expression ':'} json_value`,
  json_nulls: '{NULL | ABSENT} ON NULL',
  json_uniqueness: greedy('{WITH | WITHOUT} UNIQUE [KEYS]'),
  json_returning: 'RETURNING type_name [json_format]',
  _json_path: 'json_value , _expression [_json_passing]',
  _json_passing: 'PASSING json_argument,...',
  json_argument: 'json_value AS label',
  json_wrapper: '{WITHOUT | WITH [CONDITIONAL | UNCONDITIONAL]} [ARRAY] WRAPPER',
  json_quotes: '{KEEP | OMIT} QUOTES [ON SCALAR STRING]',
  _json_behaviors: 'json_on_empty [json_on_error] | json_on_error',
  json_on_empty: 'json_behavior ON EMPTY',
  json_on_error: 'json_behavior ON ERROR',
  json_behavior: 'DEFAULT _expression | ERROR | NULL | TRUE | FALSE | UNKNOWN | EMPTY [ARRAY | OBJECT]',

  json_table: '_json_table_open )',
  _json_table_open: `JSON_TABLE ( json_value , _expression [AS identifier] [_json_passing] _json_columns
    [json_on_error]`,
  _json_columns: 'COLUMNS ( json_column,... )',
  json_column: `identifier FOR ORDINALITY
    | identifier type_name [json_format] [PATH string] [json_wrapper] [json_quotes] [_json_behaviors]
    | identifier type_name EXISTS [PATH string] [json_on_error]
    | NESTED [PATH] string [AS identifier] _json_columns`,

  _xml_call_open: `XMLCONCAT ( _expression,...
    | XMLELEMENT ( NAME label [, xml_attributes] [{, _expression}...]
    | XMLEXISTS ( _primary _xml_passing
    | XMLFOREST ( xml_named,...
    | XMLPARSE ( {DOCUMENT | CONTENT} _expression [xml_option]
    | XMLPI ( NAME label [, _expression]
    | XMLROOT ( _expression , VERSION {_expression | NO VALUE} [, xml_standalone]
    | XMLSERIALIZE ( {DOCUMENT | CONTENT} _expression AS _simple_type [xml_indent]`,
  xml_option: '{PRESERVE | STRIP} WHITESPACE',
  'xml_standalone as xml_option': 'STANDALONE {YES | NO [VALUE]}',
  'xml_indent as xml_option': '[NO] INDENT',
  xml_attributes: 'XMLATTRIBUTES ( xml_named,... )',
  xml_named: '_expression [AS label]',
  _xml_passing: 'PASSING [BY {REF | VALUE}] _primary [BY {REF | VALUE}]',

  xml_table: '_xml_table_open )',
  _xml_table_open: 'XMLTABLE ( [XMLNAMESPACES ( xml_namespace,... ) ,] _primary _xml_passing COLUMNS xml_column,...',
  xml_namespace: '_simple_expression AS label | DEFAULT _simple_expression',
  xml_column: 'identifier {FOR ORDINALITY | type_name [xml_column_option...]}',
  xml_column_option: greedy('{plain_word | DEFAULT} _simple_expression | [NOT] NULL'),
};
