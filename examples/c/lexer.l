%option noyywrap noinput nounput

%{
#include <stdlib.h>
#include "parser.h"

static int line = 1, column = 1;

#define YY_DECL int yylex(YYSTYPE *value, YYLTYPE *place)
#define YY_USER_ACTION                          \
  place->first_line = place->last_line = line;  \
  place->first_column = column;                 \
  column += yyleng;                             \
  place->last_column = column - 1;
%}

%%

[0-9]+("."[0-9]*)?  { value->NUMBER = strtod(yytext, NULL); return NUMBER; }
[a-z]               { value->VARIABLE = yytext[0] - 'a'; return VARIABLE; }
[-+*/^=()]          { return yytext[0]; }
\n                  { line++; column = 1; return NEWLINE; }
[ \t\r]+            { }
.                   { return YYUNDEF; }
