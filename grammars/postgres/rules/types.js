import { greedy } from '../../common/synopsis.js';

export const types = {
  type_name: greedy(`[SETOF] _simple_type [array_bounds]`),
  array_bounds: greedy(`{'[' [integer] ']'}... | ARRAY ['[' integer ']']`),
  _simple_type: 'named_type | builtin_type | interval_type',

  named_type: greedy('type_word [_attributes] [list]'),
  _attributes: '[_attributes] . label',

  builtin_type: greedy(`INT | INTEGER | SMALLINT | BIGINT | REAL | BOOLEAN | JSON | DOUBLE PRECISION
    | FLOAT [precision]
    | {DECIMAL | DEC | NUMERIC} [list]
    | BIT [VARYING] [list]
    | {CHARACTER | CHAR | NCHAR | NATIONAL {CHARACTER | CHAR}} [VARYING] [precision]
    | VARCHAR [precision]
    | {TIMESTAMP | TIME} [precision] [{with_lookahead | without_lookahead} TIME ZONE]`),
  precision: '( integer )',

  interval_type: greedy('INTERVAL [interval_fields | precision]'),
  interval_fields: greedy(`YEAR [TO MONTH] | MONTH | DAY [TO {HOUR | MINUTE | SECOND [precision]}]
    | HOUR [TO {MINUTE | SECOND [precision]}] | MINUTE [TO SECOND [precision]] | SECOND [precision]`),

  _routine_type: 'type_name | column_type',
  column_type: `[SETOF] type_word _attributes '%' TYPE`,
  type_list: '( type_name,... )',
};
