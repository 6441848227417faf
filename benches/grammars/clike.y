/* A C-like language with a stratified expression
   grammar: an operand climbs through 15 levels of unit rules. No conflicts. */
%token ID NUMBER STRING TYPE IF ELSE WHILE FOR RETURN BREAK
%token LPAREN RPAREN LBRACE RBRACE LBRACK RBRACK COMMA SEMI DOT ARROW
%token ASSIGN OPASSIGN QUEST COLON OROR ANDAND BAR CARET AMP EQ NE LT GT LE GE
%token SHL SHR PLUS MINUS STAR SLASH PERCENT BANG TILDE INC END
%start top
%%
top: unit END;
unit: toplevel | unit toplevel;
toplevel: decl | TYPE declarator LPAREN opt_params RPAREN block;
opt_params: | params;
params: param | params COMMA param;
param: TYPE declarator;
declarator: ID | STAR declarator;
decl: TYPE inits SEMI;
inits: init | inits COMMA init;
init: declarator | declarator ASSIGN assign;
block: LBRACE items RBRACE;
items: | items item;
item: decl | stmt;
stmt: closed | unclosed;
closed: simple
  | IF LPAREN expr RPAREN closed ELSE closed
  | loop closed;
unclosed: IF LPAREN expr RPAREN stmt
  | IF LPAREN expr RPAREN closed ELSE unclosed
  | loop unclosed;
loop: WHILE LPAREN expr RPAREN
  | FOR LPAREN opt_expr SEMI opt_expr SEMI opt_expr RPAREN;
simple: block | expr SEMI | RETURN opt_expr SEMI | BREAK SEMI;
opt_expr: | expr;
expr: assign | expr COMMA assign;
assign: cond | unary ASSIGN assign | unary OPASSIGN assign;
cond: log_or | log_or QUEST expr COLON cond;
log_or: log_and | log_or OROR log_and;
log_and: bit_or | log_and ANDAND bit_or;
bit_or: bit_xor | bit_or BAR bit_xor;
bit_xor: bit_and | bit_xor CARET bit_and;
bit_and: equality | bit_and AMP equality;
equality: relation | equality EQ relation | equality NE relation;
relation: shift | relation LT shift | relation GT shift
  | relation LE shift | relation GE shift;
shift: sum | shift SHL sum | shift SHR sum;
sum: product | sum PLUS product | sum MINUS product;
product: unary | product STAR unary | product SLASH unary | product PERCENT unary;
unary: postfix | MINUS unary | BANG unary | TILDE unary | STAR unary
  | AMP unary | INC unary | LPAREN TYPE RPAREN unary;
postfix: primary | postfix LBRACK expr RBRACK | postfix LPAREN opt_args RPAREN
  | postfix DOT ID | postfix ARROW ID | postfix INC;
primary: ID | NUMBER | STRING | LPAREN expr RPAREN;
opt_args: | args;
args: assign | args COMMA assign;
