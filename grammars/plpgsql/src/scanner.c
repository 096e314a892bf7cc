// The scanner of SQL, but where no operator can stand, `<<`, `>>` and `#` mark a label or a directive.
#define GRAMMAR sql
#include "../../common/scanner.h"
#undef GRAMMAR
#define GRAMMAR plpgsql

void *ENTRY(create)(void) { return NULL; }
void ENTRY(destroy)(void *state) {}
unsigned ENTRY(serialize)(void *state, char *buffer) { return 0; }
void ENTRY(deserialize)(void *state, const char *buffer, unsigned length) {}

bool ENTRY(scan)(void *state, TSLexer *lexer, const bool *valid) {
  return scan(lexer, valid) && (lexer->result_symbol != OPERATOR || valid[OPERATOR]);
}
