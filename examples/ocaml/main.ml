open Ast

exception Unbound of string

let apply = function
  | Add -> ( +. )
  | Subtract -> ( -. )
  | Multiply -> ( *. )
  | Divide -> ( /. )
  | Power -> ( ** )

let rec eval scope = function
  | Number n -> n
  | Variable name -> (
      try List.assoc name scope with Not_found -> raise (Unbound name))
  | Negate e -> -.eval scope e
  | Binary (op, a, b) -> apply op (eval scope a) (eval scope b)
  | Let (name, value, body) -> eval ((name, eval scope value) :: scope) body

let print = function
  | Ok tree -> (
      match eval [] tree with
      | value -> Printf.printf "%s = %g\n" (to_string tree) value
      | exception Unbound name -> Printf.printf "%s is not defined\n" name)
  | Error { Lexing.pos_lnum; pos_bol; pos_cnum; _ } ->
      Printf.printf "line %d, column %d: syntax error\n" pos_lnum
        (pos_cnum - pos_bol + 1)

let () =
  match Parser.program Lexer.token (Lexing.from_channel stdin) with
  | lines -> List.iter print lines
  | exception Parsing.Parse_error ->
      prerr_endline "syntax error in the last line";
      exit 1
