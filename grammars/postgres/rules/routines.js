import { either, greedy, right } from '../../common/synopsis.js';

export const routines = {
  create_function: `CREATE [or_replace] {FUNCTION _routine_head [_function_return] | PROCEDURE _routine_head}
    [{routine_option | definition_option}...] [return_statement | function_body]`,
  _routine_head: 'function_name defined_arguments',
  'defined_arguments as function_arguments': '( [defined_argument,...] )',
  'defined_argument as function_argument': '_routine_parameter [{DEFAULT | =} _expression]',
  function_arguments: '( [function_argument,...] )',
  function_argument: '_routine_parameter',
  _routine_parameter: '[_argmode [type_word] | type_word [_argmode]] _routine_type',
  _argmode: 'IN | OUT | INOUT | IN OUT | VARIADIC',
  _function_return: 'RETURNS {_routine_type | TABLE result_columns}',
  result_columns: '( result_column,... )',
  'result_column as function_argument': 'type_word _routine_type',

  routine_option: `{CALLED | RETURNS NULL} ON NULL INPUT | STRICT | IMMUTABLE | STABLE | VOLATILE | [NOT] LEAKPROOF
    | [EXTERNAL] SECURITY {DEFINER | INVOKER} | {COST | ROWS} signed_number | SUPPORT object_reference
    | PARALLEL identifier | _set_or_reset`,
  'definition_option as routine_option': `AS string [, string] | LANGUAGE _word_or_string | WINDOW
    | TRANSFORM {FOR TYPE type_name},...`,
  return_statement: 'RETURN _expression',
  // Lowering demands the END. With it optional here, a statement inside has the same followers as one outside, and the
  // generator has half the work.
  function_body: greedy('BEGIN ATOMIC _body_rest'),
  _body_rest: either(right(1, 'END'), greedy('{_statement | return_statement} [; _body_rest] | ; _body_rest')),

  alter_function: 'ALTER _routine_kind routine_signature routine_option... [RESTRICT]',
  _routine_kind: 'FUNCTION | PROCEDURE | ROUTINE',
  routine_signature: 'function_name function_arguments | object_reference',

  create_aggregate: 'CREATE [or_replace] AGGREGATE function_name {aggregate_arguments options | old_aggregate_options}',
  'aggregate_arguments as function_arguments':
    '( {* | function_argument,... | [function_argument,...] ORDER BY function_argument,...} )',
  'old_aggregate_options as options': '( old_aggregate_option,... )',
  'old_aggregate_option as option': 'type_word = _option_value',
  'aggregate_signature as routine_signature': 'function_name aggregate_arguments',

  operator_signature: 'operator_name operand_types',
  operand_types: '( {type_name [, {type_name | NONE}] | NONE , type_name} )',
};
