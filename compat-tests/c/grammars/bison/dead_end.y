/* After one 'a', precedence leaves no move. The error comes before the lexer is called again. */
%define parse.error verbose
%{
#include "harness.h"
extern int yychar;
int yylex(void);
void yyerror(const char *message) { printf("%s %d; ", message, yychar); }
%}
%nonassoc 'a'
%%
s: 'b' x 'a' | 'c' x 'a' | 'c' error 'd' ;
x: 'a' | 'a' 'a' ;
%%
int yylex(void) { printf("lex "); return next(); }
int main(void)
{
  PARSE("baa", yyparse());
  PARSE("caad", yyparse());
  PARSE("bd", yyparse());
}
