/* The only reduction of the state that accepts is on the end, and byacc makes it the default. */
%{
#include "harness.h"
void yyerror(const char *message) { printf("%s; ", message); }
%}
%%
s: 'a' | s { printf("again "); YYABORT; } ;
%%
int yylex(void) { return next(); }
int main(void)
{
  PARSE("a", yyparse());
  PARSE("ax", yyparse());
}
