//! Commands that port and compare grammars.

mod diff;
mod port;

use clap::ArgMatches;
use serde_json::Value;

use super::Subcommand;
use super::grammar_file::{self, Studied};
use crate::cli::{Status, console};
use crate::port::Subject;

pub(super) const COMMANDS: &[Subcommand] = &[port::COMMAND, diff::COMMAND];

fn subject(studied: &Studied) -> Subject<'_> {
    Subject::new(&studied.source, &studied.specification, &studied.rows)
}

fn print<T: ToString>(matches: &ArgMatches, result: &T, as_json: fn(&T) -> Value) -> Status {
    match grammar_file::format(matches) {
        "json" => grammar_file::print_json(&as_json(result)),
        _ => console::print(result.to_string()),
    }
}
