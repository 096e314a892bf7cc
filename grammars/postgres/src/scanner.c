#define GRAMMAR postgres
#include "../../common/scanner.h"
