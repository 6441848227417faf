//! Commands that port and compare grammars.

mod diff;
mod port;

use clap::ArgMatches;
use serde_json::Value;

use super::Subcommand;
use super::grammar_file;
use crate::cli::{Status, console};

pub(super) const COMMANDS: &[Subcommand] = &[port::COMMAND, diff::COMMAND];

fn print<T: ToString>(matches: &ArgMatches, result: &T, as_json: fn(&T) -> Value) -> Status {
    match grammar_file::format(matches) {
        "json" => grammar_file::print_json(&as_json(result)),
        _ => console::print(result.to_string()),
    }
}
