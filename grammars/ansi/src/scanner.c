#define GRAMMAR ansi
#include "../../common/scanner.h"
