//! Parsers for Menhir's dialect, and the `menhir` face. The reference is the Menhir on `PATH`.

mod command;
mod compiler;
mod corpus;
mod differential;
mod messages;
mod random;

use crate::support::{Run, Scratch};

const CALC: &str = r#"%token <int> NUM "1"
%token PLUS "+" OPEN "(" CLOSE ")" EOF ""
%left "+"
%start <int> main
%%
main: value = e EOF { value }
e: n = NUM { n } | a = e "+" b = e { a + b } | v = delimited("(", e, ")") { v }
"#;

/// `parse entry tokens` runs a parser on a list, whose last token repeats.
const PARSE: &str = "let parse entry tokens =
  let rest = ref tokens in
  let next _ = match !rest with [ last ] -> last | all -> rest := List.tl all; List.hd all in
  entry next (Lexing.from_string \"\")
";

/// Our `menhir`, with flags that are parted by spaces.
fn ours(scratch: &Scratch, flags: &str) -> Run {
    scratch.yakka(["menhir"]).args(flags.split_whitespace())
}

fn theirs(scratch: &Scratch, flags: &str) -> Run {
    scratch.tool("menhir", flags.split_whitespace())
}

/// Compiles MenhirLib from its source, so that any OCaml on `PATH` will do.
fn add_menhir_lib(scratch: &Scratch) {
    let folder = scratch.tool("menhir", ["--suggest-menhirLib"]).succeeds().stdout;
    for file in ["menhirLib.mli", "menhirLib.ml"] {
        let source = std::fs::read(format!("{}/{file}", folder.trim()));
        scratch.write(file, source.expect("`sudo apt-get install libmenhir-ocaml-dev` gives it"));
    }
    scratch.tool("ocamlc", ["-w", "-a", "-c", "menhirLib.mli", "menhirLib.ml"]).succeeds();
}

fn with_menhir_lib(scratch: &Scratch) -> Run {
    add_menhir_lib(scratch);
    scratch.tool("ocamlc", ["menhirLib.cmo"])
}
