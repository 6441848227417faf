//! What the commands that study a grammar share: its argument, its flags and reading it.

use std::path::{Path, PathBuf};

use clap::{Arg, ArgMatches, value_parser};
use serde_json::Value;

use crate::analysis::{Analysis, Built, analyse};
use crate::base::diagnostic::Diagnostics;
use crate::base::source::Source;
use crate::cli::{FAILURE, Status, TROUBLE, console, flags};
use crate::emit;
use crate::options::{MenhirGuess, Request};
use crate::recovery::Plan;

/// A required positional argument that names a grammar.
pub fn path_argument(name: &'static str) -> Arg {
    Arg::new(name).value_name(name).required(true).value_parser(value_parser!(PathBuf))
}

/// The flags that say how to read a grammar.
pub fn reading_flags() -> impl Iterator<Item = Arg> {
    flags::own().into_iter().chain([flags::merge()])
}

/// `--format`, whose default is the first of `formats`.
pub fn format_flag(formats: &'static [&'static str]) -> Arg {
    Arg::new("format")
        .long("format")
        .value_name("FORMAT")
        .value_parser(formats.to_vec())
        .default_value(formats[0])
        .help("Form of the output")
}

/// `GRAMMAR`, the reading flags and `--format`.
pub fn arguments(formats: &'static [&'static str]) -> impl Iterator<Item = Arg> {
    [path_argument("GRAMMAR").help("A .y or .mly file"), format_flag(formats)]
        .into_iter()
        .chain(reading_flags())
}

pub fn format(matches: &ArgMatches) -> &str {
    matches.get_one::<String>("format").map_or("", String::as_str)
}

pub fn request(matches: &ArgMatches) -> Request {
    let mut request = flags::request(matches);
    request.menhir_guess = MenhirGuess::ByKeywords;
    request.warnings.extra = true;
    request
}

/// Opens the file that the positional argument `name` names.
pub fn open(matches: &ArgMatches, name: &str) -> Result<Source, Status> {
    let path = matches.get_one::<PathBuf>(name).map_or(Path::new(""), PathBuf::as_path);
    flags::open_merged("yakka", path, matches).ok_or(TROUBLE)
}

/// Runs `command` on `GRAMMAR`, if it has tables.
pub fn study(
    matches: &ArgMatches,
    request: Request,
    command: impl FnOnce(Built<'_>) -> Status,
) -> Status {
    match analysis(matches, "GRAMMAR", request) {
        Ok(analysis) => analysis.built().map_or(FAILURE, command),
        Err(status) => status,
    }
}

/// Analyses the grammar of the positional argument `name`. No back end checks it, so it need not
/// have actions or types. If it has errors, the user has been shown them.
pub fn analysis(matches: &ArgMatches, name: &str, request: Request) -> Result<Analysis, Status> {
    refuse_faults(analyse(open(matches, name)?, request))
}

/// Shows the messages of an analysis that has errors. An unknown variable is one, since no back
/// end will follow to refuse it.
pub fn refuse_faults(mut analysis: Analysis) -> Result<Analysis, Status> {
    analysis.options.defines.refuse_misspelt(&emit::variables(), &mut analysis.diagnostics);
    if !analysis.diagnostics.has_errors() {
        return Ok(analysis);
    }
    analysis.options.warnings.apply(&mut analysis.diagnostics);
    console::show_diagnostics(&analysis, &analysis.diagnostics);
    Err(FAILURE)
}

/// How the grammar recovers. If that cannot be planned, the user has been told why.
pub fn recovery(built: Built<'_>) -> Result<Plan, Status> {
    let mut out = Diagnostics::default();
    let plan = Plan::new(built.grammar, built.options, built.rows, &mut out);
    if out.has_errors() {
        console::print_error(&console::renderer(built.source, built.options).all(&out));
        return Err(FAILURE);
    }
    Ok(plan)
}

#[must_use]
pub fn print_json(value: &Value) -> Status {
    console::print(format!("{value:#}\n"))
}
