//! The command line. The name that the program is called by, or its first argument, picks a face:
//! one of the tools that we replace, or one of our own commands.

mod commands;
mod console;
mod flags;
mod generate;
mod menhir;
mod ocamlyacc;
mod outside;
mod write;
mod yacc;

use std::ffi::{OsStr, OsString};
use std::path::Path;

use crate::options::is_mly;

/// An exit status.
pub type Status = u8;
const SUCCESS: Status = 0;
const FAILURE: Status = 1;
/// A file could not be read or written, or the command line made no sense.
const TROUBLE: Status = 2;

/// The tools whose names we answer to.
const FACES: [&str; 5] = ["ocamlyacc", "yacc", "bison", "byacc", "menhir"];

/// `arguments` starts with the program's name.
pub fn run(arguments: Vec<OsString>) -> Status {
    let Some((program, rest)) = arguments.split_first() else { return TROUBLE };
    let called = Path::new(program).file_stem().and_then(OsStr::to_str).unwrap_or_default();
    // Where file names ignore case, the program can be called as `BISON.EXE`.
    let called = &*called.to_ascii_lowercase();
    let first = rest.first().and_then(|first| first.to_str());
    match first {
        _ if FACES.contains(&called) => run_face(called, rest),
        Some(name) if FACES.contains(&name) => run_face(name, &rest[1..]),
        Some("-h" | "--help" | "--version" | "help") => commands::run(rest),
        Some(name) if commands::exists(name) => commands::run(rest),
        Some(name) if commands::resembles(name) && !Path::new(name).exists() => commands::run(rest),
        _ if rest.is_empty() => commands::run(rest),
        _ if is_for_ocaml(rest) => ocamlyacc::run(rest, false),
        _ => yacc::bison::run(rest, yacc::bison::Name::Yakka),
    }
}

fn run_face(name: &str, arguments: &[OsString]) -> Status {
    match name {
        "yacc" => yacc::bison::run(arguments, yacc::bison::Name::Yacc),
        "bison" => yacc::bison::run(arguments, yacc::bison::Name::Bison),
        "menhir" => menhir::run(arguments),
        "byacc" => yacc::byacc::run(arguments),
        _ => ocamlyacc::run(arguments, true),
    }
}

/// Whether a command line under our own name has ocamlyacc's flags rather than bison's.
fn is_for_ocaml(arguments: &[OsString]) -> bool {
    arguments
        .windows(2)
        .any(|pair| pair == ["--target", "ocaml"] || pair == ["--dialect", "menhir"])
        || arguments.iter().any(|argument| {
            is_mly(argument)
                || ["-version", "-vnum", "--target=ocaml", "--dialect=menhir"]
                    .iter()
                    .any(|flag| argument == flag)
        })
}
