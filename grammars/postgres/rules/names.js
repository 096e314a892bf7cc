import { anyOf, either, left, synopsis } from '../../common/synopsis.js';
import { COLUMN_ONLY, FUNCTION_OR_TYPE_ONLY } from './keywords.js';

// An unreserved keyword reads as a name wherever the keyword cannot stand. Those that can stand in a name's place must
// be listed among the names, so that the next token decides: `FROM rows` against `FROM ROWS FROM (...)`.
export const CONTESTED = `BY CUBE CURRENT DOUBLE EXCLUDE GLOBAL IF LOCAL NESTED OPERATOR PERIOD RECURSIVE ROLLUP ROWS SET TEMP
  TEMPORARY UNBOUNDED UNLOGGED`;

/** The level of a keyword read as a name: where the next token does not decide, the keyword wins. */
export const AS_NAME = -1;

/** Any word outside a set of reserved words, a quoted name, or one of the given keywords. */
export const wordOutside = (set, contested) => ($) =>
  prec(
    AS_NAME,
    choice(reserved(set, $._identifier), $._quoted_identifier, ...(contested ? [synopsis($, anyOf(contested))] : [])),
  );

export const names = {
  _identifier: () => new RustRegex('[A-Za-z_\\x{80}-\\x{10FFFF}][A-Za-z0-9_$\\x{80}-\\x{10FFFF}]*'),

  identifier: wordOutside('global', `${COLUMN_ONLY} ${CONTESTED}`),
  'type_word as identifier': wordOutside('global', `${FUNCTION_OR_TYPE_ONLY} ${CONTESTED}`),
  'plain_word as identifier': wordOutside('global'),
  'unreserved_word as identifier': wordOutside('reserved_only'),
  'label as identifier': wordOutside('none'),
  // The scanner never gives `_label_context`. As an external token it keeps the generator from merging the states before
  // a bare label with those before other names, where more words are reserved.
  'bare_label as identifier': either(
    wordOutside('bare_label', 'AND AT BETWEEN COLLATE ESCAPE ILIKE IN IS LIKE NOT OPERATOR OR SIMILAR'),
    left(AS_NAME, '_label_context'),
  ),
  'role as identifier': wordOutside('reserved_only', 'CURRENT_ROLE CURRENT_USER SESSION_USER IF MAPPING'),

  _path: 'identifier | _dotted',
  _dotted: '_path . label',
  object_reference: '_path',
  'function_name as object_reference': 'type_word | _dotted',
  column_list: '( identifier,... )',

  _operator_symbol: `operator | '+' | '-' | * | '/' | '%' | '^' | '<' | '>' | = | '<=' | '>=' | '<>' | '!='`,
  operator_name: '[_path .] _operator_symbol',
  qualified_operator: '_qualified_operator_open )',
  _qualified_operator_open: 'OPERATOR ( operator_name',
  _any_operator: either('qualified_operator', left(0, '_operator_symbol')),

  signed_number: `['+' | '-'] {integer | number}`,
  'signed_integer as signed_number': `['+' | '-'] integer`,

  if_exists: 'IF EXISTS',
  if_not_exists: 'IF NOT EXISTS',
  or_replace: 'OR REPLACE',
  _drop_behavior: 'CASCADE | RESTRICT',
};
