(* Trial parses, which run no action. A trial's stack is the parser's with one more cell, whose
   [state] is the current one. *)
module Trial = struct
  let rejected = { bottom with state = -1 }
  let accepted = { bottom with state = -2 }
  let is_live stack = stack.state >= 0
  let enter below state = { bottom with below; state; depth = below.depth + 1 }

  type t = {
    mutable steps : int; (* one for each token tried and each reduction *)
    mutable lowest : int;
    mutable idle : int;
  }

  (* A cyclic grammar can reduce for ever. A trial that makes this many reductions, and gets no
     lower in the stack, has failed. *)
  let most_idle = first_reduce - first_shift_reduce + 65536

  let start trial =
    trial.lowest <- max_int;
    trial.idle <- 0

  (* Makes a move, and then every reduction that needs no lookahead. *)
  let rec make trial stack move =
    if move >= first_reduce then reduce trial stack (move - first_reduce) 0
    else if move >= first_shift_reduce then reduce trial stack (move - first_shift_reduce) 1
    else if immediate move = 0 then enter stack move
    else reduce trial (enter stack move) (immediate move) 0

  and reduce trial stack rule unpushed =
    if left_sides rule = 0 then accepted
    else begin
      let stack = pop stack (lengths rule - unpushed) in
      trial.steps <- trial.steps + 1;
      trial.idle <- trial.idle + 1;
      if stack.depth < trial.lowest then (trial.lowest <- stack.depth; trial.idle <- 0);
      if trial.idle > most_idle then rejected
      else make trial stack (goto stack.state (left_sides rule))
    end

  let rec feed trial stack column =
    if not (is_live stack) then stack
    else
      let move = move_on stack.state column in
      if move = 0 then rejected
      else if move < first_reduce then make trial stack move
      else feed trial (make trial stack move) column

  (* The stack that waits for the token after this one. *)
  let advance trial stack column =
    trial.steps <- trial.steps + 1;
    start trial;
    feed trial stack column

  (* Whether the parser would shift the token or accept. *)
  let takes trial stack column = advance trial stack column != rejected

  (* Whether the state shifts the token with no reduction. *)
  let shifts state column =
    let move = move_on state column in
    move <> 0 && move < first_reduce
end

type edit = Keep | Delete | Insert of int
