%define api.push-pull both
%name-prefix "list_"
%union tagged { int digit; }
%union { char letter; }
%{
#include "harness.h"
int list_lex(void);
void list_error(const char *message) { printf("%s; ", message); }
%}
%token <digit> DIGIT
%%
list: %empty { printf("start %d ", yychar); } | list DIGIT { if ($2 == 9) break; printf("%d ", $2); } ;
%%
int list_lex(void) { int c = next(); list_lval.digit = c - '0'; return c >= '0' ? DIGIT : c; }
int main(void)
{
  list_pstate *state = list_pstate_new();
  printf("%d %d\n", list_pstate_new() == NULL, (int) sizeof (union tagged));
  PARSE("1", list_parse());
  list_char = DIGIT;
  list_lval.digit = 7;
  printf("%d\n", list_push_parse(state));
  PARSE("293", list_pull_parse(state));
  list_pstate_delete(state);
  PARSE("4!", list_parse());
}
