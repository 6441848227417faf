%{
int yylex(void);
void yyerror(const char *message);
%}
%union { int number; }
%token <number> NUMBER
%token IF THEN ELSE UNUSED
%left '+'
%type <number> sum
%%
program: | program statement ;
statement: IF sum THEN statement
         | IF sum THEN statement ELSE statement
         | sum { $<number>$ = $1; } ';'
         | error ';' { yyerrok; } ;
sum: NUMBER | sum '+' sum { $$ = $1 + $3; } ;
%%
int main(void) { return yyparse(); }
