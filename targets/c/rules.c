/* The left side and the length of each rule, by its yyn. */
#include "sample/rules.inc"
#if YYK_WITH_RENUMBERING
/* Those numbers put the useless rules last, and leave the useless nonterminals out. */
#define YYK_YYN(Rule) (yyk_rule_places[Rule])
#define YYK_LEFT(Rule) (yyk_rule_lefts[Rule])
#define YYK_LEFT_KIND(Left) (yyk_left_kinds[Left])
#else
#if YYK_WITH_BERKELEY
#define YYK_YYN(Rule) (Rule)
#else
#define YYK_YYN(Rule) ((Rule) + 1)
#endif
#define YYK_LEFT(Rule) (yyr1[YYK_YYN (Rule)] - YYNTOKENS)
#define YYK_LEFT_KIND(Left) ((Left) + YYNTOKENS)
#endif
#define YYK_LENGTH(Rule) (yyr2[YYK_YYN (Rule)])
