%token N A B C
%%
s : A x C | B y C | A y N | B x N | i | l ;
x : N ;
y : N ;
i : 'i' i | 'i' i 'e' i | o o 'z' ;
o : | N ;
l : l l | '(' l ')' | '(' ')' | u ;
u : u A ;
