%code top {
#include <stdio.h>
}
%code provides {
int yylex(void);
void yyerror(const char *message);
}
%define parse.error verbose
%expect 0
%union { int number; }
%token <number> DIGIT "digit"
%type <number> sum
%%
line : sum '\n' { printf("%d\n", $1); } ;
sum : DIGIT | sum '+' DIGIT { $$ = $1 + $3; } ;
%%
void yyerror(const char *message) { puts(message); }
