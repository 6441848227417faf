//! The menhir face: its flags, file names and exit codes.

mod flags;
mod infer;
mod messages;
mod outputs;
mod probes;
mod review;

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use clap::ArgMatches;

use super::flags::open_grammar;
use super::{FAILURE, Status, TROUBLE, console};
use crate::options::is_mly;
use flags::PROGRAM;
pub use flags::command;

pub fn run(arguments: &[OsString]) -> Status {
    let outcome = flags::respelt(arguments).and_then(|arguments| {
        match command().no_binary_name(true).try_get_matches_from(arguments) {
            Ok(matches) => obey(&matches),
            Err(error) => Ok(console::show_usage(&error, TROUBLE)),
        }
    });
    outcome.unwrap_or_else(|message| {
        console::complain(PROGRAM, &message);
        FAILURE
    })
}

fn obey(matches: &ArgMatches) -> Result<Status, String> {
    if let Some(answer) = probes::answer(matches) {
        return Ok(console::print(answer?));
    }
    let request = flags::request(matches)?;
    let grammars = matches.get_many::<PathBuf>("grammar").into_iter().flatten();
    let grammars: Vec<&Path> = grammars.map(PathBuf::as_path).collect();
    if let Some(other) = grammars.iter().find(|path| !is_mly(path)) {
        return Err(format!("\"{}\" is not the name of a .mly file", other.display()));
    }
    let base = match (matches.get_one::<PathBuf>("base"), &grammars[..]) {
        (_, []) => return Err("no grammar is named; --help lists the flags".to_owned()),
        (Some(base), _) => base.clone(),
        (None, [only]) => only.with_extension(""),
        (None, _) => return Err("several files need --base, to name the outputs".to_owned()),
    };
    let Some(mut source) = open_grammar(PROGRAM, grammars[0]) else { return Ok(FAILURE) };
    for path in &grammars[1..] {
        let Some(file) = open_grammar(PROGRAM, path) else { return Ok(FAILURE) };
        source.add_file(file.name(), file.text());
    }
    outputs::Run { matches, grammars, base }.finish(source, request)
}
