(* What a ported lexer calls. A port gets the sections that it uses, each from its marked line on. *)

(*- at_line_start *)
let at_line_start (lexbuf : Lexing.lexbuf) : bool =
  lexbuf.lex_curr_pos = 0 || Bytes.get lexbuf.lex_buffer (lexbuf.lex_curr_pos - 1) = '\n'

(*- lexeme_part *)
let lexeme_part (lexbuf : Lexing.lexbuf) (first : int) (after : int) : string =
  String.sub (Lexing.lexeme lexbuf) first (after - first)

(*- lexeme_byte *)
let lexeme_byte (lexbuf : Lexing.lexbuf) (index : int) : char =
  if index < lexbuf.lex_curr_pos - lexbuf.lex_start_pos then Lexing.lexeme_char lexbuf index
  else '\000'
