%{
#include "harness.h"
int yylex(void);
void yyerror(const char *message) { printf("%s; ", message); }
%}
%%
list: %empty | list item ;
item: 'a' { printf("a%d ", yychar); if (yychar == 'x') yychar = 'b'; else if (yychar == 'y') yyclearin; }
  | 'a' 'a' { yychar = 'c'; }
  | 'b' { printf("b "); }
  | 'c' { printf("c "); }
  | 'e' { yychar = YYEOF; }
  | 'n' { const char *rest = input; input = "bc"; printf("(%d) ", yyparse()); input = rest; } ;
%%
int yylex(void) { int c = next(); return c == '-' ? YYEMPTY : c; }
int main(void)
{
  PARSE("axayb", yyparse());
  PARSE("aab", yyparse());
  PARSE("beb", yyparse());
  PARSE("a-b", yyparse());
  PARSE("bnb", yyparse());
}
