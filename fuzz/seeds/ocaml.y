/* yakka: --target ocaml */
%{ let f x' = x' (* "*)" %} *) %}
%token <int> N
%token <[ `A ] -> int> F
%token PLUS LT EOF
%nonassoc LT
%left PLUS
%start s t
%type <int> s t
%%
s : e EOF { $1 } | error EOF { 0 } ;
t : { Parsing.symbol_start () } | t F { $1 + $2 `A } ;
e : N { $1 } | e PLUS e { f $1 + $3 } | e LT e %prec LT { ignore ('}', {x|}|x}); 1 } ;
%%
let g = 1
