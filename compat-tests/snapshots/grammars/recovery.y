%exact-errors
%token N ID
%default-value { $$ = 0; } N
%recover { $$ = 0; } e
%on-error "missing )" %item t: '(' e . ')' %on ';' $end %insert ')'
%on-error "stray" %after ID '=' N %on ID %delete
%on-error "wrong" %after ID %replace '='
%%
s : %empty | s ID '=' e ';' | s error ';' ;
e : t | e '+' t ;
t : N | ID | '(' e ')' ;
