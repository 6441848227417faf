/* The rules behind `X?`, `X*` and `X+`, and one for lists with a separator. */

%rule option(X): %empty | X ;
%rule list(X): %empty { $$ = [] } | list(X) X { $1.append($2) } ;
%rule nonempty_list(X): X { $$ = [$1] } | nonempty_list(X) X { $1.append($2) } ;
%rule separated_nonempty_list(SEPARATOR, X):
    X { $$ = [$1] }
  | separated_nonempty_list(SEPARATOR, X) SEPARATOR X { $1.append($3) } ;
