(* What translated OCaml calls. A port gets the sections that it uses, each from its marked line on. *)

(*- todo *)
(* With [false], code that is left to write gives a default and is reported once. *)
let stops_at_holes = true

let reported_holes : string list ref = ref []

let todo (name : string) (default : 'a) : 'a =
  let message = "TODO(port): " ^ name ^ " is not written" in
  if stops_at_holes then failwith message;
  if not (List.mem name !reported_holes) then begin
    reported_holes := name :: !reported_holes;
    prerr_endline message
  end;
  default

(*- signed_code *)
(* The value of a signed [char] of C. *)
let signed_code (byte : char) : int = (Char.code byte lxor 128) - 128

(*- parse_long *)
(* The [strtol] of C. *)
let parse_long (text : string) (base : int) : int =
  let at (index : int) : char =
    if index < String.length text then Char.lowercase_ascii text.[index] else '\000'
  in
  let rec blanks (index : int) : int =
    if String.contains " \t\n\011\012\r" (at index) then blanks (index + 1) else index
  in
  let sign = blanks 0 in
  let start = if at sign = '-' || at sign = '+' then sign + 1 else sign in
  let radix, start =
    if (base = 0 || base = 16) && at start = '0' && at (start + 1) = 'x' then (16, start + 2)
    else if base = 0 then ((if at start = '0' then 8 else 10), start)
    else (base, start)
  in
  let rec digits (index : int) (value : int) : int =
    match String.index_opt "0123456789abcdefghijklmnopqrstuvwxyz" (at index) with
    | Some digit when digit < radix -> digits (index + 1) ((value * radix) + digit)
    | _ -> value
  in
  if at sign = '-' then -digits start 0 else digits start 0

(*- parse_double *)
(* The [strtod] of C. *)
let parse_double (text : string) : float =
  let rec longest (length : int) : float =
    match float_of_string_opt (String.sub text 0 length) with
    | Some value -> value
    | None -> if length = 0 then 0. else longest (length - 1)
  in
  longest (Option.value (String.index_opt text '_') ~default:(String.length text))
