#define GRAMMAR sqlserver
#define BRACKET_NAMES
#include "../../common/scanner.h"
