%pure-parser
%{
#include "harness.h"
#define YYPARSE_PARAM sum
#define YYPARSE_PARAM_TYPE int *
#define YYLEX_PARAM sum
#define YYSTACKSIZE 300
int yylex();
void yyerror(const char *message);
%}
%%
list: { printf("%d ", $$); } | 'x' list { *sum += $1; } | 'y' deep ;
deep: { printf("%s", ""); } deep 'z' ;
%%
int YYLEX_DECL() { *yylval = *(int *) sum + 2; return next(); }
void YYERROR_DECL() { printf("%s; ", s); }
int main(void)
{
  int sum = 1;
  PARSE("xxx", yyparse(&sum));
  PARSE("xz", yyparse(&sum));
  PARSE("y", yyparse(&sum));
  printf("%d\n", sum);
}
