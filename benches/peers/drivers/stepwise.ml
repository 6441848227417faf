(* The generated parser, taken through every checkpoint of its incremental interface. *)

include Generated
open MenhirInterpreter

let top lexer (lexbuf : Lexing.lexbuf) =
  let rec go checkpoint =
    match checkpoint with
    | InputNeeded _ ->
      let token = lexer lexbuf in
      go (offer checkpoint (token, lexbuf.lex_start_p, lexbuf.lex_curr_p))
    | Shifting _ | AboutToReduce _ -> go (resume checkpoint)
    | Accepted value -> value
    | HandlingError _ | Rejected -> raise Error in
  go (Incremental.top lexbuf.lex_curr_p)
