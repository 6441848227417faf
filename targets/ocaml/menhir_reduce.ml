(*@if sample*)
open Menhir_tokens
open Cells
open Menhir_actions
open Lookup

let entry_lhs, ends_input, rule_step, steps = 0, table, table, table

(*@end*)
let error_column = 1

type lookahead = { token : token; token_start : Lexing.position; token_stop : Lexing.position }

let[@inline] read_from lexer lexbuf =
  let token = lexer lexbuf in
  { token; token_start = lexbuf.Lexing.lex_start_p; token_stop = lexbuf.Lexing.lex_curr_p }

let[@inline] push_token stack state { token; token_start; token_stop } =
  let value = if Obj.is_int (Obj.repr token) then nothing else !(Obj.magic token : Obj.t ref) in
  push stack state value token_start token_stop

let empty_stack position = { bottom with start = position; stop = position }

(*@if inlining*)
(* A rule into which others were inlined has a step in [steps]: its action, its length, and then its
   parts from right to left, up to the leftmost that is inlined. A part is 1 for a symbol, or else
   the index of another step; 0 ends the list. The action sees one cell for each part. *)
let rec run_step at stack = Array.unsafe_get actions (steps at) (with_parts (at + 2) stack)

and with_parts at stack =
  match steps at with
  | 0 -> stack
  | 1 -> { stack with below = with_parts (at + 1) stack.below }
  | inner ->
    let length = steps (inner + 1) in
    let first = pop stack (length - 1) in
    let start = if length = 0 then stack.stop else first.start in
    let value = run_step inner stack in
    { stack with below = with_parts (at + 1) (if length = 0 then stack else first.below); value; start }

(* [rule_step] is twice the index of an action, or one more than twice that of a step. *)
let[@inline] run_action rule stack =
  let step = rule_step rule in
  if step land 1 = 0 then Array.unsafe_get actions (step lsr 1) stack
  else run_step (step lsr 1) stack
(*@else
let[@inline] run_action rule stack = Array.unsafe_get actions (rule_step rule) stack
@end*)

(* Replaces the symbols of a rule by its left side. An empty one lies at the end of the one before. *)
let[@inline] reduce stack state rule =
  let value = run_action rule stack and length = rule_length rule in
  if length = 0 then push stack state value stack.stop stack.stop
  else begin
    let first = ref stack in
    for _ = 2 to length do first := !first.below done;
    { !first with value; stop = stack.stop }
  end
