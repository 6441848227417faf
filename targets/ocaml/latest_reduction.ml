(*@if sample*)
open Cells

(*@end*)
(* The latest reduction, which the position functions describe. *)
type reduction = {
  mutable length : int; (* of its rule *)
  mutable depth_then : int;
  mutable top : stack;
  mutable has_top : bool; (* A pointer costs a write barrier, so it is left out if possible. *)
}

let no_reduction top = { length = 0; depth_then = 0; top; has_top = true }

(* In [parse_error], the standard engine shows the stack slots of the latest reduction, with
   whatever has been pushed into them since. *)
let rec overlay stack former count =
  if former.depth <= stack.depth then pop stack (stack.depth - former.depth)
  else if count = 0 then former
  else { former with below = overlay stack former.below (count - 1) }
(*@if own_positions*)

(* The position functions take no parser, so each domain names its innermost parse here. *)
let innermost = Domains.new_key (fun () -> ref (no_reduction bottom))

let symbol number =
  let { top; length; _ } = !(Domains.get innermost) in
  pop top (length - number)

let is_empty { start; stop; _ } =
  start == stop || (start.Lexing.pos_cnum = stop.Lexing.pos_cnum && start = stop)

let rec first_start found stack count =
  if count = 0 then found
  else first_start (if is_empty stack then found else stack.start) stack.below (count - 1)

module Own_parsing = struct
  include Parsing

  let symbol_start_pos () =
    let { top; length; _ } = !(Domains.get innermost) in
    first_start top.stop top length

  let symbol_end_pos () = !(Domains.get innermost).top.stop
  let rhs_start_pos number = (symbol number).start
  let rhs_end_pos number = (symbol number).stop
  let symbol_start () = (symbol_start_pos ()).Lexing.pos_cnum
  let symbol_end () = (symbol_end_pos ()).Lexing.pos_cnum
  let rhs_start number = (rhs_start_pos number).Lexing.pos_cnum
  let rhs_end number = (rhs_end_pos number).Lexing.pos_cnum
end

(* What the grammar's code sees in place of the standard modules, whose state all domains share. *)
module Scope = struct
  module Parsing = Own_parsing
  (*@if names_stdlib*)

  module Stdlib = struct
    include Stdlib
    module Parsing = Own_parsing
  end
  (*@end*)
end
(*@end*)
