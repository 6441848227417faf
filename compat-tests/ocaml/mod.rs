//! The ocamlyacc face and the OCaml back end. The compiler and the reference are those on `PATH`.

mod command;
mod compiler;
mod corpus;
mod example;
mod fast;
pub mod files;
mod limits;
mod messages;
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

/// Compiles `g.mli` and `g.ml`, runs them, and returns what they print.
fn compile_and_run(scratch: &Scratch) -> Result<String, String> {
    scratch.tool("ocamlc", ["-o", "g.exe", "g.mli", "g.ml"]).checked()?;
    Ok(scratch.program("g.exe").checked()?.stdout)
}
