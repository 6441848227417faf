(* Times a parser on the file that the argument names. *)

let contents =
  let channel = open_in_bin Sys.argv.(1) in
  really_input_string channel (in_channel_length channel)

let is_text = Sys.argv.(1) = "text"
let length = if is_text then 1 else String.length contents / 2

let lexer, lexbuf =
  if is_text then (Lexer.token, Lexing.from_string contents)
  else
    let token at = Lexer.numbered (String.get_uint16_le contents (2 * at)) at in
    let tokens = Array.init length token in
    let moving (lexbuf : Lexing.lexbuf) =
      lexbuf.lex_start_p <- lexbuf.lex_curr_p;
      lexbuf.lex_curr_p <- { lexbuf.lex_curr_p with pos_cnum = !Lexer.count + 1 };
      tokens.(Lexer.next_index ()) in
    ((if Where.is_used then moving else fun _ -> tokens.(Lexer.next_index ())), Lexing.from_string "")

(* The tokens may hold many sentences. *)
let () =
  Gc.full_major ();
  let start = Sys.time () and checksum = ref 0 in
  while !Lexer.count < length do
    checksum := !checksum + Parser.top (Sys.opaque_identity lexer) lexbuf
  done;
  Printf.printf "%d %d %f\n" (!checksum land 0xFFFF_FFFF) !Lexer.count (Sys.time () -. start)
