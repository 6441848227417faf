//! The command line. The name that the program is called by, or its first argument, picks a face:
//! one of the tools that we replace, or one of our own commands.

mod commands;
mod console;
mod flags;
mod ocamlyacc;
mod write;

use std::ffi::{OsStr, OsString};
use std::path::Path;

/// An exit status.
pub type Status = u8;
const SUCCESS: Status = 0;
const FAILURE: Status = 1;
/// A file could not be read or written, or the command line made no sense.
const TROUBLE: Status = 2;

/// The tools whose names we answer to.
const FACES: [&str; 1] = ["ocamlyacc"];

/// `arguments` starts with the program's name.
pub fn run(arguments: Vec<OsString>) -> Status {
    let Some((program, rest)) = arguments.split_first() else { return TROUBLE };
    let called = Path::new(program).file_stem().and_then(OsStr::to_str).unwrap_or_default();
    let first = rest.first().and_then(|first| first.to_str());
    match (called, first) {
        ("ocamlyacc", _) => ocamlyacc::run(rest, true),
        (_, Some("ocamlyacc")) => ocamlyacc::run(&rest[1..], true),
        (_, None | Some("-h" | "--help" | "--version" | "help")) => commands::run(rest),
        (_, Some(name)) if commands::exists(name) => commands::run(rest),
        _ => ocamlyacc::run(rest, false),
    }
}
