(*@if sample*)
open Menhir_tokens
open Cells
open Lookup
open Menhir_reduce

(*@end*)
(* What the planner of recovery needs of its engine. *)
type parser = { lexer : Lexing.lexbuf -> token; lexbuf : Lexing.lexbuf; parse_error : string -> unit }

let[@inline] token_of next = next.token
let[@inline] read parser = read_from parser.lexer parser.lexbuf
let lexeme_start parser = parser.lexbuf.Lexing.lex_start_p
let lexeme_stop parser = parser.lexbuf.Lexing.lex_curr_p
let report parser (_ : stack) message = parser.parse_error message
let abort () = fail 0

(* The token that ends the input also has the moves of column 0, where it has none of its own. *)
let[@inline] move_on state column =
  let move = action state column in
  if move = 0 && column = end_column then action state 0 else move
