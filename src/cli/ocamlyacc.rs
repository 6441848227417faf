//! The ocamlyacc face: its flags, file names, summary and exit codes.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use clap::{Arg, ArgMatches, Command, value_parser};

use super::flags::{self, switch};
use super::generate::{self, Manners, Outputs, Report, Tool};
use super::{FAILURE, Status, TROUBLE, console};
use crate::analysis::Built;
use crate::base::diagnostic::{Diagnostic, LIMIT};
use crate::options::Switches;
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
        .arg(flags::merge())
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
    let Some(input) = matches.get_one::<PathBuf>("grammar") else { return FAILURE };
    let mut request = flags::request(matches);
    request.default_target = Some(Target::Ocaml);
    request.warnings.extra = !by_name;
    let tool = Ocamlyacc { matches, input, by_name };
    match flags::open_merged(tool.manners().program, input, matches) {
        Some(source) => generate::run(&tool, input, source, request),
        None => TROUBLE,
    }
}

struct Ocamlyacc<'a> {
    matches: &'a ArgMatches,
    input: &'a Path,
    by_name: bool,
}

impl Tool for Ocamlyacc<'_> {
    fn manners(&self) -> Manners {
        Manners {
            program: if self.by_name { PROGRAM } else { "yakka" },
            io_failure: TROUBLE,
            removes_stale_outputs: true,
            names_categories: false,
        }
    }

    fn outputs(&self, target: Target, _: &Switches) -> Outputs {
        // For standard input, ocamlyacc ignores `-b`.
        let prefix = self.matches.get_one::<OsString>("prefix");
        let prefix = prefix.filter(|_| self.input != Path::new("-"));
        let prefix = prefix.map_or_else(|| generate::stem(self.input), PathBuf::from);
        let path = |extension| generate::suffixed(&prefix, extension);
        let (parser, interface) = match target {
            Target::Ocaml => (path(".ml"), Some(path(".mli"))),
            Target::C => (path(".c"), Some(path(".h"))),
            Target::Rust => (path(".rs"), None),
        };
        let report = self.matches.get_flag("verbose").then(|| (Report::Text, path(".output")));
        Outputs { parser, interface, reports: report.into_iter().collect() }
    }

    fn review(&self, built: &Built<'_>) -> bool {
        for line in berkeley::summary(built.grammar, built.rows) {
            console::print_error(&(line + "\n"));
        }
        let has_conflicts = built.rows.resolved.conflicts().any();
        if has_conflicts && !self.by_name {
            generate::suggest_explain(built.source);
        }
        let refused = has_conflicts && self.matches.get_flag("strict");
        if refused {
            let message = "the grammar has conflicts, and --strict forbids them";
            console::complain(self.manners().program, message);
        }
        !refused
    }

    fn describe(&self, _: Report, built: &Built<'_>) -> Vec<u8> {
        berkeley::output(built.grammar, built.rows)
    }

    fn status(&self, error: &Diagnostic) -> Status {
        if error.category == Some(LIMIT) { TROUBLE } else { FAILURE }
    }
}
