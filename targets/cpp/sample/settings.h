// The flags and slots with which the skeleton compiles as it stands. They are those of the grammar in
// ../../c/sample/settings.h, with variants of `int`, token constructors and raw tokens.
// The files beside this one hold its longer slots. The other flags are off.
#define YYK_WITH_VARIANTS 1
#define YYK_WITH_TOKEN_CONSTRUCTOR 1
#define YYK_WITH_TYPED_TOKENS 1
#define YYK_WITH_RAW_TOKENS 1
#define YYK_WITH_LOCATIONS 1
#define YYK_WITH_LOCATION_CLASSES 1
#define YYK_WITH_LOCATION_COMPARISON 1
#define YYK_WITH_NAMES 1
#define YYK_WITH_CONTEXT 1
#define YYK_WITH_LISTED_TOKENS 1
#define YYK_WITH_QUOTED_NAMES 1
#define YYK_WITH_RECOVERING 1
#define YYK_WITH_DENSE 1

#define YYK_SLOT_IS_TRACED 1
#define YYK_SLOT_TOKEN_COUNT 5
#define YYK_SLOT_RULE_COUNT 5
#define YYK_SLOT_STATE_COUNT 3
#define YYK_SLOT_UNKNOWN_TOKEN 2
#define YYK_SLOT_FILENAME_TYPE const std::string
#define YYK_SLOT_LOCATION_TYPE location
#define YYK_SLOT_NAME_TYPE std::string
#define YYK_SLOT_NO_KIND S_YYEMPTY
#define YYK_SLOT_TOKENS_ARE_WORDS YYK_IS_WORD (yyk_type_1)
#define YYK_SLOT_CODE yy::yyparser::symbol_type yylex ();

#define YYK_SLOT_CODE_TOP
#define YYK_SLOT_EARLY_PROLOGUE
#define YYK_SLOT_CODE_REQUIRES
#define YYK_SLOT_CODE_PROVIDES
#define YYK_SLOT_LATE_PROLOGUE
#define YYK_SLOT_CONSTRUCTOR_PARAMETERS
#define YYK_SLOT_MEMBERS
#define YYK_SLOT_LEXER_ARGUMENTS
#define YYK_SLOT_INITIAL_ACTION
#define YYK_SLOT_CODE_PRE_PRINTER
#define YYK_SLOT_PRINTERS
#define YYK_SLOT_CODE_POST_PRINTER
#define YYK_SLOT_EPILOGUE
