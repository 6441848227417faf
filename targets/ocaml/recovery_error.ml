(*@if sample*)
open Menhir_tokens

(*@end*)
type error = {
  message : string;
  found : token;
  expected : string list;
  start : Lexing.position;
  stop : Lexing.position;
}
