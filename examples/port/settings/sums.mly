/* Sums of numbers and names. */

%{ open Tree %}

%token <int> NUMBER
%token <string> NAME
%token LET PLUS LPAREN RPAREN EOF
%left PLUS
%start main
%type <Tree.t> main

%%

main : sum EOF             { $1 }
     | LET sum EOF         { $2 } ;
sum  : NUMBER              { Number $1 }
     | NAME                { Name $1 }
     | sum PLUS sum        { Sum ($1, $3) }
     | LPAREN sum RPAREN   { $2 } ;
