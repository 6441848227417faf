(* After `make`, start `ocaml` here and type: #use "toplevel.ml";; *)

#mod_use "ast.ml";;
#use "_make/parser.ml";;

(* Any function that returns tokens will do for a lexer. *)
let parse tokens =
  let rest = Queue.of_seq (List.to_seq tokens) in
  let next _ = Option.value (Queue.take_opt rest) ~default:EOF in
  program next (Lexing.from_string "")
;;

parse [ NUMBER 1.; PLUS; NUMBER 2.; STAR; NAME "x" ];;
