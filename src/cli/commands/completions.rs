//! `yakka completions SHELL`: a script that completes our commands and flags.

use clap::{Arg, ArgMatches, Command, value_parser};
use clap_complete::Shell;

use super::Subcommand;
use crate::cli::yacc::bison::{self, Name};
use crate::cli::yacc::byacc;
use crate::cli::{Status, TROUBLE, console, menhir, ocamlyacc};

pub const COMMAND: Subcommand = Subcommand {
    name: "completions",
    define: |command| {
        command
            .about("Print a script that makes a shell complete yakka's commands and flags")
            .arg(Arg::new("SHELL").required(true).value_parser(value_parser!(Shell)))
            .after_help("Example:\n  yakka completions bash > ~/.local/share/bash-completion/completions/yakka")
    },
    run,
};

fn run(matches: &ArgMatches) -> Status {
    let Some(&shell) = matches.get_one::<Shell>("SHELL") else { return TROUBLE };
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut everything(), "yakka", &mut script);
    console::print(script)
}

/// All that can follow `yakka`, as one command.
fn everything() -> Command {
    let faces = [
        ("ocamlyacc", ocamlyacc::command()),
        ("menhir", menhir::command()),
        ("yacc", bison::command(Name::Yacc)),
        ("bison", bison::command(Name::Bison)),
        ("byacc", byacc::command()),
    ];
    let faces = faces.map(|(name, face)| face.name(name).bin_name(format!("yakka {name}")));
    bison::command(Name::Yakka)
        .subcommands(super::command().get_subcommands().cloned())
        .subcommands(faces)
}
