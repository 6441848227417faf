// The sample of parser.c, as parser.cc needs it.
#include "settings.h"
#undef YYK_SLOT_PARAMETERS
#undef YYK_SLOT_CODE
#undef YYK_SLOT_LEXER_ARGUMENTS
#undef YYK_SLOT_REPORTER_ARGUMENTS

#define YYK_WITH_CLASS 1
#define YYK_WITH_PURE 1
#define YYK_WITH_PARAMETERS 1
#define YYK_WITH_LOCATION_CLASSES 1

#define YYK_SLOT_CLASS_NAME yy::yyparser
#define YYK_SLOT_VALUE_TYPE typedef int value_type;
#define YYK_SLOT_LOCATION_TYPE location
#define YYK_SLOT_FILENAME_TYPE const std::string
#define YYK_SLOT_PARAMETERS yyk_class &yyparser
#define YYK_SLOT_ARGUMENTS yyparser
#define YYK_SLOT_USE_PARAMETERS YYK_USE (yyparser)
#define YYK_SLOT_LEXER_ARGUMENTS &yylval, &yylloc
#define YYK_SLOT_REPORTER_PARAMETERS const YYLTYPE *yyk_location, yyk_class &yyparser, const char *yyk_message
#define YYK_SLOT_REPORTER_ARGUMENTS &yylloc, yyparser,
#define YYK_SLOT_CODE int yylex (YYSTYPE *, YYLTYPE *);

#define YYK_SLOT_CONSTRUCTOR_PARAMETERS
#define YYK_SLOT_MEMBERS
#define YYK_SLOT_SPECIAL_CODES
