/* Arithmetic, one expression to a line. A line with a mistake is skipped. */

%{
open Ast
%}

%token <float> NUMBER
%token <string> NAME
%token PLUS MINUS STAR SLASH CARET LPAREN RPAREN LET EQUALS IN
%token NEWLINE EOF
%token UNKNOWN /* in no rule, so always a syntax error */

/* From the loosest to the tightest. */
%nonassoc IN
%left PLUS MINUS
%left STAR SLASH
%nonassoc NEGATE
%right CARET

%start program
%type <(Ast.t, Lexing.position) result list> program

%%

program:
  | lines EOF                     { List.rev $1 }
  | lines expr EOF                { List.rev (Ok $2 :: $1) }
;
lines:
  | /* empty */                   { [] }
  | lines NEWLINE                 { $1 }
  | lines expr NEWLINE            { Ok $2 :: $1 }
  | lines error NEWLINE           { Error (Parsing.rhs_start_pos 2) :: $1 }
;
expr:
  | NUMBER                        { Number $1 }
  | NAME                          { Variable $1 }
  | LPAREN expr RPAREN            { $2 }
  | MINUS expr %prec NEGATE       { Negate $2 }
  | expr PLUS expr                { Binary (Add, $1, $3) }
  | expr MINUS expr               { Binary (Subtract, $1, $3) }
  | expr STAR expr                { Binary (Multiply, $1, $3) }
  | expr SLASH expr               { Binary (Divide, $1, $3) }
  | expr CARET expr               { Binary (Power, $1, $3) }
  | LET NAME EQUALS expr IN expr  { Let ($2, $4, $6) }
;
