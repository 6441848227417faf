(*@if sample*)
open Menhir_tokens
open Cells
open Menhir_actions
open Lookup
open Menhir_reduce

(*@end*)
(* A parser that lets the planner vet each token. It reads one only when it must, as the recovering
   parsers of every dialect do. *)

include Menhir_input (*@fragment*)

(*@slot planner*)
include Recovery
(*@end*)

(* [held] is the lookahead that the planner has let through, if any. *)
let rec follow self stack move held =
  if move >= first_shift_reduce then finish self stack 0 (move - first_shift_reduce) held
  else if reads_lookahead move = 0 then finish self stack move (default move - first_reduce) held
  else
    match held with
    | Some next -> step self stack move next held
    | None ->
      match Recovery.step self stack move with
      | Recovery.Take next -> step self stack move next (Some next)
      | Recovery.Fallback (top, rule) -> finish self top.below top.state rule None
      | Recovery.Error_rules -> recover self stack move

and step self stack state next held =
  let move = move_on state (column_of next.token) in
  if move >= first_reduce then finish self stack state (move - first_reduce) held
  else if move = 0 then abort ()
  else begin
    Recovery.shifted self;
    follow self (push_token stack state next) move None
  end

and finish self stack state rule held =
  let lhs = rule_lhs rule in
  if lhs = entry_lhs then stack.value
  else
    let stack = reduce stack state rule in
    follow self stack (goto stack.state lhs) held

(* Pops until a state can shift [error]. *)
and recover self stack state =
  if state = 0 then abort ();
  let move = action state error_column in
  if move = 0 || move >= first_reduce then recover self stack.below stack.state
  else
    let start, stop = Recovery.catch self in
    follow self (push stack state nothing start stop) move None

let parse_recovering parse_error make_token on_error ({ first_state; _ } : 'a entry) lexer lexbuf : 'a =
  let self = Recovery.create { lexer; lexbuf; parse_error } make_token on_error in
  Obj.obj (follow self (empty_stack lexbuf.Lexing.lex_curr_p) first_state None)
