//! The byacc face: Berkeley's flags, file names, summary and exit codes.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::{ArgMatches, Command};

use super::{OWN_VERSION, Refusal, file_names, getopt, valued};
use crate::cli::flags::{self, switch};
use crate::cli::generate::{self, Built, Manners, Outputs, Report, Tool};
use crate::cli::{FAILURE, Status, TROUBLE, console};
use crate::options::Switches;
use crate::options::defines::Define;
use crate::profile::{Lineage, Target};
use crate::report::yacc::berkeley;
use crate::resolve::expect;

const PROGRAM: &str = "byacc";

const REFUSALS: [Refusal; 4] = [
    (|| switch("-B", "").short('B'), "yakka builds parsers that never backtrack"),
    (|| switch("-g", "").short('g').long("graph"), "use `yakka report --format dot`"),
    (|| switch("-i", "").short('i'), "the header of -d holds all the declarations"),
    (|| switch("-r", "").short('r'), "yakka writes the code and the tables to one file"),
];

pub fn command() -> Command {
    Command::new(PROGRAM)
        .about("Generate a C parser from a .y grammar, as Berkeley yacc does")
        .args(super::common_arguments())
        .args([
            valued("header", "FILE", "Also write a header, to FILE").short('H').long("defines"),
            switch("locations", "Track locations, as %locations does").short('L'),
            switch("pure", "Make the parser re-entrant, as %pure-parser does").short('P'),
            switch("no-string-macros", "Define no macro for a token written as a string")
                .short('s'),
            switch("yacc", "Has no effect").short('y').long("yacc"),
        ])
        .args(flags::own())
        .args(super::refused_arguments(&REFUSALS))
}

pub fn run(arguments: &[OsString]) -> Status {
    let matches = match getopt::parse(command(), arguments) {
        Ok(matches) => matches,
        Err(error) => return console::show_usage(&error, FAILURE),
    };
    let input = matches.get_one::<PathBuf>("grammar");
    let Some(input) = input.filter(|_| !matches.get_flag("version")) else {
        return console::print(format!("{OWN_VERSION}\n"));
    };
    if let Err(message) = super::check_refusals(&matches, &REFUSALS) {
        return super::refuse(PROGRAM, &message);
    }
    let mut request = super::common_request(&matches);
    request.lineage = Some(Lineage::Berkeley);
    request.switches.locations = matches.get_flag("locations");
    request.switches.no_string_macros = matches.get_flag("no-string-macros");
    if matches.get_flag("pure") {
        request.defines.push(Define::from_flag("api.pure", None));
    }
    match flags::open_grammar(PROGRAM, input) {
        Some(source) => generate::run(&Byacc { matches: &matches }, input, source, &request),
        None => TROUBLE,
    }
}

struct Byacc<'a> {
    matches: &'a ArgMatches,
}

impl Tool for Byacc<'_> {
    fn manners(&self) -> Manners {
        Manners {
            program: PROGRAM,
            io_failure: TROUBLE,
            removes_stale_outputs: false,
            names_categories: false,
        }
    }

    fn outputs(&self, target: Target, switches: &Switches) -> Outputs {
        let report = switches.verbose.then_some((Report::Text, ".output", None));
        file_names::outputs(Lineage::Berkeley, self.matches, target, switches, report.as_slice())
    }

    fn review(&self, built: &Built<'_>) -> bool {
        let (grammar, resolved) = (&built.specification.grammar, &built.rows.resolved);
        let mut lines = berkeley::summary(grammar, built.rows);
        if resolved.conflicts().any() && !expect::has_surprises(grammar, resolved) {
            lines.pop();
        }
        for line in lines {
            console::print_error(&format!("{PROGRAM}: {line}\n"));
        }
        true
    }

    fn describe(&self, _: Report, built: &Built<'_>) -> Vec<u8> {
        berkeley::output(&built.specification.grammar, built.rows)
    }
}
