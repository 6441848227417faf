//! What the commands that study a grammar share: its argument, its flags and reading it.

use std::path::{Path, PathBuf};

use clap::{Arg, ArgMatches, value_parser};
use serde_json::Value;

use crate::base::diagnostic::Diagnostics;
use crate::base::source::Source;
use crate::cli::{FAILURE, Status, TROUBLE, console, flags};
use crate::grammar::Grammar;
use crate::options::Request;
use crate::pipeline::{self, Specification};
use crate::profile::Lineage;
use crate::recovery::{self, Plan};
use crate::tables::Rows;

pub const DIALECTS: [(&str, Lineage); 2] =
    [("bison", Lineage::Bison), ("byacc", Lineage::Berkeley)];

/// A required positional argument that names a grammar.
pub fn path_argument(name: &'static str) -> Arg {
    Arg::new(name).value_name(name).required(true).value_parser(value_parser!(PathBuf))
}

/// The flags that say how to read a grammar.
pub fn reading_flags() -> impl Iterator<Item = Arg> {
    let dialect = flags::choice(
        "dialect",
        &DIALECTS,
        "The yacc that a C grammar is written for [default: bison]",
    );
    flags::own().into_iter().chain([dialect.value_name("TOOL")])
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
    request.lineage = flags::chosen(matches, "dialect", &DIALECTS);
    request.warnings.extra = true;
    request
}

/// Opens the file that the positional argument `name` names.
pub fn open(matches: &ArgMatches, name: &str) -> Result<Source, Status> {
    let path = matches.get_one::<PathBuf>(name).map_or(Path::new(""), PathBuf::as_path);
    flags::open_grammar("yakka", path).ok_or(TROUBLE)
}

/// A grammar with its tables. No back end has checked it, so it need not have actions or types.
pub struct Studied {
    pub source: Source,
    pub request: Request,
    pub specification: Specification,
    pub rows: Rows,
}

impl Studied {
    /// The grammar with its fallback rules, and how it recovers. If that fails, the user has been told why.
    pub fn recovery(&self) -> Result<(Grammar, Plan), Status> {
        let Self { source, specification: Specification { grammar, options, .. }, rows, .. } = self;
        let mut out = Diagnostics::default();
        let extended = recovery::with_fallback_rules(source, grammar, options.target, &mut out);
        let plan = Plan::new(source, grammar, options, rows, &mut out);
        if out.has_errors() {
            console::show_diagnostics(source, &self.request, &out);
            return Err(FAILURE);
        }
        Ok((extended.into_owned(), plan))
    }
}

/// Reads the grammar of the positional argument `name`. If that fails, the user has been told why.
pub fn study(matches: &ArgMatches, name: &str) -> Result<Studied, Status> {
    study_with(matches, name, request(matches))
}

pub fn study_with(matches: &ArgMatches, name: &str, request: Request) -> Result<Studied, Status> {
    let (mut source, mut out) = (open(matches, name)?, Diagnostics::default());
    let built = pipeline::read_for_study(&mut source, &request, &mut out).and_then(|read| {
        pipeline::tables(&read.grammar, &read.options, &mut out).map(|rows| (read, rows))
    });
    let Some((specification, rows)) = built else {
        console::show_diagnostics(&source, &request, &out);
        return Err(FAILURE);
    };
    Ok(Studied { source, request, specification, rows })
}

#[must_use]
pub fn print_json(value: &Value) -> Status {
    console::print(format!("{value:#}\n"))
}
