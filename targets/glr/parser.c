/* A GLR parser that yakka generated from YYK_SLOT_GRAMMAR_NAME. Edit that file, not this one. */
#include "sample/settings.h" /* With this, the skeleton is the parser of a small grammar. */

#define YYYAKKA 1
#define YYBISON 30802
#define YYBISON_VERSION "3.8.2"
#define YYSKELETON_NAME "glr.c"
#include "../c/bison_prologue.c"

#define YYK_REPORT(Message) yyerror (YYK_SLOT_REPORTER_ARGUMENTS Message)

#include "body.c"
YYK_SLOT_EPILOGUE
