//! The command line of a back end from outside.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{Arg, ArgMatches, Command, value_parser};

use super::generate::{stem, suffixed};
use super::{FAILURE, SUCCESS, Status, TROUBLE, console, flags, write};
use crate::backend::Generator;
use crate::emit::Role;
use crate::options::Method;

impl Generator<'_> {
    /// Runs a whole program, `program [-o FILE] [-D NAME=VALUE] [-W CATEGORY] [--method METHOD]
    /// GRAMMAR`. `arguments` starts with the program's own name. It needs the `cli` feature.
    ///
    /// Each artifact is named after the grammar, or `-o`, with the back end's
    /// [extension](crate::backend::Backend::extension). Either all are written or none.
    pub fn command_line(
        self,
        program: &'static str,
        arguments: impl IntoIterator<Item = OsString>,
    ) -> ExitCode {
        let output = Arg::new("output").short('o').long("output").value_name("FILE");
        let command = Command::new(program)
            .about("Generate a parser from a yacc grammar")
            .arg(Arg::new("GRAMMAR").required(true).value_parser(value_parser!(PathBuf)))
            .arg(output.value_parser(value_parser!(PathBuf)).help("Write the parser to FILE"))
            .args([flags::define(), flags::warnings(), flags::method()]);
        let status = match command.try_get_matches_from(arguments) {
            Ok(matches) => run(self, program, &matches).unwrap_or_else(|message| {
                console::complain(program, &message);
                TROUBLE
            }),
            Err(error) => console::show_usage(&error, TROUBLE),
        };
        status.into()
    }
}

fn run(
    mut generator: Generator<'_>,
    program: &str,
    matches: &ArgMatches,
) -> Result<Status, String> {
    let request = &mut generator.request;
    request.defines.extend(flags::defines(matches));
    request.method = flags::chosen(matches, "method", &Method::NAMES);
    flags::set_warnings(matches, request)?;

    let input = matches.get_one::<PathBuf>("GRAMMAR").map_or(Path::new("-"), PathBuf::as_path);
    let Some(source) = flags::open_grammar(program, input) else { return Ok(TROUBLE) };
    let (analysis, artifacts) = generator.run_on(source);
    console::show_diagnostics(&analysis, &analysis.diagnostics);
    if analysis.diagnostics.has_errors() {
        return Ok(FAILURE);
    }

    let output = matches.get_one::<PathBuf>("output");
    let path = |role: Role| match output.filter(|_| role == Role::Parser) {
        Some(parser) => parser.clone(),
        None => {
            let base = stem(output.map_or(input, PathBuf::as_path));
            suffixed(base, &format!(".{}", generator.backend.extension(role)))
        }
    };
    let paths: Vec<PathBuf> = artifacts.iter().map(|artifact| path(artifact.role)).collect();
    let paths: Vec<&Path> = paths.iter().map(PathBuf::as_path).collect();
    write::check_distinct(input, &paths)?;
    let contents = artifacts.iter().map(|artifact| artifact.bytes.as_slice());
    write::all(&paths.into_iter().zip(contents).collect::<Vec<_>>())?;
    Ok(SUCCESS)
}
