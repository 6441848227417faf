//! `yakka expand`: the grammar without parameters or inlining.

use clap::ArgMatches;

use super::{Subcommand, grammar_file};
use crate::analysis::analyse_without_tables;
use crate::base::diagnostic::Diagnostics;
use crate::cli::{FAILURE, Status, console};
use crate::report::expanded;

pub const COMMAND: Subcommand = Subcommand {
    name: "expand",
    define: |command| {
        command
            .about(
                "Print the grammar with parameters and inlining worked out, for bison or ocamlyacc",
            )
            .arg(grammar_file::path_argument("GRAMMAR").help("A .y or .mly file"))
            .args(grammar_file::reading_flags())
    },
    run: |matches| run(matches).unwrap_or_else(|status| status),
};

fn run(matches: &ArgMatches) -> Result<Status, Status> {
    let source = grammar_file::open(matches, "GRAMMAR")?;
    let analysis = grammar_file::refuse_faults(analyse_without_tables(
        source,
        grammar_file::request(matches),
    ))?;
    let mut out = Diagnostics::default();
    let text = expanded::text(&analysis, analysis.grammar.as_ref().ok_or(FAILURE)?, &mut out);
    console::show_diagnostics(&analysis, &out);
    Ok(console::print(text))
}
