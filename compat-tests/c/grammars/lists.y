/* Nested lists, whose values are on the heap. The tests put directives in front and rules in place
   of MORE. The program fails each allocation of the parser in turn, and looks for leaks. */
%{
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int allowance, refusals, blocks;
static void *take(size_t size) { ++blocks; return malloc(size); }
static void give_back(void *block) { --blocks; free(block); }
void *ration(size_t size);
void *ration(size_t size)
{
  if (allowance-- != 0)
    return take(size);
  ++refusals;
  return NULL;
}
static int *boxed(int number) { int *box = (int *) take(sizeof *box); *box = number; return box; }
#define YYMALLOC ration
#define YYFREE give_back
#define YYINITDEPTH 4
#define YYMAXDEPTH 100
%}
%union { int *box; }
%code {
#if defined YYLTYPE_IS_DECLARED && YYPURE
# define LEXER yylex(YYSTYPE *value, YYLTYPE *at)
#elif YYPURE
# define LEXER yylex(YYSTYPE *value)
#else
# define LEXER yylex(void)
#endif
#if defined YYLTYPE_IS_DECLARED && (YYPURE || defined YYBYACC)
# define REPORTER yyerror(YYLTYPE *at, const char *message)
#else
# define REPORTER yyerror(const char *message)
#endif
int LEXER;
void REPORTER;
static int total;
}
%token <box> a_word_whose_name_is_so_long_that_a_message_about_it_does_not_fit_in_the_buffer_that_the_parser_has_on_its_stack
%type <box> item word items
%destructor { give_back($$); } <box>
%%
top: items { total = *$1; give_back($1); } ;
items: { $$ = boxed(0); }
  | items item { *$1 += *$2; give_back($2); $$ = $1; } ;
item: word
  | '(' items ')' { $$ = $2; }
  | '[' error ']' { $$ = boxed(0); }
  | '=' nothing nothing nothing word { $$ = $5; }
  | '!' { $$ = NULL; YYABORT; }
  | '.' { $$ = NULL; YYACCEPT; }
  MORE ;
word: a_word_whose_name_is_so_long_that_a_message_about_it_does_not_fit_in_the_buffer_that_the_parser_has_on_its_stack ;
nothing: | '?' '?' ;
%%
static const char *input;
static int said_exhausted;

int LEXER
{
#if !YYPURE
  YYSTYPE *value = &yylval;
#elif defined YYLTYPE_IS_DECLARED
  at->first_column = ++at->last_column;
#endif
  if (*input != 'w')
    return *input ? *input++ : 0;
  ++input;
  value->box = boxed(1);
  return a_word_whose_name_is_so_long_that_a_message_about_it_does_not_fit_in_the_buffer_that_the_parser_has_on_its_stack;
}

void REPORTER
{
#if defined YYLTYPE_IS_DECLARED && (YYPURE || defined YYBYACC)
  (void) at;
#endif
  said_exhausted = strstr(message, "exhausted") || strstr(message, "overflow");
}

#ifdef CUSTOM
static int yyreport_syntax_error(const yypcontext_t *context)
{
  return yypcontext_expected_tokens(context, NULL, 0) == YYENOMEM ? 2 : 0;
}
#endif

static void try_all(const char *text)
{
  int status, ration_size = 0;
  do {
    input = text;
    allowance = ration_size++;
    refusals = total = said_exhausted = 0;
    status = yyparse();
    if (blocks != 0 || (refusals && status != 2) || (status == 2) != said_exhausted)
      printf("fault in %s: %d blocks, %d refusals, status %d\n", text, blocks, refusals, status);
  } while (refusals);
  printf("%d:%d%s ", status, total, ration_size > 1 ? "+" : "");
}

int main(void)
{
  char deep[200];
  int i;
  for (i = 0; i < 199; i++)
    deep[i] = i % 2 ? 'w' : '(';
  deep[i] = '\0';
  try_all("w(w(w(w=w)w)w)w");
  try_all("w(w(w[ww(w]w))");
  try_all("w(w(w=)w)");
  try_all("w(w(w!w");
  try_all("w(w(w.w");
  try_all(deep);
  return 0;
}
