(* Runs parsers on sentences, and writes to a file all that a caller can see of them. *)

open Log

module type PARSER = sig
  type token = F | EOF | E | D | C of int | B of int | A of int

  exception Error

  val top : (Lexing.lexbuf -> token) -> Lexing.lexbuf -> int
end

module type INCREMENTAL = sig
  include PARSER

  module MenhirInterpreter : MenhirLib.IncrementalEngine.INCREMENTAL_ENGINE with type token = token

  module Incremental : sig
    val top : Lexing.position -> int MenhirInterpreter.checkpoint
  end
end

let at pos_cnum = { Lexing.dummy_pos with pos_cnum }

let write name sentences run =
  Buffer.clear text;
  List.iter (fun sentence -> say "sentence %s\n" sentence; run sentence) sentences;
  let channel = open_out name in
  Buffer.output_buffer channel text;
  close_out channel

module Whole (P : PARSER) = struct
  let token index = function
    | 'A' -> P.A index | 'B' -> B index | 'C' -> C index | 'D' -> D | 'E' -> E | 'F' -> F | _ -> EOF

  let supplier sentence =
    let count = ref 0 in
    fun () ->
      let index = !count in
      step ();
      incr count;
      say "read %d\n" index;
      let letter = if index < String.length sentence then sentence.[index] else '$' in
      (token index letter, at (10 * index + 10), at (10 * index + 15))

  let attempt parse =
    steps_left := 150;
    match parse () with
    | value -> say "accept %d\n" value
    | exception P.Error -> say "reject\n"
    | exception Exit -> say "endless\n"

  let run sentence =
    let next = supplier sentence and lexbuf = Lexing.from_string "" in
    let lexer (lexbuf : Lexing.lexbuf) =
      let token, start, stop = next () in
      lexbuf.lex_start_p <- start;
      lexbuf.lex_curr_p <- stop;
      token in
    lexbuf.lex_curr_p <- at 3;
    attempt (fun () -> P.top lexer lexbuf)
end

module Stepwise (P : INCREMENTAL) = struct
  open Whole (P)
  module I = P.MenhirInterpreter

  let show name env =
    say "%s, default %b, next" name (I.env_has_default_reduction env);
    span (I.positions env);
    say ", stack";
    let element (I.Element (_, value, start, stop)) () = say " %d" (Hashtbl.hash value); span (start, stop) in
    MenhirLib.General.foldr element (I.stack env) ();
    say ", %b %b\n" (I.get 1 env = None) (I.pop_many 2 env = None)

  let rec follow strategy next checkpoint =
    let go_on () = step (); follow strategy next (I.resume ~strategy checkpoint) in
    match checkpoint with
    | I.InputNeeded env -> show "needs" env; follow strategy next (I.offer checkpoint (next ()))
    | Shifting (before, after, reads) -> show "shifts" before; show (string_of_bool reads) after; go_on ()
    | AboutToReduce (env, rule) ->
      show "reduces" env;
      show "forced" (I.force_reduction (I.find_production (I.production_index rule)) env);
      go_on ()
    | HandlingError env -> show "handles" env; go_on ()
    | Accepted value -> value
    | Rejected -> raise P.Error

  (* One checkpoint takes every token in turn. *)
  let expected needed failed =
    (match failed with I.HandlingError env -> show "failed" env | _ -> assert false);
    String.iter (fun letter -> say "%c %b\n" letter (I.acceptable needed (token 0 letter) (at 7))) "ABCDEF$";
    raise P.Error

  let run sentence =
    let start = P.Incremental.top (at 3) in
    run sentence;
    attempt (fun () -> follow `Legacy (supplier sentence) start);
    attempt (fun () -> follow `Simplified (supplier sentence) start);
    attempt (fun () -> I.loop (supplier sentence) start);
    attempt (fun () -> I.loop_handle Fun.id (fun _ -> -1) (supplier sentence) start);
    attempt (fun () -> I.loop_handle_undo Fun.id expected (supplier sentence) start)
end

let whole name sentences (module P : PARSER) = let open Whole (P) in write name sentences run
let stepwise name sentences (module P : INCREMENTAL) = let open Stepwise (P) in write name sentences run
