#define GRAMMAR oracle
#define BIND_VARIABLES
#include "../../common/scanner.h"
