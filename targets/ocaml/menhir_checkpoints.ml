(*@if sample*)
open Menhir_tokens
open Cells
open Menhir_actions
open Lookup
open Menhir_reduce

(*@end*)
(* A parser that can stop after each move. Nothing in it ever changes, so a checkpoint can be used
   again. While an error is being handled, [column] is that of [error]. *)
module Checkpoints = struct
  type 'a env = { stack : stack; current : int; next : lookahead; column : int }
  type production = int

  type 'a checkpoint =
    | InputNeeded of 'a env
    | Shifting of 'a env * 'a env * bool
    | AboutToReduce of 'a env * production
    | HandlingError of 'a env
    | Accepted of 'a
    | Rejected

  type strategy = [ `Legacy | `Simplified ]
  type supplier = unit -> token * Lexing.position * Lexing.position

  (* The two types have the same layout. *)
  external lookahead : token * Lexing.position * Lexing.position -> lookahead = "%identity"

  let lexer_lexbuf_to_supplier lexer lexbuf : supplier = fun () -> Obj.magic (read_from lexer lexbuf)

  let start ({ first_state; _ } : 'a entry) position : 'a checkpoint =
    let next = { token = Obj.magic 0; token_start = position; token_stop = position } in
    InputNeeded { stack = empty_stack position; current = first_state; next; column = 0 }

  let[@inline] announce env rule =
    if rule_lhs rule = entry_lhs then Accepted (value env.stack) else AboutToReduce (env, rule)

  let[@inline] decide env =
    if env.column = error_column && reads_lookahead env.current <> 0 then HandlingError env
    else
      let move = action env.current env.column in
      if move >= first_reduce then announce env (move - first_reduce)
      else if move = 0 then HandlingError { env with column = error_column }
      else
        let stack = push_token env.stack env.current env.next in
        Shifting (env, { env with stack; current = move }, ends_input move = 0)

  let[@inline] reduced env rule =
    let stack = reduce env.stack env.current rule in
    { env with stack; current = goto stack.state (rule_lhs rule) }

  (* The legacy strategy pops states until one has a move for [error], and drops the wrong token
     once [error] is shifted. The simplified one does neither. *)
  let handle_error strategy ({ stack; current; next; _ } as env) =
    let is_legacy = match strategy with `Legacy -> true | `Simplified -> false in
    let move = if reads_lookahead current = 0 then 0 else action current error_column in
    if move >= first_reduce then
      if is_legacy then decide (reduced env (move - first_reduce)) else announce env (move - first_reduce)
    else if move <> 0 then
      let stack = push stack current nothing next.token_start next.token_stop in
      Shifting (env, { env with stack; current = move }, is_legacy && ends_input move = 0)
    else if is_legacy && stack.depth > 0 then HandlingError { env with stack = stack.below; current = stack.state }
    else Rejected

  let offer checkpoint triple =
    match checkpoint with
    | InputNeeded env ->
      let next = lookahead triple in
      decide { env with next; column = column_of next.token }
    | _ -> invalid_arg "offer expects InputNeeded"

  let resume ?(strategy : strategy = `Legacy) checkpoint =
    match checkpoint with
    | Shifting (_, env, true) -> InputNeeded env
    | Shifting (_, env, false) -> decide env
    | AboutToReduce (env, rule) -> decide (reduced env rule)
    | HandlingError env -> handle_error strategy env
    | _ -> invalid_arg "resume expects Shifting, AboutToReduce or HandlingError"

  (* The loops make no checkpoints until an error. Then they have the last that needed input. *)
  type 'a outcome = Finished of 'a | Failed of 'a env * 'a env

  let rec request supplier needed =
    let next = lookahead (supplier ()) in
    advance supplier needed needed.stack needed.current next (column_of next.token)

  and advance supplier needed stack state next column =
    let move = action state column in
    if move >= first_reduce then
      let rule = move - first_reduce in
      let lhs = rule_lhs rule in
      if lhs = entry_lhs then Finished (value stack)
      else
        let stack = reduce stack state rule in
        advance supplier needed stack (goto stack.state lhs) next column
    else if move = 0 then Failed (needed, { stack; current = state; next; column = error_column })
    else
      let stack = push_token stack state next in
      if ends_input move = 0 then request supplier { stack; current = move; next; column }
      else advance supplier needed stack move next column

  let rec loop ?(strategy : strategy = `Legacy) supplier checkpoint =
    match checkpoint with
    | InputNeeded env ->
      begin match request supplier env with
      | Finished value -> value
      | Failed (_, env) -> loop ~strategy supplier (HandlingError env)
      end
    | HandlingError env ->
      begin match handle_error strategy env with
      | Rejected -> fail env.current
      | later -> loop ~strategy supplier later
      end
    | Shifting _ | AboutToReduce _ -> loop ~strategy supplier (resume checkpoint)
    | Accepted value -> value
    | Rejected -> fail 0
end
(*@if !recovery*)

let parse entry lexer lexbuf =
  let open Checkpoints in
  let strategy = (*@slot strategy*)`Legacy(*@end*) in
  loop ~strategy (lexer_lexbuf_to_supplier lexer lexbuf) (start entry lexbuf.Lexing.lex_curr_p)
(*@end*)
