(* The stack has one cell for each symbol. Cells never change, so a push needs no write barrier,
   and depth is bounded only by the heap. The current state is passed along beside the stack. *)
type stack = {
  below : stack;
  value : Obj.t;
  state : int; (* the state before this symbol; 0 at the bottom *)
  (*@if positions*)
  start : Lexing.position;
  stop : Lexing.position;
  depth : int;
  (*@end*)
}

let nothing = Obj.repr ()
let rec pop stack count = if count <= 0 then stack else pop stack.below (count - 1)

let[@inline] push below state value(*@if positions*) start stop(*@end*) =
  { below; state; value(*@if positions*); start; stop; depth = below.depth + 1(*@end*) }

let rec bottom = {
  below = bottom; state = 0; value = nothing;
  (*@if positions*)
  start = Lexing.dummy_pos; stop = Lexing.dummy_pos; depth = 0;
  (*@end*)
}
