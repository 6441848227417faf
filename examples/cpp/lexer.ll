%option noyywrap nounput noinput

%{
#include <charconv>

#include "parser.hh"

using config::parser;

#define YY_USER_ACTION at.step(); at.columns(yyleng);
%}

%%

[ \t\r]+|#.*
\n+          at.lines(yyleng);
"="          return parser::make_EQUALS(at);
","          return parser::make_COMMA(at);
";"          return parser::make_SEMICOLON(at);
"{"          return parser::make_OPEN(at);
"}"          return parser::make_CLOSE(at);
[a-z_]+      return parser::make_NAME(yytext, at);
\"[^"\n]*\"  return parser::make_TEXT(std::string(yytext + 1, yyleng - 2), at);
[0-9]+       {
               int number = 0;
               if (std::from_chars(yytext, yytext + yyleng, number).ec != std::errc())
                 throw parser::syntax_error(at, "the number is too large");
               return parser::make_NUMBER(number, at);
             }
.            throw parser::syntax_error(at, std::string("stray character ") + yytext);
<<EOF>>      at.step(); return parser::make_YYEOF(at);
