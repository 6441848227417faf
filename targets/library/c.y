/* The rules that every C grammar can use. Lists, options and pairs carry no value. */

%rule option(X): %empty | X ;
%rule %inline ioption(X): %empty | X ;
%rule boption(X): %empty | X ;
%rule loption(X): %empty | X ;

%rule list(X): %empty | list(X) X ;
%rule nonempty_list(X): X | nonempty_list(X) X ;
%rule separated_nonempty_list(SEPARATOR, X): X | separated_nonempty_list(SEPARATOR, X) SEPARATOR X ;
%rule %inline separated_list(SEPARATOR, X): loption(separated_nonempty_list(SEPARATOR, X)) ;
%rule %inline rev(XS): XS ;
%rule %inline flatten(XSS): XSS ;
%rule %inline append(XS, YS): XS YS ;

%rule %inline pair(X, Y): X Y ;
%rule %inline separated_pair(X, SEPARATOR, Y): X SEPARATOR Y ;
%rule %inline preceded(OPENING, X) <X>: OPENING X { $$ = $2; } ;
%rule %inline terminated(X, CLOSING) <X>: X CLOSING { $$ = $1; } ;
%rule %inline delimited(OPENING, X, CLOSING) <X>: OPENING X CLOSING { $$ = $2; } ;

%rule midrule(X) <X>: X { $$ = $1; } ;
%rule %inline endrule(X) <X>: X { $$ = $1; } ;
%%
