/* The flags and slots of this grammar, with which the skeleton compiles as it stands:

     %locations  %debug  %define parse.error verbose  %token NUMBER
     %%
     sum: term | sum '+' term { $$ = $1 + $3; } | error ;
     term: NUMBER ;

   The files beside this one hold its longer slots. The other flags are off.
   src/emit/c/skeleton_names.rs lists them all. */
#define YYK_WITH_PULL 1
#define YYK_WITH_LOCATIONS 1
#define YYK_WITH_VALUE_TYPE 1
#define YYK_WITH_NAMES 1
#define YYK_WITH_CONTEXT 1
#define YYK_WITH_LISTED_TOKENS 1
#define YYK_WITH_QUOTED_NAMES 1
#define YYK_WITH_RECOVERING 1
#define YYK_WITH_DENSE 1
#define YYK_WITH_BYPASS 1

#define YYK_SLOT_PURITY 0
#define YYK_SLOT_IS_PUSH 0
#define YYK_SLOT_IS_PULL 1
#define YYK_SLOT_IS_TRACED 1
#define YYK_SLOT_PARAMETERS void
#define YYK_SLOT_TOKEN_COUNT 5
#define YYK_SLOT_RULE_COUNT 5
#define YYK_SLOT_STATE_COUNT 3
#define YYK_SLOT_FIRST_MERGED 3
#define YYK_SLOT_LISTED_NONTERMINALS 3
#define YYK_SLOT_LISTED_RULES 5
#define YYK_SLOT_LISTED_STATES 8
#define YYK_SLOT_FINAL_STATE 5
#define YYK_SLOT_UNKNOWN_TOKEN 2
#define YYK_SLOT_UNDEFINED_CODE 257
#define YYK_SLOT_HIGHEST_CODE 258
#define YYK_SLOT_LAST_LISTED_CODE 258
#define YYK_SLOT_CODE int yylex (void); void yyerror (const char *);

#define YYK_SLOT_CODE_TOP
#define YYK_SLOT_RENAMES
#define YYK_SLOT_EARLY_PROLOGUE
#define YYK_SLOT_CODE_REQUIRES
#define YYK_SLOT_CODE_PROVIDES
#define YYK_SLOT_LATE_PROLOGUE
#define YYK_SLOT_LEXER_ARGUMENTS
#define YYK_SLOT_REPORTER_ARGUMENTS
#define YYK_SLOT_INITIAL_ACTION
#define YYK_SLOT_DESTRUCTORS
#define YYK_SLOT_CODE_PRE_PRINTER
#define YYK_SLOT_PRINTERS
#define YYK_SLOT_CODE_POST_PRINTER
#define YYK_SLOT_EPILOGUE
