#include "../parser.h"
