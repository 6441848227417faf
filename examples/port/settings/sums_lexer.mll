(* The lexer of sums.mly. *)

{
open Sums

let keywords = Hashtbl.create 1
let () = List.iter (fun (word, token) -> Hashtbl.add keywords word token) [ "let", LET ]
}

rule token = parse
  | [' ' '\n']+         { token lexbuf }
  | "(*"                { comment 0 lexbuf; token lexbuf }
  | ['0'-'9']+ as text  { NUMBER (int_of_string text) }
  | ['a'-'z']+ as name  { try Hashtbl.find keywords name with Not_found -> NAME name }
  | '+' { PLUS } | '(' { LPAREN } | ')' { RPAREN } | eof { EOF }

and comment depth = parse
  | "(*"  { comment (depth + 1) lexbuf }
  | "*)"  { if depth > 0 then comment (depth - 1) lexbuf }
  | eof   { failwith "this comment has no end" }
  | _     { comment depth lexbuf }
