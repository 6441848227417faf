#define YYBISON 30802
#define YYBISON_VERSION "3.8.2"
#define YYSKELETON_NAME "yacc.c"
#include "bison_prologue.c"

#include "sizes.h"

#include "bison_names.h"

#include "settings.c"

#include "tables.c"

#include "variables.c"
