%union { int number; }
%token <number> N "number"
%type <number> s item
%rule pair(X) <X>: X[left] ',' X { $$ = $left; } ;
%rule %inline sign <number>: '-' { $$ = -1; } | %empty { $$ = 1; } ;
%%
s[all]: pair(item) separated_list(';', N)? '.' { $all = $1; } ;
item: sign "number"[n] { $$ = $sign * $n; } | '(' N* ')' { $$ = @2.first_line; } ;
