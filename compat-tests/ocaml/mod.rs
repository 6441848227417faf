//! The ocamlyacc face and the OCaml back end. The compiler and the reference are those on `PATH`.

mod command;
mod compiler;
mod corpus;
mod example;
mod fast;
pub mod files;
mod limits;
mod messages;
mod positions;
mod project;
mod syntax;

use crate::differential::side::Generator;
use crate::support::Scratch;

const OURS: Generator = Generator::Yakka(&["ocamlyacc"]);
const CODED: Generator = Generator::Yakka(&["ocamlyacc", "--engine=fast", "-Dparse.states=code"]);
const TABLES: Generator =
    Generator::Yakka(&["ocamlyacc", "--engine=fast", "-Dparse.states=tables"]);
const ENGINES: [Generator; 3] = [OURS, CODED, TABLES];
const REFERENCE: Generator = Generator::Installed("ocamlyacc");

/// For a trailer: `parse entry tokens` runs a parser on a list.
const PARSE: &str = "
let parse entry tokens =
  let rest = Queue.of_seq (List.to_seq tokens) in
  entry (fun _ -> Queue.take rest) (Lexing.from_string \"\")
";

/// For a trailer: `parse_at entry offset tokens` gives token `i` the span `10i`-`10i+5` from there.
const PARSE_AT: &str = "
let parse_at entry offset tokens =
  let rest = ref tokens and start = ref (offset - 10) in
  let lexer lexbuf =
    start := !start + 10;
    lexbuf.Lexing.lex_start_p <- { Lexing.dummy_pos with pos_cnum = !start };
    lexbuf.Lexing.lex_curr_p <- { Lexing.dummy_pos with pos_cnum = !start + 5 };
    let token = List.hd !rest in
    rest := List.tl !rest;
    token in
  entry lexer (Lexing.from_string \"\")
";

/// Compiles `g.mli` and `g.ml`, runs them, and returns what they print.
fn compile_and_run(scratch: &Scratch) -> Result<String, String> {
    scratch.tool("ocamlc", ["-o", "g.exe", "g.mli", "g.ml"]).checked()?;
    Ok(scratch.program("g.exe").checked()?.stdout)
}
