//! The ocamlyacc face: its flags, file names, summary and exit codes.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use clap::{Arg, ArgMatches, Command, value_parser};

use super::flags::{self, switch};
use super::{FAILURE, SUCCESS, Status, TROUBLE, console, write};
use crate::base::diagnostic::{Diagnostics, LIMIT};
use crate::emit::{OutputNames, Role};
use crate::pipeline;
use crate::profile::Target;
use crate::report::yacc::berkeley;

/// The release whose behaviour we match, for scripts that probe the version.
const MATCHED_VERSION: &str = "5.3.0";
const PROGRAM: &str = "ocamlyacc";

pub fn command() -> Command {
    Command::new("yakka")
        .bin_name(PROGRAM)
        .version(env!("CARGO_PKG_VERSION"))
        .about("Generate an OCaml parser from a .mly grammar, as ocamlyacc does")
        .after_help("-version and -vnum print the version of ocamlyacc that yakka matches.")
        .args_override_self(true)
        .args([
            Arg::new("grammar")
                .value_name("GRAMMAR")
                .required(true)
                .value_parser(value_parser!(PathBuf))
                .help("The grammar, or - for standard input"),
            Arg::new("prefix")
                .short('b')
                .value_name("PREFIX")
                .value_parser(value_parser!(OsString))
                .help("Write PREFIX.ml and PREFIX.mli"),
            switch("verbose", "Also describe the automaton in a .output file").short('v'),
            switch("strict", "Fail if the grammar has conflicts").long("strict"),
            switch("quiet", "Has no effect").short('q'),
        ])
        .args(flags::own())
}

/// `by_name` says that the user asked for ocamlyacc, and so expects no more warnings than it gives.
pub fn run(arguments: &[OsString], by_name: bool) -> Status {
    for argument in arguments.iter().take_while(|argument| *argument != "--") {
        match argument.to_str() {
            Some("-version") => {
                return console::print(format!(
                    "The OCaml parser generator, version {MATCHED_VERSION}\n"
                ));
            }
            Some("-vnum") => return console::print(format!("{MATCHED_VERSION}\n")),
            _ => {}
        }
    }
    match command().no_binary_name(true).try_get_matches_from(arguments) {
        Ok(matches) => generate(&matches, by_name),
        Err(error) => console::show_usage(&error, FAILURE),
    }
}

fn generate(matches: &ArgMatches, by_name: bool) -> Status {
    let program = if by_name { PROGRAM } else { "yakka" };
    let Some(input) = matches.get_one::<PathBuf>("grammar") else { return FAILURE };
    let mut request = flags::request(matches);
    request.default_target = Some(Target::Ocaml);
    request.warnings.extra = !by_name;
    let Some(mut source) = flags::open_grammar(program, input) else { return TROUBLE };

    let stem = || {
        if input == Path::new("-") {
            "stdin".into()
        } else {
            input.with_extension("").into_os_string()
        }
    };
    let prefix = matches.get_one::<OsString>("prefix").cloned().unwrap_or_else(stem);
    let path = |extension: &str| {
        PathBuf::from(OsString::from_iter([&prefix, &extension.into()].map(OsString::as_os_str)))
    };
    let (parser, interface) = match request.target_for(&source) {
        Target::Ocaml => (path(".ml"), Some(path(".mli"))),
        Target::C => (path(".c"), Some(path(".h"))),
        Target::Rust => (path(".rs"), None),
    };
    let report = matches.get_flag("verbose").then(|| path(".output"));
    let outputs: Vec<&Path> =
        [Some(&*parser), interface.as_deref(), report.as_deref()].into_iter().flatten().collect();
    if let Err(message) = write::check_distinct(input, &outputs) {
        console::complain(program, &message);
        return FAILURE;
    }

    let shown = |path: &Path| path.to_string_lossy().into_owned();
    let names = OutputNames { parser: shown(&parser), interface: interface.as_deref().map(shown) };
    let mut out = Diagnostics::default();
    let specification = pipeline::read(&mut source, &request, &mut out);
    let mut generated = specification
        .as_ref()
        .map(|read| read.generate(&source, &names, &mut out))
        .unwrap_or_default();
    console::show_diagnostics(&source, &request, &out);
    let mut status = match out.has_errors() {
        true if out.list().iter().any(|diagnostic| diagnostic.category == Some(LIMIT)) => TROUBLE,
        true => FAILURE,
        false => SUCCESS,
    };

    let mut report_text = None;
    if let Some((specification, rows)) = specification.zip(generated.rows) {
        for line in berkeley::summary(&specification.grammar, &rows) {
            console::print_error(&(line + "\n"));
        }
        if matches.get_flag("strict") && rows.resolved.conflicts().any() {
            console::complain(program, "the grammar has conflicts, and --strict forbids them");
            generated.artifacts.clear();
            status = FAILURE;
        }
        report_text = report.as_ref().map(|_| berkeley::output(&specification.grammar, &rows));
    }

    let mut files: Vec<(&Path, &[u8])> = Vec::new();
    for artifact in &generated.artifacts {
        let path =
            if artifact.role == Role::Parser { Some(&*parser) } else { interface.as_deref() };
        files.extend(path.map(|path| (path, &artifact.bytes[..])));
    }
    files.extend(report.as_deref().zip(report_text.as_deref()));
    write::remove(
        outputs.into_iter().filter(|output| files.iter().all(|(path, _)| path != output)),
    );
    if let Err(message) = write::all(&files) {
        console::complain(program, &message);
        return TROUBLE;
    }
    status
}
