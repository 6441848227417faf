%debug
%locations
%define parse.error verbose
%{
#include "harness.h"
int yylex(void);
void yyerror(const char *message);
%}
%token A "letter a" B
%printer { fprintf(yyo, "value %d", $$); } A line
%printer { fprintf(yyoutput, "column %d", @$.first_column); } <>
%initial-action { @$.last_line = 0; $$ = 7; }
%%
top: lines ;
useless: useless A ;
lines: %empty | lines line ';' | lines error ';' | lines '(' B B { YYERROR; } | lines B { YYABORT; } ;
line: A { $$ = 3; } A | '\n' {} B /* MORE */ ;
%%
int yylex(void)
{
  int c = next();
  yylloc.first_line = yylloc.last_line;
  yylloc.last_line += c == '\n';
  yylloc.first_column = yylloc.last_column;
  yylloc.last_column += 2;
  yylval++;
  return c == 'a' ? A : c == 'b' ? B : c == '!' ? YYerror : c;
}
void yyerror(const char *message) { fprintf(stderr, "%s\n", message); }
int main(void)
{
  yydebug = 1;
  PARSE("aa;a?;\nb;!;", yyparse());
  PARSE("aa;(bb", yyparse());
  PARSE("a", yyparse());
  PARSE("aa;b", yyparse());
}
