/* Until a push parser reads its first token, yylloc is not that token's location. */
%define api.pure full
%define api.push-pull push
%locations
%code {
#include <stdio.h>
static void yyerror(YYLTYPE *where, const char *message) { (void) where; puts(message); }
}
%%
all: before 'a' { printf("token at line %d\n", @2.first_line); } ;
before: %empty { printf("rule at line %d, yylloc at line %d\n", @$.last_line, yylloc.last_line); } ;
%%
int main(void) {
  yypstate *parser = yypstate_new();
  YYSTYPE value = 0;
  YYLTYPE where = {7, 1, 7, 2};
  yypush_parse(parser, 'a', &value, &where);
  printf("status %d\n", yypush_parse(parser, 0, &value, &where));
  yypstate_delete(parser);
  return 0;
}
