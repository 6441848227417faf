//! Commands that classify a grammar and explain its conflicts.

mod classify;
mod explain;

use super::Subcommand;

pub(super) const COMMANDS: &[Subcommand] = &[classify::COMMAND, explain::COMMAND];
