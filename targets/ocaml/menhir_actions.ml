(*@if sample*)
open Cells

(*@end*)
(* An action receives the stack, whose top cells are the symbols of its rule as that is written.
   The actions come after the header, and are put here by [define]. *)
type action = stack -> Obj.t

let actions : action array = Array.make (*@slot action_count*)1(*@end*) (fun _ -> nothing)
let define first part = let part = part () in Array.blit part 0 actions first (Array.length part)

(* What the actions need, under names that the header leaves alone. *)
external value : stack -> 'a = "%field1"
external result : 'a -> Obj.t = "%identity"
external differ : Lexing.position -> Lexing.position -> bool = "%noteq"

let[@inline] offset position = position.Lexing.pos_cnum

(* The first state of a parse whose value is an ['a]. *)
type 'a entry = { first_state : int; same_type : 'a -> 'a }

let entry first_state = { first_state; same_type = (fun value -> value) }
