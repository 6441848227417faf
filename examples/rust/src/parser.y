%language "rust"
%{
use crate::tree::{Expr, Statement};
%}
%define api.token.type {crate::lexer::Token<'a>}
%define api.generics {'a}
%expect 0

%token <&'a str> Name Number
%token Let "let" Print "print" While "while"
%token Equals "=" Less "<" Plus "+" Minus "-" Star "*" Semicolon ";"
%token LeftParen "(" RightParen ")" LeftBrace "{" RightBrace "}"

%nonassoc "<"
%left "+" "-"
%left "*"
%precedence NEGATE

%type <Vec<Statement<'a>>> statements
%type <Statement<'a>> statement
%type <Expr<'a>> expr
%%
statements
  : %empty                            { Vec::new() }
  | statements[all] statement         { $all.push($statement); $all }
  | statements[all] error ";"         { yy.errok(); $all }
  ;

statement
  : "let" Name "=" expr ";"           { Statement::Let($Name, $expr) }
  | "print" expr ";"                  { Statement::Print($expr) }
  | "while" expr "{" statements "}"   { Statement::While($expr, $statements) }
  ;

expr
  : Number                            { Expr::Number($1.parse()?) }
  | Name                              { Expr::Name($1) }
  | "-" expr %prec NEGATE             { Expr::Negate(Box::new($2)) }
  | expr "<" expr                     { Expr::binary('<', $1, $3) }
  | expr "+" expr                     { Expr::binary('+', $1, $3) }
  | expr "-" expr                     { Expr::binary('-', $1, $3) }
  | expr "*" expr                     { Expr::binary('*', $1, $3) }
  | "(" expr ")"                      { $2 }
  | "(" error ")"                     { Expr::Invalid }
  ;
