/* Every value is on the heap, and each allocation of the parser is made to fail in turn.
   The tests put directives before this, and define PURE to match. */
%glr-parser
%locations
%define parse.error verbose
%union { int *cell; }
%param { int *freed }
%code top {
#include <stdio.h>
#include <stdlib.h>
static int allocations_left;
static void *failing_malloc(size_t size) { return allocations_left-- ? malloc(size) : NULL; }
#define YYMALLOC failing_malloc
#define YYINITDEPTH 3
#define YYMAXDEPTH 200
}
%code {
#ifdef PURE
static int yylex(YYSTYPE *value, YYLTYPE *place, int *freed);
static void yyerror(YYLTYPE *place, int *freed, const char *message);
#else
static int yylex(int *freed);
static void yyerror(int *freed, const char *message);
#endif
static int *cell(int number);
static int *sum(int *left, int *right);
static int *both(YYSTYPE first, YYSTYPE second) { return sum(first.cell, second.cell); }
}
%token <cell> 'x'
%type <cell> stmt expr name one two nothing
%destructor { free($$); ++*freed; } <cell>
%printer { fprintf(yyo, "%d", *$$); } <cell>
%expect 1
%expect-rr 3
%%
list: %empty | list stmt { free($2); } | list error ';' ;
stmt: expr ';' %dprec 1 | 'T' name ';' %dprec 2 { $$ = $2; }
    | 'm' nothing %?{ @1.first_column > 0 } ';' { $$ = $2; } ;
expr: 'x' | 'T' '(' expr ')' { $$ = $3; } | expr '+' expr { $$ = sum($1, $3); } ;
name: 'x' | '(' name ')' { $$ = $2; } | '(' name ')' '!' { $$ = NULL; free($2); YYABORT; } ;
nothing: one %merge <both> | two %merge <both> ;
one: %empty { $$ = cell(1); } | '?' { $$ = cell(1); } ;
two: %empty { $$ = cell(2); } | '?' { $$ = cell(2); } ;
%%
static const char *input;

static int *cell(int number) {
  int *made = (int *)malloc(sizeof *made);
  *made = number;
  return made;
}

static int *sum(int *left, int *right) {
  *left += *right;
  free(right);
  return left;
}

#ifdef PURE
static int yylex(YYSTYPE *value, YYLTYPE *place, int *freed) {
#else
static int yylex(int *freed) {
  YYSTYPE *value = &yylval;
  YYLTYPE *place = &yylloc;
#endif
  (void)freed;
  place->first_column = ++place->last_column;
  if (*input == 'x')
    value->cell = cell(1);
  return *input ? *input++ : 0;
}

#ifdef PURE
static void yyerror(YYLTYPE *place, int *freed, const char *message) {
  (void)place;
#else
static void yyerror(int *freed, const char *message) {
#endif
  (void)freed;
  (void)message;
}

/* Prints the status with enough memory, and `+` if less made the parser return 2. */
int main(int argc, char **argv) {
  int i, allowed, status, freed = 0;
  for (i = 1; i < argc; i++)
    for (allowed = 0;; allowed++) {
      input = argv[i];
      allocations_left = allowed;
      status = yyparse(&freed);
      if (allocations_left >= 0) {
        printf("%d%s ", status, allowed ? "+" : "");
        break;
      }
      /* An ambiguity is still reported when there is no memory to find its place. */
      if (status == 0)
        return 1;
    }
  return freed == 0;
}
