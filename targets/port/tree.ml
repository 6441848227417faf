(* The syntax trees of a parser. *)

type t =
  | Node of string * t list  (* a nonterminal, and the symbols of its rule *)
  | Token of string
  | Value of string * string  (* a token, and its value as text *)

(* Gives [(sum (sum NUMBER=1) PLUS NUMBER=2)], in constant stack space. *)
let to_string (tree : t) : string =
  let out = Buffer.create 256 in
  let word (text : string) : unit =
    if Buffer.length out > 0 then Buffer.add_char out ' ';
    Buffer.add_string out text
  in
  (* [outer] has what is left of each node that is still open. *)
  let rec print (trees : t list) (outer : t list list) : unit =
    match (trees, outer) with
    | [], [] -> ()
    | [], rest :: outer -> Buffer.add_char out ')'; print rest outer
    | Token name :: rest, _ -> word name; print rest outer
    | Value (name, text) :: rest, _ -> word (name ^ "=" ^ text); print rest outer
    | Node (name, children) :: rest, _ -> word ("(" ^ name); print children (rest :: outer)
  in
  print [ tree ] [];
  Buffer.contents out
