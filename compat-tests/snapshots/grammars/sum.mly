%{ let line () = (Parsing.symbol_start_pos ()).Lexing.pos_lnum %}
%token <int> NUMBER
%token PLUS TIMES EOF
%left PLUS
%start main sum
%type <int> main sum
%%
main: sum EOF { $1 } | error EOF { line () } ;
sum: NUMBER { $1 } | sum PLUS sum { $1 + $3 } | sum TIMES sum { $1 * $3 } ;
