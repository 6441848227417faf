%{ int x; %}
%ident "old"
%0 N, "str"
%2 '<'
%< '+'
%> '^'
%start s
%expect 5
# 7 "other.y"
\\
s : e = { f($1); } | s ';' e = $$ = $3; ;
e : N | e '+' e | e '<' e %= '^' | e "str" { a$b; } e | undeclared | error ;
