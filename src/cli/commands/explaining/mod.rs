//! Commands that classify a grammar and explain its conflicts.

use super::Subcommand;

pub(super) const COMMANDS: &[Subcommand] = &[];
