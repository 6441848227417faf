(*@if sample*)
open Cells

(*@end*)
(* Writes a rule's positions where the standard library's [Parsing] reads them, for other modules.

   The slots up to [last] are overwritten, and put back when the parse ends. The bottom of the
   library's stack is set aside for this. So [last] never moves during a parse, and no standard
   parser loses a value or a state to this one, not even from another thread. *)

(* The library's one record, which is private. *)
type shared = {
  mutable states : int array;
  mutable values : Obj.t array;
  mutable starts : Lexing.position array;
  mutable stops : Lexing.position array;
  mutable size : int;
  mutable base : int; (* of the innermost standard parse; 0 if there is none *)
  token : int;
  payload : Obj.t;
  token_start : Lexing.position;
  token_stop : Lexing.position;
  mutable last : int; (* the slot of the rule's last symbol *)
  mutable symbols : int; (* the rule's length *)
  rule : int;
  mutable used : int; (* a standard parse begins above this slot *)
  resumed_state : int;
  quiet_tokens : int;
}

let longest_rule = (*@slot longest_rule*)1(*@end*)

let unknown_library () =
  failwith "this OCaml's Parsing module keeps positions in a way that yakka does not know; \
            generate the parser with -Dparse.positions=local, or with --engine standard"

(* An action receives the record. This parser has one state, which reduces an empty rule. *)
let shared : shared =
  let zeros = "\000\000\000\000" and leave record = raise (Parsing.YYexit (Obj.repr record)) in
  let tables = {
    Parsing.actions = [| leave; leave |]; defred = "\001\000"; lhs = zeros; len = zeros;
    dgoto = zeros; sindex = zeros; rindex = zeros; gindex = zeros; table = zeros; check = zeros;
    tablesize = 0; transl_const = [||]; transl_block = [||]; names_const = ""; names_block = "";
    error_function = ignore;
  } in
  let traces = Parsing.set_trace false in
  let record : Obj.t = Parsing.yyparse tables 1 (fun _ -> 0) (Lexing.from_string "") in
  ignore (Parsing.set_trace traces);
  let is_block value size = Obj.is_block value && Obj.size value = size in
  let is_number index = Obj.is_int (Obj.field record index) in
  let is_stack index = is_block (Obj.field record index) (Obj.obj (Obj.field record 4)) in
  if is_block record 16
     && List.for_all is_number [4; 5; 10; 11; 13]
     && List.for_all is_stack [0; 1; 2; 3]
  then Obj.obj record
  else unknown_library ()

let set_slots_aside () =
  while shared.size <= 2 * longest_rule do
    shared.states <- Array.append shared.states shared.states;
    shared.values <- Array.append shared.values shared.values;
    shared.starts <- Array.append shared.starts shared.starts;
    shared.stops <- Array.append shared.stops shared.stops;
    shared.size <- 2 * shared.size
  done;
  if shared.last < longest_rule && shared.base = 0 then begin
    shared.used <- longest_rule;
    shared.last <- longest_rule
  end

(* The slots of one parse, and what they held before it. *)
type claim = {
  last_slot : int;
  outer_base : int;
  former_symbols : int;
  former_starts : Lexing.position array;
  former_stops : Lexing.position array;
}

(* A standard parse that is under way has started this one, if this is the main domain. If not, it
   more likely runs beside this one, and its slots are left alone. *)
let claim () =
  set_slots_aside ();
  let last = shared.last in
  let outer_base = if Domains.in_main () then shared.base else 0 in
  let last_slot = if shared.base = outer_base && last > longest_rule then last else longest_rule in
  let copy slots = Array.sub slots (last_slot - longest_rule) (longest_rule + 1) in
  { last_slot; outer_base; former_symbols = shared.symbols;
    former_starts = copy shared.starts; former_stops = copy shared.stops }

let[@inline] set_symbols claim count = if shared.base = claim.outer_base then shared.symbols <- count

let release claim =
  let restore former slots = Array.blit former 0 slots (claim.last_slot - longest_rule) (longest_rule + 1) in
  restore claim.former_starts shared.starts;
  restore claim.former_stops shared.stops;
  set_symbols claim claim.former_symbols

(* The arrays never shrink, and [claim] has checked their length. Returns the cell below. *)
let[@inline] show slot { below; start; stop; _ } =
  Array.unsafe_set shared.starts slot start;
  Array.unsafe_set shared.stops slot stop;
  below

let rec show_down_to lowest slot cell =
  if slot >= lowest then show_down_to lowest (slot - 1) (show slot cell)

(* The symbol before the rule is shown too, as number 0. *)
let publish_any claim top count =
  set_symbols claim count;
  show_down_to (claim.last_slot - count) claim.last_slot top

let publish_1 ({ last_slot = last; _ } as claim) top =
  set_symbols claim 1;
  ignore (show (last - 1) (show last top))

let publish_2 ({ last_slot = last; _ } as claim) top =
  set_symbols claim 2;
  ignore (show (last - 2) (show (last - 1) (show last top)))

let publish_3 ({ last_slot = last; _ } as claim) top =
  set_symbols claim 3;
  ignore (show (last - 3) (show (last - 2) (show (last - 1) (show last top))))

let[@inline] publish claim top count =
  if count = 1 then publish_1 claim top
  else if count = 2 then publish_2 claim top
  else if count = 3 then publish_3 claim top
  else publish_any claim top count

(* Shows again a rule that was published at [depth], with what the stack now has in its places. *)
let overlay claim stack depth count =
  set_symbols claim count;
  let missing = max 0 (depth - stack.depth) in
  show_down_to (claim.last_slot - count) (claim.last_slot - missing) (pop stack (stack.depth - depth))

(* A record of the right shape could still mean something else. *)
let () =
  let at pos_cnum = { Lexing.dummy_pos with Lexing.pos_cnum } and claim = claim () in
  publish claim (push bottom 0 nothing (at 1) (at 2)) 1;
  let answers = (Parsing.rhs_start 1, Parsing.symbol_end ()) in
  release claim;
  if shared.base = 0 && answers <> (1, 2) then unknown_library ()
