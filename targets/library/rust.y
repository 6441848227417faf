/* The rules that every Rust grammar can use. */

%rule option(X) <Option<X>>: %empty { None } | X { Some($1) } ;
%rule %inline ioption(X) <Option<X>>: %empty { None } | X { Some($1) } ;
%rule boption(X) <bool>: %empty { false } | X { true } ;
%rule loption(X) <X>: %empty { Default::default() } | X ;

%rule list(X) <Vec<X>>:
    %empty { Vec::new() }
  | list(X) X { $1.push($2); $1 } ;
%rule nonempty_list(X) <Vec<X>>:
    X { Vec::from([$1]) }
  | nonempty_list(X) X { $1.push($2); $1 } ;
%rule separated_nonempty_list(SEPARATOR, X) <Vec<X>>:
    X { Vec::from([$1]) }
  | separated_nonempty_list(SEPARATOR, X) SEPARATOR X { $1.push($3); $1 } ;
%rule %inline separated_list(SEPARATOR, X) <Vec<X>>: loption(separated_nonempty_list(SEPARATOR, X)) ;
%rule %inline rev(XS) <XS>: XS { $1.reverse(); $1 } ;
%rule %inline flatten(XSS) <<XSS as IntoIterator>::Item>: XSS { $1.into_iter().flatten().collect() } ;
%rule %inline append(XS, YS) <XS>: XS YS { $1.extend($2); $1 } ;

%rule %inline pair(X, Y) <(X, Y)>: X Y { ($1, $2) } ;
%rule %inline separated_pair(X, SEPARATOR, Y) <(X, Y)>: X SEPARATOR Y { ($1, $3) } ;
%rule %inline preceded(OPENING, X) <X>: OPENING X { $2 } ;
%rule %inline terminated(X, CLOSING) <X>: X CLOSING { $1 } ;
%rule %inline delimited(OPENING, X, CLOSING) <X>: OPENING X CLOSING { $2 } ;

%rule midrule(X) <X>: X ;
%rule %inline endrule(X) <X>: X ;
%%
