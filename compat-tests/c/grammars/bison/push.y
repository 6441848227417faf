%define api.push-pull push
%define api.pure
%define parse.error detailed
%define parse.trace
%define api.value.type {long}
%locations
%code {
#include "harness.h"
void yyerror(const char *message) { printf("%s; ", message); }
}
%destructor { printf("~%ld ", $$); } 'n' sum
%%
sum: 'n' | sum '+' 'n' { $$ = $1 + $3; printf("%ld@%d/%d ", $$, @$.first_column, yynerrs); } | sum error ';' ;
%%
static int feed(yypstate *state, int code)
{
  YYSTYPE value = (long) strlen(input);
  YYLTYPE at = { 1, 5, 1, 9 };
  yysymbol_kind_t expected[4];
  int status = yypush_parse(state, code, &value, &at);
  if (status == YYPUSH_MORE)
    printf("[%d]", yypstate_expected_tokens(state, expected, 4));
  return status;
}
static int in_turns(yypstate *one, yypstate *other)
{
  int status;
  do {
    int code = next();
    status = feed(one, code);
    feed(other, code);
  } while (status == YYPUSH_MORE);
  return status;
}
int main(void)
{
  yypstate *one = yypstate_new(), *other = yypstate_new();
  PARSE("n+n+n", in_turns(one, other));
  PARSE("n+nn;+n", in_turns(one, other));
  yydebug = 1;
  PARSE("n+", in_turns(one, other));
  yypstate_delete(one);
  yypstate_delete(other);
}
