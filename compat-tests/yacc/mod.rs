//! The yacc, bison and byacc faces, against the installed bison and byacc.

mod builds;
mod command;
mod corpus;
mod directives;
mod example;
mod refused_by_bison;
mod reports;
mod syntax;
mod warnings;

use crate::differential::side::Generator;
use crate::support::{Outcome, Scratch};

/// A face of ours, and the tool that it replaces.
#[derive(Clone, Copy)]
struct Pair {
    ours: Generator,
    reference: Generator,
}

const BISON: Pair =
    Pair { ours: Generator::Yakka(&["bison"]), reference: Generator::Installed("bison") };
const BYACC: Pair =
    Pair { ours: Generator::Yakka(&["byacc"]), reference: Generator::Installed("byacc") };

impl Pair {
    /// Runs each tool in a folder of its own that holds `file`, and compares what `observe` sees.
    fn differ<T: PartialEq + std::fmt::Debug>(
        self,
        (file, grammar): (&str, &str),
        arguments: &[&str],
        observe: impl Fn(&Scratch, &Outcome) -> T,
    ) -> Option<String> {
        let [(ours, run), (wanted, _)] = [self.ours, self.reference].map(|generator| {
            let scratch = Scratch::with(file, grammar);
            std::fs::create_dir_all(scratch.join("sub")).unwrap();
            let run = generator.command(&scratch, arguments).stdin(grammar).output();
            (observe(&scratch, &run), run)
        });
        (ours != wanted)
            .then(|| format!("{grammar}\n  ours:   {ours:?}\n  wanted: {wanted:?}\n{run}"))
    }
}

/// Generates a parser from `g.y`, compiles it, and returns what it prints for `input`.
fn build_and_run(generator: Generator, scratch: &Scratch, input: &str) -> Result<String, String> {
    generator.command(scratch, &["-o", "g.c", "g.y"]).checked()?;
    scratch.tool("cc", ["-w", "-o", "g", "g.c"]).checked()?;
    let run = scratch.program("g").stdin(input).output();
    Ok(run.stdout + &run.stderr)
}
