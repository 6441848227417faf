(* What the actions of random grammars call. *)

let text = Buffer.create 1024
let say format = Printf.bprintf text format

(* A grammar with conflicts can make a parser loop, and [error] can make it read for ever. *)
let steps_left = ref 0
let step () = decr steps_left; if !steps_left < 0 then raise Exit
let span (start, stop) = say " %d-%d" start.Lexing.pos_cnum stop.Lexing.pos_cnum

let ran number values spans =
  step ();
  let value = Hashtbl.hash_param 100 100 (number, values) in
  say "action %d = %d" number value;
  List.iter span spans;
  say "\n";
  value
