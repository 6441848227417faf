#include "lookup.c"

/* Names without `yyk_` have the numbers of the .output file. */
#define YYNTOKENS YYK_SLOT_TOKEN_COUNT
#define YYFINAL YYK_SLOT_FINAL_STATE
#if !YYK_WITH_BERKELEY
#define YYNNTS YYK_SLOT_LISTED_NONTERMINALS
#define YYNRULES YYK_SLOT_LISTED_RULES
#define YYNSTATES YYK_SLOT_LISTED_STATES
#define YYMAXUTOK YYK_SLOT_HIGHEST_CODE
#endif

#include "rules.c"

/* For each move that pushes: the kind of its symbol, and the number of its state. */
#include "sample/pushed.inc"

/* The kind of each token code. */
#include "sample/kinds_of_codes.inc"
#if YYK_WITH_FAR_CODES
static int yyk_unlisted_kind (int yyk_code)
{
  switch (yyk_code) {
YYK_SLOT_FAR_CODES
  default: return YYK_UNKNOWN;
  }
}
#else
#define yyk_unlisted_kind(Code) YYK_UNKNOWN
#endif
#define YYK_IS_LISTED(Code) (YYK_CAST (unsigned, Code) <= YYK_SLOT_LAST_LISTED_CODE)
#define YYK_KIND(Code) (YYK_IS_LISTED (Code) ? yytranslate[Code] : yyk_unlisted_kind (Code))
#if !YYK_WITH_BERKELEY
#define YYTRANSLATE(Code) YYK_CAST (yysymbol_kind_t, YYK_KIND (Code))

#if YYK_WITH_NAMES || YYDEBUG
#if YYK_WITH_TRANSLATION
#ifndef N_
# define N_(Text) Text
#endif
YYK_SLOT_TRANSLATABLE
#endif
YYK_TABLE char *const yytname[] = {
#include "sample/symbol_names.inc"
  YYK_NULL
};

YYK_MAYBE_UNUSED static const char *yysymbol_name (yysymbol_kind_t yysymbol)
{
#if YYK_WITH_TRANSLATION
  if (yyk_translatable[yysymbol])
    return _(yytname[yysymbol]);
#endif
  return yytname[yysymbol];
}
#endif
#endif
