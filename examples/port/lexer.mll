(* The lexer of calc.y, written again from the table that yakka port prints, and the program. *)
{ open Calc }

rule token = parse
  | ' ' { token lexbuf }
  | ['0'-'9'] ['0'-'9' '.']* as text { NUMBER (float_of_string text) }
  | ['a'-'z'] as letter { LETTER (Char.code letter - Char.code 'a') }
  | '?' { QUESTION } | ':' { COLON } | '<' { LESS } | '>' { GREATER }
  | '+' { PLUS } | '-' { MINUS } | '*' { STAR } | '/' { SLASH } | '%' { PERCENT }
  | '^' { CARET } | '=' { EQUAL } | '(' { LPAREN } | ')' { RPAREN }
  | '\n' { NEWLINE }
  | eof { EOF }

{ let () = parse_lines token (Lexing.from_channel stdin) }
