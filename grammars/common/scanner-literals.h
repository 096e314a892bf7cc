// Strings, quoted names, numbers and parameters. Part of scanner.h.

// After the opening quote, up to and with the closing one. False when there is none.
static bool skip_quoted(TSLexer *lexer, int32_t quote, bool backslashes, bool doubling) {
  while (!at_end(lexer)) {
    if (take(lexer, quote)) {
      if (!doubling || !take(lexer, quote)) return true;
    } else {
      if (backslashes && take(lexer, '\\') && at_end(lexer)) break;
      advance(lexer);
    }
  }
  return false;
}

// A string goes on at a quote after a line break. False when the look ahead has run into another token.
static bool scan_string_parts(TSLexer *lexer, enum Token token, bool backslashes) {
  for (;;) {
    if (!skip_quoted(lexer, '\'', backslashes, token == STRING)) return !found_here(lexer, INVALID);
    found_here(lexer, token);
#ifdef FIXED_OPERATORS
    return true;
#endif
    bool broken = false;
    for (;;) {
      if (is_space(lexer->lookahead)) {
        broken |= is_newline(lexer->lookahead);
        advance(lexer);
      } else if (take(lexer, '-')) {
        if (!take(lexer, '-')) return false;
        skip_line(lexer);
      } else {
        break;
      }
    }
    if (!broken || !take(lexer, '\'')) return true;
  }
}

static bool scan_string(TSLexer *lexer, enum Token token, bool backslashes) {
  scan_string_parts(lexer, token, backslashes);
  return true;
}

static bool scan_quoted_name(TSLexer *lexer, int32_t quote) {
  if (take(lexer, quote) && !take(lexer, quote)) return found_here(lexer, INVALID);
  return found_here(lexer, skip_quoted(lexer, quote, false, true) ? QUOTED_IDENTIFIER : INVALID);
}

// After U&. The token takes in a UESCAPE clause.
static bool scan_unicode(TSLexer *lexer) {
  if (take(lexer, '"')) {
    scan_quoted_name(lexer, '"');
  } else if (!take(lexer, '\'')) {
    return false;
  } else if (!scan_string_parts(lexer, STRING, false)) {
    return true;
  }
  if (lexer->result_symbol == INVALID || !skip_gap(lexer) || !take_word(lexer, "uescape")) return true;
  if (!skip_gap(lexer)) return true;
  bool backslashes = take(lexer, 'e');
  if (take(lexer, '\'') && skip_quoted(lexer, '\'', backslashes, true)) mark(lexer);
  return true;
}

#ifdef BIND_VARIABLES
// After q', as in q'[it's]'.
static bool scan_delimited_string(TSLexer *lexer) {
  int32_t open = lexer->lookahead;
  int32_t close = open == '(' ? ')' : is_among(open, "[{<") ? open + 2 : open;
  if (!at_end(lexer)) advance(lexer);
  while (!at_end(lexer)) {
    bool closes = lexer->lookahead == close;
    advance(lexer);
    if (closes && take(lexer, '\'')) return found_here(lexer, STRING);
  }
  return found_here(lexer, INVALID);
}
#endif

// At a letter, which may open a string rather than a word.
static bool scan_prefixed(TSLexer *lexer, int32_t letter) {
  switch (letter) {
#ifndef FIXED_OPERATORS
    case 'e':
      advance(lexer);
      return take(lexer, '\'') && scan_string(lexer, STRING, true);
#endif
    case 'n':
      advance(lexer);
#ifdef BIND_VARIABLES
      if (lower(lexer->lookahead) == 'q') return scan_prefixed(lexer, 'q');
#endif
      return take(lexer, '\'') && scan_string(lexer, STRING, mode & BACKSLASH_STRINGS);
#ifdef BIND_VARIABLES
    case 'q':
      advance(lexer);
      return take(lexer, '\'') && scan_delimited_string(lexer);
#elif !defined(BRACKET_NAMES)
    case 'b':
    case 'x':
      advance(lexer);
      return take(lexer, '\'') && scan_string(lexer, BIT_STRING, false);
    case 'u':
      advance(lexer);
      return take(lexer, '&') && scan_unicode(lexer);
#endif
    default:
      return false;
  }
}

static int digit_value(int32_t c) { return is_digit(c) ? c - '0' : lower(c) >= 'a' && lower(c) <= 'f' ? lower(c) - 87 : 99; }

#define LARGEST_INTEGER 0x7fffffff

// Digits with single underscores between. The value stops growing past the largest integer, and is -1 for a bad form.
static int64_t scan_digits(TSLexer *lexer, int base) {
  int64_t value = 0;
  do {
    take(lexer, '_');
    if (digit_value(lexer->lookahead) >= base) return -1;
    if (value <= LARGEST_INTEGER) value = value * base + digit_value(lexer->lookahead);
    advance(lexer);
  } while (lexer->lookahead == '_' || digit_value(lexer->lookahead) < base);
  return value;
}

// A word must not touch a number.
static bool end_number(TSLexer *lexer, enum Token token) {
#ifdef BIND_VARIABLES
  if (token != INVALID && (take(lexer, 'f') || take(lexer, 'd'))) token = NUMBER;
#endif
#ifndef FIXED_OPERATORS
  if (token == INVALID || starts_word(lexer->lookahead)) {
    while (continues_word(lexer->lookahead)) advance(lexer);
    token = INVALID;
  }
#endif
  return found_here(lexer, token);
}

static bool scan_exponent(TSLexer *lexer, enum Token token) {
  if (!take(lexer, 'e')) return end_number(lexer, token);
  if (!take(lexer, '+')) take(lexer, '-');
  return end_number(lexer, is_digit(lexer->lookahead) && scan_digits(lexer, 10) >= 0 ? NUMBER : INVALID);
}

// After the point.
static bool scan_fraction(TSLexer *lexer) {
  if (is_digit(lexer->lookahead) && scan_digits(lexer, 10) < 0) return end_number(lexer, INVALID);
  return scan_exponent(lexer, NUMBER);
}

static bool scan_number(TSLexer *lexer) {
  int base = 10;
  int64_t value = 0;
  if (!take(lexer, '0')) {
    value = scan_digits(lexer, 10);
  } else {
    base = take(lexer, 'x') ? 16 : take(lexer, 'o') ? 8 : take(lexer, 'b') ? 2 : 10;
#ifdef BRACKET_NAMES
    if (base == 16) {
      while (digit_value(lexer->lookahead) < 16) advance(lexer);
      return found_here(lexer, BIT_STRING);
    }
#endif
    if (base != 10 || is_digit(lexer->lookahead) || lexer->lookahead == '_') value = scan_digits(lexer, base);
  }
  enum Token token = value < 0 ? INVALID : value <= LARGEST_INTEGER ? INTEGER : NUMBER;
  if (base != 10 || token == INVALID) return end_number(lexer, token);
  mark(lexer);
  if (!take(lexer, '.')) return scan_exponent(lexer, token);
  // `1..9` is a range.
  return lexer->lookahead == '.' ? found(lexer, token) : scan_fraction(lexer);
}

static bool scan_parameter_name(TSLexer *lexer) {
  while (continues_word(lexer->lookahead)) advance(lexer);
  return found_here(lexer, PARAMETER);
}

#define LONGEST_TAG 256

// After a dollar sign.
static bool scan_dollar(TSLexer *lexer) {
#ifdef BRACKET_NAMES
  return is_digit(lexer->lookahead) ? scan_number(lexer) : scan_parameter_name(lexer);
#elif defined(BIND_VARIABLES)
  return false;
#endif
  if (is_digit(lexer->lookahead)) {
    while (is_digit(lexer->lookahead)) advance(lexer);
    return end_number(lexer, PARAMETER);
  }
  mark(lexer);
  int32_t tag[LONGEST_TAG];
  unsigned length = 0;
  while (length < LONGEST_TAG && (starts_word(lexer->lookahead) || is_digit(lexer->lookahead))) {
    tag[length++] = lexer->lookahead;
    advance(lexer);
  }
  if (!take(lexer, '$')) return found(lexer, INVALID);
  while (!at_end(lexer)) {
    if (!take(lexer, '$')) {
      advance(lexer);
      continue;
    }
    unsigned matched = 0;
    for (; matched < length && lexer->lookahead == tag[matched]; matched++) advance(lexer);
    if (matched == length && take(lexer, '$')) return found_here(lexer, STRING);
  }
  return found_here(lexer, INVALID);
}
