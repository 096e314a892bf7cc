// The tokens that regular expressions cannot give. A grammar's scanner.c defines GRAMMAR and its switches, then
// includes this file. src/syntax/lexer.ts follows the same rules, and a test holds the two together.
//
//   BRACKET_NAMES       [names], @variables, #names, $money and 0x binary
//   BIND_VARIABLES      :name and :1 are always parameters, and q'[...]' is a string
#include "tree_sitter/parser.h"

// Neither of those dialects has operators beyond its grammar's own, or the further forms of strings.
#if defined(BRACKET_NAMES) || defined(BIND_VARIABLES)
#define FIXED_OPERATORS
#endif

enum Token {
  BLOCK_COMMENT,
  LINE_COMMENT,
  STRING,
  BIT_STRING,
  INTEGER,
  NUMBER,
  PARAMETER,
  OPERATOR,
  QUOTED_IDENTIFIER,
  WITH_LOOKAHEAD,
  WITHOUT_LOOKAHEAD,
  FORMAT_LOOKAHEAD,
  EXPRESSION_ENTRY,
  TYPE_ENTRY,
  INVALID,
};

// The bits of `MODE` in src/syntax/tree/runtime.ts.
enum Mode {
  AT_PARAMETERS = 1,
  COLON_PARAMETERS = 2,
  QUESTION_PARAMETERS = 4,
  BACKSLASH_STRINGS = 8,
  START_AT_EXPRESSION = 16,
  START_AT_TYPE = 32,
};

static int mode;

void set_scanner_mode(int bits) { mode = bits; }

static inline void advance(TSLexer *lexer) { lexer->advance(lexer, false); }
static inline void mark(TSLexer *lexer) { lexer->mark_end(lexer); }
static inline bool at_end(TSLexer *lexer) { return lexer->lookahead == 0 && lexer->eof(lexer); }
static inline bool is_digit(int32_t c) { return c >= '0' && c <= '9'; }
static inline bool is_newline(int32_t c) { return c == '\n' || c == '\r'; }
static inline bool is_space(int32_t c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
static inline int32_t lower(int32_t c) { return c >= 'A' && c <= 'Z' ? c + 32 : c; }
static inline bool starts_word(int32_t c) { return (lower(c) >= 'a' && lower(c) <= 'z') || c == '_' || c >= 0x80; }

static inline bool continues_word(int32_t c) {
#ifdef BRACKET_NAMES
  if (c == '@') return true;
#endif
#ifdef FIXED_OPERATORS
  if (c == '#') return true;
#endif
  return starts_word(c) || is_digit(c) || c == '$';
}

static bool is_among(int32_t c, const char *set) {
  for (; *set; set++) {
    if (*set == c) return true;
  }
  return false;
}

static inline bool take(TSLexer *lexer, int32_t c) {
  if (lower(lexer->lookahead) != c) return false;
  advance(lexer);
  return true;
}

static bool take_word(TSLexer *lexer, const char *rest) {
  for (; *rest; rest++) {
    if (!take(lexer, *rest)) return false;
  }
  return !continues_word(lexer->lookahead);
}

// Gives a token that ends at the last mark.
static inline bool found(TSLexer *lexer, enum Token token) {
  lexer->result_symbol = token;
  return true;
}

static bool found_here(TSLexer *lexer, enum Token token) {
  mark(lexer);
  return found(lexer, token);
}

static void skip_line(TSLexer *lexer) {
  while (!is_newline(lexer->lookahead) && !at_end(lexer)) advance(lexer);
}

// After the opening of a comment. False when it never closes.
static bool skip_block_comment(TSLexer *lexer) {
  for (unsigned depth = 1; depth > 0;) {
    if (at_end(lexer)) return false;
    if (take(lexer, '*')) {
      if (take(lexer, '/')) depth--;
#ifndef BIND_VARIABLES
    } else if (take(lexer, '/')) {
      if (take(lexer, '*')) depth++;
#endif
    } else {
      advance(lexer);
    }
  }
  return true;
}

// Passes space and comments. False when it has run into another token.
static bool skip_gap(TSLexer *lexer) {
  for (;;) {
    if (is_space(lexer->lookahead)) {
      advance(lexer);
    } else if (take(lexer, '-')) {
      if (!take(lexer, '-')) return false;
      skip_line(lexer);
    } else if (take(lexer, '/')) {
      if (!take(lexer, '*') || !skip_block_comment(lexer)) return false;
    } else {
      return true;
    }
  }
}

#include "./scanner-literals.h"

#ifdef FIXED_OPERATORS

static bool scan_operator(TSLexer *lexer, const bool *valid, int32_t first) { return false; }

#else

// The grammar's own lexer reads these.
static bool is_fixed_operator(int32_t first, int32_t second, unsigned length) {
  if (length == 1) return is_among(first, "+-*/%^<>=");
  return length == 2 && (second == '=' ? is_among(first, "<>!") : second == '>' && is_among(first, "<="));
}

// After the first character. An operator ends before a comment, and ends in + or - only if it has a non-SQL character.
static bool scan_operator(TSLexer *lexer, const bool *valid, int32_t first) {
  const char *unusual = "~!@#%^&|`?";
  mark(lexer);
  if (first == '?' && (mode & QUESTION_PARAMETERS) && valid[PARAMETER]) return found(lexer, PARAMETER);
  if (first == '@' && (mode & AT_PARAMETERS) && starts_word(lexer->lookahead)) return scan_parameter_name(lexer);
  bool may_end_in_sign = is_among(first, unusual);
  int32_t second = lexer->lookahead, previous = first;
  unsigned length = 1;
  for (unsigned read = 2; is_among(lexer->lookahead, "+-*/<>=~!@#%^&|`?"); read++) {
    int32_t c = lexer->lookahead;
    advance(lexer);
    if ((c == '-' && lexer->lookahead == '-') || (c == '/' && lexer->lookahead == '*')) break;
    if (c == '?' && (mode & QUESTION_PARAMETERS) && previous != '@') break;
    if (c == '@' && (mode & AT_PARAMETERS) && starts_word(lexer->lookahead) && !is_among(previous, "<@^")) break;
    may_end_in_sign |= is_among(c, unusual);
    if (may_end_in_sign || (c != '+' && c != '-')) {
      length = read;
      mark(lexer);
    }
    previous = c;
  }
  return !is_fixed_operator(first, second, length) && found(lexer, OPERATOR);
}

#endif

// Three keywords need the word after them: `x::timestamp WITH TIME ZONE` against `... x::timestamp WITH NO DATA`.
static bool scan_with(TSLexer *lexer, const bool *valid) {
  if (!(take(lexer, 'w') && take(lexer, 'i') && take(lexer, 't') && take(lexer, 'h'))) return false;
  enum Token token = continues_word(lexer->lookahead) ? WITHOUT_LOOKAHEAD : WITH_LOOKAHEAD;
  if (!valid[token] || (token == WITHOUT_LOOKAHEAD && !take_word(lexer, "out"))) return false;
  mark(lexer);
  if (!skip_gap(lexer)) return false;
  if (take(lexer, 't')) return take_word(lexer, "ime") && found(lexer, token);
  return token == WITH_LOOKAHEAD && take_word(lexer, "ordinality") && found(lexer, token);
}

static bool scan_format(TSLexer *lexer) {
  if (!take_word(lexer, "format")) return false;
  mark(lexer);
  return skip_gap(lexer) && take_word(lexer, "json") && found(lexer, FORMAT_LOOKAHEAD);
}

static bool scan(TSLexer *lexer, const bool *valid) {
  if (!valid[INVALID]) {
    if (valid[EXPRESSION_ENTRY] && (mode & START_AT_EXPRESSION)) return found_here(lexer, EXPRESSION_ENTRY);
    if (valid[TYPE_ENTRY] && (mode & START_AT_TYPE)) return found_here(lexer, TYPE_ENTRY);
  }
  while (is_space(lexer->lookahead)) lexer->advance(lexer, true);
  int32_t c = lower(lexer->lookahead);
  if (is_digit(c)) return scan_number(lexer);
  if (c == 'w') return (valid[WITH_LOOKAHEAD] || valid[WITHOUT_LOOKAHEAD]) && scan_with(lexer, valid);
  if (c == 'f') return valid[FORMAT_LOOKAHEAD] && scan_format(lexer);
  if (starts_word(c)) return scan_prefixed(lexer, c);
  if (c == '(' || c == ')' || c == ',' || at_end(lexer)) return false;
  advance(lexer);
  switch (c) {
    case '\'':
      return scan_string(lexer, STRING, mode & BACKSLASH_STRINGS);
    case '"':
      return scan_quoted_name(lexer, '"');
    case '$':
      return scan_dollar(lexer);
    case '.':
      return is_digit(lexer->lookahead) && scan_fraction(lexer);
    case ':':
#ifdef BIND_VARIABLES
      return continues_word(lexer->lookahead) && scan_parameter_name(lexer);
#else
      return (mode & COLON_PARAMETERS) && valid[PARAMETER] && starts_word(lexer->lookahead) &&
             scan_parameter_name(lexer);
#endif
#ifdef BRACKET_NAMES
    case '[':
      return scan_quoted_name(lexer, ']');
    case '@':
      return scan_parameter_name(lexer);
    case '#':
      return false;
#endif
    case '-':
      if (!take(lexer, '-')) break;
      skip_line(lexer);
      return found_here(lexer, LINE_COMMENT);
    case '/':
      if (!take(lexer, '*')) break;
      return found_here(lexer, skip_block_comment(lexer) ? BLOCK_COMMENT : INVALID);
  }
  return is_among(c, "+-*/<>=~!@#%^&|`?") && scan_operator(lexer, valid, c);
}

#define JOINED(grammar, name) tree_sitter_##grammar##_external_scanner_##name
#define EXPANDED(grammar, name) JOINED(grammar, name)
#define ENTRY(name) EXPANDED(GRAMMAR, name)

void *ENTRY(create)(void) { return NULL; }
void ENTRY(destroy)(void *state) {}
unsigned ENTRY(serialize)(void *state, char *buffer) { return 0; }
void ENTRY(deserialize)(void *state, const char *buffer, unsigned length) {}
bool ENTRY(scan)(void *state, TSLexer *lexer, const bool *valid) { return scan(lexer, valid); }
