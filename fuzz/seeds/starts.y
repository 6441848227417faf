%token N
%start s t
%left N
%%
s : t | s N t ;
t : N | '(' s ')' | '(' error ')' ;
