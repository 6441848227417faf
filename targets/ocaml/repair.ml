(*@if sample*)
open Cells
open Recovery_tables
open Recovery_trial

(*@end*)
(* The search for the cheapest insertions and deletions after which parsing goes on: CPCT+, from
   Diekmann and Tratt, "Don't Panic! Better, Fewer, Syntax Errors for LR Parsers" (2020).

   Attempts of one cost are shifted in turn, a token at a time, and those that meet are merged. The
   one that gets furthest wins; of equals, that with the fewest edits, and then the lowest stack.
   If half the budget finds nothing, a narrow search inserts only tokens that finish open phrases.

   An attempt may pass several errors. Only the edits for the first are made, so that the parser
   meets and reports each of the others. *)
module Repair = struct
  (* An attempt succeeds once this many tokens have parsed in a row, or this many between its edits. *)
  let kept_in_a_row = 6
  let kept_in_all = 8

  (* If none succeeds, the best will do if it has parsed this many. *)
  let kept_at_least is_narrow = if is_narrow then 4 else 6

  (* After this many tokens that parse, a wrong token is another error. *)
  let separating_tokens = 3

  (* The search reads no more tokens than this. *)
  let window = 250

  (* Nor does it raise the stack by more than this: comparing high stacks takes long. *)
  let growth = 1000

  (* Attempts that agree in [stack], [at] and [kept] have the same future, and are merged. *)
  type attempt = {
    stack : stack;
    at : int; (* the index of the next token *)
    kept : int; (* tokens that have parsed since the last edit, up to [kept_in_a_row] *)
    cost : int;
    mutable history : history;
  }

  (* How an attempt came about. Of two that are merged, the one with fewer changes stays, and then
     that with the lower heights. *)
  and history = {
    edit : edit; (* the step that led here from [parent] *)
    parent : attempt;
    last_change : edit; (* the latest step that was not [Keep] *)
    changes : int;
    all_kept : int;
    heights : int; (* the sum of the stack's heights after each token of the input *)
  }

  module Seen = Hashtbl.Make (struct
    type t = attempt

    let rec same one other = one == other || (one.state = other.state && same one.below other.below)

    let equal one other =
      one.at = other.at && one.kept = other.kept && one.stack.depth = other.stack.depth
      && same one.stack other.stack

    let rec mix hash stack count =
      if count = 0 then hash else mix (hash * 1021 + stack.state) stack.below (count - 1)

    let hash { stack; at; kept; _ } = mix ((stack.depth * 256 + at) * 8 + kept) stack 8 land max_int
  end)

  let is_ahead one other =
    compare (other.at, one.history.changes, one.stack.depth) (one.at, other.history.changes, other.stack.depth) < 0

  let succeeds { stack; kept; history; _ } =
    stack == Trial.accepted || kept = kept_in_a_row || (kept > 0 && history.all_kept >= kept_in_all)

  (* Whether the next token or the one after it is wrong without [edit], and deserves a report. *)
  let meets_another_error trial peek attempt edit =
    let { stack; at; kept; history; _ } = attempt in
    let repeats = edit = history.last_change && edit != Delete in
    let rec from stack ahead =
      ahead < 2 && stack != Trial.accepted && at + ahead < window
      && (let after = Trial.advance trial stack (peek (at + ahead)) in
          if after != Trial.rejected then from after (ahead + 1)
          else kept + ahead >= separating_tokens || (repeats && ahead = 0)) in
    kept > 0 && from stack 0

  (* Those of the attempt's edits that come before its second error. *)
  let rec collect_edits trial peek edits attempt =
    let { edit; parent; _ } = attempt.history in
    if parent == attempt then edits
    else begin
      let edits =
        if edit != Keep && meets_another_error trial peek parent edit then []
        else if edit == Keep && edits == [] then []
        else edit :: edits in
      collect_edits trial peek edits parent
    end

  let search_with is_narrow trial stack peek =
    trial.Trial.steps <- 0;
    let is_spent () = trial.Trial.steps > budget / 2 in
    let seen = Seen.create 256 and pending = Queue.create () and cost = ref 0 and base = stack.depth in
    let add parent edit stack =
      let { last_change; changes; all_kept; heights; _ } = parent.history in
      let is_insertion = edit != Keep && edit != Delete in
      let heights =
        if is_insertion || stack == Trial.accepted then heights
        else heights + Stdlib.max 0 (stack.depth + growth - base) in
      let history =
        if edit == Keep then { edit; parent; last_change; changes; all_kept = all_kept + 1; heights }
        else { edit; parent; last_change = edit; changes = changes + 1; all_kept; heights } in
      let at = if is_insertion then parent.at else parent.at + 1 in
      let kept = if edit == Keep then Stdlib.min kept_in_a_row (parent.kept + 1) else 0 in
      let attempt = { stack; at; kept; cost = !cost; history } in
      if stack.depth <= base + growth then
        match Seen.find_opt seen attempt with
        | None -> Seen.add seen attempt attempt; Queue.add attempt pending
        | Some other ->
          if other.cost = !cost && (history.changes, heights) < (other.history.changes, other.history.heights) then
            other.history <- history in
    (* Returns false if the token cannot follow. *)
    let extend parent edit column =
      let after = Trial.advance trial parent.stack column in
      after != Trial.rejected && (add parent edit after; true) in
    let insert parent column =
      if not (is_spent ()) && column <> end_token then ignore (extend parent (Insert column) column) in
    let edit parent =
      if parent.at < window && peek parent.at <> end_token then add parent Delete parent.stack;
      (* Inserting before the deletion comes to the same. *)
      if parent.history.edit == Delete then ()
      else if is_narrow then List.iter (insert parent) (Trial.closers trial parent.stack)
      else for index = 0 to insertable_count - 1 do insert parent (insertable index) done in
    let rec first = {
      stack; at = 0; kept = 0; cost = 0;
      history = { edit = Keep; parent = first; last_change = Keep; changes = 0; all_kept = 0; heights = 0 };
    } in
    (* The best success, and the first attempt of those that have parsed most; or [first]. *)
    let best = ref first and runner_up = ref first in
    (* [level] has the attempts of this cost that have been shifted. *)
    let rec shift level =
      if Queue.is_empty pending then next_cost level
      else begin
        let attempt = Queue.pop pending in
        if succeeds attempt && (!best == first || is_ahead attempt !best) then best := attempt;
        if attempt.history.all_kept > !runner_up.history.all_kept then runner_up := attempt;
        let unrivalled = !best == attempt && attempt != first && Queue.is_empty pending in
        if not (unrivalled || is_spent ()) then begin
          if attempt.stack != Trial.accepted && attempt.at < window && not (extend attempt Keep (peek attempt.at)) then
            (* A token that is left out again and again, as [;] may be, costs only once. *)
            (match attempt.history.last_change with
             | Insert column as again when !best == first && !cost = 1 && attempt.kept > 1 ->
               ignore (extend attempt again column)
             | _ -> ());
          shift (attempt :: level)
        end
      end
    and next_cost level =
      if !best == first then begin
        incr cost;
        List.iter (fun attempt -> if not (is_spent ()) then edit attempt) (List.rev level);
        if not (Queue.is_empty pending || is_spent ()) then shift []
      end in
    Seen.add seen first first;
    Queue.add first pending;
    shift [];
    if !best == first && !runner_up.history.all_kept >= kept_at_least is_narrow then best := !runner_up;
    collect_edits trial peek [] !best

  (* [peek] gives the column of an upcoming token. The result is empty if there is no repair. *)
  let search trial stack peek =
    match search_with false trial stack peek with
    | [] -> search_with true trial stack peek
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
