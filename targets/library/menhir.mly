(* The rules that every grammar in Menhir's dialect can use. Lists are right-recursive, since
   grammars for Menhir count on the conflicts that this avoids. *)

%%

(* The order of the rules settles reduce/reduce conflicts between them as Menhir does. *)
midrule(X): value = X { value }
%inline endrule(X): value = X { value }

(* Older names of the last two. *)
embedded(X): value = X { value }
%inline anonymous(X): value = X { value }

option(X): { None } | value = X { Some value }
%inline ioption(X): { None } | value = X { Some value }
boption(X): { false } | X { true }
loption(X): { [] } | values = X { values }

list(X): { [] } | head = X tail = list(X) { head :: tail }
nonempty_list(X): only = X { [ only ] } | head = X tail = nonempty_list(X) { head :: tail }
separated_nonempty_list(SEPARATOR, X):
  | only = X { [ only ] }
  | head = X SEPARATOR tail = separated_nonempty_list(SEPARATOR, X) { head :: tail }
%inline separated_list(SEPARATOR, X):
  values = loption(separated_nonempty_list(SEPARATOR, X)) { values }
%inline rev(XS): values = XS { Stdlib.List.rev values }
%inline flatten(XSS): lists = XSS { Stdlib.List.concat lists }
%inline append(XS, YS): front = XS back = YS { Stdlib.List.append front back }

%inline pair(X, Y): left = X right = Y { (left, right) }
%inline separated_pair(X, SEPARATOR, Y): left = X SEPARATOR right = Y { (left, right) }
%inline preceded(OPENING, X): OPENING value = X { value }
%inline terminated(X, CLOSING): value = X CLOSING { value }
%inline delimited(OPENING, X, CLOSING): OPENING value = X CLOSING { value }
