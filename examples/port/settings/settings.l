%{
#include <stdlib.h>
#include <string.h>
#include "settings.tab.h"
%}

%option noyywrap stack
%x COMMENT

digit [0-9]

%%

<*>"/*"                    yy_push_state(COMMENT);
<COMMENT>"*/"              yy_pop_state();
<COMMENT>.|\n              ;

{digit}+|0x[[:xdigit:]]+   { yylval.number = strtol(yytext, NULL, 0); return NUMBER; }
[a-z]+                     { yylval.text = strdup(yytext); return NAME; }
\"[^"]*\"                  { yylval.text = strdup(yytext); return STRING; }
[ \t\n]+                   ;
.                          return yytext[0];
