//! Parsers for Menhir's dialect, and the `menhir` face. The reference is the Menhir on `PATH`.

mod differential;
mod random;

use crate::support::{Run, Scratch};

/// `ocamlc`, with MenhirLib. That is compiled from its source, so that any OCaml on `PATH` will do.
fn with_menhir_lib(scratch: &Scratch) -> Run {
    let folder = scratch.tool("menhir", ["--suggest-menhirLib"]).succeeds().stdout;
    for file in ["menhirLib.mli", "menhirLib.ml"] {
        scratch.write(file, std::fs::read(format!("{}/{file}", folder.trim())).unwrap());
    }
    scratch.tool("ocamlc", ["-w", "-a", "-c", "menhirLib.mli", "menhirLib.ml"]).succeeds();
    scratch.tool("ocamlc", ["menhirLib.cmo"])
}
