%define api.push-pull both
%define api.value.type union
%define api.token.prefix {T_}
%define parse.error custom
%define lr.default-reduction consistent
%define lr.keep-unreachable-state
%token <long> N
%type <long> s
%%
s : N | s ',' N { $$ = $1 + $3; } | s error { YYERROR; } ;
