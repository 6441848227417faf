(*@if sample*)
open Menhir_tokens
open Cells
open Menhir_actions
open Lookup
open Menhir_reduce
open Menhir_checkpoints

let columns = 1

(*@end*)
include Checkpoints

type nonrec token = token

let rec loop_handle succeed fail supplier checkpoint =
  match checkpoint with
  | InputNeeded env ->
    begin match request supplier env with
    | Finished value -> succeed value
    | Failed (_, env) -> fail (HandlingError env)
    end
  | Shifting _ | AboutToReduce _ -> loop_handle succeed fail supplier (resume checkpoint)
  | HandlingError _ | Rejected -> fail checkpoint
  | Accepted value -> succeed value

let loop_handle_undo succeed fail supplier checkpoint =
  match checkpoint with
  | InputNeeded env ->
    begin match request supplier env with
    | Finished value -> succeed value
    | Failed (needed, env) -> fail (InputNeeded needed) (HandlingError env)
    end
  | _ -> invalid_arg "loop_handle_undo expects InputNeeded"

let rec shifts checkpoint =
  match checkpoint with
  | Shifting (env, _, _) -> Some env
  | AboutToReduce _ -> shifts (resume checkpoint)
  | _ -> None

let acceptable checkpoint token position =
  match shifts (offer checkpoint (token, position, position)) with Some _ -> true | None -> false

type 'a lr1state = int
type element = Element : 'a lr1state * 'a * Lexing.position * Lexing.position -> element

let number (state : _ lr1state) = state
let current_state_number env = env.current
let production_index (rule : production) = rule

let find_production index : production =
  if index <= 0 || index >= first_reduce - first_shift_reduce || rule_lhs index = entry_lhs then
    invalid_arg "find_production: no production has this index";
  index

let top { stack; current; _ } =
  if stack.depth = 0 then None else Some (Element (current, value stack, stack.start, stack.stop))

let pop env =
  if env.stack.depth = 0 then None else Some { env with stack = env.stack.below; current = env.stack.state }

let rec pop_many count env =
  if count = 0 then Some env else match pop env with Some env -> pop_many (count - 1) env | None -> None

let get index env = match pop_many index env with Some env -> top env | None -> None
let equal one other = one.stack == other.stack && one.current = other.current
let positions { next; _ } = (next.token_start, next.token_stop)
let state_has_default_reduction (state : _ lr1state) = reads_lookahead state = 0
let env_has_default_reduction env = state_has_default_reduction env.current
let input_needed env = InputNeeded env

let force_reduction rule env =
  let rec reduces column =
    column < columns && (action env.current column = first_reduce + rule || reduces (column + 1)) in
  if not (reduces 0) then invalid_arg "force_reduction: this state does not reduce that production";
  reduced env rule
(*@if menhir_lib

type stack = element MenhirLib.General.stream

let rec stack env : stack =
  lazy
    (match (top env, pop env) with
     | Some element, Some below -> MenhirLib.General.Cons (element, stack below)
     | _ -> MenhirLib.General.Nil)
@end*)
