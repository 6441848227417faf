(* The search for the cheapest insertions and deletions after which parsing goes on: CPCT+, from
   Diekmann and Tratt, "Don't Panic! Better, Fewer, Syntax Errors for LR Parsers" (2020).

   Attempts of one cost are shifted in turn, a token at a time, and those that meet are merged. The
   one that gets furthest wins; of equals, that with the lowest stack, and then the first there.
   If half the budget finds nothing, a narrow search inserts only tokens that finish open phrases. *)
module Repair = struct
  (* A repair must be followed by this many tokens that parse. *)
  let proof = 4

  (* The search reads no more tokens than this. *)
  let window = 250

  (* Nor does it raise the stack by more than this: comparing high stacks takes long. *)
  let growth = 1000

  type attempt = {
    stack : stack;
    at : int; (* the index of the next token *)
    kept : int; (* tokens that have parsed since the last edit, up to [proof] *)
    edits : edit list; (* the latest first *)
  }

  module Seen = Hashtbl.Make (struct
    type t = attempt

    let rec same one other = one == other || (one.state = other.state && same one.below other.below)

    let equal one other =
      one.at = other.at && one.kept = other.kept && one.stack.depth = other.stack.depth
      && same one.stack other.stack

    let rec mix hash stack count =
      if count = 0 then hash else mix (hash * 1021 + stack.state) stack.below (count - 1)

    let hash { stack; at; kept } = mix ((stack.depth * 256 + at) * 8 + kept) stack 8 land max_int
  end)

  let rec without_last_keeps = function Keep :: rest -> without_last_keeps rest | edits -> edits

  let iter_insertable _ _ try_token =
    for index = 0 to insertable_count - 1 do try_token (insertable index) done

  (* Ends each phrase that can end here, and tries the tokens that go on with the next. *)
  let rec iter_closers trial stack try_token =
    if not (Trial.is_live stack) then ()
    else if completions stack.state <> 0 then
      iter_closers trial (Trial.reduce trial stack (completions stack.state) 0) try_token
    else
      for index = closer_starts stack.state to closer_starts (stack.state + 1) - 1 do
        try_token (closers index)
      done

  let search_with iter_tokens stack peek =
    let trial = { Trial.steps = 0; lowest = 0; idle = 0 } in
    let is_spent () = trial.steps > budget / 2 in
    let seen = Seen.create 256 and pending = Queue.create () in
    let highest = stack.depth + growth in
    let add parent edit stack at =
      let kept = if edit == Keep then Stdlib.min proof (parent.kept + 1) else 0 in
      let attempt = { stack; at; kept; edits = edit :: parent.edits } in
      if stack != Trial.rejected && stack.depth <= highest && not (Seen.mem seen attempt) then begin
        Seen.add seen attempt ();
        Queue.add attempt pending
      end in
    let edit ({ stack; at } as parent) =
      if at < window && peek at <> end_token then add parent Delete stack (at + 1);
      match parent.edits with
      | Delete :: _ -> () (* inserting before the deletion comes to the same *)
      | _ ->
        Trial.start trial;
        iter_tokens trial stack (fun column ->
            if not (is_spent ()) then
              let after = Trial.advance trial stack column in
              if after != Trial.rejected then add parent (Insert column) after at) in
    let first = { stack; at = 0; kept = 0; edits = [] } in
    (* [level] has the attempts of this cost that have been shifted; [best] is [first] until one succeeds. *)
    let rec shift level best =
      if Queue.is_empty pending then next_cost level best
      else begin
        let { stack; at; kept } as attempt = Queue.pop pending in
        let succeeds = kept = proof || stack == Trial.accepted in
        let is_better = best == first || at > best.at || (at = best.at && stack.depth < best.stack.depth) in
        let best = if succeeds && is_better then attempt else best in
        let unrivalled = succeeds && best == attempt && Queue.is_empty pending in
        if unrivalled || is_spent () then best
        else begin
          if stack != Trial.accepted && at < window then
            add attempt Keep (Trial.advance trial stack (peek at)) (at + 1);
          shift (attempt :: level) best
        end
      end
    and next_cost level best =
      if best != first then best
      else begin
        List.iter (fun attempt -> if not (is_spent ()) then edit attempt) (List.rev level);
        if Queue.is_empty pending || is_spent () then first else shift [] first
      end in
    Seen.add seen first ();
    Queue.add first pending;
    List.rev (without_last_keeps (shift [] first).edits)

  (* [peek] gives the column of an upcoming token. The result is empty if there is no repair. *)
  let search stack peek =
    match search_with iter_insertable stack peek with
    | [] -> search_with iter_closers stack peek
    | edits -> edits

  let describe edits peek =
    let spell columns = String.concat " " (List.rev_map (Array.get names) columns) in
    let rec runs at inserted deleted = function
      | Insert column :: rest -> runs at (column :: inserted) deleted rest
      | Delete :: rest -> runs (at + 1) inserted (peek at :: deleted) rest
      | rest ->
        let later = match rest with [] -> [] | _ :: rest -> runs (at + 1) [] [] rest in
        match (inserted, deleted) with
        | [], [] -> later
        | _, [] -> ("missing " ^ spell inserted) :: later
        | [], _ -> ("unexpected " ^ spell deleted) :: later
        | _ -> ("expected " ^ spell inserted ^ " instead of " ^ spell deleted) :: later in
    String.concat "; then " (runs 0 [] [] edits)
end
