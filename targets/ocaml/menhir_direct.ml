(*@if sample*)
open Menhir_tokens
open Cells
open Menhir_actions
open Lookup
open Menhir_reduce

(*@end*)
(* The parser of a grammar without [error]. It reads a token straight after each shift, unless the
   input ends there. *)
type source = { lexer : Lexing.lexbuf -> token; lexbuf : Lexing.lexbuf }

let rec step source stack state next column =
  let move = action state column in
  if move >= first_reduce then finish source stack state (move - first_reduce) next column
  else if move = 0 then fail state
  else
    let stack = push_token stack state next in
    if move < first_shift_reduce && ends_input move <> 0 then step source stack move next column
    else
      let next = read_from source.lexer source.lexbuf in
      let column = column_of next.token in
      if move < first_shift_reduce then step source stack move next column
      else finish source stack 0 (move - first_shift_reduce) next column

and finish source stack state rule next column =
  let lhs = rule_lhs rule in
  if lhs = entry_lhs then stack.value
  else
    let stack = reduce stack state rule in
    let move = goto stack.state lhs in
    if move < first_shift_reduce then step source stack move next column
    else finish source stack 0 (move - first_shift_reduce) next column

let parse ({ first_state; _ } : 'a entry) lexer lexbuf : 'a =
  let stack = empty_stack lexbuf.Lexing.lex_curr_p in
  let next = read_from lexer lexbuf in
  Obj.obj (step { lexer; lexbuf } stack first_state next (column_of next.token))
