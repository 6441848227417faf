//! Commands that show tables, parses and sentences.

use super::Subcommand;

pub(super) const COMMANDS: &[Subcommand] = &[];
