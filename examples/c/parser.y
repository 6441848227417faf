/* A calculator that says where each mistake is, and goes on with the next line. */

%code top {
#include <math.h>
#include <stdio.h>
}

%code provides {
int yylex(YYSTYPE *value, YYLTYPE *place);
void yyerror(const YYLTYPE *place, const char *message);
}

%code {
static double variables[26];
}

%define api.pure full
%define api.value.type union
%define parse.error detailed
%locations

%token <double> NUMBER "number"
%token <int> VARIABLE "variable"
%token NEWLINE "end of line"
%nterm <double> expression

%left '+' '-'
%left '*' '/'
%precedence NEGATION
%right '^'

%%

lines
  : %empty
  | lines line NEWLINE
  | lines error NEWLINE         { yyerrok; }
  ;

line
  : %empty
  | expression                  { printf("%g\n", $1); }
  | VARIABLE '=' expression     { variables[$1] = $3; }
  ;

expression
  : NUMBER
  | VARIABLE                    { $$ = variables[$1]; }
  | '(' expression ')'          { $$ = $2; }
  | '-' expression %prec NEGATION { $$ = -$2; }
  | expression '+' expression   { $$ = $1 + $3; }
  | expression '-' expression   { $$ = $1 - $3; }
  | expression '*' expression   { $$ = $1 * $3; }
  | expression '^' expression   { $$ = pow($1, $3); }
  | expression '/' expression
    {
      if ($3 == 0) {
        yyerror(&@3, "division by zero");
        YYERROR;
      }
      $$ = $1 / $3;
    }
  ;

%%

void yyerror(const YYLTYPE *place, const char *message) {
  printf("%d.%d-%d: %s\n", place->first_line, place->first_column, place->last_column, message);
}

int main(void) {
  return yyparse();
}
