/* Statements and one ambiguous expression
   nonterminal, disambiguated by precedence declarations. */
%token ID NUMBER STRING FUN LET IF ELSE WHILE RETURN
%token LPAREN RPAREN LBRACE RBRACE LBRACK RBRACK COMMA SEMI DOT ASSIGN
%token OROR ANDAND EQ NE LT GT LE GE PLUS MINUS STAR SLASH PERCENT BANG END
%left OROR
%left ANDAND
%left EQ NE
%left LT GT LE GE
%left PLUS MINUS
%left STAR SLASH PERCENT
%right BANG
%left LPAREN LBRACK DOT
%start top
%%
top: funs END;
funs: | funs FUN ID LPAREN opt_params RPAREN block;
opt_params: | params;
params: ID | params COMMA ID;
block: LBRACE stmts RBRACE;
stmts: | stmts stmt;
stmt: LET ID ASSIGN expr SEMI
  | expr ASSIGN expr SEMI
  | expr SEMI
  | IF expr block
  | IF expr block ELSE block
  | WHILE expr block
  | RETURN expr SEMI;
expr: ID | NUMBER | STRING
  | LPAREN expr RPAREN
  | expr LPAREN opt_args RPAREN
  | expr LBRACK expr RBRACK
  | expr DOT ID
  | BANG expr
  | MINUS expr %prec BANG
  | expr OROR expr | expr ANDAND expr
  | expr EQ expr | expr NE expr
  | expr LT expr | expr GT expr | expr LE expr | expr GE expr
  | expr PLUS expr | expr MINUS expr
  | expr STAR expr | expr SLASH expr | expr PERCENT expr;
opt_args: | args;
args: expr | args COMMA expr;
