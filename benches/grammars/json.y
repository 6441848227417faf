/* JSON. Few states, almost no unit chains. */
%token STRING NUMBER TRUE FALSE NUL LBRACE RBRACE LBRACK RBRACK COMMA COLON END
%start top
%%
top: value END;
value: STRING | NUMBER | TRUE | FALSE | NUL | dict | array;
dict: LBRACE RBRACE | LBRACE members RBRACE;
members: member | members COMMA member;
member: STRING COLON value;
array: LBRACK RBRACK | LBRACK elements RBRACK;
elements: value | elements COMMA value;
