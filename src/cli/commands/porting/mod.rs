//! Commands that port and compare grammars.

mod diff;
mod port;

use super::Subcommand;

pub(super) const COMMANDS: &[Subcommand] = &[port::COMMAND, diff::COMMAND];
