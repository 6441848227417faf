//! Commands that classify a grammar and explain its conflicts.

mod classify;
mod explain;

pub(super) use explain::{budget, budget_flag};

use super::Subcommand;

pub(super) const COMMANDS: &[Subcommand] = &[classify::COMMAND, explain::COMMAND];
