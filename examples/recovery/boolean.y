/* Disjunctions of conjunctions, with a routine for every syntax error. */
%{
#include <stdio.h>
#include <string.h>

static int yylex (void);
static void yyerror (const char *message);
%}

%token OR AND

%on-error "missing operand"
  %after
  %after '('
  %item S: S OR . A
  %item A: A AND . B
  %on OR AND ')' $end
  %insert 'i'
%on-error "missing operator"
  %after 'i'
  %after '(' 'i'
  %on 'i' '('
  %insert OR
%on-error "unbalanced )"
  %after 'i'
  %on ')'
  %delete
%on-error "missing )"
  %item B: '(' S . ')'
  %on $end
  %insert ')'

%%

S : S OR A | A ;
A : A AND B | B ;
B : '(' S ')' | 'i' ;

%%

static char line[1000], *unread;

/* Words are set apart by spaces. */
static int yylex (void)
{
  const char *word = strtok (unread, " ");
  unread = NULL;
  if (!word)
    return YYEOF;
  return !strcmp (word, "OR") ? OR : !strcmp (word, "AND") ? AND : word[1] ? YYUNDEF : word[0];
}

static void yyerror (const char *message)
{
  printf ("  %s\n", message);
}

int main (void)
{
  while (fgets (line, sizeof line, stdin)) {
    line[strcspn (line, "\n")] = '\0';
    puts (unread = line);
    puts (yyparse () == 0 ? "  parsed to the end" : "  gave up");
  }
  return 0;
}
