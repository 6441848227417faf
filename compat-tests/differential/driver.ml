(* Feeds sentences to an instrumented parser and logs what it does. The log
   goes to stderr, to interleave with the runtime's own trace. *)

exception Cut

let budget = ref 0
let log format = Printf.ksprintf prerr_endline format

let step () =
  if !budget = 0 then raise Cut;
  decr budget

let has_reduced = ref false
let has_failed = ref false

let at spans =
  let show (first, last) =
    Printf.sprintf " %d-%d" first.Lexing.pos_cnum last.Lexing.pos_cnum in
  if spans = [] then "" else " at" ^ String.concat "" (List.map show spans)

let action id values spans =
  step ();
  has_reduced := true;
  let value = List.fold_left (fun sum v -> (sum * 31 + v) mod 1000003) id values in
  log "action %d = %d%s" id value (at spans);
  value

let fail () =
  has_failed := true;
  raise Parsing.Parse_error

let error message =
  step ();
  has_failed := true;
  log "error %s" message

(* Before a reduction and after a recovery, the positions may be stale. *)
let error_at spans message =
  error (if !has_reduced && not !has_failed then message ^ at (spans 0) else message)

let spans length =
  (Parsing.symbol_start_pos (), Parsing.symbol_end_pos ())
  :: List.init length (fun i -> (Parsing.rhs_start_pos (i + 1), Parsing.rhs_end_pos (i + 1)))

module Reporting = struct let parse_error = error_at spans end

let number () = Scanf.scanf " %d" (fun n -> n)

(* [token index value] makes a token; the index -1 is the end of the input. *)
let parse entries token =
  let entry = entries.(number ()) in
  budget := number ();
  has_reduced := false;
  has_failed := false;
  let input =
    Array.init (number ()) (fun _ -> Scanf.scanf " %d %d %d" (fun t a b -> (t, a, b))) in
  let length = Array.length input and read = ref 0 in
  let lex lexbuf =
    step ();
    let index, first, last =
      if !read < length then input.(!read) else (-1, 10 * length, 10 * length) in
    incr read;
    if index < 0 then log "lex end" else log "lex %d" index;
    lexbuf.Lexing.lex_start_p <- { Lexing.dummy_pos with pos_cnum = first };
    lexbuf.Lexing.lex_curr_p <- { Lexing.dummy_pos with pos_cnum = last };
    token index !read
  in
  match entry lex (Lexing.from_string "") with
  | value -> log "accept %d" value
  | exception Parsing.Parse_error -> log "reject"
  | exception Cut -> log "cut"
  | exception other -> log "raised %s" (Printexc.to_string other)

(* Every parser of the batch calls this; the command line picks one. *)
let main name entries token =
  if Sys.argv.(1) = name then
    for sentence = 0 to number () - 1 do
      log "parse %d" sentence;
      parse entries token
    done
