{
open Parser
}

let digit = ['0'-'9']
let letter = ['a'-'z' 'A'-'Z' '_']

rule token = parse
  | [' ' '\t' '\r']+                  { token lexbuf }
  | '\n'                              { Lexing.new_line lexbuf; NEWLINE }
  | digit+ ('.' digit*)? as number    { NUMBER (float_of_string number) }
  | "let"                             { LET }
  | "in"                              { IN }
  | letter (letter | digit)* as name  { NAME name }
  | '+'                               { PLUS }
  | '-'                               { MINUS }
  | '*'                               { STAR }
  | '/'                               { SLASH }
  | '^'                               { CARET }
  | '('                               { LPAREN }
  | ')'                               { RPAREN }
  | '='                               { EQUALS }
  | eof                               { EOF }
  | _                                 { UNKNOWN }
