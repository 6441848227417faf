(* The syntax trees of sums.mly. *)

type t = Number of int | Name of string | Sum of t * t
