%require "3.2"
%code top { #include <stdio.h> }
%code requires { struct s; }
%define api.pure full
%define api.prefix {x}
%define parse.error detailed
%define parse.lac full
%param {int *a}
%locations
%union u { int i; char *s; }
%token <i> N 300 "number" M _("m")
%token END 0 "end"
%nterm <i> e
%type <s> t
%nonassoc '<'
%left '+' '\055'
%right "^"
%precedence NEG
%destructor { free($$); } <s> <*> <> N
%printer { f(yyo, @$); } e
%initial-action { @$.first_line = 1; }
%%
s : %empty | s e[v] '\n' { g($v, @2, $<i>0); } | s error '\n' { yyerrok; } ;
e : N | e '+' e { $$ = $1 + $3; } | e '<' e | e "^" e | '-' e[a.b] %prec NEG { $$ = -$[a.b]; }
  | M <i>{ $$ = '}'; /* } */ } t { $$ = $2; } ;
%token X;
t : X { $$ = "}"; } ;
%%
int x;
