//! The byacc face: Berkeley's flags, file names, summary and exit codes.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::{ArgMatches, Command};

use super::{OWN_VERSION, Refusal, file_names, getopt, valued};
use crate::analysis::Built;
use crate::cli::flags::{self, switch};
use crate::cli::generate::{self, Manners, Outputs, Report, Tool};
use crate::cli::{FAILURE, Status, TROUBLE, console};
use crate::options::Switches;
use crate::options::defines::Define;
use crate::profile::{Dialect, Lineage, Target};
use crate::report::yacc::berkeley;

const PROGRAM: &str = "byacc";

const REFUSALS: [Refusal; 1] =
    [(|| switch("-B", "").short('B'), "yakka builds parsers that never backtrack")];

pub fn command() -> Command {
    Command::new(PROGRAM)
        .about("Generate a C parser from a .y grammar, as Berkeley yacc does")
        .args(super::common_arguments())
        .args([
            valued("header", "FILE", "Also write a header, to FILE").short('H').long("defines"),
            switch("graph", "Also draw the automaton for Graphviz, in y.dot")
                .short('g')
                .long("graph"),
            switch("interface", "Also write the declarations to y.tab.i").short('i'),
            switch("separate", "Write the parser to y.code.c, and leave y.tab.c bare").short('r'),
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
    request.dialect = Some(Dialect::Byacc);
    request.switches.locations = matches.get_flag("locations");
    request.switches.no_string_macros = matches.get_flag("no-string-macros");
    let byacc = Byacc { matches: &matches };
    request.switches.externs_file = byacc
        .file_of("interface", ".tab.i")
        .and_then(|path| Some(path.file_name()?.to_string_lossy().into_owned()));
    if matches.get_flag("pure") {
        request.defines.push(Define::from_flag("api.pure", None));
    }
    match flags::open_grammar(PROGRAM, input) {
        Some(source) => generate::run(&byacc, input, source, request),
        None => TROUBLE,
    }
}

struct Byacc<'a> {
    matches: &'a ArgMatches,
}

/// Builds that use `-r` compile two files, and C forbids an empty one.
const BARE_TABLES: &str =
    "/* The tables are in the file of the code.  */\ntypedef int yy_no_tables_here;\n";

impl Byacc<'_> {
    /// The file that a flag asks for.
    fn file_of(&self, flag: &str, suffix: &str) -> Option<PathBuf> {
        let stem = || file_names::byacc_stem(self.matches);
        self.matches.get_flag(flag).then(|| generate::suffixed(stem(), suffix))
    }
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
        let reports = [
            switches.verbose.then_some((Report::Text, ".output", None)),
            self.matches.get_flag("graph").then_some((Report::Graph, ".dot", None)),
        ];
        let reports: Vec<_> = reports.into_iter().flatten().collect();
        let mut outputs =
            file_names::outputs(Lineage::Berkeley, self.matches, target, switches, &reports);
        outputs.parser = self.file_of("separate", ".code.c").unwrap_or(outputs.parser);
        outputs
    }

    fn companions(&self) -> Vec<(PathBuf, String)> {
        let usual = Switches::default();
        let usual = file_names::outputs(Lineage::Berkeley, self.matches, Target::C, &usual, &[]);
        Vec::from_iter(
            self.matches.get_flag("separate").then(|| (usual.parser, BARE_TABLES.to_owned())),
        )
    }

    fn review(&self, built: &Built<'_>) -> bool {
        for line in berkeley::summary(built.grammar, built.rows) {
            console::print_error(&format!("{PROGRAM}: {line}\n"));
        }
        true
    }

    fn describe(&self, report: Report, built: &Built<'_>) -> Vec<u8> {
        if matches!(report, Report::Graph) {
            return super::graph(built);
        }
        let grammar = built.grammar;
        [berkeley::output(grammar, built.rows), berkeley::symbol_table(grammar)].concat()
    }
}
