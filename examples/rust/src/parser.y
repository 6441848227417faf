%language "rust"
%{
use crate::tree::{Expr, Statement};
%}
%define api.token.type {crate::lexer::Token<'a>}
%define api.generics {'a}
%expect 0

%token <&'a str> Name Number
%token Let "let" Print "print" While "while" If "if" Else "else"
%token Equals "=" Less "<" Plus "+" Minus "-" Star "*" Comma "," Semicolon ";"
%token LeftParen "(" RightParen ")" LeftBrace "{" RightBrace "}"

%nonassoc "<"
%left "+" "-"
%left "*"
%precedence NEGATE

%rule block(X) <Vec<X>>: "{" X* "}" { $2 } ;
%rule %inline operator <char>: "<" { '<' } | "+" { '+' } | "-" { '-' } | "*" { '*' } ;

%type <Vec<Statement<'a>>> program
%type <Statement<'a>> statement
%type <Expr<'a>> expr
%%
program : statement* ;

statement
  : "let" Name "=" expr ";"                 { Statement::Let($Name, $expr) }
  | "print" separated_list(",", expr) ";"   { Statement::Print($2) }
  | "while" expr block(statement)[body]     { Statement::While($expr, $body) }
  | "if" expr block(statement)[yes] preceded("else", block(statement))?[no]
                                            { Statement::If($expr, $yes, $no) }
  | error ";"                               { yy.errok(); Statement::Invalid }
  ;

expr
  : Number                                  { Expr::Number($1.parse()?) }
  | Name                                    { Expr::Name($1) }
  | "-" expr %prec NEGATE                   { Expr::Negate(Box::new($2)) }
  | expr operator expr                      { Expr::Binary($2, Box::new($1), Box::new($3)) }
  | "(" expr ")"                            { $2 }
  | "(" error ")"                           { Expr::Invalid }
  ;
