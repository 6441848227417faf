(*@if sample*)
open Cells
open Lookup
open Menhir_input
open Recovery_tables

(*@end*)
(* Trial parses, which run no action. A trial's stack is the parser's with one more cell, whose
   [state] is the current one. *)
module Trial = struct
  let rejected = { bottom with state = -1 }
  let accepted = { bottom with state = -2 }
  let is_live stack = stack.state >= 0
  let enter below state = { bottom with below; state; depth = below.depth + 1 }

  (* What a series of reductions is for. Together with the stack, it decides each of them. *)
  type goal =
    | Wait (* to reach a state that needs a lookahead *)
    | Shift of int
    | Close (* to end every phrase that can end *)
    | Routine of int (* to end phrases until a state has a routine for this token *)

  (* A goto that is about to be taken: the stack that a reduction has uncovered, and the nonterminal. *)
  type goto = stack * int

  type t = {
    mutable steps : int; (* one for each token tried and each reduction that counts *)
    (* Of the current series: its goal, its reductions that counted, the lowest depth after those,
       the reductions since that, and the gotos by which it has entered each lower block. *)
    mutable goal : goal;
    mutable reductions : int;
    mutable lowest : int;
    mutable idle : int;
    mutable passed : goto list;
    (* By goal, depth and nonterminal: a stack, and a goto far below that it leads to. *)
    shortcuts : (goal * int * int, stack * goto) Hashtbl.t;
  }

  let create () =
    { steps = 0; goal = Wait; reductions = 0; lowest = 0; idle = 0; passed = []; shortcuts = Hashtbl.create 1 }

  (* A cyclic grammar can reduce for ever. A trial that makes this many reductions, and gets no
     lower in the stack, has failed. *)
  let most_idle = first_reduce - first_shift_reduce + 65536

  (* One token can unwind a whole deep stack. After this many reductions in a row, further ones
     cost no step and may be skipped by a shortcut. *)
  let counted_reductions = 64

  (* Something is remembered of the stack once in this many cells. *)
  let block = 64

  let start trial goal =
    begin match trial.passed with
    | [] -> ()
    | last :: earlier ->
      let save (stack, symbol) = Hashtbl.replace trial.shortcuts (trial.goal, stack.depth, symbol) (stack, last) in
      List.iter save earlier;
      trial.passed <- []
    end;
    trial.goal <- goal;
    trial.reductions <- 0;
    trial.lowest <- max_int;
    trial.idle <- 0

  (* The lowest goto that this one is known to lead to. *)
  let rec follow_shortcuts trial ((stack, symbol) as here) =
    match Hashtbl.find_opt trial.shortcuts (trial.goal, stack.depth, symbol) with
    | Some (origin, target) when origin == stack -> follow_shortcuts trial target
    | _ -> trial.passed <- here :: trial.passed; here

  (* The goto with which a long series goes on. *)
  let skip_from trial ((stack, _) as here) =
    trial.idle <- (if stack.depth < trial.lowest then 0 else trial.idle + 1);
    if trial.idle > counted_reductions then begin
      (* These count again. No shortcut skips them, so shortcuts never change a result. *)
      trial.passed <- [];
      trial.steps <- trial.steps + 1
    end;
    let (stack, _) as next = if stack.depth / block < trial.lowest / block then follow_shortcuts trial here else here in
    if stack.depth < trial.lowest then trial.lowest <- stack.depth;
    next

  (* Makes a move, and then every reduction that needs no lookahead. *)
  let rec make trial stack move =
    if move >= first_reduce then reduce trial stack (move - first_reduce) 0
    else if move >= first_shift_reduce then reduce trial stack (move - first_shift_reduce) 1
    else if immediate move = 0 then enter stack move
    else reduce trial (enter stack move) (immediate move) 0

  and reduce trial stack rule unpushed =
    let symbol = left_sides rule in
    if symbol = 0 then accepted
    else begin
      let stack = pop stack (lengths rule - unpushed) in
      if trial.reductions < counted_reductions then begin
        trial.reductions <- trial.reductions + 1;
        trial.steps <- trial.steps + 1;
        make trial stack (goto stack.state symbol)
      end
      else
        let stack, symbol = skip_from trial (stack, symbol) in
        if trial.idle > most_idle then rejected else make trial stack (goto stack.state symbol)
    end

  let rec feed trial stack column =
    if not (is_live stack) then stack
    else
      let move = move_on stack.state column in
      if move = 0 then rejected
      else if move < first_reduce then (start trial Wait; make trial stack move)
      else feed trial (make trial stack move) column

  (* The stack that waits for the token after this one. *)
  let advance trial stack column =
    trial.steps <- trial.steps + 1;
    start trial (Shift column);
    feed trial stack column

  (* Whether the parser would shift the token or accept. *)
  let takes trial stack column = advance trial stack column != rejected

  (* Whether the state shifts the token with no reduction. *)
  let shifts state column =
    let move = move_on state column in
    move <> 0 && move < first_reduce

  (* A state's part of an array. *)
  let part starts entry state = List.init (starts (state + 1) - starts state) (fun index -> entry (starts state + index))

  (* Ends each phrase that can end here, and gives the tokens that go on with the next. *)
  let closers trial stack =
    let rec close stack =
      if not (is_live stack) then []
      else if completions stack.state = 0 then part closer_starts closers stack.state
      else close (reduce trial stack (completions stack.state) 0) in
    start trial Close;
    close stack
end

type edit = Keep | Delete | Insert of int
