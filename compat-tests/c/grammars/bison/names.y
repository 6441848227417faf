%token-table
%define parse.error verbose
%{
#include "harness.h"
int yylex(void);
void yyerror(const char *message);
#define YYLLOC_DEFAULT(Current, Rhs, N) \
  do { Current = (N) ? Rhs[1] : Rhs[0]; if (reporting) printf("<%s %d>", yytname[yyr1[yyn]], N); } while (0)
#define YYLTYPE int
static int reporting;
%}
%locations
%token STOP 0 "the end" QUOTE "a\"b" APOSTROPHE "it's" SLASH "x\\y" MARKS "*/ ??/ /* é" a-b FAR 70000
%%
top: { printf("%d", yychar == YYEMPTY); } { $$ = 1; } pair | pair-of STOP ;
pair: 'p' QUOTE | 'p' APOSTROPHE | 'p' SLASH | 'p' MARKS | 'q' FAR | 'r' "lone" a-b '\'' '"' '\\' '\x80' ;
pair-of: 's' 's' ;
%%
int yylex(void) { int c = next(); return c == 'f' ? FAR : c == 'g' ? FAR - 1 : c == '-' ? -5 : c; }
void yyerror(const char *message) { puts(message); }
int main(void)
{
  int i;
  for (i = 0; yytname[i]; i++)
    puts(yytname[i]);
  printf("%d %d %d %d %d %d %d\n", YYNTOKENS, YYNNTS, YYMAXUTOK, YYTRANSLATE(FAR), YYTRANSLATE(-1), YYERRCODE, YYBISON);
  printf("%d %d %d %d\n", YYSYMBOL_YYEOF, YYSYMBOL_YYUNDEF, YYSYMBOL_YYACCEPT, YYSYMBOL_pair);
  PARSE("pp", yyparse());
  PARSE("qg", yyparse());
  PARSE("q-", yyparse());
  PARSE("ss", yyparse());
  reporting = 1;
  PARSE("qf", yyparse());
}
