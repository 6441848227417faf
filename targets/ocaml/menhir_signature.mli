(** A parser that is handed its tokens. *)

(*@if sample*)
type token

(*@end*)
type production

(** The stack, the state and the lookahead of a parse whose value is an ['a]. *)
type 'a env

(** Where a parse has stopped. A checkpoint never changes, so it can be used any number of times. *)
type 'a checkpoint = private
  | InputNeeded of 'a env
  | Shifting of 'a env * 'a env * bool  (** before and after, and whether a token is read next *)
  | AboutToReduce of 'a env * production
  | HandlingError of 'a env
  | Accepted of 'a
  | Rejected

(** On an error, [`Legacy] pops states until one can shift [error]. [`Simplified] never pops. *)
type strategy = [ `Legacy | `Simplified ]

(** Goes on from [InputNeeded] with a token, its start and its end. *)
val offer : 'a checkpoint -> token * Lexing.position * Lexing.position -> 'a checkpoint

(** Goes on from [Shifting], [AboutToReduce] or [HandlingError]. *)
val resume : ?strategy:strategy -> 'a checkpoint -> 'a checkpoint

type supplier = unit -> token * Lexing.position * Lexing.position

val lexer_lexbuf_to_supplier : (Lexing.lexbuf -> token) -> Lexing.lexbuf -> supplier

(** Parses to the end, or raises [Error]. *)
val loop : ?strategy:strategy -> supplier -> 'a checkpoint -> 'a

(** Parses to the end, or to the first error. *)
val loop_handle : ('a -> 'b) -> ('a checkpoint -> 'b) -> supplier -> 'a checkpoint -> 'b

(** The same, and on an error also gives the checkpoint to which the wrong token was offered. *)
val loop_handle_undo :
  ('a -> 'b) -> ('a checkpoint -> 'a checkpoint -> 'b) -> supplier -> 'a checkpoint -> 'b

(** Reduces until the token that was offered is about to be shifted, if it ever is. *)
val shifts : 'a checkpoint -> 'a env option

(** Whether the token fits at [InputNeeded]. Finding out runs actions. *)
val acceptable : 'a checkpoint -> token -> Lexing.position -> bool

type 'a lr1state

(** A state, with the value, the start and the end of the symbol that led to it. *)
type element = Element : 'a lr1state * 'a * Lexing.position * Lexing.position -> element

val number : _ lr1state -> int
val current_state_number : 'a env -> int
val production_index : production -> int
val find_production : int -> production
val top : 'a env -> element option

(** Element 0 is the top. *)
val get : int -> 'a env -> element option

val pop : 'a env -> 'a env option
val pop_many : int -> 'a env -> 'a env option

(** Whether the two have the same state, and physically the same stack. *)
val equal : 'a env -> 'a env -> bool

(** Those of the lookahead. *)
val positions : 'a env -> Lexing.position * Lexing.position

val env_has_default_reduction : 'a env -> bool
val state_has_default_reduction : _ lr1state -> bool

(** Raises [Invalid_argument] unless the state reduces the production on some token. *)
val force_reduction : production -> 'a env -> 'a env

val input_needed : 'a env -> 'a checkpoint
