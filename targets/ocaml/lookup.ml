(* The tables are strings of little-endian entries. *)
external get16 : string -> int -> int = "%caml_string_get16u"
external get32 : string -> int -> int32 = "%caml_string_get32u"
external swap16 : int -> int = "%bswap16"
external swap32 : int32 -> int32 = "%bswap_int32"
external big_endian : unit -> bool = "%big_endian"

let[@inline] entry8 table index = Char.code (String.unsafe_get table index)

let[@inline] entry16 table index =
  let entry = get16 table (2 * index) in
  if big_endian () then swap16 entry else entry

let[@inline] entry32 table index =
  let entry = get32 table (4 * index) in
  Int32.to_int (if big_endian () then swap32 entry else entry)

(*@slot tables*)
let first_shift_reduce, first_reduce, end_column = 1, 1, 0
let table index = entry8 "\000" index
let constant_column, rule_length, rule_lhs, can_call, reads_lookahead = table, table, table, table, table
let action_base, action_check, action_value, default = table, table, table, table
let shared_row, shared_action = table, table
let goto_base, goto_check, goto_value, goto_default = table, table, table, table
(*@end*)

(* A move is 0 for an error, a state to enter, [first_shift_reduce + rule] to shift and then
   reduce, or [first_reduce + rule]. *)
(*@if dense_actions
let[@inline] action state column = dense_action (state * columns + column)
@else*)
let[@inline] action state column =
  let slot = action_base state + column in
  if action_check slot = column then action_value slot
  else
    let move = shared_action (shared_row state + column) in
    if move <> 0 then move else default state
(*@end*)

(*@if dense_gotos
let[@inline] goto state nonterminal = dense_goto (state * nonterminals + nonterminal)
@else*)
let[@inline] goto state nonterminal =
  let slot = goto_base nonterminal + state in
  if goto_check slot = state then goto_value slot else goto_default nonterminal
(*@end*)
