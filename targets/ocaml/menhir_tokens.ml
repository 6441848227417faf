(*@if sample*)
type token = NUMBER of int | EOF

exception Error
(*@else
type nonrec token = token
@end*)

(*@if carries_state
let fail state = raise (Error state)
@else*)
let fail (_ : int) = raise Error
(*@end*)
(*@if engine*)

let[@inline] column_of (token : token) =
  match token with
  (*@slot columns*)
  | NUMBER _ -> 2
  | EOF -> 3
  (*@end*)
(*@end*)
