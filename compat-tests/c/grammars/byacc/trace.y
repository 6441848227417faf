%debug
%{
#include "harness.h"
void yyerror(const char *message);
%}
%token A B "quoted"
%%
top: lines ;
lines: | lines line ';' | lines error ';' { recovered(); } | lines B B { YYERROR; } ;
line: A {} A | '\n' ;
%%
static double recovered(void) { yyerrok; return 0; }
int yylex(void) { int c = next(); return c == 'a' ? A : c == 'b' ? B : c; }
void yyerror(const char *message) { fprintf(stderr, "%s %d %d\n", message, yynerrs, yyerrflag); }
int main(void)
{
  printf("%s %s %d %d %d %d %s\n", yyname[A], yyrule[1], quoted, YYERRCODE, YYEMPTY, YYMAXTOKEN, YYPREFIX);
  yydebug = 1;
  PARSE("aa;a?;bb;\n;", yyparse());
  PARSE("a", yyparse());
}
