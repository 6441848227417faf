%define api.value.type union
%start sum word
%code {
#include "harness.h"
int yylex(void);
void yyerror(const char *message) { printf("%s; ", message); }
}
%token <int> DIGIT
%type <int> sum
%%
sum: DIGIT | sum DIGIT { $$ = $1 + $2; } ;
word: 'w' | error 'w' ;
%%
int yylex(void) { int c = next(); yylval.DIGIT = c - '0'; return c >= '0' && c <= '9' ? DIGIT : c; }
int main(void)
{
  PARSE("123", yyparse_sum().yyvalue);
  PARSE("w", yyparse_sum().yystatus);
  PARSE("w", yyparse_word().yystatus);
}
