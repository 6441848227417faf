//! `yakka lsp`: the language server, on standard input and output.

use std::io::{self, BufReader};

use clap::{Arg, ArgAction, ArgMatches};

use super::{Subcommand, grammar_file};
use crate::cli::{FAILURE, SUCCESS, Status, TROUBLE, console, flags};
use crate::lsp;

pub const COMMAND: Subcommand = Subcommand {
    name: "lsp",
    define: |command| {
        // Some clients add this flag by themselves.
        let stdio = Arg::new("stdio").long("stdio").action(ArgAction::SetTrue).hide(true);
        command
            .about("Serve an editor: errors, conflicts, fixes and navigation while you type")
            .args(flags::own())
            .args([flags::warnings(), stdio])
    },
    run,
};

fn run(matches: &ArgMatches) -> Status {
    let mut request = grammar_file::request(matches);
    let served = flags::set_warnings(matches, &mut request).and_then(|()| {
        let input = BufReader::new(io::stdin());
        lsp::serve(input, &mut io::stdout().lock(), request).map_err(|error| error.to_string())
    });
    match served {
        Ok(has_shut_down) => {
            if has_shut_down {
                SUCCESS
            } else {
                FAILURE
            }
        }
        Err(message) => {
            console::complain("yakka", &crate::base::render::printable(&message));
            TROUBLE
        }
    }
}
