/* yakka: --target ocaml --engine fast */
%token <string> N
%token COMMA EOF
%start s
%type <string list> s
%%
s : l EOF { $1 } ;
l : N { [ $1 ] } | l COMMA N { $3 :: $1 } | l error { $1 } ;
