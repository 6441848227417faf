(* Times a parser on the file that the argument names. *)

let contents =
  let channel = open_in_bin Sys.argv.(1) in
  really_input_string channel (in_channel_length channel)

let lexer, lexbuf =
  if Sys.argv.(1) = "text" then (Lexer.token, Lexing.from_string contents)
  else
    let token at = Lexer.numbered (String.get_uint16_le contents (2 * at)) at in
    let tokens = Array.init (String.length contents / 2) token in
    ((fun _ -> tokens.(Lexer.next_index ())), Lexing.from_string "")

let () =
  Gc.full_major ();
  let start = Sys.time () in
  let checksum = Parser.top (Sys.opaque_identity lexer) lexbuf in
  Printf.printf "%d %d %f\n" (checksum land 0xFFFF_FFFF) !Lexer.count (Sys.time () -. start)
