//! Commands that port and compare grammars.

use super::Subcommand;

pub(super) const COMMANDS: &[Subcommand] = &[];
