%define api.pure
%define parse.error custom
%define api.symbol.prefix {S_}
%param { int *count }
%parse-param { const char *name } { char unused[] }
%code {
#include "harness.h"
#define _(text) (strcmp(text, "word") ? strcmp(text, "end of file") ? text : "fin" : "mot")
int yylex(YYSTYPE *value, YYLTYPE *at, int *count);
void yyerror(YYLTYPE *at, int *count, const char *name, char *unused, const char *message);
}
%token WORD _("word") PLAIN "plain \"one\""
%%
list: %empty | list item ;
item: WORD PLAIN { printf("[%d-%d]", @$.first_column, @$.last_column); } | 'x' | 'y' | '(' list ')' | error ';' ;
%%
static int yyreport_syntax_error(const yypcontext_t *context, int *count, const char *name, char *unused)
{
  yysymbol_kind_t expected[3], found = yypcontext_token(context);
  int i, n = yypcontext_expected_tokens(context, expected, 3);
  printf("%s %d %d: %s%s, %d of %d:", name, *count, yypcontext_location(context)->first_column,
         yysymbol_name(found), found == S_WORD ? "!" : "", n, yypcontext_expected_tokens(context, NULL, 0));
  for (i = 0; i < n; i++)
    printf(" <%s>", yysymbol_name(expected[i]));
  return found == S_YYUNDEF ? 2 : 0;
}
int yylex(YYSTYPE *value, YYLTYPE *at, int *count)
{
  int c = next();
  at->first_column = at->last_column = ++*count;
  return c == 'w' ? WORD : c == 'p' ? PLAIN : c;
}
void yyerror(YYLTYPE *at, int *count, const char *name, char *unused, const char *message) { printf(" %s ", message); }
int main(void)
{
  int count = 0;
  PARSE("wpww;wp", yyparse(&count, "one", NULL));
  PARSE("(x", yyparse(&count, "two", NULL));
  PARSE("x?", yyparse(&count, "three", NULL));
}
