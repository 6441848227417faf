%language "rust"
%token <i64> N
%token Plus "+" Semi ";"
%left "+"
%type <Vec<i64>> s
%type <i64> e
%%
s : %empty { Vec::new() }
  | s e ";" { let mut all = $1; all.push($2); let _ = (@2, r#"}"#, '}'); all }
  | s error ";" { yy.errok(); $1 } ;
e : N | e[a] "+" e[b] { /* /* } */ */ $a + $b } ;
