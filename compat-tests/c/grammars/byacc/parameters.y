%locations
%parse-param { int base, char *name }
%lex-param { int base }
%union { int number; }
%{
#include "harness.h"
%}
%token <number> DIGIT
%type <number> number
%%
top: number { printf("%s=%d@%d-%d ", name, $1, @1.first_column, @1.last_column); } ;
number: DIGIT | number DIGIT { $$ = $1 * base + $2; } ;
%%
int YYLEX_DECL()
{
  int c = next();
  yylloc.first_column = yylloc.last_column = (int) strlen(input);
  yylval.number = c - '0';
  return c >= '0' && c < '0' + base ? DIGIT : c;
}
void YYERROR_DECL() { printf("%s at %d; ", s, loc->first_column); }
int main(void)
{
  PARSE("101", yyparse(2, "binary"));
  PARSE("900", yyparse(8, "octal"));
}
