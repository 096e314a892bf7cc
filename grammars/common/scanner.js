/** The tokens of scanner.h, in the order of its `enum Token`. */
export const scannerTokens = ($) => [
  $.block_comment,
  $.line_comment,
  $.string,
  $.bit_string,
  $.integer,
  $.number,
  $.parameter,
  $.operator,
  $._quoted_identifier,
  $.with_lookahead,
  $.without_lookahead,
  $.format_lookahead,
  $._expression_entry,
  $._type_entry,
  $._invalid,
];
