%error-verbose
%{
#include "harness.h"
int yylex(void);
void yyerror(const char *message);
#define YYSIZE_T size_t
#define yytnamerr spell
static YYSIZE_T spell(char *, const char *);
#define YY_(text) (strcmp(text, "memory exhausted") ? text : "full")
#define YYINITDEPTH 5
#define YYMAXDEPTH 12
%}
%%
top: 'a' top | 'b' | 'c' { YYNOMEM; } | 'd' { YYBACKUP('b', 4); } 'e' | 'f' undo 'b' { printf("%d ", $3); } ;
undo: 'g' | 'g' 'h' { YYBACKUP('g', 4); } | 'i' 'j' | 'i' { YYBACKUP('g', 5); } ;
%%
static YYSIZE_T spell(char *to, const char *name)
{
  printf("(%d %s)", to != NULL, name);
  return to ? (YYSIZE_T) (yystpcpy(to, name + 1) - to) : (YYSIZE_T) yystrlen(name + 1);
}
int yylex(void) { return yylval = next(); }
void yyerror(const char *message) { printf("%s; %d; ", message, yynerrs); }
int main(void)
{
  PARSE("fx", yyparse());
  PARSE("ac", yyparse());
  PARSE("fghb", yyparse());
  PARSE("fib", yyparse());
  PARSE("aaaaaaaaab", yyparse());
  PARSE("aaaaaaaaaaa", yyparse());
}
