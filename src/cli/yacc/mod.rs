//! The faces for `.y` grammars: `yacc`, `bison`, `byacc`, and yakka under its own name.

pub mod bison;
pub mod byacc;
mod file_names;
mod getopt;
mod keywords;

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use clap::{Arg, ArgMatches, value_parser};

use super::flags::{self, switch};
use super::{Status, console};
use crate::analysis::Built;
use crate::options::defines::Define;
use crate::options::{Request, Switches};
use crate::profile::Target;
use crate::report::views::dot;
use crate::report::views::facts::{Extent, Facts};

const OWN_VERSION: &str = concat!("yakka ", env!("CARGO_PKG_VERSION"));

/// A flag with a value, which may start with a dash.
fn valued(name: &'static str, value: &'static str, help: &'static str) -> Arg {
    let flag = Arg::new(name).long(name).value_name(value).help(help);
    flag.allow_hyphen_values(true).value_parser(value_parser!(OsString))
}

/// The grammar, and the flags that mean the same to bison and byacc.
fn common_arguments() -> [Arg; 9] {
    [
        Arg::new("grammar")
            .value_name("GRAMMAR")
            .required_unless_present("version")
            .value_parser(value_parser!(PathBuf))
            .help("The grammar, or - for standard input"),
        valued("output", "FILE", "Write the parser to FILE").short('o').alias("output-file"),
        valued("file-prefix", "PREFIX", "Start the names of the outputs with PREFIX").short('b'),
        switch("d", "Also write a header").short('d'),
        switch("verbose", "Also describe the automaton in a .output file")
            .short('v')
            .long("verbose"),
        valued("name-prefix", "PREFIX", "Start external names with PREFIX instead of yy")
            .short('p'),
        switch("debug", "Compile the parser's tracing code").short('t').long("debug"),
        switch("no-lines", "Write no #line directives").short('l').long("no-lines"),
        switch("version", "Print the version").short('V').long("version"),
    ]
}

fn path<'a>(matches: &'a ArgMatches, name: &str) -> Option<&'a Path> {
    matches.get_one::<OsString>(name).filter(|value| !value.is_empty()).map(Path::new)
}

fn text(matches: &ArgMatches, name: &str) -> Option<String> {
    matches.get_one::<OsString>(name).map(|value| value.to_string_lossy().into_owned())
}

/// Reads our own flags, those of [`common_arguments`], and one named `header`.
fn common_request(matches: &ArgMatches) -> Request {
    let mut request = flags::request(matches);
    request.switches = Switches {
        header: matches.get_flag("d") || matches.contains_id("header"),
        name_prefix: text(matches, "name-prefix"),
        no_lines: matches.get_flag("no-lines"),
        verbose: matches.get_flag("verbose"),
        ..Switches::default()
    };
    if matches.get_flag("debug") {
        request.defines.push(Define::from_flag("parse.trace", None));
    }
    let extension = path(matches, "output").and_then(Path::extension);
    request.default_target = (extension == Some("rs".as_ref())).then_some(Target::Rust);
    request
}

/// A flag that the replaced tool has and we lack, with the reason. `--help` does not list it.
type Refusal = (fn() -> Arg, &'static str);

fn refused_arguments(refusals: &[Refusal]) -> impl Iterator<Item = Arg> {
    refusals.iter().map(|(flag, _)| flag().hide(true))
}

/// Fails if one of the flags was given. Each is named as it is spelt.
fn check_refusals(matches: &ArgMatches, refusals: &[Refusal]) -> Result<(), String> {
    for (flag, reason) in refusals {
        let name = flag().get_id().to_string();
        if matches.value_source(&name) == Some(clap::parser::ValueSource::CommandLine) {
            return Err(format!("{name} is not supported: {reason}"));
        }
    }
    Ok(())
}

fn graph(built: &Built<'_>) -> Vec<u8> {
    let facts = Facts::new(*built);
    let mut bytes = Vec::new();
    _ = dot::write(&mut bytes, &facts, &Extent::of(built.rows.states().collect()));
    bytes
}

fn refuse(program: &str, message: &str) -> Status {
    console::complain(program, message);
    super::FAILURE
}
