type operator = Add | Subtract | Multiply | Divide | Power

type t =
  | Number of float
  | Variable of string
  | Negate of t
  | Binary of operator * t * t
  | Let of string * t * t

let symbol = function
  | Add -> "+"
  | Subtract -> "-"
  | Multiply -> "*"
  | Divide -> "/"
  | Power -> "^"

(* Prints the tree in prefix form, which shows how it was grouped. *)
let rec to_string = function
  | Number n -> Printf.sprintf "%g" n
  | Variable name -> name
  | Negate e -> Printf.sprintf "(- %s)" (to_string e)
  | Binary (op, a, b) ->
      Printf.sprintf "(%s %s %s)" (symbol op) (to_string a) (to_string b)
  | Let (name, value, body) ->
      Printf.sprintf "(let %s %s %s)" name (to_string value) (to_string body)
