//! `yakka lsp`: the language server, on standard input and output.

use std::io::{self, BufReader};

use clap::ArgMatches;

use super::{Subcommand, grammar_file};
use crate::base::render::printable;
use crate::cli::{FAILURE, SUCCESS, Status, TROUBLE, console, flags};
use crate::lsp;

pub const COMMAND: Subcommand = Subcommand {
    name: "lsp",
    define: |command| {
        let stdio = flags::switch("stdio", "Accepted, since some editors pass it").long("stdio");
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
            console::complain("yakka", &printable(&message));
            TROUBLE
        }
    }
}
