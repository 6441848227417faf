let input = ref []
let next = ref 0

let reduce rule values =
  Printf.printf "reduce %d\n" rule;
  List.fold_left (fun sum value -> (sum * 31 + value) mod 1000003) rule values

let error start message expected =
  Printf.printf "error %d %s | %s\n" start.Lexing.pos_cnum message (String.concat " " expected)

let lexer make_token lexbuf =
  lexbuf.Lexing.lex_start_p <- { Lexing.dummy_pos with pos_cnum = !next };
  match !input with
  | [] -> make_token 0 (-1)
  | token :: rest ->
    input := rest;
    incr next;
    make_token !next token

let rec main parsers =
  match List.map int_of_string (String.split_on_char ' ' (read_line ())) with
  | exception End_of_file -> ()
  | numbers ->
    input := List.tl numbers;
    next := 0;
    (match parsers.(List.hd numbers) (Lexing.from_string "") with
     | value -> Printf.printf "value %d\n" value
     | exception Parsing.Parse_error -> print_endline "rejected");
    main parsers
