/* The state that accepts also reduces on the end, which byacc does only straight after a discard. */
%{
#include "harness.h"
void yyerror(const char *message) { printf("%s; ", message); }
%}
%%
s: 'a' | error | s 'b' | s { printf("again "); YYACCEPT; } ;
%%
int yylex(void) { return next(); }
int main(void)
{
  PARSE("ab", yyparse());
  PARSE("x", yyparse());
  PARSE("xb", yyparse());
}
