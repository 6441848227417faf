// A GLR parser that yakka generated from YYK_SLOT_GRAMMAR_NAME. Edit that file, not this one.
#include "sample/class_settings.h" // With this, the skeleton is the parser of a small grammar.

#define YYYAKKA 1
#define YYBISON 30802
#define YYBISON_VERSION "3.8.2"
#define YYSKELETON_NAME "glr.cc"
#define YYPURE 1
YYK_SLOT_CODE_TOP
YYK_SLOT_RENAMES
YYK_SLOT_EARLY_PROLOGUE

#if YYK_WITH_INCLUDED_HEADER
#include YYK_SLOT_HEADER_INCLUDE
#else
#include "sample/class_header.inc"
#endif

// The engine is that of C, under C's names.
typedef YYK_SLOT_CLASS_NAME yyk_class;
typedef yyk_class::symbol_kind_type yysymbol_kind_t;
#ifndef YYSTYPE
# define YYSTYPE yyk_class::value_type
#endif
#if YYK_WITH_LOCATIONS && !defined YYLTYPE
# define YYLTYPE yyk_class::location_type
#endif
YYK_SLOT_LATE_PROLOGUE
YYK_SLOT_CODE

#include "../c/portability.h"
#include "../cpp/exceptions.hh"
#if YYK_WITH_LOCATIONS
#include "../cpp/default_location.hh"
#endif
#undef YY_USE

// Actions throw this, and compare yychar with the codes.
typedef yyk_class::syntax_error syntax_error;
YYK_SLOT_SPECIAL_CODES

YYK_MAYBE_UNUSED static void yyerror (YYK_SLOT_REPORTER_PARAMETERS)
{
  YYK_SLOT_USE_PARAMETERS;
#if YYK_WITH_LOCATIONS
  yyparser.error (*yyk_location, yyk_message);
#else
  yyparser.error (yyk_message);
#endif
}

#define YYK_REPORT(Message) yyerror (YYK_SLOT_REPORTER_ARGUMENTS Message)
#if YYK_WITH_LOCATIONS
#define YYK_REPORT_THROWN(Fault) yyparser.error ((Fault).location, (Fault).what ())
#else
#define YYK_REPORT_THROWN(Fault) yyparser.error ((Fault).what ())
#endif

#include "body.c"

#include "sample/class_members.inc"
YYK_SLOT_EPILOGUE
