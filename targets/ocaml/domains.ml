(* For OCaml 4. From 5 on, the next [open] hides this with the real thing. *)
module Domain = struct
  let is_main_domain () = true

  module DLS = struct
    let new_key make = make ()
    let get key = key
  end
end

open! Stdlib [@@ocaml.warning "-66"]

let in_main () = Domain.is_main_domain ()
let new_key make = Domain.DLS.new_key make
let[@inline] get key = Domain.DLS.get key
