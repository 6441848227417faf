(*@if sample*)
open Cells
open Recovery_tables
open Recovery_trial

(*@end*)
(* The text of a syntax error. *)
module Message = struct
  (* A message names no more than this many things, and describes no longer a repair. *)
  let most_named = 12

  (* A summary names at most this many nonterminals, from at most this many states. *)
  let most_phrases = 3
  let most_states = 32

  (* A summary that ends with a count names at most this many tokens. *)
  let most_closers = 4

  let rec take count = function first :: rest when count > 0 -> first :: take (count - 1) rest | _ -> []

  let starts_with phrase token =
    (first_bits (phrase * ((Array.length names + 15) / 16) + token / 16) lsr (token mod 16)) land 1 <> 0

  (* Looks in the state on top, then in each that ending the phrase under way leads to. A nonterminal
     is named if all its first tokens are expected, and several have no name yet. Returns the names,
     and the tokens that are left. *)
  let name_phrases trial stack expected =
    let add ((named, unnamed) as so_far) phrase =
      let count tokens = List.length (List.filter (starts_with phrase) tokens) in
      if List.length named < most_phrases && count unnamed > 1 && count expected = first_counts phrase then
        (named @ [phrase_names.(phrase)], List.filter (fun token -> not (starts_with phrase token)) unnamed)
      else so_far in
    let rec walk so_far stack states_left =
      if states_left = 0 || not (Trial.is_live stack) then so_far
      else begin
        let so_far = List.fold_left add so_far (Trial.part phrase_starts phrases stack.state) in
        Trial.start trial Trial.Wait;
        if completions stack.state = 0 then so_far
        else walk so_far (Trial.reduce trial stack (completions stack.state) 0) (states_left - 1)
      end in
    walk ([], expected) stack most_states

  (* A long list is summarised: nonterminals stand for the tokens that they start with. If too many
     are left, those that close what is open are named, and the others counted. *)
  let of_expected trial stack found expected =
    let named, tokens =
      if List.length expected > most_named then name_phrases trial stack expected else ([], expected) in
    let spell tokens = named @ List.map (Array.get names) tokens in
    let items =
      if List.length named + List.length tokens <= most_named then spell tokens
      else begin
        let closers = Trial.closers trial stack in
        let closing = List.filter (fun token -> List.mem token closers) tokens in
        let shown = take most_closers (if named == [] && closing == [] then tokens else closing) in
        spell shown @ ["one of " ^ string_of_int (List.length tokens - List.length shown) ^ " other tokens"]
      end in
    "unexpected " ^ names.(found)
    ^ match List.rev items with
      | [] -> ""
      | [only] -> "; expected " ^ only
      | last :: others -> "; expected " ^ String.concat ", " (List.rev others) ^ " or " ^ last
end
