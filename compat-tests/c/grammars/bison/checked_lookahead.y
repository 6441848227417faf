/* An unknown token is refused before any reduction is tried, and %nonassoc errors count twice. */
%define parse.lac full
%define parse.error custom
%{
#include "harness.h"
int yylex(void);
void yyerror(const char *message) { printf("%s; ", message); }
%}
%nonassoc '<'
%%
s: e | 'l' endless 'x' ;
e: 'n' | e '<' e ;
nothing: %empty ;
endless: nothing endless 'y' | %empty ;
%%
static int yyreport_syntax_error(const yypcontext_t *context) { printf("error %d; ", yynerrs); return 0; }
int yylex(void) { return next(); }
int main(void)
{
  PARSE("nn", yyparse());
  PARSE("n<n<n", yyparse());
  PARSE("l?", yyparse());
}
