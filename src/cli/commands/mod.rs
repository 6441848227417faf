//! Our own commands. Each lives in a file of its own and is listed here.

mod cargo;
mod check;
mod completions;
mod errors;
mod expand;
mod explaining;
mod grammar_file;
mod lsp;
mod porting;
mod project;
mod reporting;
mod shims;

use std::ffi::OsString;

use clap::{ArgMatches, Command};

use super::{Status, TROUBLE, console};
use crate::base::suggest;

struct Subcommand {
    name: &'static str,
    /// Adds the description and the arguments.
    define: fn(Command) -> Command,
    run: fn(&ArgMatches) -> Status,
}

fn all() -> impl Iterator<Item = &'static Subcommand> {
    [
        &[check::COMMAND],
        explaining::COMMANDS,
        reporting::COMMANDS,
        &[errors::COMMAND, expand::COMMAND],
        porting::COMMANDS,
        &[cargo::COMMAND, lsp::COMMAND, shims::COMMAND, completions::COMMAND],
    ]
    .into_iter()
    .flatten()
}

const USAGE: &str = "yakka [FLAGS] GRAMMAR
       yakka ocamlyacc|menhir|yacc|bison|byacc [FLAGS] GRAMMAR
       yakka COMMAND ...";

const EXAMPLES: &str = "\
Examples:
  yakka parser.mly                 write parser.ml and parser.mli, as ocamlyacc does
  yakka -d parser.y                write y.tab.c and y.tab.h, as yacc does
  yakka -o parser.rs parser.y      write a Rust module
  yakka bison --help               list the flags for generating
  yakka explain parser.y           show each conflict with an example and a fix
  yakka trace parser.y NUM + NUM   watch a parse, without a compiler";

pub fn exists(name: &str) -> bool {
    all().any(|subcommand| subcommand.name == name)
}

/// Whether `word` looks like a misspelt command rather than a flag or a file.
pub fn resembles(word: &str) -> bool {
    word.chars().all(char::is_alphabetic)
        && suggest::closest(word, all().map(|subcommand| subcommand.name)).is_some()
}

pub fn command() -> Command {
    Command::new("yakka")
        .bin_name("yakka")
        .version(env!("CARGO_PKG_VERSION"))
        .about("An LR parser generator for yacc grammars")
        .override_usage(USAGE)
        .after_help(EXAMPLES)
        .arg_required_else_help(true)
        .subcommands(all().map(|subcommand| (subcommand.define)(Command::new(subcommand.name))))
}

pub fn run(arguments: &[OsString]) -> Status {
    let matches = match command().no_binary_name(true).try_get_matches_from(arguments) {
        Ok(matches) => matches,
        Err(error) => return console::show_usage(&error, TROUBLE),
    };
    let chosen = all().find_map(|subcommand| {
        Some((subcommand.run, matches.subcommand_matches(subcommand.name)?))
    });
    chosen.map_or(TROUBLE, |(run, matches)| run(matches))
}
